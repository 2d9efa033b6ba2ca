package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class XmlStylesheetTest {
    private static final XmlInput DOCUMENT = XmlInput.ofText("<r><!--c--><a xml:id='i'>1</a><a>2</a></r>");

    @TempDir
    Path folder;

    private static String sheet(String body) {
        return "<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>\n" + body
                + "<x:output method='text'/></x:stylesheet>";
    }

    private static String root(String body) {
        return "<x:template match='/'>" + body + "</x:template>";
    }

    private static XmlStylesheet compile(String body) throws IOException {
        return XmlStylesheet.compile(XmlInput.ofText(sheet(body)));
    }

    @Test
    void findsTheUriOfAnUnparsedEntity() throws IOException {
        XmlInput document = XmlInput.ofText("<!DOCTYPE r [<!ENTITY logo SYSTEM 'logo.gif' NDATA gif>]><r src='logo'/>")
                .withSystemId("app:/pages/r.xml");

        assertThat(compile(root("<x:value-of select='unparsed-entity-uri(r/@src)'/>"))
                        .transform(document))
                .isEqualTo("app:/pages/logo.gif");
    }

    @Test
    void takesParametersOnManyThreads() throws IOException {
        XmlStylesheet sheet = compile("<x:param name='n'/><x:param name='s'/>"
                        + root("<x:value-of select='concat($s, sum(//a) + $n, //comment(), id(\"i\"))'/>"))
                .withParameter("s", "'\"");
        IntStream.range(0, 20).parallel().forEach(n -> {
            try {
                assertThat(sheet.withParameter("n", n).transform(DOCUMENT)).isEqualTo("'\"" + (3 + n) + "c1");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Test
    void givesMessagesAndStopsWithAPosition() throws IOException {
        List<String> messages = new ArrayList<>();
        XmlStylesheet sheet = compile(
                root(
                        "<x:message>a &lt; b</x:message>\n  <x:message terminate='yes'>no <x:value-of select='name(*)'/></x:message>"));
        assertThatThrownBy(() -> sheet.withMessageHandler(messages::add).transform(DOCUMENT))
                .hasMessage("line 3, column 3: the stylesheet stopped: no r");
        assertThat(messages).containsExactly("a < b");
    }

    @Test
    void placesErrors() throws IOException {
        for (String bad : List.of(
                "<x:value-of select='1 +'/>",
                "<x:value-of select='$v'/>",
                "<x:call-template name='t'/>",
                "<x:value-of/>",
                "<x:valueof/>",
                "<x:value-of select='q:a'/>")) {
            assertThatThrownBy(() -> compile(root("\n   " + bad)).transform(DOCUMENT), bad)
                    .hasMessageStartingWith("line 3, column 4: ");
        }
        assertThatThrownBy(() -> compile("").transform(XmlInput.ofText("<a>\n</b>")))
                .isInstanceOf(XmlException.class)
                .hasMessageStartingWith("line 2, column 1");
        assertThatThrownBy(() -> compile(root("<x:value-of select='f()'/>"))).hasMessageContaining("no function f()");
        assertThatThrownBy(() -> XmlStylesheet.compile(DOCUMENT)).isInstanceOf(XmlException.class);
    }

    @Test
    void opensWhatTheResolverGives() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/data.xml"), "<d>data</d>");
        Path library = Files.writeString(
                folder.resolve("lib/lib.xsl"),
                sheet(root("<x:value-of select=\"concat(document('data.xml'), count(document('')//x:template))\"/>")));
        Path main = Files.writeString(folder.resolve("main.xsl"), sheet("<x:include href='lib/lib.xsl'/>"));
        XmlOptions options = XmlOptions.defaults().withResolver(XmlResolver.filesUnder(folder));
        assertThat(XmlStylesheet.compile(XmlInput.of(main), options).transform(DOCUMENT))
                .isEqualTo("data1");
        assertThat(XmlStylesheet.compile(XmlInput.ofText(Files.readString(main)), options)
                        .transform(DOCUMENT))
                .isEqualTo("data1");
        Files.writeString(library, sheet(root("<x:value-of select='$v'/>")));
        assertThatThrownBy(() -> XmlStylesheet.compile(XmlInput.of(main), options))
                .hasMessageContaining("lib.xsl: line 2, column 23");
        Files.writeString(library, sheet("<x:include href='../main.xsl'/>"));
        assertThatThrownBy(() -> XmlStylesheet.compile(XmlInput.of(main), options))
                .hasMessageContaining("includes/imports itself");
    }

    @Test
    void opensNothingByItself() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String file = Files.writeString(folder.resolve("a.xsl"), sheet(root("leak")))
                    .toUri()
                    .toString();
            for (String uri :
                    List.of(file, "http://127.0.0.1:" + server.getAddress().getPort() + "/a")) {
                for (String body : List.of(
                        "<x:import href='%s'/>",
                        "<x:include href='%s'/>", root("<x:copy-of select=\"document('%s')\"/>"))) {
                    assertThatThrownBy(() -> compile(body.replace("%s", uri)).transform(DOCUMENT))
                            .hasMessageContaining("no resolver is installed");
                }
                String prolog =
                        "<?xml-stylesheet type='text/xsl' href='" + uri + "'?><!DOCTYPE r SYSTEM '" + uri + "'>";
                assertThat(XmlStylesheet.compile(XmlInput.ofText(prolog + sheet("")))
                                .transform(XmlInput.ofText(prolog + "<r>own</r>")))
                        .isEqualTo("own");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void refusesExtensions() {
        Path written = folder.resolve("out.txt");
        for (String body : List.of(
                "<x:value-of xmlns:m='http://xml.apache.org/xalan/java/java.lang.Math' select='m:abs(-1)'/>",
                "<a xmlns:w='http://xml.apache.org/xalan/redirect' x:extension-element-prefixes='w'><w:write file='"
                        + written + "'>x</w:write></a>")) {
            assertThatThrownBy(() -> compile(root(body)).transform(DOCUMENT))
                    .isInstanceOf(XmlException.class)
                    .hasMessageContaining("extension");
        }
        assertThat(written).doesNotExist();
    }

    @Test
    void hasNodeSetsLongExpressionsAndItsOwnText() throws IOException {
        String select = "count(e:node-set($v)/a) + count(document(\"\")/*)" + " + (1)".repeat(120);
        assertThat(compile(root(
                                "<x:variable name='v'><a/><a/></x:variable><x:value-of xmlns:e='http://exslt.org/common' select='"
                                        + select + "'/>"))
                        .transform(DOCUMENT))
                .isEqualTo("123");
    }

    @Test
    void transformsDeepTrees() throws IOException {
        String copy = sheet("<x:template match='*'><x:copy><x:apply-templates/></x:copy></x:template>")
                .replace("'text'", "'xml'");
        String xml = "<a>".repeat(10_000) + "x" + "</a>".repeat(10_000);
        Document result =
                XmlStylesheet.compile(XmlInput.ofText(copy)).transformToTree(XmlTrees.walk(XmlTreesTest.load(xml)));
        assertThat(XmlFormat.defaults().format(result.getDocumentElement())).isEqualTo(xml);
        assertThatThrownBy(() -> compile("").transformToTree(DOCUMENT)).hasMessageContaining("not a document");
    }

    @Test
    void runsTheManualsExamples() throws IOException {
        Path file = Files.writeString(folder.resolve("shop.xml"), "<shop><item id='a'>2.5</item></shop>");
        Path style = Files.writeString(
                folder.resolve("shop.xsl"),
                sheet("<x:param name='title'/>" + root("<x:value-of select='concat($title, //@open)'/>")));
        Document tree = XmlTrees.load(XmlInput.of(file));
        tree.getDocumentElement().setAttribute("open", "yes");
        XmlFormat.defaults().withIndent("  ").save(tree, file);
        double price =
                XmlPath.compile("//item[@id = $id]").withVariable("id", "a").number(tree);
        XmlStylesheet stylesheet = XmlStylesheet.compile(XmlInput.of(style));
        String page = stylesheet.withParameter("title", "Shop").transform(XmlInput.of(file));
        assertThat(price).isEqualTo(2.5);
        assertThat(page).isEqualTo("Shopyes");
    }

    @Test
    void endsEndlessRecursion() {
        assertThatThrownBy(
                        () -> compile(root("<x:apply-templates select='.'/>")).transform(DOCUMENT))
                .hasMessageContaining("recurse without end");
    }
}
