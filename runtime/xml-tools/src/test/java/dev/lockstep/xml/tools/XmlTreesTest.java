package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class XmlTreesTest {
    private static final XmlFormat PLAIN = XmlFormat.defaults().withDeclaration(false);

    static Document load(String xml) throws IOException {
        return XmlTrees.load(XmlInput.ofText(xml));
    }

    @Test
    void everyKindOfNodeSurvives() throws IOException {
        String xml = """
                <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
                <!--before-->
                <!DOCTYPE r PUBLIC "-//P" 'a"[.dtd' [<!-- ] --><?p?>
                <!ATTLIST e id ID #IMPLIED kind CDATA "plain">]>
                <r xmlns="urn:r" xmlns:p="urn:p" z="&#9;&#10;" p:a="&quot;">a&#13;&amp;<![CDATA[<]]><![CDATA[]]><?go on?><e id="x" kind="k"/><e xmlns=""/></r>
                <?after?>
                """;
        Document tree = load(xml);
        assertThat(XmlFormat.defaults().format(tree)).isEqualTo(xml.replace("xmlns=\"\"", "xmlns=\"\" kind=\"plain\""));
        assertThat(tree.getElementById("x").getNamespaceURI()).isEqualTo("urn:r");
        assertThat(XmlTrees.internalSubset(((Document) tree.cloneNode(true)).getDoctype())
                        .orElseThrow())
                .startsWith("<!-- ] -->");
    }

    @Test
    void longTextIsOneNode() throws IOException {
        String text = "é".repeat(100_000);
        Element root = load("<a>" + text + "<![CDATA[" + text + "]]></a>").getDocumentElement();
        assertThat(root.getChildNodes().getLength()).isEqualTo(2);
        assertThat(root.getLastChild().getNodeValue()).isEqualTo(text);
    }

    @Test
    void anUnreadEntityIsAnError() {
        assertThatThrownBy(() -> load("<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&nbsp;</a>"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("&nbsp;");
    }

    @Test
    void loadsWithoutNamespaces() throws IOException {
        String xml = "<a xmlns=\"u\" xmlns:p=\"v\"><p:b p:c=\"1\"/><d/></a>\n";
        assertThat(PLAIN.format(XmlTrees.load(
                        XmlInput.ofText(xml), XmlOptions.defaults().withNamespaces(false))))
                .isEqualTo(xml);
    }

    @Test
    void expandsAndStreamsOn() throws IOException {
        try (XmlReader reader =
                new XmlReader().open(XmlInput.ofText("<r xmlns='u' xmlns:t='v'>\n<a k='t:x'><b/>c</a><z/></r>"))) {
            reader.nextTag();
            reader.nextTag();
            Element first = XmlTrees.expand(reader);
            assertThat(PLAIN.format(first)).isEqualTo("<a xmlns=\"u\" xmlns:t=\"v\" k=\"t:x\"><b/>c</a>");
            assertThat(XmlTrees.position(first.getFirstChild()))
                    .contains(new XmlTrees.Position(Optional.empty(), 2, 12, 37));
            reader.nextTag();
            assertThat(XmlTrees.expand(reader).getTagName()).isEqualTo("z");
            assertThat(reader.nextTag()).isEqualTo(XmlNode.Kind.END_ELEMENT);
        }
    }

    @Test
    void walksWithTheSourcesPositions() throws IOException {
        Document tree = load("<r xmlns:p='u'\n\n>\n  <p:a>x</p:a></r>");
        try (XmlReader reader = new XmlReader().open(XmlTrees.walk(tree))) {
            reader.nextTag();
            reader.nextTag();
            assertThat(List.of(reader.line(), reader.column())).containsExactly(4L, 3L);
            assertThat(reader.namespace()).isEqualTo("u");
            assertThat(reader.elementText()).isEqualTo("x");
        }
    }

    @Test
    void takesTheDeepestDocument() throws IOException {
        String xml = "<a>".repeat(10_000) + "x" + "</a>".repeat(10_000);
        Document tree = XmlTrees.load(XmlTrees.walk(load(xml)));
        assertThat(PLAIN.format(tree)).isEqualTo(xml + "\n");
        assertThat(XmlPath.compile("string(/)").string(tree)).isEqualTo("x");
    }

    @Test
    void indentsOnlyWhereNoTextChanges() throws IOException {
        String kept = "<p><b><i/></b>x</p>|<p><b/> <i/></p>|<p xml:space=\"preserve\"><b><i/></b></p>|<p>\n</p>";
        Document tree = load("<r>\n\t\t<a><b/></a>" + kept.replace("|", "") + "</r>");
        assertThat(PLAIN.withIndent(" ").format(tree))
                .isEqualTo("<r>\n <a>\n  <b/>\n </a>\n " + kept.replace("|", "\n ") + "\n</r>\n");
    }

    @Test
    void writesAnyEncodingAndLineEnd() throws IOException {
        Document tree = load("<a b='€'>é\n😀<![CDATA[€]]></a>");
        for (String name :
                List.of("ISO-8859-1", "UTF-16", "UTF-16LE", "UTF-32", "Shift_JIS", "IBM037", "ISO-2022-JP")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PLAIN.withEncoding(Charset.forName(name)).withLineEnd("\r\n").write(tree, out);
            assertThat(out.toString(name)).contains("\r\n").doesNotContainPattern("[^\r]\n");
            assertThat(XmlPath.compile("concat(a/@b, a)").string(XmlTrees.load(XmlInput.of(out.toByteArray()))))
                    .as(name)
                    .isEqualTo("€é\n😀€");
        }
    }

    @Test
    void declaresWhatEditsNeed() {
        Document tree = XmlTrees.create("u", "p:r");
        Element root = tree.getDocumentElement();
        root.setAttributeNS("v", "p:a", "1");
        root.setAttributeNS("u", "b", "2");
        root.appendChild(tree.createElementNS("w", "c"))
                .appendChild(tree.createElementNS(null, "d"))
                .appendChild(tree.createCDATASection("]]>"));
        assertThat(PLAIN.format(root))
                .isEqualTo(
                        "<p:r xmlns:p=\"u\" xmlns:ns1=\"v\" p:b=\"2\" ns1:a=\"1\"><c xmlns=\"w\"><d xmlns=\"\"><![CDATA[]]]]><![CDATA[>]]></d></c></p:r>");
    }

    @Test
    void refusesWhatXmlCannotHold() {
        Document tree = XmlTrees.create("", "r");
        for (Node bad : List.of(
                tree.createTextNode("\0"),
                tree.createTextNode("\uD800"),
                tree.createComment("a--b"),
                tree.createProcessingInstruction("p", "?>"),
                tree.createElement("p:a"),
                tree.createEntityReference("nbsp"))) {
            tree.getDocumentElement().appendChild(bad);
            assertThatThrownBy(() -> PLAIN.format(tree))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageStartingWith("Cannot write /r/" + bad.getNodeName());
            tree.getDocumentElement().removeChild(bad);
        }
    }

    @Test
    void replacesAFileAtomically(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("real.xml"), "<old/>");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), file.getFileName());
        Document tree = load("<new/>");
        PLAIN.save(tree, link);
        tree.getDocumentElement().setTextContent("\0");
        assertThatThrownBy(() -> PLAIN.save(tree, link)).hasMessageContaining("U+0000");
        assertThat(file).hasContent("<new/>");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.xml", "link.xml");
    }

    @Test
    void keepsTheLanguageAndTheSpaceThatAnElementInherits() throws IOException {
        String xml = "<r xml:lang='de' xml:space='preserve'><s><a/><a xml:lang='fr'/></s>"
                + "<s xml:space='default' xml:lang=''><a/></s><a/></r>";
        List<String> expected = List.of(
                "<a xml:lang=\"de\" xml:space=\"preserve\"/>",
                "<a xml:lang=\"fr\" xml:space=\"preserve\"/>",
                "<a/>",
                "<a xml:lang=\"de\" xml:space=\"preserve\"/>");
        for (boolean asTree : List.of(true, false)) {
            List<String> found = new ArrayList<>();
            String many = xml.replace("<a/></r>", "<s xml:space='default'><b/></s>".repeat(50) + "<a/></r>");
            try (XmlReader reader = new XmlReader().open(XmlInput.ofText(many))) {
                while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                    if (reader.kind() == XmlNode.Kind.START_ELEMENT
                            && reader.name().equals("a")) {
                        found.add(asTree ? XmlFormat.defaults().format(XmlTrees.expand(reader)) : reader.outerXml());
                    }
                }
            }
            assertThat(found).isEqualTo(expected);
        }
    }
}
