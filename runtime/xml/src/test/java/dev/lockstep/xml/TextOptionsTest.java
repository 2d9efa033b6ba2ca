package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class TextOptionsTest {
    private static final XmlOptions DROP = XmlOptions.defaults().withBlanksDropped(true);
    private static final XmlOptions MERGE = XmlOptions.defaults().withCdataMerged(true);

    @Test
    void indentationIsDropped() throws IOException {
        assertThat(nodes(DROP, "<root>\n  <one>x</one>\n  <!--c-->\r\n  <two/>\n</root>"))
                .isEqualTo("<root><one>[x]</><!><two></></>");
    }

    @Test
    void blanksThatMayBeTextStay() throws IOException {
        assertThat(nodes(DROP, "<p><b>a</b> <i>b</i></p>")).isEqualTo("<p><b>[a]</>[ ]<i>[b]</></>");
        assertThat(nodes(DROP, "<p>a<b><c/>\n<c/></b>\n<i/></p>"))
                .isEqualTo("<p>[a]<b><c></>[\n]<c></></>[\n]<i></></>");
        assertThat(nodes(DROP, "<root>\n<only>\n</only>\n</root>")).isEqualTo("<root><only>[\n]</></>");
        assertThat(nodes(DROP, "<p>\n<![CDATA[ ]]>\n</p>")).isEqualTo("<p>[\n]{ }[\n]</>");
        assertThat(nodes(DROP.withCdataMerged(true), "<p><![CDATA[\n]]><b/></p>"))
                .isEqualTo("<p>[\n]<b></></>");
    }

    @Test
    void xmlSpaceIsInheritedUntilItIsReset() throws IOException {
        assertThat(nodes(DROP, "<a xml:space='preserve'><b>\n<c xml:space='default'>\n<d/></c>\n</b></a>"))
                .isEqualTo("<a><b>[\n]<c><d></></>[\n]</></>");
    }

    @Test
    void theDtdDecidesForWhatItDeclares() throws IOException {
        String dtd = "<!DOCTYPE a [<!ELEMENT a (p)><!ELEMENT p (#PCDATA|b)*>]>";
        assertThat(nodes(DROP, dtd + "<a> <p><b/>\n<b/></p> </a>")).isEqualTo("<!><a><p><b></>[\n]<b></></></>");
    }

    @Test
    void cdataJoinsTheTextAroundIt() throws IOException {
        assertThat(nodes(MERGE, "<a>x<![CDATA[<&]]><![CDATA[]]>&amp;y<b><![CDATA[]]></b></a>"))
                .isEqualTo("<a>[x<&&y]<b></></>");
        String full = "z".repeat(1 << 15);
        assertThat(nodes(MERGE, "<a><![CDATA[" + full + "z]]>y</a>")).isEqualTo("<a>[" + full + "][zy]</>");
    }

    /** Also checks that nodes and their places are the same when the bytes come one by one. */
    private static String nodes(XmlOptions options, String xml) throws IOException {
        byte[] bytes = xml.getBytes(UTF_8);
        InputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int room) {
                return super.read(into, offset, Math.min(1, room));
            }
        };
        String whole = nodes(options, XmlInput.of(bytes));
        assertThat(nodes(options, XmlInput.of(trickle))).isEqualTo(whole);
        return whole.replaceAll("@\\d+", "");
    }

    private static String nodes(XmlOptions options, XmlInput input) throws IOException {
        StringBuilder nodes = new StringBuilder();
        try (XmlReader reader = new XmlReader(options).open(input)) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                nodes.append(
                        switch (reader.kind()) {
                            case START_ELEMENT -> "<" + reader.name() + ">";
                            case END_ELEMENT -> "</>";
                            case TEXT -> "[" + reader.text() + "]";
                            case CDATA -> "{" + reader.text() + "}";
                            default -> "<!>";
                        });
                nodes.append('@').append(reader.offset());
            }
        }
        return nodes.toString();
    }
}
