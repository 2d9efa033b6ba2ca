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
    void anOddValueCostsOnlyItself() throws IOException {
        byte[] feed = """
                <rss><channel><title>Harbour</title><link>http://example.org/</link>
                <item><pubDate>Thu, Mar 05 2026 04:10:09 MST</pubDate></item>
                <item><pubDate>soon</pubDate><enclosure url="a.mp3" length="754.20"/><enclosure length="1"/></item>
                </channel></rss>""".getBytes(ISO_8859_1);

        List<String> dropped = new ArrayList<>();
        List<RssChannel.Item> items = RssChannelXml.withBadValueHandler(error -> dropped.add(error.path()))
                .read(feed)
                .items();

        assertThat(items.get(0).published().orElseThrow().toInstant()).isEqualTo("2026-03-05T11:10:09Z");
        assertThat(items.get(1).published()).isEmpty();
        assertThat(items.get(1).enclosures())
                .containsExactly(RssChannelXml.enclosureBuilder().url("a.mp3").build());
        assertThat(dropped)
                .map(path -> path.replace("/rss/channel/item/", ""))
                .containsExactly("pubDate", "enclosure/@length", "enclosure");
    }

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
