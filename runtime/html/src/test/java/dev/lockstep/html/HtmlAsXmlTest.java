package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

class HtmlAsXmlTest {
    private static final TransformerFactory XSLT = TransformerFactory.newDefaultInstance();

    private static HtmlDocument parse(String html) {
        return new HtmlParser().parse(html);
    }

    private static String xml(Source source) throws Exception {
        Transformer copy = XSLT.newTransformer();
        copy.setOutputProperty(OutputKeys.METHOD, "xml");
        copy.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter out = new StringWriter();
        copy.transform(source, new StreamResult(out));
        return out.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <foo<bar 1=a>                      | <fooU00003Cbar U000031="a"/>
            <o:p xlink:href=a xmlns=b xmlns:o> | <oU00003Ap xlinkU00003Ahref="a"/>
            <!--a---b--->                      | <!--a- - -b- -->
            <p a=&#1;>&#12;&#xffff;            | <p a="\ufffd"> \ufffd</p>
            <template><td>a</template>         | <template><td>a</td></template>
            <svg xlink:href=a xmlns=b>         | <svg xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="a"/>
            """)
    void coercesWhatXmlCannotHold(String html, String expected) throws Exception {
        HtmlElement body = parse("<body>" + html).body().orElseThrow();

        assertThat(List.of(xml(HtmlAsXml.PLAIN.toSource(body)), xml(new DOMSource(HtmlAsXml.PLAIN.toDom(body)))))
                .containsOnly("<body>" + expected + "</body>");
    }

    @Test
    void xpathNeedsNoPrefixesUnlessNamespacesAreAskedFor() throws Exception {
        HtmlDocument page = parse("<!doctype html><a id=x href=/a>1</a><a id=x>2</a><svg><foreignObject><p>");
        var xpath = XPathFactory.newDefaultInstance().newXPath();

        assertThat(xpath.evaluate("concat(//a/@href, id('x'), count(//svg//p))", HtmlAsXml.PLAIN.toDom(page)))
                .isEqualTo("/a11");
        assertThat(xpath.evaluate(
                        "concat(count(//a), namespace-uri(//*[local-name()='p']), namespace-uri(/*/*[2]/*[3]))",
                        HtmlAsXml.XHTML.toDom(page)))
                .isEqualTo("0" + HtmlNamespace.HTML.uri() + HtmlNamespace.SVG.uri());
    }

    @Test
    void stylesheetsReadTreesAndFiles(@TempDir Path folder) throws Exception {
        String html = "<ul><li><a href=/a>A<li><a id=b href=/b>B</a>";
        Path file = Files.writeString(folder.resolve("a page.html"), html);
        Transformer links = XSLT.newTransformer(new StreamSource(new StringReader("""
                <stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
                  <output method="text"/>
                  <template match="/" xmlns:h="http://www.w3.org/1999/xhtml">
                    <value-of select="concat(count(//h:li), id('b')/@href)"/>
                  </template>
                </stylesheet>""")));

        for (Source source : List.of(
                HtmlAsXml.XHTML.toSource(parse(html)),
                new DOMSource(HtmlAsXml.XHTML.toDom(parse(html))),
                new SAXSource(
                        HtmlAsXml.XHTML.newReader(),
                        new InputSource(file.toUri().toString())))) {
            StringWriter out = new StringWriter();
            links.transform(source, new StreamResult(out));
            assertThat(out).hasToString("2/b");
        }
    }

    @Test
    void saxLocatesEventsAndWarnsOfParseErrors() throws Exception {
        List<String> events = new ArrayList<>();
        DefaultHandler handler = new DefaultHandler() {
            private Locator at;

            @Override
            public void setDocumentLocator(Locator locator) {
                at = locator;
            }

            @Override
            public void startElement(String uri, String localName, String name, Attributes attributes) {
                events.add(name + " " + at.getLineNumber() + ":" + at.getColumnNumber());
            }

            @Override
            public void warning(SAXParseException warning) {
                events.add(warning.getMessage() + " " + warning.getLineNumber());
            }
        };
        XMLReader reader = HtmlAsXml.PLAIN.newReader();
        reader.setContentHandler(handler);
        reader.setErrorHandler(handler);
        reader.parse(new InputSource(new ByteArrayInputStream("<!doctype html>\r\n<p a a>\r\n <br>".getBytes(UTF_8))));

        assertThat(events).contains("duplicate-attribute 2").endsWith("p 2:8", "br 3:6");
        assertThatThrownBy(() -> reader.parse("urn:page")).hasMessageContaining("not a local file");
    }

    @Test
    void anyTreeGivesTheSameWellFormedXmlByEveryWay() throws Exception {
        String[] parts =
                ("<p <a <svg <math <table <td <template <x:y <é× </p </a </svg > > > /> = ' \" & ]]> <!-- - -->"
                                + " <?pi <?xml xmlns xmlns:xlink xlink:href xml:lang id 1 &#13; &#1; &#12; \0 \t \n 🌊 \ufffe")
                        .split(" ");
        Random random = new Random(9);
        var jdk = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        for (int round = 0; round < 300; round++) {
            StringBuilder html = new StringBuilder();
            random.ints(30, 0, parts.length).forEach(i -> html.append(parts[i]).append(i % 2 == 0 ? " " : ""));
            HtmlDocument page = parse(html.toString());
            HtmlAsXml view = round % 2 == 0 ? HtmlAsXml.PLAIN : HtmlAsXml.XHTML;
            Document dom = view.toDom(page);

            StringBuilder text = new StringBuilder();
            int elements = 0;
            try (XmlReader reader = new XmlReader()) {
                reader.open(view.toInput(page));
                for (XmlNode.Kind kind = reader.next(); kind != XmlNode.Kind.END_DOCUMENT; kind = reader.next()) {
                    text.append(kind == XmlNode.Kind.TEXT ? reader.text().toString() : "");
                    elements += kind == XmlNode.Kind.START_ELEMENT ? 1 : 0;
                }
            }
            assertThat(text).as("%s", html).hasToString(dom.getDocumentElement().getTextContent());
            assertThat(elements).isEqualTo(dom.getElementsByTagName("*").getLength());
            // The JDK reads the names of an older edition of XML.
            if (html.indexOf("🌊") < 0 && html.indexOf("\0") < 0) {
                Document reread = jdk.parse(new InputSource(new StringReader(xml(view.toSource(page)))));
                assertThat(reread.getDocumentElement().getTextContent()).isEqualTo(text.toString());
            }
        }
    }

    @Test
    void whatIsNoElementGetsARoot() throws Exception {
        HtmlElement template = parse("<template>a<i>b</i><u>")
                .elements(HtmlTag.TEMPLATE)
                .findFirst()
                .orElseThrow();

        assertThat(xml(HtmlAsXml.PLAIN.toSource(template.content().orElseThrow())))
                .isEqualTo("<html>a<i>b</i><u/></html>");
    }

    @Test
    void deepTreesNeedNoStack() throws Exception {
        HtmlDocument page = parse("<span>".repeat(50_000) + "\n<b id=deep>");

        assertThat(HtmlAsXml.XHTML.toDom(page).getElementById("deep").getTagName())
                .isEqualTo("b");
        try (XmlReader reader = new XmlReader(XmlOptions.defaults().withLimit(XmlLimit.DEPTH, 60_000))) {
            reader.open(HtmlAsXml.PLAIN.toInput(page));
            while (reader.next() != XmlNode.Kind.START_ELEMENT || reader.attributeCount() == 0) {
                assertThat(reader.line()).isOne();
            }
            assertThat(List.of(reader.line(), reader.column(), reader.offset())).containsExactly(2L, 1L, 300_001L);
        }
    }

    @Test
    void onlyBindingsNeedTheXmlModule() throws Exception {
        URL[] path = Stream.of(HtmlParser.class, Bytes.class, WithoutXml.class)
                .map(kind -> kind.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object user = loader.loadClass(WithoutXml.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(((Supplier<?>) user).get()).isEqualTo("a&b");
            assertThatThrownBy(() -> loader.loadClass(XmlReader.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
        }
    }

    public static final class WithoutXml implements Supplier<String> {
        @Override
        public String get() {
            return HtmlAsXml.PLAIN
                    .toDom(new HtmlParser().parse("a&amp;b"))
                    .getDocumentElement()
                    .getTextContent();
        }
    }
}
