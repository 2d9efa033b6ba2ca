package dev.lockstep.cli;

import static dev.lockstep.cli.SchemaBindings.resource;
import static dev.lockstep.cli.SchemaBindings.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lockstep bind}, on a schema that has every construct, and on schemas that are wrong. */
class BindCommandTest {
    private static SchemaBindings zoo;

    @TempDir
    Path folder;

    @BeforeAll
    static void bindTheZoo(@TempDir Path out) throws Exception {
        zoo = SchemaBindings.of(out, "Zoo", List.of(), resource("zoo.xsd").toString(), "--root", "zoo");
    }

    @Test
    void everyConstructIsWrittenBackValidAndWhole() throws Exception {
        String document = Files.readString(resource("zoo.xml"));
        validate(document, resource("zoo.xsd"));
        validate(zoo.roundTrip(document), resource("zoo.xsd"));
    }

    @Test
    void anUndeclaredElementIsRefused() throws Exception {
        String document = Files.readString(resource("zoo.xml")).replace("<staff>", "<boss/><staff>");
        assertThatThrownBy(() -> zoo.read(document)).hasMessageContaining("nothing binds <boss>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Zoo ~ @At("name") @Capacity(140) String name,
            Zoo ~ @At("@rating") @Default("3") int rating,
            Zoo ~ @At("annex") Optional<Zoo> annex,
            Zoo ~ A zoo &#42;&#47; in C:&#92;users
            Party ~ @At("person") record Person(@At(".") @Capacity(140) String value) implements Party {}
            Animal ~ public sealed interface Animal permits Dog, Puppy, Stray { String name(); }
            Dog ~ @param name What it answers to.
            Dog ~ @At("trick") @MaxItems(4) List<String> trick
            Diet ~ @Spelled("leaves & fruit") LEAVES_FRUIT,
            Price ~ @At("@currency") @Capacity(3) Optional<String> currency
            Values ~ @At("huge") BigInteger huge, @At("wide") long wide, @At("digits") int digits,
            Open ~ @At("other()") @OuterXml List<String> otherElements
            Clashes ~ @At("class") StringType classElement,
            """)
    void theSourceReadsAsIfWrittenByHand(String type, String text) throws IOException {
        assertThat(zoo.source(type)).contains(text);
    }

    @Test
    void whatIsNotExpressedIsNamed() {
        assertThat(zoo.outcome().err())
                .contains(
                        "are not read or written: Open, Open/anything",
                        "only narrows the text is not kept: Price",
                        "a time zone is not kept: Values/year",
                        "validate what you build: Groups, Zoo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <element name='a'/><element name='b'/> ~ say which element is the root, with --root NAME; the schema has a, b
            <element name='a' type='t:Lost'/> ~ s.xsd:2:
            <element name='a'> ~ s.xsd:3:
            <element name='a' abstract='true'/> ~ a is abstract
            <include schemaLocation='lost.xsd'/> ~ the schema 'lost.xsd' was not read; there is no such file
            <override schemaLocation='s.xsd'/> ~ is from XML Schema 1.1
            <element name='a' type='t:T'/><simpleType name='T'><restriction base='t:T'/></simpleType> ~ itself
            <element name='a' type='t:T'/><simpleType name='T'><union memberTypes='t:T'/></simpleType> ~ itself
            """)
    void aBadSchemaGivesAnErrorAndNoFiles(String declarations, String error) throws IOException {
        Outcome outcome = SchemaBindings.bind(folder, schema("s.xsd", "urn:t", declarations));

        assertThat(outcome.err()).contains(error);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(folder.resolve("p")).doesNotExist();
    }

    @Test
    void anImportOutsideTheSchemasFolderMustBeAllowed() throws IOException {
        schema("other/o.xsd", "urn:o", "<element name='o' type='int'/>");
        String main = schema(
                "main/s.xsd",
                "urn:t",
                "<import namespace='urn:o' schemaLocation='../other/o.xsd'/><element name='a'/>");

        Outcome refused = SchemaBindings.bind(folder, main);
        Outcome allowed = SchemaBindings.bind(
                folder, main, "--allow", folder.resolve("other").toString());

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("the schema '../other/o.xsd' was not read", "--allow");
        assertThat(allowed.status()).isZero();
    }

    @Test
    void facetsGiveAllTheRoomThatCNeeds() throws Exception {
        SchemaBindings.bind(folder, schema("s.xsd", "urn:t", """
                <element name='meter'><complexType><sequence>
                  <element name='tag' maxOccurs='3'>
                    <simpleType><restriction base='string'><maxLength value='8'/></restriction></simpleType>
                  </element>
                  <choice><element name='read' type='dateTime'/><element name='sum' type='decimal'/></choice>
                </sequence></complexType></element>"""));
        Path root = folder.resolve("p/Meter.java");
        Files.writeString(
                root, Files.readString(root).replace("public", "@dev.lockstep.annotations.EmitC(\"meter\") public"));

        assertThat(SchemaBindings.compile(folder, List.of()).resolve("c/meter.h"))
                .content()
                .contains("tag[3]");
    }

    @Test
    void aDefaultIsSpelledAsItsConstant() throws Exception {
        String file = schema("s.xsd", "urn:t", """
                <element name='a'><complexType><attribute name='k' default=' x  y '>
                  <simpleType><restriction base='token'><enumeration value='x y'/></restriction></simpleType>
                </attribute></complexType></element>""");

        assertThat(SchemaBindings.of(folder, "A", List.of(), file).read("<a xmlns='urn:t'/>"))
                .asString()
                .contains("k=X_Y");
    }

    @Test
    void typesInTheNamespaceOfSchemasKeepTheirAttributes() throws Exception {
        String file = schema("s.xsd", "http://www.w3.org/2001/XMLSchema", """
                <element name='a' type='named'/>
                <complexType name='named'><attribute name='name' type='string'/></complexType>""");

        assertThat(SchemaBindings.bind(folder, file).status()).isZero();
        assertThat(folder.resolve("p/A.java")).content().contains("@At(\"@name\")");
    }

    private String schema(String name, String namespace, String declarations) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        String start = "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='" + namespace;
        return Files.writeString(file, start + "'>\n" + declarations + "\n</schema>")
                .toString();
    }
}
