package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlHandler;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlPushParser;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.XmlValidityException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlSchemaTest {
    private static final String XS = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n";
    private static final String GRAMMAR = "<grammar xmlns='http://relaxng.org/ns/structure/1.0'"
            + " datatypeLibrary='http://www.w3.org/2001/XMLSchema-datatypes'>\n";
    private static final String XSD = XS + """
            <xs:element name='list'><xs:complexType><xs:sequence>
              <xs:element name='n' maxOccurs='unbounded'><xs:complexType><xs:simpleContent>
                <xs:extension base='xs:int'>
                  <xs:attribute name='id' type='xs:ID'/><xs:attribute name='see' type='xs:IDREFS'/>
                </xs:extension>
              </xs:simpleContent></xs:complexType></xs:element>
            </xs:sequence></xs:complexType></xs:element></xs:schema>""";
    private static final String RNG = GRAMMAR + """
            <start><element name='list'><oneOrMore><element name='n'>
              <optional><attribute name='id'><data type='ID'/></attribute></optional>
              <optional><attribute name='see'><data type='IDREFS'/></attribute></optional>
              <data type='int'/>
            </element></oneOrMore></element></start></grammar>""";
    private static final String RNC =
            "start = element list { element n { attribute id { xsd:ID }?, attribute see { xsd:IDREFS }?, xsd:int }+ }";
    private static final String BAD = "<list>\n<n see='a gone'>1</n>\n <n id='a'>\ntwo</n>\n<m/></list>";

    @TempDir
    Path folder;

    private static XmlInput text(String text) {
        return XmlInput.ofText(text);
    }

    private static List<XmlSchema> schemas() throws IOException {
        return List.of(XmlSchema.xsd(text(XSD)), XmlSchema.relaxNg(text(RNG)), XmlSchema.relaxNgCompact(text(RNC)));
    }

    private static String place(XmlException error) {
        return error.line() + ":" + error.column() + "@" + error.offset();
    }

    private XmlInput file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return XmlInput.of(Files.writeString(folder.resolve(name), content));
    }

    private XmlOptions resolving() throws IOException {
        return XmlOptions.defaults().withResolver(XmlResolver.filesUnder(folder));
    }

    @Test
    void reportsEachErrorOnceAtItsPlace() throws IOException {
        for (XmlSchema schema : schemas()) {
            assertThat(schema.validate(text("<list><n see='a'>1</n><n id='a'><![CDATA[2]]>&#51;</n></list>")))
                    .isEmpty();
            assertThat(schema.validate(text(BAD)))
                    .map(XmlSchemaTest::place)
                    .containsExactly("3:2@30", "5:1@49", "2:1@7");
        }
    }

    @Test
    void throwsAtTheFirstErrorEvenInWhatIsSkipped() throws IOException {
        for (XmlSchema schema : schemas()) {
            try (XmlReader reader = new XmlReader(XmlOptions.defaults().withValidator(schema))) {
                reader.open(text("<list><n>1</n><n>2</n><n>3</n><n/><n>4</n></list>"))
                        .next();
                assertThatThrownBy(reader::skipSubtree)
                        .isInstanceOf(XmlValidityException.class)
                        .hasMessageContaining("column 31");
                assertThatThrownBy(reader::next).isInstanceOf(XmlValidityException.class);
            }
        }
    }

    @Test
    void validatesWhatIsPushed() throws IOException {
        Path schemaFile = Files.writeString(folder.resolve("list.xsd"), XSD);
        XmlSchema schema = XmlSchema.xsd(XmlInput.of(schemaFile));
        List<XmlValidityException> errors = new ArrayList<>();
        XmlOptions options = XmlOptions.defaults().withValidator(schema).withValidityHandler(errors::add);
        var parser = new XmlPushParser<String>(options, new XmlHandler<String>() {}, "");
        for (byte next : BAD.getBytes(StandardCharsets.UTF_8)) {
            parser.feed(new byte[] {next});
        }
        parser.end();
        assertThat(errors).map(XmlSchemaTest::place).containsExactly("3:2@30", "5:1@49", "2:1@7");
    }

    @Test
    void needsNamespaces() {
        XmlOptions options = XmlOptions.defaults().withNamespaces(false);
        assertThatThrownBy(() -> XmlSchema.xsd(text(XSD)).validate(text("<list xmlns='urn:other'/>"), options))
                .hasMessageContaining("needs namespaces");
    }

    @Test
    void anUnreadEntityIsAnError() throws IOException {
        assertThat(XmlSchema.xsd(text(XSD)).validate(text("<!DOCTYPE list SYSTEM 'x'><list><n>1&more;</n></list>")))
                .map(XmlException::reason)
                .singleElement()
                .asString()
                .contains("&more; is unknown");
    }

    @Test
    void placesAllTheErrorsOfASchema() {
        XmlException xsd = catchThrowableOfType(
                XmlException.class,
                () -> XmlSchema.xsd(text(XS
                        + "  <xs:element name='a'\n type='nope'/>\n<xs:element name='b' type='none'/></xs:schema>")));
        assertThat(xsd)
                .hasMessageStartingWith("line 2, column 3")
                .hasMessageContaining("nope")
                .hasMessageNotContaining("lockstep");
        assertThat(xsd.getSuppressed()).anyMatch(other -> other.getMessage().startsWith("line 4, column 1"));
        assertThatThrownBy(() -> XmlSchema.relaxNg(text(GRAMMAR + "<start>\n <ref name='x'/></start></grammar>")))
                .hasMessageStartingWith("line 3, column 2")
                .hasMessageContaining("\"x\"");
        assertThatThrownBy(() -> XmlSchema.relaxNgCompact(text("start =\r\n\telement a { x }")))
                .hasMessageStartingWith("line 2, column 14");
        assertThatThrownBy(() -> XmlSchema.relaxNgCompact(text("start =\n element a { ,")))
                .hasMessageStartingWith("line 2");
        assertThatThrownBy(() -> XmlSchema.relaxNgCompact(XmlInput.of(new byte[] {'#', '\n', '#', (byte) 0xe9, '\n'})))
                .hasMessage("line 2, column 2: the text is not UTF-8");
        assertThatThrownBy(() -> XmlSchema.xsd(text(XS + "<a>".repeat(600)))).hasMessageContaining("at most 500 deep");
    }

    @Test
    void includesOnlyThroughTheResolver() throws IOException {
        file("sub/b.xsd", XSD.replace(XS, XS + "<xs:include schemaLocation='../a.xsd'/>"));
        file("sub/b.rng", RNG);
        Files.writeString(folder.resolve("sub/b.rnc"), RNC, StandardCharsets.UTF_16);
        XmlInput xsd = file("a.xsd", XS + "<xs:include schemaLocation='sub/b.xsd'/><xs:element name='z'/></xs:schema>");
        XmlInput rng = file("a.rng", GRAMMAR + "<include xml:base='sub/' href='b.rng'/></grammar>");
        XmlInput rnc = file("a.rnc", "\uFEFF\ninclude 'sub/b.rnc'");

        assertThat(XmlSchema.xsd(xsd, resolving()).validate(text(BAD))).hasSize(3);
        assertThat(XmlSchema.relaxNg(rng, resolving()).validate(text(BAD))).hasSize(3);
        assertThat(XmlSchema.relaxNgCompact(rnc, resolving()).validate(text(BAD)))
                .hasSize(3);
        assertThatThrownBy(() -> XmlSchema.xsd(xsd)).hasMessageContainingAll("a.xsd: line 2", "was not read");
        assertThatThrownBy(() -> XmlSchema.relaxNg(rng)).hasMessageContainingAll("a.rng: line 2", "was not read");
        assertThatThrownBy(() -> XmlSchema.relaxNgCompact(rnc))
                .hasMessageContainingAll("a.rnc: line 2", "was not read");
    }

    @Test
    void namesTheIncludedFileThatIsWrong() throws IOException {
        file("b.xsd", XS + "\n<xs:element name='a' type='nope'/></xs:schema>");
        XmlInput xsd = file("a.xsd", XS + "<xs:include schemaLocation='b.xsd'/></xs:schema>");
        XmlInput loop = file("loop.rnc", "include 'loop.rnc'");
        assertThatThrownBy(() -> XmlSchema.xsd(xsd, resolving())).hasMessageContaining("b.xsd: line 3, column 1");
        assertThatThrownBy(() -> XmlSchema.relaxNgCompact(loop, resolving())).hasMessageContaining("recursive");
    }

    @Test
    void ignoresHintsAndASchemasOwnDtd() throws IOException {
        file("other.xsd", XS + "<xs:element name='other'/></xs:schema>");
        file("broken.dtd", "not a DTD");
        XmlSchema schema = XmlSchema.xsd(file("a.xsd", "<!DOCTYPE xs:schema SYSTEM 'broken.dtd'>" + XSD));
        XmlInput hinted = file(
                "a.xml",
                "<other xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:noNamespaceSchemaLocation='other.xsd'/>");
        assertThat(schema.validate(hinted))
                .map(XmlException::reason)
                .singleElement()
                .asString()
                .startsWith("cvc-elt.1");
    }

    @Test
    void takesDeepDocumentsEntitiesAndIdsInText() throws IOException {
        XmlInput deep = text("<a>".repeat(9000) + "</a>".repeat(9000));
        assertThat(XmlSchema.relaxNgCompact(text("start = a a = element a { a? }"))
                        .validate(deep))
                .isEmpty();
        assertThat(XmlSchema.xsd(text(XS + "<xs:element name='a'/></xs:schema>"))
                        .validate(deep))
                .isEmpty();
        assertThat(XmlSchema.relaxNgCompact(text("element a { xsd:ID }")).validate(text("<a>b</a>")))
                .isEmpty();
        String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e' NDATA n>]>";
        for (XmlSchema schema : List.of(
                XmlSchema.xsd(text(XS + "<xs:element name='a' type='xs:ENTITY'/></xs:schema>")),
                XmlSchema.relaxNgCompact(text("element a { xsd:ENTITY }")))) {
            assertThat(schema.validate(text(doctype + "<a>e</a>"))).isEmpty();
            assertThat(schema.validate(text(doctype + "<a>f</a>"))).hasSize(1);
        }
    }
}
