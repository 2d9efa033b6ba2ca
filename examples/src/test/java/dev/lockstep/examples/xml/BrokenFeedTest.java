package dev.lockstep.examples.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.tools.XmlRecovery;
import dev.lockstep.xml.tools.XmlRepair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrokenFeedTest {
    @Test
    void aBindingGetsEveryItem() throws IOException {
        byte[] bytes = """
                Notice: undefined index
                <?xml version="1.0" encoding="UTF-8"?>
                <rss version=2.0><channel>
                  <item><title>Café &mdash; R&D</title>
                  <item>
                    <title>Second
                    <link>https://example.org/?a=1&b=2</link>
                  </item>
                </channel>""".getBytes(ISO_8859_1);

        List<XmlRepair> repairs = new ArrayList<>();
        XmlInput feed = XmlRecovery.reportingTo(repairs::add).repair(XmlInput.of(bytes));
        List<Headline> headlines = HeadlineXml.readAll(feed);

        assertThat(headlines).map(item -> item.title().orElseThrow().strip()).containsExactly("Café — R&D", "Second");
        assertThat(headlines.get(1).link()).contains("https://example.org/?a=1&b=2");
        assertThat(repairs).map(XmlRepair::line).containsExactly(1L, 3L, 4L, 4L, 4L, 7L, 6L, 4L, 9L);
    }
}
