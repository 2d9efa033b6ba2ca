package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of {@code lockstep xml} that rest on the XML tools. */
class XmlToolsTest extends XmlFixture {
    private static final String FEED =
            "<f xmlns='u:f' xmlns:g='u:g'><t a='&lt;'>é&amp;<![CDATA[x]]></t><g:p>2</g:p><!--c--></f>";
    private static final String NUMBERS = "<a>\n<n>x</n>\n<n>1</n>\n<n>y</n>\n</a>";

    private static String include(String href) {
        return "<a><include xmlns='http://www.w3.org/2001/XInclude' href='" + href + "'/></a>";
    }

    private static String schema(String content) {
        return "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema'>" + content + "</s:schema>";
    }

    private static String stylesheet(String content) {
        return "<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>" + content
                + "</x:stylesheet>";
    }

    private static List<String> places(Outcome outcome) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        return outcome.err()
                .lines()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.replaceFirst(":\\d+: .*", ""))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --xpath count(//*)                 | 3~
            --xpath string(//_:t)              | é&x~
            --xpath //g:p>1                    | true~
            --xpath //_:t/@a                   | ' a="&lt;"~'
            --xpath //comment()                | <!--c-->~
            --xpath //_:t/text()               | é&amp;x~
            --xpath //g:p                      | <g:p xmlns:g="u:g">2</g:p>~
            --xpath /*/* --text                | é&x~2~
            --xpath name(//g:*) --ns g=u:f     | f~
            --xpath //absent                   | ''
            --json                             | {"f": {"@xmlns": "u:f", "@xmlns:g": "u:g", "t": {"@a": "<", "#text": "é&x"}, "g:p": "2"}}~
            """)
    void writes(String arguments, String expected) {
        assertThat(xml(FEED, arguments.split(" "))).isEqualTo(new Outcome(0, expected.replace('~', '\n'), ""));
    }

    @Test
    void writesAnElementWithOnlyTheNamespacesThatItUses() {
        assertThat(xml("<a xmlns:p='u:p' xmlns:q='u:q'><b><p:c/></b><b/></a>", "--xpath", "//b | /a")
                        .out())
                .isEqualTo(
                        "<a xmlns:p=\"u:p\" xmlns:q=\"u:q\"><b><p:c/></b><b/></a>\n<b><p:c xmlns:p=\"u:p\"/></b>\n<b/>\n");
    }

    @Test
    void explainsWhatADefaultNamespaceHides() {
        assertThat(xml(FEED, "--xpath", "/f/t").err()).contains("'f'", "u:f", "_:f");
        assertThat(xml(FEED, "--xpath", "count(//t)").err()).contains("_:t");
        assertThat(xml("<a><b xmlns='u:b'/></a>", "--xpath", "/a/b").err()).contains("--ns n=u:b", "n:b");
        assertThat(xml(FEED, "--xpath", "//*[@t = 'f']").err()).isEmpty();
    }

    @Test
    void jsonHasTwoForms() {
        assertThat(xml("<a>\"<b/></a>", "--json-ordered").out()).isEqualTo("""
                {"children": [{"name": "a", "attributes": {}, "children": ["\\"", \
                {"name": "b", "attributes": {}, "children": []}]}]}
                """);
        assertThat(xml("<p>Do <b>not</b> press</p>", "--json").out()).isEqualTo("""
                {"p": {"#content": ["Do ", {"b": "not"}, " press"]}}
                """);
        assertThat(xml("<a><b>1</b><c/></a>", "--json", "--json-list", "b", "--format")
                        .out())
                .isEqualTo("""
                {
                  "a": {
                    "b": [
                      "1"
                    ],
                    "c": ""
                  }
                }
                """);
        assertThat(xml("<a>".repeat(9000) + "</a>".repeat(9000), "--json").out())
                .isEqualTo("{\"a\": ".repeat(9000) + "\"\"" + "}".repeat(9000) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --xpath / --json          | exclude each other
            --xpath / --format        | exclude each other
            --json --canonical        | exclude each other
            --json --json-ordered     | exclude each other
            --xpath //[               | --xpath:
            --xpath //n:a             | --ns n=URI
            --xpath / --ns n          | --ns
            --ns n=u                  | needs --xpath
            --text                    | needs --xpath
            --json-list a             | needs --json
            --param a=b               | needs --xslt
            --allow no-such-folder    | not a folder
            """)
    void refusesBadUsage(String arguments, String message) {
        Outcome outcome = xml("<a/>", arguments.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err().lines().findFirst().orElseThrow()).contains(message);
    }

    @Test
    void validatesAgainstTheDtdBesideADocument() throws Exception {
        file("my dtd/a.dtd", "<!ELEMENT a (n*)><!ELEMENT n EMPTY>");
        String doctype = "<!DOCTYPE a SYSTEM 'my%20dtd/a.dtd'>";
        String good = file("good.xml", doctype + "<a><n/></a>");
        String bad = file("bad.xml", doctype + "<a>\n<n b='1'/>\n<n/>\n<n c='1'/></a>");

        assertThat(xml("", "--valid", good)).isEqualTo(new Outcome(0, xmllint("--valid", "--noout", good), ""));
        assertThat(xml("", "--valid", "--xpath", "count(//n)", good)).isEqualTo(new Outcome(0, "1\n", ""));
        assertThat(places(xml("", "--valid", "--format", bad, good + "x")))
                .startsWith(bad + ":2", bad + ":4")
                .hasSize(3);
        assertThat(tryXmllint("--valid", bad).status()).isNotZero();
        assertThat(xml("", "--valid", file("lone.xml", "<!DOCTYPE a SYSTEM 'no.dtd'><a/>"))
                        .err())
                .contains("no such file");
        assertThat(xml("<!DOCTYPE a SYSTEM '100%.dtd'><a/>", "--valid").err()).contains("not a valid URI");
        assertThat(places(xml("<a/>", "--valid"))).containsExactly("-:1");
    }

    @Test
    void schemasReportEveryErrorAndFindTheirParts() throws Exception {
        file("s/n.xsd", schema("<s:element name='n' type='s:int'/>"));
        String xsd = file("s/a.xsd", schema("""
                <s:include schemaLocation='n.xsd'/><s:element name='a'><s:complexType><s:sequence>
                <s:element ref='n' maxOccurs='9'/></s:sequence></s:complexType></s:element>"""));
        file("s/n.rnc", "element n { xsd:int }");
        String rnc = file("s/a.rnc", "element a { external 'n.rnc'+ }");
        String rng = file("s/a.rng", """
                <element name='a' xmlns='http://relaxng.org/ns/structure/1.0'><oneOrMore><element name='n'>
                <data type='int' datatypeLibrary='http://www.w3.org/2001/XMLSchema-datatypes'/>
                </element></oneOrMore></element>""");

        for (String option : List.of("--schema=" + xsd, "--relaxng=" + rnc, "--relaxng=" + rng)) {
            assertThat(places(xml(NUMBERS, option, "--json"))).containsExactly("-:2", "-:4");
            assertThat(xml("<a><n>1</n></a>", option, "--canonical")).isEqualTo(new Outcome(0, "<a><n>1</n></a>", ""));
        }
        assertThat(tryXmllint("--schema", xsd, file("n.xml", NUMBERS)).status()).isNotZero();
        String broken = file("broken.xsd", schema("\n<s:element/>"));
        assertThat(places(xml("<a/>", "--schema", broken))).containsExactly(broken + ":2");
        assertThat(places(xml("<a/>", "--schema", "absent.xsd")))
                .containsExactly("absent.xsd: cannot read: no such file or folder");
    }

    @Test
    void severalSchemasAreOne() throws IOException {
        file("t/n.xsd", schema("<s:element name='n' type='s:int'/>"));
        String parts = file("t/parts.xsd", schema("<s:include schemaLocation='n.xsd'/>"));
        String main = file("s/a.xsd", schema("""
                <s:element name='a'><s:complexType><s:sequence>
                <s:element ref='n' maxOccurs='9'/></s:sequence></s:complexType></s:element>"""));

        assertThat(places(xml(NUMBERS, "--schema", parts, "--schema", main))).containsExactly("-:2", "-:4");
        assertThat(places(xml(NUMBERS, "--schema", main, "--schema", parts))).containsExactly("-:2", "-:4");
        assertThat(places(xml(NUMBERS, "--schema", "absent.xsd", "--schema", main)))
                .containsExactly("absent.xsd: cannot read: no such file or folder");
    }

    @Test
    void transformsAndGoesOnWithTheResult() throws IOException {
        file("x/more.xml", "<m>more</m>");
        file("x/part.xsl", stylesheet("<x:param name='p'/>"));
        String xsl = file("x/a.xsl", stylesheet("""
                <x:import href='part.xsl'/><x:output omit-xml-declaration='yes'/><x:template match='/'>
                <r p='{$p}' n='{count(//n)}'><x:value-of select="document('more.xml')"/></r></x:template>"""));

        assertThat(xml(NUMBERS, "--xslt", xsl, "--param", "p=a='b'", "--canonical"))
                .isEqualTo(new Outcome(0, "<r n=\"3\" p=\"a='b'\">more</r>", ""));
        assertThat(xml(NUMBERS, "--xslt", xsl).out()).startsWith("<r ").contains(">more</r>");
        Outcome misspelt = xml(NUMBERS, "--xslt", xsl, "--param", "q=1");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).contains("no parameter 'q'; it has p.");
        assertThat(places(xml("<a>\n</b>", "--xslt", xsl))).containsExactly("-:2");

        String stops = file(
                "stops.xsl",
                stylesheet("<x:template match='/'><x:message terminate='yes'>no good</x:message></x:template>"));
        assertThat(xml("<a/>", "--xslt", stops).status()).isEqualTo(1);
        assertThat(xml("<a/>", "--xslt", stops).err()).contains("no good");
    }

    @Test
    void includesAsXmllintDoes() throws Exception {
        file("part one.xml", "<p>1</p>");
        String whole = file("whole.xml", include("part%20one.xml"));
        String bad = file("bad.xml", "<p>\n</q>");

        assertThat(xml("", "--xinclude", "--xpath", "string(/a/p)", whole))
                .isEqualTo(new Outcome(0, xmllint("--xinclude", "--xpath", "string(/a/p)", whole), ""));
        assertThat(xml("", "--xinclude", whole).out()).contains(">1</p></a>");
        assertThat(places(xml("", "--xinclude", file("b.xml", include("bad.xml")))))
                .containsExactly(bad + ":2");
    }

    @Test
    void referencesStayInTheFolderAndOutOfHiddenFiles() throws IOException {
        Path outside = Path.of(file("outside.xml", "<secret/>"));
        file("in/.hidden/key.xml", "<secret/>");
        Files.createSymbolicLink(folder.resolve("in/link.xml"), outside);

        for (String href : List.of("../outside.xml", "link.xml", ".hidden/key.xml", "%2Ehidden/key.xml")) {
            String document = file("in/a.xml", include(href));
            Outcome refused = xml("", "--xinclude", document);
            assertThat(places(refused)).containsExactly(document + ":1");
            assertThat(refused.err()).contains("--allow");
            assertThat(xml("", "--xinclude", "--allow", folder.toString(), document)
                            .out())
                    .contains("<secret");
        }
    }

    @Test
    void nothingUsesTheNetwork() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
            for (String option : List.of(
                    "--valid",
                    "--xinclude",
                    "--schema=" + file("a.xsd", schema("<s:include schemaLocation='" + url + "'/>")),
                    "--relaxng=" + file("a.rnc", "external '" + url + "'"),
                    "--xslt=" + file("a.xsl", stylesheet("<x:import href='" + url + "'/>")))) {
                Outcome outcome = xml("<!DOCTYPE a SYSTEM '" + url + "'>" + include(url), option, "--local-files");
                assertThat(outcome.status()).as(option).isEqualTo(1);
                assertThat(outcome.err()).contains("only local files");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void recoversAndSaysEachRepairOnce() {
        Outcome outcome = xml("<a>\n<b>fish & chips</b>", "--recover", "--format");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).isEqualTo(DECLARATION + "<a>\n  <b>fish &amp; chips</b>\n</a>\n");
        assertThat(outcome.err().lines()).hasSize(2).allMatch(line -> line.matches("-:\\d:\\d+: repaired: .*"));
        assertThat(xml("<a>&", "--recover").out()).isEqualTo(DECLARATION + "<a>&amp;</a>\n");
    }

    @Test
    void dropsBlanksAndMergesCdata() {
        String document = "<a>\n<b>x<![CDATA[<]]></b>\n</a>";

        assertThat(xml(document, "--drop-blanks").out()).isEqualTo(DECLARATION + "<a><b>x<![CDATA[<]]></b></a>\n");
        assertThat(xml(document, "--merge-cdata").out()).isEqualTo(DECLARATION + "<a>\n<b>x&lt;</b>\n</a>\n");
    }

    @Test
    void xpathAgreesWithXmllintOnTheSamples() throws Exception {
        String facts = "concat(count(//*), ' ', count(//@*), ' ', count(//comment()), ' ', name((//*)[last()]), ' ',"
                + " namespace-uri(/*), ' ', normalize-space((//*[not(*)])[3]))";
        // XPath leaves the order of one element's attributes open, so this takes at most one of each.
        String nodes = "//@lat | //@name | //@href | /*/*[1]//text()[not(../*)]";
        for (String sample : samples()) {
            for (String expression : List.of(facts, nodes)) {
                assertThat(xml("", "--xpath", expression, sample).out())
                        .as(sample)
                        .isEqualTo(tryXmllint("--nocdata", "--xpath", expression, sample)
                                .out());
            }
        }
    }
}
