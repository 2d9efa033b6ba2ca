package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.XSI;
import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests on {@code xsi:type}, whose value is a name and not a text. */
class SchemaTypesTest {
    private static final String PREFIX = "xsi=http://www.w3.org/2001/XMLSchema-instance";

    @XmlBinding(
            value = "/zoo",
            namespace = "urn:zoo",
            prefixes = {PREFIX, "t=urn:types"})
    interface Zoo {
        List<Pet> pets();
    }

    sealed interface Pet {}

    @At("pet[@kind='tame'][@xsi:type='t:Dog']")
    non-sealed interface Dog extends Pet {}

    @At("pet[@xsi:type='{urn:wild}Dog']")
    non-sealed interface Dingo extends Pet {}

    @At("pet[@xsi:type='Cat']")
    non-sealed interface Cat extends Pet {}

    @At("pet[@xsi:type='{}Cat']")
    non-sealed interface Stray extends Pet {
        @At("name")
        List<String> names();
    }

    @XmlBinding(value = "/zoo/pet[@xsi:type='Dog']", namespace = "*", prefixes = PREFIX)
    interface AnyDog {
        @At("toy[@xsi:type='Ball']/@n")
        List<Integer> balls();

        @At("toy[@xsi:type='{urn:types}Ball']/@n")
        List<Integer> typedBalls();
    }

    @XmlBinding(
            value = "/pet[@xsi:type='{}Cat']",
            namespace = "urn:zoo",
            prefixes = {PREFIX, "z=urn:zoo"})
    interface Alone {
        String name();
    }

    private static byte[] zoo(String pets) {
        return utf8("<zoo xmlns='urn:zoo' xmlns:z='urn:zoo' xmlns:ns2='urn:types' " + XSI + ">" + pets + "</zoo>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <pet kind='tame' i:type='ns2:Dog'/>                       | [Dog[]]
            <pet kind='tame' i:type=' &#10;ns2:Dog&#9; '/>            | [Dog[]]
            <pet kind='tame' i:type='t:Dog' xmlns:t='urn:other'/>     | []
            <pet i:type='ns2:Dog' xmlns:ns2='urn:wild'/>              | [Dingo[]]
            <z:pet kind='tame' i:type='Dog' xmlns='urn:types'/>       | [Dog[]]
            <pet kind='tame' i:type='Dog'/>                           | []
            <pet i:type='Cat'/><pet i:type='z:Cat'/>                  | [Cat[], Cat[]]
            <z:pet i:type='Cat' xmlns=''/><pet i:type='Cat'/>         | [Stray[names=[]], Cat[]]
            <pet i:type=':Cat'/><pet i:type='z:z:Cat'/><pet i:type=''/><pet i:type='z:'/><pet type='Cat'/> | []
            <pet i:type='undeclared:Bird'/>                           | []
            """)
    void aTypeIsMatchedByItsNamespace(String pets, String expected) throws IOException {
        assertThat(SchemaTypesTestZooXml.read(zoo(pets)).pets()).hasToString(expected);
    }

    @Test
    void aTypeInAnyNamespaceMatchesBesideOneThatIsNamed() throws IOException {
        AnyDog dog = SchemaTypesTestAnyDogXml.read(zoo("""
                <pet i:type='z:Cat'/>
                <pet i:type='ns2:Dog'><toy i:type='Ball' n='1'/><toy i:type='ns2:Ball' n='2'/></pet>"""));
        assertThat(dog.balls()).containsExactly(1, 2);
        assertThat(dog.typedBalls()).containsExactly(2);
    }

    @Test
    void aTestThatCannotBeDecidedIsAnError() throws IOException {
        List<String> bad = new ArrayList<>();
        var lenient = SchemaTypesTestAnyDogXml.withBadRecordHandler(error -> bad.add(error.reason()));
        assertThat(lenient.readAll(zoo("""
                        <pet i:type='Dog'><toy i:type='t:Ball'/></pet>
                        <pet i:type='Dog'/>"""))).hasSize(1);
        assertThat(bad)
                .satisfiesExactly(
                        first -> assertThat(first).contains("the prefix \"t\" in the value of i:type is not declared"));
        assertThatThrownBy(() -> lenient.readAll(zoo("<pet i:type='t:Dog'/>")))
                .isExactlyInstanceOf(XmlException.class)
                .hasMessageContainingAll("line 1, column ", "is not declared");
    }

    @Test
    void whatIsWrittenDeclaresItsTypes() throws IOException {
        Zoo zoo = SchemaTypesTestZooXml.read(zoo("""
                <pet kind='tame' i:type='ns2:Dog'/><pet i:type='w:Dog' xmlns:w='urn:wild'/><pet i:type='Cat'/>
                <z:pet i:type='Cat' xmlns=''><z:name>Tom</z:name></z:pet>"""));
        StringWriter whole = new StringWriter();
        StringWriter element = new StringWriter();
        try (XmlWriter one = XmlWriter.to(whole);
                XmlWriter other = XmlWriter.to(element)) {
            SchemaTypesTestZooXml.write(zoo, one);
            SchemaTypesTestZooXml.writeElement(zoo, other);
        }
        assertThat(zoo.pets()).hasSize(4);
        assertThat(whole.toString()).contains("xmlns:t=\"urn:types\"", "<pet xsi:type=\"t:Dog\" kind=\"tame\"/>");
        assertThat(element.toString()).contains("xsi:type=\"t:Dog\"");
        assertThat(SchemaTypesTestZooXml.read(utf8(whole.toString()))).isEqualTo(zoo);
        assertThat(SchemaTypesTestZooXml.read(utf8(element.toString()))).isEqualTo(zoo);
    }

    @Test
    void aRootsTypeInNoNamespaceKeepsTheDefaultFree() throws IOException {
        Alone cat = SchemaTypesTestAloneXml.builder().name("Tom").build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SchemaTypesTestAloneXml.write(cat, out);
        assertThat(SchemaTypesTestAloneXml.read(out.toByteArray())).isEqualTo(cat);
    }
}
