package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.SHORT;
import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.XmlProgram.Reader;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests on {@code xsi:type} in the C reader. */
class XmlSchemaTypesTest {
    private static final Bindings B = new Bindings("*", 8, 3);

    private static final XmlBinding PETS = B.of(
            "/d/r[@xsi:type='t:Pen']",
            shape(
                    "R",
                    B.value("any", LIST, "p[@xsi:type='Dog']/@n", SHORT),
                    B.value("dogs", LIST, "p[@xsi:type='t:Dog']/@n", SHORT)));

    private static XmlProgram program;

    @BeforeAll
    static void build(@TempDir Path folder) {
        program = XmlProgram.build(folder, Map.of("pets", new Reader(PETS, """
                printf("r");
                for (size_t i = 0; i < r->any_count; i++) printf(",any=%d", r->any[i]);
                for (size_t i = 0; i < r->dogs_count; i++) printf(",dog=%d", r->dogs[i]);
                """)), "");
    }

    private static String read(String records) {
        return program.read(
                "pets",
                "<d xmlns:i='http://www.w3.org/2001/XMLSchema-instance'" + " xmlns:ns2='urn:t'>" + records + "</d>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p n='1' i:type='ns2:Dog'/>                    | r,any=1,dog=1
            <p n='1' i:type='  ns2:Dog '/>                 | r,any=1,dog=1
            <p n='1' i:type='&#10;ns2:Dog&#9;'/>           | r,any=1,dog=1
            <p n='1' i:type='t:Dog' xmlns:t='urn:other'/>  | r,any=1
            <p n='1' i:type='Dog' xmlns='urn:t'/>          | r,any=1,dog=1
            <p n='1' i:type='Dog'/>                        | r,any=1
            <p n='1' i:type=':Dog'/><p n='2' i:type='ns2:Do'/><p n='3' i:type='ns2:Dogs'/><p n='4' i:type=''/> | r
            <p n='1' type='Dog'/><p n='2' i:type='undeclared:Bird'/><p n='3' i:type='ns2:'/> | r
            """)
    void aTypeIsMatchedByItsNamespace(String pets, String expected) {
        assertThat(read("<r i:type='Pen'/><r i:type='ns2:Pen'>" + pets + "</r>"))
                .isEqualTo(expected + " OK");
    }

    @Test
    void aTestThatCannotBeDecidedIsAnError() {
        String good = "<r i:type='ns2:Pen'/>";
        assertThat(read("<r i:type='ns2:Pen'><p i:type='t:Dog'/></r>" + good))
                .startsWith("UNDECLARED_PREFIX")
                .endsWith("r OK");
        assertThat(read("<r i:type='t:Pen'/>" + good))
                .startsWith("UNDECLARED_PREFIX")
                .doesNotContain("OK");
        assertThat(read("<r i:type='" + " ".repeat(500) + "ns2:Pen'/>")).startsWith("ATTRIBUTES_FULL");
    }
}
