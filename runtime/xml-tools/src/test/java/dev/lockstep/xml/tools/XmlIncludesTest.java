package dev.lockstep.xml.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlIncludesTest {
    private static final String XI = " xmlns:xi='http://www.w3.org/2001/XInclude'";

    @TempDir
    Path folder;

    @Test
    void agreesWithXmllint() throws IOException, InterruptedException {
        write("sub/a.xml", "<!--c--><a" + XI + "><xi:include href='deep/b.xml'/><![CDATA[<]]></a><?p d?>");
        write(
                "sub/deep/b.xml",
                "<!DOCTYPE b [<!ENTITY e 'text'><!ATTLIST c k ID #IMPLIED>]><b xmlns:p='u'>&e;<c k='one'><p:d/><e/></c><f xml:id='two'/></b>");
        Files.write(folder.resolve("t.txt"), "<é&>".getBytes(ISO_8859_1));
        Path main = main("""
                <xi:include href='sub/a.xml'/>
                <s><xi:include href='t.txt' parse='text' encoding='ISO-8859-1'/></s>
                <xi:include href='sub/deep/b.xml' xpointer='element(one/1)'/>
                <xi:include href='sub/deep/b.xml' xpointer='element(/1/9) element(/1/1/2)'/>
                <xi:include href='sub/deep/b.xml' xpointer='two'><xi:fallback>unused</xi:fallback></xi:include>
                <xi:include href='none.xml'><xi:fallback><g/><xi:include href='sub/deep/b.xml' xpointer='element(/1/1/2)'/></xi:fallback></xi:include>
                <xi:include xpointer='element(/1/8)'/><h>same</h>""");
        Process xmllint = new ProcessBuilder(
                        Outside.tool("xmllint").toString(), "--xinclude", "--noent", "--nonet", main.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] expected = xmllint.getInputStream().readAllBytes();
        assertThat(xmllint.waitFor()).isZero();
        List<String> nodes = Nodes.of(XmlInput.of(expected), false);
        assertThat(Nodes.of(includes().expand(XmlInput.of(main)), false))
                .isEqualTo(nodes.subList(nodes.indexOf("START_ELEMENT  r "), nodes.size()));
    }

    @Test
    void includedElementsKeepTheirNamespaceLanguageAndBase() throws IOException {
        write("a.xml", "<a><b xml:lang='fr' xml:base='x/'><c/></b></a>");
        Path main = main(
                "<s xmlns='u' xml:lang='en'><xi:include href='a.xml'/><xi:include href='a.xml' xpointer='element(/1/1/1)'/></s>");
        assertThat(Nodes.root(includes().expand(XmlInput.of(main))))
                .contains("<a xmlns='' xml:base='a.xml' xml:lang=''>", "<c xmlns='' xml:base='x/' xml:lang='fr'/>");
        assertThat(Nodes.root(includes().withFixUp(false).expand(XmlInput.of(main))))
                .contains("<c xmlns=''/>");
    }

    @Test
    void nodesAndErrorsAreInTheIncludedFile() throws IOException {
        write("a.xml", "\n\n <a>\n</b>");
        Path main = main("<xi:include href='a.xml'><xi:fallback/></xi:include>");
        try (XmlReader reader = new XmlReader().open(includes().expand(XmlInput.of(main)))) {
            reader.nextTag();
            reader.nextTag();
            assertThat(reader.systemId().orElseThrow() + reader.line() + ":" + reader.column())
                    .endsWith("/a.xml3:2");
            assertThatThrownBy(reader::nextTag).hasMessageContaining("a.xml: line 4, column 1: </b> does not match");
        }
    }

    @Test
    void aBadPointerCallsForTheFallback() throws IOException {
        write("a.xml", "<a/>");
        for (String pointer : List.of("foo(x)", "element(/0)", "element(/1", "", "none", "element(/2)")) {
            assertThat(pointingAt(pointer)).as(pointer).isEqualTo("F");
        }
        assertThat(pointingAt("element(/0) element(/1)")).isEqualTo("<a/>");
    }

    @Test
    void aPointerSeesItsTargetAfterThatOnesIncludes() throws IOException {
        write("leaf.xml", "<!DOCTYPE l [<!ATTLIST l k ID #IMPLIED>]><!--c--><l k='leaf'>L<m/></l>");
        write("t.txt", "T");
        write(
                "a.xml",
                "<a" + XI + "><xi:include href='t.txt' parse='text'/><xi:include href='leaf.xml'/>"
                        + "<xi:include href='none.xml'><xi:fallback>x<f/><g/></xi:fallback></xi:include>"
                        + "<xi:include href='leaf.xml' xpointer='element(/1/1)'/>"
                        + "<z><xi:include href='t.txt' parse='text'/></z></a>");
        Map.of(
                        "leaf", "<l k='leaf'>L<m/></l>",
                        "element(leaf/1)", "<m/>",
                        "element(/1/1/1)", "<m/>",
                        "element(/1/3)", "<g/>",
                        "element(/1/4)", "<m/>",
                        "element(/1/6) element(/1/5)", "<z>T</z>",
                        "element(leaf/2)", "F")
                .forEach((pointer, selected) ->
                        assertThat(pointingAt(pointer)).as(pointer).isEqualTo(selected));
    }

    private String pointingAt(String pointer) {
        try {
            Path main = main(
                    "<xi:include href='a.xml' xpointer='" + pointer + "'><xi:fallback>F</xi:fallback></xi:include>");
            return Nodes.root(includes().withFixUp(false).expand(XmlInput.of(main)))
                    .replace(XI, "")
                    .replaceAll("</?r>", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Test
    void theManualsExample() throws IOException {
        write("a.xml", "<a>x</a>");
        Path file = main("<xi:include href='a.xml'/>");
        XmlIncludes includes = XmlIncludes.through(XmlResolver.filesUnder(folder));
        XmlInput book = includes.expand(XmlInput.of(file));
        assertThat(Nodes.root(book)).endsWith("><a xml:base='a.xml'>x</a></r>");
    }

    @Test
    void faultsAreNamed() throws IOException {
        write("a.xml", "<a" + XI + "><xi:include href='./x/../main.xml'/></a>");
        Files.write(folder.resolve("t.txt"), "\n é".getBytes(ISO_8859_1));
        assertThat(refusal(includes(), "<xi:include href='a.xml'/>"))
                .containsPattern("loop: .*main.xml -> .*a.xml -> .*main.xml$");
        XmlIncludes includes = includes();
        Map.of(
                        "<xi:include href='none.xml'/>", "cannot include 'none.xml', and there is no fallback",
                        "<xi:include href='a.xml' xpointer='xpointer(//a)'/>", "is not supported",
                        "<xi:include href='a.xml' xpointer='element(/0)'/>", "is malformed",
                        "<xi:include href='a.xml' xpointer='id'/>", "selects nothing",
                        "<xi:include xpointer='element(/1)'/>", "loop",
                        "<xi:include href='a.xml#id'/>", "fragment",
                        "<xi:include href='t.txt' parse='text'/>",
                                "t.txt: line 2, column 2: the included text is not UTF-8",
                        "<xi:include href='n'><xi:fallback/><xi:fallback/></xi:include>", "one fallback",
                        "<xi:fallback/>", "must be a child of an include")
                .forEach((content, reason) ->
                        assertThat(refusal(includes, content)).contains(reason));
    }

    @Test
    void nothingIsOpenedButThroughTheResolver() throws IOException {
        write("a.xml", "<a/>");
        XmlIncludes declining = XmlIncludes.through(request -> Optional.empty());
        assertThat(refusal(declining, "<xi:include href='a.xml'/>")).contains("the resolver does not open");
        assertThat(refusal(declining, "<xi:include href='a.xml' parse='text'/>"))
                .contains("the resolver does not open");
    }

    @Test
    void expansionIsLimited() throws IOException {
        for (int level = 0; level < 9; level++) {
            write(
                    level + ".xml",
                    "<a" + XI + ">" + ("<xi:include href='" + (level + 1) + ".xml'/>").repeat(10) + "</a>");
        }
        write("9.xml", "<a/>");
        String bomb = "<xi:include href='0.xml'/>";
        assertThat(refusal(includes().withMaxDepth(3), bomb)).contains("more than 3 levels");
        assertThat(refusal(includes().withMaxCount(200), bomb)).contains("more than 200 includes");
        assertThat(refusal(includes().withMaxSize(5000), bomb)).contains("more than 5000 characters");
    }

    private String refusal(XmlIncludes includes, String content) {
        try {
            return "no error in " + Nodes.root(includes.expand(XmlInput.of(main(content))));
        } catch (XmlException refused) {
            return Objects.requireNonNull(refused.getMessage());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private XmlIncludes includes() throws IOException {
        return XmlIncludes.through(XmlResolver.filesUnder(folder));
    }

    private Path main(String content) throws IOException {
        return write("main.xml", "<r" + XI + ">" + content + "</r>");
    }

    private Path write(String name, String xml) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, xml);
    }
}
