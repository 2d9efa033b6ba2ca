package dev.lockstep.xml.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class XmlRecoveryTest {
    private final List<XmlRepair> repairs = new ArrayList<>();
    private final XmlRecovery recovery = XmlRecovery.reportingTo(repairs::add);

    @Test
    void textAroundTheDocumentIsHandedToTheListener() throws IOException {
        check("\n<?xml version='1.0'?><a/>", "<a/>", "TEXT_BEFORE_ROOT 1:1");
        check("<br />\n<b>Warning</b>: x<br />\n<?xml version='1.0'?><a/>", "<a/>", "TEXT_BEFORE_ROOT 1:1");
        assertThat(repairs.get(0).text()).isEqualTo("<br />\n<b>Warning</b>: x<br />\n");
        check("oops <a/>\n<!--c--> 0<b/>", "<a/>", "TEXT_BEFORE_ROOT 1:1", "TEXT_AFTER_ROOT 2:10");
        assertThat(repairs.get(1).text()).isEqualTo("0<b/>");
        check("<a>x<?xml version='1.0'?><b/></a>", "<a>x<b/></a>", "BAD_DECLARATION 1:5");
        check(
                "<?xml encoding='utf-8'?><!DOCTYPE a PUBLIC 'x'><a/>",
                "<a/>",
                "BAD_DECLARATION 1:1",
                "BAD_DECLARATION 1:25");
    }

    @Test
    void references() throws IOException {
        check("<a>R&D</a>", "<a>R&amp;D</a>", "BARE_AMPERSAND 1:5");
        check("<a b='?x&copy=1'/>", "<a b='?x&amp;copy=1'/>", "BARE_AMPERSAND 1:9");
        check(
                "<a>&eacute;&fjlig;&copy 1</a>",
                "<a>éfj© 1</a>",
                "HTML_ENTITY 1:4",
                "HTML_ENTITY 1:12",
                "HTML_ENTITY 1:19");
        check("<a>&who;&#55357;&#56832;</a>", "<a>&amp;who;😀</a>", "BAD_REFERENCE 1:4", "BAD_REFERENCE 1:9");
        check("<a>x\1y&#11;z</a>", "<a>xy z</a>", "FORBIDDEN_CHARACTER 1:5", "FORBIDDEN_CHARACTER 1:7");
    }

    @Test
    void entitiesOfAnUnreadDtdAreReplacedOnlyOnRequest() throws IOException {
        XmlInput input = XmlInput.ofText("<!DOCTYPE a SYSTEM 'a.dtd'><a>&eacute;</a>");
        assertThatThrownBy(() -> Nodes.root(recovery.repair(input))).hasMessageContaining("&eacute; is unknown");
        assertThat(Nodes.root(recovery.withHtmlForUnreadEntities(true).repair(input)))
                .isEqualTo("<a>é</a>");
    }

    @Test
    void brackets() throws IOException {
        check("<a>1 < 2, x<y</a>", "<a>1 &lt; 2, x&lt;y</a>", "BARE_BRACKET 1:6", "BARE_BRACKET 1:12");
        check("<a><me@example.org></a>", "<a>&lt;me@example.org&gt;</a>", "BARE_BRACKET 1:4");
        check("<a b='1<2'><!--x--y--></a>", "<a b='1&lt;2'><!--x- -y--></a>", "BARE_BRACKET 1:8", "BAD_MARKUP 1:18");
    }

    @Test
    void tagsArePaired() throws IOException {
        check("<a><b><i>x</b>y</i></a>", "<a><b><i>x</i></b>y</a>", "UNCLOSED_ELEMENT 1:7", "STRAY_END_TAG 1:16");
        check("<a><p>x<br>y</P></a>", "<a><p>x<br></br>y</p></a>", "UNCLOSED_ELEMENT 1:8", "BAD_MARKUP 1:13");
        check("<a><i>1<i>2</i><i>3</i></a>", "<a><i>1</i><i>2</i><i>3</i></a>", "UNCLOSED_ELEMENT 1:4");
        check("<a>\n <t>x\n <l>y</l></a>", "<a>\n <t>x\n </t><l>y</l></a>", "UNCLOSED_ELEMENT 2:2");
    }

    @Test
    void aMissingEndTagSwallowsNothingInADocumentThatIsCutOff() throws IOException {
        check("<a><i>1<i>2</i><i>3", "<a><i>1</i><i>2</i><i>3</i></a>", "CUT_OFF 1:20", "UNCLOSED_ELEMENT 1:4");
        check("<a>\n <t>x\n <l>y", "<a>\n <t>x\n </t><l>y</l></a>", "CUT_OFF 3:6", "UNCLOSED_ELEMENT 2:2");
    }

    @Test
    void whatWasNestedBeforeACutStaysSo() throws IOException {
        check("<a><d><d>1</d><d>2", "<a><d><d>1</d><d>2</d></d></a>", "CUT_OFF 1:19");
        check("<a>\n <d>x\n  <d>1</d>", "<a>\n <d>x\n  <d>1</d></d></a>", "CUT_OFF 3:11");
        check("<a><d>x<d/></d><d>y<d/>", "<a><d>x<d/></d><d>y<d/></d></a>", "CUT_OFF 1:24");
    }

    @Test
    void aMissingEndTagSwallowsNothingInALargeDocument() throws IOException {
        String rest = "<i>é<i/></i>\n".repeat(25_000);
        byte[] broken = ("<a><i>0" + rest + "</a>").getBytes(UTF_8);
        for (XmlInput input : List.of(XmlInput.of(broken), XmlInput.of(new ByteArrayInputStream(broken)))) {
            assertThat(Nodes.root(recovery.repair(input))).isEqualTo("<a><i>0</i>" + rest + "</a>");
        }
        assertThat(Nodes.root(recovery.withLookAhead(100).repair(XmlInput.of(broken))))
                .endsWith("</i>\n</i></a>");
        checkUnchanged(("<a><i>0" + rest + "</i></a>").getBytes(UTF_8));
    }

    @Test
    void attributes() throws IOException {
        check(
                "<a b=x/y c b='2'/>",
                "<a b='x/y' c=''/>",
                "BAD_ATTRIBUTE 1:4",
                "BAD_ATTRIBUTE 1:10",
                "REPEATED_ATTRIBUTE 1:12");
        check("<a b='1>x<c d='2'/></a>", "<a b='1'>x<c d='2'/></a>", "BAD_ATTRIBUTE 1:8");
        check("<a b='1 c='2'/>", "<a b='1' c='2'/>", "BAD_ATTRIBUTE 1:8");
        check("<a b='it's so'/>", "<a b='it's so'/>", "BAD_ATTRIBUTE 1:9");
        check("<dc:a/>", "<dc:a xmlns:dc='http://purl.org/dc/elements/1.1/'/>", "UNDECLARED_PREFIX 1:1");
        check("<a:b:c xmlns:p=''/>", "<a_b_c/>", "BAD_NAMESPACE 1:1", "BAD_NAMESPACE 1:8");
    }

    @Test
    void aNamespaceIsJudgedByItsValueAndNotItsSpelling() throws IOException {
        check("<a xmlns:xml='&amp;'/>", "<a/>", "BAD_NAMESPACE 1:4");
        check("<a xmlns:p='http://www.w3.org/2000/xmlns&#47;'/>", "<a/>", "BAD_NAMESPACE 1:4");
        check(
                "<a xmlns:p='u' xmlns:q='&#117;' p:b='1' q:b='2'/>",
                "<a xmlns:p='u' xmlns:q='u' p:b='1'/>",
                "REPEATED_ATTRIBUTE 1:41");
    }

    @Test
    void aCutOffEndIsClosed() throws IOException {
        check("<a><b>x", "<a><b>x</b></a>", "CUT_OFF 1:8");
        check("<a><b c='x", "<a><b c='x'></b></a>", "CUT_OFF 1:11");
        check("<a><![CDATA[x", "<a><![CDATA[x]]></a>", "CUT_OFF 1:14");
        check("<a>x<it", "<a>x</a>", "CUT_OFF 1:5");
        assertThatThrownBy(() -> check("404", ""))
                .isInstanceOf(XmlException.class)
                .hasMessageContaining("no root element");
    }

    @Test
    void encodings() throws IOException {
        check("<a>\u00c3\u00a9\u0093\u00e9</a>".getBytes(ISO_8859_1), "<a>é“é</a>", "STRAY_BYTE 1:5", "STRAY_BYTE 1:6");
        assertThat(repairs).extracting(XmlRepair::offset).containsExactly(5L, 6L);
        for (String wrong : List.of("UTF-16", "us-ascii", "unheard-of")) {
            check("<?xml version='1.0' encoding='" + wrong + "'?><a>é</a>", "<a>é</a>", "WRONG_ENCODING 1:1");
        }
        byte[] wide = "<?xml version='1.0' encoding='UTF-8'?><a>é</a>".getBytes(StandardCharsets.UTF_16);
        check(wide, "<a>é</a>", "WRONG_ENCODING 1:1");
    }

    @Test
    void cutOffGzipGivesWhatItHas() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("<a>x</a>".getBytes(UTF_8));
        }
        check(packed.toByteArray(), "<a>x</a>");
        check(Arrays.copyOf(packed.toByteArray(), packed.size() - 4), "<a>x</a>", "CUT_OFF 1:9");
    }

    @Test
    void wellFormedDocumentsKeepTheirNodesAndPlaces() throws IOException {
        String body = """
                <!DOCTYPE a [<!-- ' --><!ENTITY nbsp "<b>]></b>"><!ATTLIST a xmlns:p CDATA #FIXED 'u'>]>\r
                <a c='x=' d = "'>"><p:b/>&nbsp;日&#x41;<![CDATA[<?xml version='1.0'?>]]]><?p ??><a><br>x</br></a ></a>
                """;
        for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "Shift_JIS")) {
            checkUnchanged(("<?xml version='1.0' encoding='" + name + "'?>" + body).getBytes(name));
        }
        checkUnchanged(("\ufeff" + body).getBytes(UTF_8));
        checkUnchanged(
                ("<a b='" + "x&amp;".repeat(30_000) + "'><!--" + "c>".repeat(50_000) + "--></a>").getBytes(UTF_8));
        for (String sample : List.of("mediawiki-bgwiki-utf16.xml", "atom-usgs.xml", "upnp-fritzbox-device.xml")) {
            checkUnchanged(Files.readAllBytes(Outside.data("samples/xml/" + sample)));
        }
    }

    @Test
    void damagedSamplesBecomeWellFormedAndAreRepairedOnlyIfTheyMustBe() throws IOException {
        String[] noise = "< > & \" ' </ /> <!-- --> <![CDATA[ ]]> <? ?> = : \1 \u00e9 <b> </item> &#0; &x; xmlns:"
                .split(" ", -1);
        Random random = new Random(7);
        for (String sample : List.of("rss-gdacs.xml", "soap-upnp-position-info.xml", "gpx-opencpn.gpx")) {
            String whole = Files.readString(Outside.data("samples/xml/" + sample), ISO_8859_1);
            for (int round = 0; round < 400; round++) {
                StringBuilder damaged = new StringBuilder(whole.substring(0, Math.min(whole.length(), 3000)));
                for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
                    int at = random.nextInt(damaged.length());
                    damaged.replace(
                            at,
                            at + random.nextInt(4),
                            random.nextBoolean() ? "" : noise[random.nextInt(noise.length)]);
                }
                checkProperties(damaged.toString().getBytes(ISO_8859_1));
            }
        }
    }

    @Test
    void theParserIsFedLongBeforeAnEndlessFeedEnds() throws IOException {
        byte[] start = "<r><item><item>R&D".getBytes(UTF_8);
        byte[] rest = ("<x/>" + "y".repeat(200) + "</item><item>").getBytes(UTF_8);
        InputStream endless = new InputStream() {
            private int at;

            @Override
            public int read() {
                return rest[at++ % rest.length];
            }
        };
        InputStream feed = new SequenceInputStream(new ByteArrayInputStream(start), endless);
        try (XmlReader reader = new XmlReader().open(recovery.repair(XmlInput.of(feed)))) {
            for (int i = 0; i < 1000; i++) {
                reader.next();
            }
            assertThat(reader.offset()).isBetween(1000L, 100_000L);
        }
    }

    private void checkProperties(byte[] damaged) throws IOException {
        repairs.clear();
        try {
            Nodes.of(recovery.repair(XmlInput.of(damaged)), false);
        } catch (XmlException error) {
            assertThat(error).as(new String(damaged, ISO_8859_1)).hasMessageContaining("no root element");
            return;
        }
        try {
            Nodes.of(XmlInput.of(damaged), false);
        } catch (XmlException broken) {
            assertThat(repairs).as(broken.getMessage()).isNotEmpty();
            return;
        }
        checkUnchanged(damaged);
    }

    private void checkUnchanged(byte[] document) throws IOException {
        repairs.clear();
        assertThat(Nodes.of(recovery.repair(XmlInput.of(document)), true))
                .isEqualTo(Nodes.of(XmlInput.of(document), true));
        assertThat(repairs).isEmpty();
    }

    private void check(String broken, String mended, String... reported) throws IOException {
        check(broken.getBytes(UTF_8), mended, reported);
    }

    private void check(byte[] broken, String mended, String... reported) throws IOException {
        repairs.clear();
        assertThat(Nodes.root(recovery.repair(XmlInput.of(broken)))).isEqualTo(mended);
        assertThat(repairs)
                .map(repair -> repair.kind() + " " + repair.line() + ":" + repair.column())
                .containsExactly(reported);
    }

    @Test
    void aRecordThatDeclaresNamespacesEndsEarlyUnlessTheNextNeedsThem() throws IOException {
        String start = "<i xmlns='urn:i' xmlns:p='urn:p'><p:t/>";
        check("<r>" + start + start + "</i></r>", "<r>" + start + "</i>" + start + "</i></r>", "UNCLOSED_ELEMENT 1:4");
        check("<r>" + start + "<i>1</i></r>", "<r>" + start + "<i>1</i></i></r>", "UNCLOSED_ELEMENT 1:4");
        check(
                "<r><i xmlns:p='urn:p'><i p:a='1'/></r>",
                "<r><i xmlns:p='urn:p'><i p:a='1'/></i></r>",
                "UNCLOSED_ELEMENT 1:4");
    }
}
