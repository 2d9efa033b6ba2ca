package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlCommandTest extends XmlFixture {
    @Test
    void goesOnAfterABadFile() throws IOException {
        String bad = file("bad.xml", "<a>\n\t<é>x</c>\n</a>");
        String missing = folder.resolve("missing.xml").toString();
        Outcome outcome = xml("<a>", bad, missing, file("good.xml", "<a/>"), "-");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith(bad + ":2:6: ").contains("é"),
                        line -> assertThat(line).isEqualTo("   <é>x</c>"),
                        line -> assertThat(line).isEqualTo("       ^"),
                        line -> assertThat(line).isEqualTo(missing + ": cannot read: no such file or folder"),
                        line -> assertThat(line).startsWith("-:1:4: "));
        assertThat(xml("<a/>")).isEqualTo(new Outcome(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--format --canonical", "--limit size=1", "--limit depth", "--limit depth=-1", "--encoding no"})
    void badUsageIsTwo(String arguments) {
        assertThat(xml("<a/>", arguments.split(" ")).status()).isEqualTo(2);
    }

    @Test
    void aLimitsErrorNamesItsOption() {
        assertThat(xml("<a><b/></a>", "--limit", "depth=1").err()).contains("raise the limit with --limit depth=N");
        assertThat(xml("<a><b/></a>", "--limit", "depth=2").status()).isZero();
    }

    @Test
    void theEncodingCanBeOverridden() throws IOException {
        String file = Files.writeString(folder.resolve("a.xml"), DECLARATION + "<a>é</a>", ISO_8859_1)
                .toString();

        assertThat(xml("", file).status()).isEqualTo(1);
        assertThat(xml("", "--canonical", "--encoding", "latin1", file).out()).isEqualTo("<a>é</a>");
    }

    @Test
    void externalFilesAreReadOnlyOnRequestAndNeverDropped() throws IOException {
        file("a.dtd", "<!ENTITY e 'text'><!ATTLIST a d CDATA 'default'>");
        String doctype = "<!DOCTYPE a SYSTEM 'a.dtd'>";
        String inContent = file("content.xml", doctype + "<a>&e;<b/></a>");
        String inAttribute = file("attribute.xml", doctype + "<a><b c='&e;'/></a>");

        assertThat(xml("", inContent).status()).isZero();
        assertThat(xml("", inContent).err()).contains("warning", "&e;", "--local-files");
        assertThat(xml("", "--canonical", inContent).status()).isEqualTo(1);
        assertThat(xml("", "--canonical", inContent).err()).contains("a.dtd was not read", "&e;");
        assertThat(xml("", "--format", inContent).out()).isEqualTo(DECLARATION + doctype + "\n<a>&e;<b/></a>\n");
        assertThat(xml("", "--format", inAttribute).status()).isEqualTo(1);
        assertThat(xml("", "--canonical", "--local-files", inContent))
                .isEqualTo(new Outcome(0, "<a d=\"default\">text<b></b></a>", ""));
    }

    @Test
    void canonicalFormIsXmllints() throws Exception {
        String file = file("a.xml", """
                <?xml version="1.0"?><?p   d ?><!DOCTYPE a [<!--no--><!ENTITY e "<i>&#38;#13;</i>">
                <!ATTLIST a t NMTOKENS " x  y " xmlns:d CDATA "u:d">]><!--c-->
                <a xmlns="" xmlns:z="u:1" xmlns:y="u:2" y:a="1" z:b="&#9;&#10;&#13;&lt;>&quot;'" 𐐀="" Ａ="" xml:lang="en">
                <b xmlns="u:3" xmlns:z="u:1"><c xmlns="" xmlns:z="u:4"/><c xmlns:z="u:1"/></b>&e;<![CDATA[<&>"]]><?q?>
                </a> <!--d--><?r?>
                """);

        assertThat(xml("", "--canonical", file)).isEqualTo(new Outcome(0, xmllint("--c14n", file), ""));
        assertThat(xml("<a xmlns='b'/>", "--canonical").err()).contains("relative URI");
    }

    @Test
    void formatKeepsAllButIgnorableBlanks() {
        String doctype = "<!DOCTYPE a [<!ATTLIST b d CDATA 'x'>]>";
        String kept = "<b> </b>\n  <p> <q> <r/> </q> late</p>\n  <s xml:space=\"preserve\"><t/> </s>\n  <u> <![CDATA["
                + "x".repeat(100_000) + "]]></u>";

        assertThat(xml(doctype + "<a>" + kept + "<v><!--c--> <w></w></v></a>", "--format"))
                .isEqualTo(new Outcome(
                        0,
                        DECLARATION + doctype + "\n<a>\n  " + kept + "\n  <v>\n    <!--c-->\n    <w/>\n  </v>\n</a>\n",
                        ""));
    }

    @Test
    void aSequenceIsTakenDocumentByDocument() {
        String pages =
                DECLARATION + "<p n='1'/>\n" + DECLARATION + "<!DOCTYPE p [<!ATTLIST p n CDATA '2'>]><p/><!--end-->";

        assertThat(xml(pages).err()).contains("--sequence");
        assertThat(xml(pages, "--sequence")).isEqualTo(new Outcome(0, "", ""));
        assertThat(xml(pages, "--sequence", "--xpath", "string(/p/@n)")).isEqualTo(new Outcome(0, "1\n2\n", ""));
        assertThat(xml(pages, "--sequence", "--json").out()).hasLineCount(2).contains("\"1\"", "\"2\"");
        assertThat(xml("<a/> <b/>", "--sequence", "--format").out())
                .isEqualTo(DECLARATION + "<a/>\n" + DECLARATION + "<b/>\n");

        Outcome broken = xml("<a/>\n<b></c>", "--sequence", "--canonical");
        assertThat(broken.out()).isEqualTo("<a></a>");
        assertThat(broken.err()).contains(":2:4");
    }

    @Test
    void aLaterDocumentKeepsItsPlacesAndItsOwnProlog() {
        String standalone = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

        assertThat(xml("<a/>\n\n<b  c='&#65;'><d xmlns='relative'/></b>", "--sequence", "--canonical")
                        .err())
                .contains(":3:15: the namespace 'relative'");
        assertThat(xml("<a/><!--of a-->" + standalone + "<!--of b--><b/>", "--sequence", "--format")
                        .out())
                .isEqualTo(DECLARATION + "<a/>\n" + standalone + "<!--of b-->\n<b/>\n");
    }

    @Test
    void formatSeesTextHoweverLateItComes() {
        String document = "<a>" + "<b/> ".repeat(300_000) + "late</a>";

        assertThat(xml(document, "--format").out()).isEqualTo(DECLARATION + document + "\n");
        assertThat(xml(document + "<", "--format").out()).isEmpty();
    }

    @Test
    void theSamplesComeOutAsFromXmllint() throws Exception {
        try (Stream<Path> samples = Files.list(Outside.data("samples/xml"))) {
            assertThat(samples.map(Path::toString)).isNotEmpty().allSatisfy(sample -> {
                assertThat(xml("", "--canonical", sample).out()).as(sample).isEqualTo(xmllint("--c14n", sample));
                assertThat(tight(xml("", "--format", sample).out()))
                        .as(sample)
                        .isEqualTo(tight(xmllint("--format", "--encode", "UTF-8", sample)));
            });
        }
    }

    /** xmllint drops the blanks beside a CDATA section, though they are part of the element's text. */
    private static String tight(String document) {
        return document.replaceAll(">\\s+<!\\[CDATA\\[", "><![CDATA[").replaceAll("]]>\\s+<", "]]><");
    }
}
