package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.tools.XmlData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Plain data is checked here because this is where Canonical XML is written. */
class XmlRoundTripTest extends XmlFixture {
    private static final XmlData ORDERED = XmlData.ordered();
    private static final XmlData GROUPED = XmlData.grouped();
    private static final String DOCTYPE = "<!DOCTYPE r [<!ENTITY e 'in<a>side</a>'><!ATTLIST b d CDATA 'default'>]>";

    private final Random random = new Random(1);

    @Test
    void randomDocumentsComeBack() throws IOException {
        StringBuilder documents = new StringBuilder("<all>");
        for (int i = 0; i < 500; i++) {
            String xml = "<r xmlns:p='u:1' xmlns:q='u:2'>" + content(4) + "</r>";
            documents.append(xml);
            if (i % 25 == 0) {
                comesBack(aside() + DOCTYPE + aside() + xml + aside());
            }
        }
        comesBack(DOCTYPE + documents + "</all>");
    }

    @Test
    void theSamplesComeBack() throws Exception {
        for (String sample : samples()) {
            String written = ORDERED.toXml(ORDERED.read(XmlInput.of(Path.of(sample))));
            assertThat(xml(written, "--canonical").out()).as(sample).isEqualTo(xmllint("--c14n", sample));
        }
    }

    private static void comesBack(String xml) throws IOException {
        Outcome original = xml(xml, "--canonical");
        assertThat(original.err()).isEmpty();
        assertThat(xml(ORDERED.toXml(ORDERED.read(XmlInput.ofText(xml))), "--canonical"))
                .isEqualTo(original);

        // What the grouped form loses, it loses the first time.
        Map<String, Object> grouped = GROUPED.read(XmlInput.ofText(xml));
        assertThat(GROUPED.read(XmlInput.ofText(GROUPED.toXml(grouped)))).isEqualTo(grouped);
    }

    private String content(int depth) {
        StringBuilder content = new StringBuilder();
        for (int left = random.nextInt(6); left > 0; left--) {
            content.append(
                    switch (random.nextInt(depth == 0 ? 3 : 6)) {
                        case 0, 1 ->
                            any("x", " ", "\r\n", "&#13;", "&lt;&amp;", "]]&gt;", "é𐐀", "&e;", "<![CDATA[<]]>");
                        case 2 -> aside();
                        default -> element(depth - 1);
                    });
        }
        return content.toString();
    }

    private String element(int depth) {
        String name = any("a", "b", "name", "p:a", "q:a", "é");
        return "<" + name
                + any("", "", " xmlns='u:1'", " xmlns='u:3'", " xmlns=''")
                + any("", "", " xmlns:p='u:2'", " xmlns:q='u:1'", " xmlns:xml='http://www.w3.org/XML/1998/namespace'")
                + any("", " a=''", " a='&#9;&#10;&#13; \"&lt;'", " xmlnsx='1'")
                + any("", " p:a='1'", " q:a='2'", " xml:space='preserve'")
                + ">" + content(depth) + "</" + name + ">";
    }

    private String aside() {
        return any("", "<!---->", "<!-- <&\n -->", "<?t?>", "<?t a ? > ?>");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
