package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static dev.lockstep.compiler.internal.value.Field.Count.ONE;
import static dev.lockstep.compiler.internal.value.Field.Count.OPTIONAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.value.Scalar;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The C of XML bindings suits small targets and strict compilers. */
class XmlTargetsTest {
    private final Workbench bench;

    XmlTargetsTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void trackPointsTake13KbOfCodeAnd1KbOfRamOnACortexM3() {
        String sources = Bindings.write(bench, Bindings.trackPoints(), "p", Plan.Shape.LOOP);
        bench.write("ram.c", """
                #include "p.h"
                _Static_assert(sizeof(p_state_t) - sizeof(p_t) <= 1024, "the state has grown");
                """);
        // Without libraries, so that the compiler's support routines stay undefined and are not counted.
        bench.tool(
                "arm-none-eabi-gcc",
                "-mcpu=cortex-m3 -mthumb -Os -ffunction-sections -fdata-sections -nostdlib -o p.elf ram.c " + sources
                        + " -Wl,--gc-sections,-e,p_start,-u,p_feed,-u,p_end,--unresolved-symbols=ignore-all");
        String[] sizes =
                bench.tool("arm-none-eabi-size", "p.elf").split("\n")[1].strip().split("\\s+");
        assertThat(Integer.parseInt(sizes[0])).isBetween(4 * 1024, 13 * 1024);
        assertThat(bench.tool("arm-none-eabi-nm", "--size-sort p.elf"))
                .as("variables")
                .doesNotContainPattern(" [bBdD] ")
                .as("conversions that it does not use")
                .doesNotContain("decimal", "date_time", "items");
        assertThat(bench.tool("arm-none-eabi-nm", "-uj p.elf").lines())
                .allMatch(name -> name.matches("__aeabi_.*|memset|memcpy"));
    }

    @ParameterizedTest
    @CsvSource({
        "gcc, -std=c99 -O2 -c",
        "clang, -std=c99 -fsyntax-only",
        "clang, -x c++ -std=c++11 -fsyntax-only",
        "avr-gcc, -std=c99 -mmcu=atmega1284p -fsyntax-only"
    })
    void noCompilerWarnsWhateverTheNames(String compiler, String flags) {
        Bindings b = new Bindings("??/*/\"é", 4, 2);
        Mapping[] fields = Stream.of(
                        "x", "has_x", "x_length", "seen_", "size_t", "NULL", "größe", "a$b", "_X", "FLT_MAX")
                .map(name -> b.value(name, OPTIONAL, "e", Bindings.STRING))
                .toArray(Mapping[]::new);
        XmlBinding awkward = b.of(
                "/d",
                shape("D", b.nested("state", LIST, 1, "a", "b"), b.value("new", ONE, "@u", Scalar.Plain.UUID)),
                shape("State", fields),
                shape("other.State"));
        String sources = Bindings.write(bench, awkward, "p", Plan.Shape.THREADED) + " "
                + bench.write(CBackend.generate(XmlReadingTest.VALUES, "q", Plan.Shape.THREADED)) + " "
                + bench.write(CBackend.generate(XmlReadingTest.SHAPES, "r", Plan.Shape.LOOP));
        assertThat(bench.tool(compiler, flags + " " + Workbench.STRICT + " " + sources))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UNSIGNED_CHAR, THREADED", "AVR, LOOP", "AVR, THREADED", "MIPS64_BIG_ENDIAN, THREADED"})
    void readsAlikeWhateverTheIntAndTheByteOrder(Target target, Plan.Shape shape) {
        String sources = Bindings.write(bench, XmlReadingTest.VALUES, "q", shape);
        bench.write("p.h", "#include \"q.h\"\n");
        bench.write("p.c", sources.replaceAll("(\\S+) ?", "#include \"$1\"\n"));
        assertThat(target.run(bench, """
                        static const uint8_t text[] = "<d xmlns:p='urn:a'><r id='-300'><c>dark red</c><i>1</i><i>258</i>"
                            "<l p:href='&#x10000;' rel='next'/></r><r id='70000'/></d>";
                        #if !__STDC_HOSTED__
                        void *memcpy(void *to, const void *from, size_t size) {
                            while (size-- > 0) ((volatile char *)to)[size] = ((const char *)from)[size];
                            return to;
                        }
                        void *memset(void *to, int byte, size_t size) {
                            while (size-- > 0) ((volatile char *)to)[size] = (char)byte;
                            return to;
                        }
                        #endif
                        static bool record(const q_t *r, void *user) {
                            put(((q_state_t *)user)->reader.in_place != NULL ? 'T' : 'L');
                            put(r->id == -300 && r->items_count == 2 && r->items[1] == 258 ? 'n' : '?');
                            put(r->colour == Q_COLOUR_DARK_RED ? 'e' : '?');
                            put(r->link_length == 4 && (uint8_t)r->link[0] == 0xf0 && (uint8_t)r->link[1] == 0x90 ? 's' : '?');
                            return true;
                        }
                        static void run(void) {
                            static q_state_t state;
                            q_start(&state, record, NULL, &state);
                            put(q_feed(text, text + sizeof text - 1, &state) == LOCKSTEP_XML_OUT_OF_RANGE ? 'r' : '?');
                            put('\\n');
                        }
                        """)).isEqualTo((shape == Plan.Shape.THREADED ? "T" : "L") + "nesr\n");
    }

    @Test
    void aListThatTheTablesCannotCountIsRefused() {
        Bindings b = new Bindings("", 0, 65_536);
        XmlBinding binding = b.of("/d", shape("acme.D", b.value("x", LIST, "x", Bindings.SHORT)));
        assertThatThrownBy(() -> CBackend.generate(binding, "p", Plan.Shape.LOOP))
                .hasMessage("D.x() needs @MaxItems for C: give the most items, up to 65535");
    }
}
