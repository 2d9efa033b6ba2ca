package dev.lockstep.html;

import static dev.lockstep.html.Trees.body;
import static dev.lockstep.html.Trees.first;
import static dev.lockstep.html.Trees.parse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlNode.Flag;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTreeTest {
    @Test
    void theManualsExamplesWork(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("page.html"), "<p>\n<a href=/a>One</a><a>Two</a>");
        List<String> links = new ArrayList<>();

        HtmlDocument page = new HtmlParser().parse(HtmlInput.of(file));
        for (HtmlElement link : page.elements(HtmlTag.A).toList()) {
            links.add(link.range().line() + ": " + link.attribute("href").orElse("") + " " + link.text());
        }
        HtmlDocument cells = new HtmlParser().inContext("tr").parse("<td>1<td>2");

        assertThat(links).containsExactly("2: /a One", "2:  Two");
        assertThat(cells.children()).map(HtmlNode::name).containsExactly("td", "td");
    }

    @Test
    void offsetsAreIntoTheInputAsGiven() throws IOException {
        HtmlDocument page = new HtmlParser().parse(HtmlInput.of("é<b>é".getBytes(UTF_16)));

        assertThat(first(page, "b").range().offset()).isEqualTo(4);
        assertThat(first(page, "b").range().text()).isEqualTo("<b>é");
    }

    @Test
    void aProcessingInstructionGoesWhereACommentWould() {
        HtmlDocument page = parse("<?a b?><table><?c d?>");

        assertThat(page.firstChild().kind()).isEqualTo(HtmlNode.Kind.PROCESSING_INSTRUCTION);
        assertThat(first(page, "table").firstChild().name()).isEqualTo("c");
        assertThat(first(page, "table").firstChild().text()).isEqualTo("d");
    }

    @Test
    void tagsAndAttributesKeepTheirPlaceAndSpelling() {
        HtmlElement link = first(parse("<!doctype html>\r\n<p>é😀<A HREF='a&amp;b'\n  hidden x=1>go</A >"), "a");
        HtmlAttribute href = link.attributeNode("Href").orElseThrow();

        assertThat(link.tag()).isEqualTo(HtmlTag.A);
        assertThat(link.range()).hasToString("2:6-3:21");
        assertThat(link.range().offset()).isEqualTo(23);
        assertThat(link.startTag().map(HtmlRange::text)).contains("<A HREF='a&amp;b'\n  hidden x=1>");
        assertThat(link.endTag().map(HtmlRange::text)).contains("</A >");
        assertThat(link.attributes()).hasToString("[href=\"a&b\", hidden=\"\", x=\"1\"]");
        assertThat(href.nameRange().text()).isEqualTo("HREF");
        assertThat(href.valueRange().text()).isEqualTo("'a&amp;b'");
    }

    @Test
    void textThatIsSplitKeepsItsPlace() {
        HtmlDocument page = parse("<head>\r\n&#32;a&lt;");

        assertThat(page.head().orElseThrow().firstChild().range().text()).isEqualTo("\r\n&#32;");
        assertThat(page.body().orElseThrow().firstChild().range().text()).isEqualTo("a&lt;");
    }

    @Test
    void flagsSayHowNodesCameToBe() {
        HtmlDocument page = parse("<table><i>a</i></table><br><b><p>c</b><svg><![CDATA[d]]></svg>");

        assertThat(page.body().orElseThrow().flags()).containsExactly(Flag.IMPLIED, Flag.END_TAG_IMPLIED);
        assertThat(first(page, "i").flags()).containsExactly(Flag.FOSTER_PARENTED);
        assertThat(first(page, "table").flags()).isEmpty();
        assertThat(first(page, "br").flags()).isEmpty();
        assertThat(first(page, "p").flags()).containsExactly(Flag.END_TAG_IMPLIED, Flag.MOVED);
        assertThat(first(first(page, "p"), "b").flags()).containsExactly(Flag.CLONED);
        assertThat(first(page, "svg").firstChild().flags()).containsExactly(Flag.CDATA);
    }

    @Test
    void foreignNamesAreAdjusted() {
        HtmlElement svg = first(parse("<svg VIEWBOX=1 xlink:href=a><foreignobject><p>"), "svg");
        HtmlAttribute link = svg.attributes().get(1);

        assertThat(svg.attributes().get(0).name()).isEqualTo("viewBox");
        assertThat(svg.attribute("viewbox")).contains("1");
        assertThat(link.localName()).isEqualTo("href");
        assertThat(link.namespace()).contains(HtmlNamespace.XLINK);
        assertThat(svg.elements(HtmlTag.FOREIGN_OBJECT).map(HtmlNode::name)).containsExactly("foreignObject");
        assertThat(first(svg, "p").namespace()).isEqualTo(HtmlNamespace.HTML);
    }

    @Test
    void searchesStayOutOfTemplatesAndWalksDoNot() {
        HtmlDocument page = parse("<p id=x class='a\tbb'>1<!--2--><template><p class=bb>3</template>4");
        List<String> texts = new ArrayList<>();
        page.walk(node -> node.kind() != HtmlNode.Kind.TEXT || texts.add(node.text()));

        assertThat(page.text()).isEqualTo("14");
        assertThat(texts).containsExactly("1", "3", "4");
        assertThat(page.elementsByClass("bb"))
                .containsExactly(page.elementById("x").orElseThrow());
        assertThat(page.elementsByClass("b")).isEmpty();
        assertThat(first(page, "template").content().map(HtmlNode::text)).contains("3");
    }

    @Test
    void errorsComeInTheOrderOfTheirPlaces() {
        assertThat(parse("<div/><b><i></b></x a>\n<table>t<body></table><!doctype><span>")
                        .errors())
                .map(HtmlError::toString)
                .containsExactly(
                        "1:1: missing-doctype",
                        "1:1: non-void-html-element-start-tag-with-trailing-solidus",
                        "1:13: misnested-tag",
                        "1:17: unexpected-end-tag",
                        "1:22: end-tag-with-attributes",
                        "2:8: unexpected-text",
                        "2:9: unexpected-start-tag",
                        "2:9: unexpected-start-tag",
                        "2:23: unexpected-doctype",
                        "2:32: missing-doctype-name",
                        "2:39: unclosed-element");
        assertThat(parse("<!doctype html><title>t</title><ul><li>a<li><p>b</ul>")
                        .errors())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>                                                               | QUIRKS
            <!DOCTYPE html>                                                   | NO_QUIRKS
            <!DOCTYPE html PUBLIC "-//w3c//DTD HTML 4.01 Transitional//EN">   | QUIRKS
            <!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "x"> | LIMITED_QUIRKS
            <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Frameset//EN">       | LIMITED_QUIRKS
            """)
    void theDoctypeDecidesTheMode(String html, QuirksMode mode) {
        assertThat(parse(html).quirksMode()).isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <select><selectedcontent></selectedcontent><option disabled>a<option>b            | b
            <select><selectedcontent></selectedcontent><optgroup disabled><option>a<hr><option>b | b
            <select><selectedcontent></selectedcontent><option selected>a<option selected>b   | b
            <select><option>a<option>b</option><selectedcontent>                              | a
            <select multiple><selectedcontent></selectedcontent><option selected>a            | ''
            <select size=2><selectedcontent></selectedcontent><option>a                       | ''
            <select><selectedcontent></selectedcontent><datalist><option>a                    | ''
            <select><option>a<selectedcontent>                                                | ''
            """)
    void selectedContentShowsTheSelectedOption(String html, String shown) {
        assertThat(first(parse(html), "selectedcontent").text()).isEqualTo(shown);
    }

    @Test
    void noahsArkCountsEqualElementsInAnyOrderOfAttributes() {
        assertThat(body("<p><b x=1 y=2><b y=2 x=1><b z><b x=1 y=2><b x='1' Y=2><p>t"))
                .endsWith(
                        "<p><b y=\"2\" x=\"1\"><b z=\"\"><b x=\"1\" y=\"2\"><b x=\"1\" y=\"2\">t</b></b></b></b></p>");
    }

    @Test
    void aFormThatLeftTheStackIsNoBoundaryAfterAnAdoption() {
        assertThat(body("<x><b><form><i></form><div></b></div></x>t"))
                .isEqualTo("<x><b><form><i></i></form></b><i><div><b></b></div></i></x><i>t</i>");
    }

    @Test
    void aContextElementBringsItsFormItsModeAndItsAttributes() {
        HtmlDocument quirky = parse("<form><div></div></form><math><annotation-xml encoding=TEXT/html>");
        HtmlDocument inForm = new HtmlParser().inContext(first(quirky, "div")).parse("<form><p><table>");
        HtmlDocument inMath =
                new HtmlParser().inContext(first(quirky, "annotation-xml")).parse("<x>");

        assertThat(HtmlFormat.INNER.format(inForm)).isEqualTo("<p><table></table></p>");
        assertThat(inForm.root()).isEmpty();
        assertThat(first(inMath, "x").namespace()).isEqualTo(HtmlNamespace.HTML);
        assertThat(new HtmlParser().inContext("TITLE").parse("<b></title>").text())
                .isEqualTo("<b></title>");
        assertThatIllegalArgumentException().isThrownBy(() -> new HtmlParser().inContext("<td>"));
        assertThatIllegalArgumentException().isThrownBy(() -> new HtmlParser().inContext(HtmlNamespace.XML, "a"));
    }

    @Test
    void aLateMetaElementChangesTheEncodingAtAnyChunking() {
        byte[] page = ("<!--" + "x".repeat(3000) + "--><title>\u00c1</title><meta charset=koi8-r>\u00c2")
                .getBytes(ISO_8859_1);
        for (int size : new int[] {1, 100, page.length}) {
            HtmlDocument document = Trees.push(new HtmlParser(), null, page, () -> size);

            assertThat(document.text()).isEqualTo("\u0430\u0431");
            assertThat(document.encoding()).isEqualTo("KOI8-R");
            assertThat(document.charset()).contains(Charset.forName("KOI8-R"));
            assertThat(document.errors()).hasSize(1);
        }
    }

    @Test
    void anEncodingThatTheJdkLacksKeepsItsName() {
        HtmlPushParser parser = new HtmlParser().push("latin6");
        parser.feed(new byte[] {(byte) 0xFF});
        HtmlDocument document = parser.end();

        assertThat(document.text()).isEqualTo("\u0138");
        assertThat(document.encoding()).isEqualTo("ISO-8859-10");
        assertThat(document.charset()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF", "Shift_JIS, ''", "EUC-JP, ''", "KOI8-R, ''"})
    void offsetsAreInTheInputAsItWasGiven(Charset charset, String mark) throws IOException {
        String link = "<a title=\u0436>\u0436\r\n</a>";
        String page = "<p>" + "\u0436\r\n".repeat(5000) + link + "\u0436";
        byte[] bytes = (mark + page).getBytes(charset);

        HtmlRange inBytes = first(new HtmlParser().parse(HtmlInput.of(bytes).withEncoding(charset)), "a")
                .range();
        HtmlRange inText = first(parse(page), "a").range();

        int from = (int) inBytes.offset();
        assertThat(new String(bytes, from, (int) inBytes.endOffset() - from, charset))
                .isEqualTo(link);
        assertThat(page.substring((int) inText.offset(), (int) inText.endOffset()))
                .isEqualTo(link);
    }

    @Test
    void aPushParserReadsBuffersAndEndsOnce() {
        HtmlPushParser push = new HtmlParser().push();
        ByteBuffer direct =
                ByteBuffer.allocateDirect(100).put("<p>é".getBytes(UTF_16)).flip();
        push.feed(direct);

        assertThat(direct.hasRemaining()).isFalse();
        assertThat(push.end().text()).isEqualTo("é");
        assertThatIllegalStateException().isThrownBy(() -> push.feed(new byte[1]));
    }

    @Test
    void tagSoupGivesASoundTreeAtAnyChunking() throws IOException {
        String[] names =
                ("a b nobr p div li dd h1 form table tr td caption colgroup col template select option optgroup "
                                + "selectedcontent button object svg math mi desc title body html head frameset pre x br")
                        .split(" ", -1);
        String[] others = {
            "t", " ", "\r\n", "\r", "\0", "&#32;", "&not", "&x", "é", "<!--c-->", "<![CDATA[ ]]]>", "</>", "<"
        };
        Random random = new Random(2);
        for (int round = 0; round < 3000; round++) {
            StringBuilder soup = new StringBuilder();
            for (int i = 0; i < 30; i++) {
                String name = names[random.nextInt(names.length)];
                int kind = random.nextInt(4);
                soup.append(kind == 0 ? others[random.nextInt(others.length)] : (kind == 1 ? "</" : "<") + name + ">");
            }
            HtmlParser parser =
                    round % 2 == 0 ? new HtmlParser() : new HtmlParser().inContext(names[random.nextInt(names.length)]);
            HtmlDocument whole =
                    parser.parse(HtmlInput.of(soup.toString().getBytes(UTF_8)).withEncoding(UTF_8));
            HtmlDocument chunked =
                    Trees.push(parser, UTF_8, soup.toString().getBytes(UTF_8), () -> 1 + random.nextInt(3));

            assertThat(Trees.everything(chunked)).as("%s", soup).isEqualTo(Trees.everything(whole));
            assertThat(whole.descendants())
                    .as("%s", soup)
                    .allMatch(node -> node.parent().children().contains(node))
                    .allMatch(node -> node.range().offset() <= node.range().endOffset());
        }
    }
}
