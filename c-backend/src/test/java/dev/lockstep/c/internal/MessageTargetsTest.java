package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.MessageProgram.application;
import static dev.lockstep.c.internal.MessageProgram.bytes;
import static dev.lockstep.c.internal.MessageProgram.generate;
import static dev.lockstep.c.internal.MessageProgram.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.testing.Outside;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The C of messages suits small targets and strict compilers. */
class MessageTargetsTest {
    private static final List<String> SAMPLES = List.of("modbus", "heartbeat", "sentence", "link", "tree", "names");
    private static final String CORTEX_M0 = "-mcpu=cortex-m0 -mthumb -Os -std=c99 ";

    private final Workbench bench;

    MessageTargetsTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "gcc, -std=c99 -O1 -c",
        "gcc, -x c++ -std=c++11 -fsyntax-only -DLOCKSTEP_MESSAGE_TEXTS=1",
        "clang, -std=c99 -fsyntax-only -DLOCKSTEP_MESSAGE_TEXTS=0",
        "clang, -x c++ -std=c++11 -fsyntax-only"
    })
    void allShareOneFileAndNoCompilerWarnsWhateverTheNames(String compiler, String flags) {
        StringBuilder all = new StringBuilder();
        for (String name : SAMPLES) {
            all.append(include(bench.write(generate(sample(name), name + "1", Plan.Shape.LOOP))));
            all.append(include(bench.write(generate(sample(name), name + "2", Plan.Shape.THREADED))));
        }
        COptions.Builder options = COptions.builder("p")
                .enable(COptions.Flag.PRAGMA_ONCE, COptions.Flag.PACKED_ENUMS)
                .set(COptions.Flag.CPLUSPLUS_GUARD, false);
        all.append(include(bench.write(generate(sample("names"), options))));
        Bindings.write(bench, Bindings.trackPoints(), "point", Plan.Shape.LOOP);
        all.append(include("point.h")).append(include(bench.generate("\"a\";", COptions.builder("grammar"))));
        bench.write("all.c", all.toString());
        assertThat(bench.tool(compiler, flags + " " + Workbench.STRICT + " all.c"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"AVR, LOOP", "AVR, THREADED", "MIPS_BIG_ENDIAN, LOOP", "MIPS64_BIG_ENDIAN, THREADED"})
    void readsAndWritesAlikeWhateverTheIntAndTheByteOrder(Target target, Plan.Shape shape) {
        String frame = "7e8182fffffffffefeee2e56b5e000bfc000000100feff7d5e0004000361c3a9f8eb14777e";
        CFiles files = generate(sample("link"), "p", shape);
        bench.write(new CFiles("p", "#define LOCKSTEP_MESSAGE_TEXTS 1\n" + files.header(), files.source()));
        String declarations = "static const uint8_t in[] = " + bytes("0102" + frame + frame) + ";\n";
        assertThat(target.run(bench, application(", true", declarations, """
                                const p_t *m = &state.message;
                                state.inputs.wide = true;
                                feed(in, sizeof in, 50);
                                put(m->long_ == -0x7e7d000000000102 && m->big == -2000000000000 ? 'l' : '?');
                                put(m->small == -3 && m->on && m->rows[0][1] == -2 && m->rows_item_count[1] == 2 ? 'i' : '?');
                                put(m->name_length == 3 && (uint8_t)m->name[2] == 0xa9 ? 's' : '?');
                                put(m->ratio == -1.5f ? 'f' : '?');
                                put('\\n');
                                """)).lines())
                .containsExactly("0+3 OVERRUN 0 'long'", frame, frame, "lisf");
    }

    @Test
    void aHeartbeatTakesLittleOfACortexM0() {
        bench.write(generate(sample("heartbeat"), "p", Plan.Shape.LOOP));
        bench.write("ram.c", "#include \"p.h\"\np_state_t state;\n");
        bench.tool("arm-none-eabi-gcc", CORTEX_M0 + "-nostdlib -e p_start -o p.elf p.c ram.c -lgcc");
        String[] sizes =
                bench.tool("arm-none-eabi-size", "p.elf").split("\n")[1].strip().split("\\s+");
        assertThat(Integer.parseInt(sizes[0])).as("code").isBetween(300, 1000);
        assertThat(Integer.parseInt(sizes[1])).as("data").isZero();
        assertThat(Integer.parseInt(sizes[2])).as("state").isLessThanOrEqualTo(350);
    }

    @ParameterizedTest
    @CsvSource({
        "arm-none-eabi-gcc, -DLOCKSTEP_MESSAGE_TEXTS=0",
        "arm-none-eabi-gcc, -DLOCKSTEP_MESSAGE_TEXTS=1",
        "clang, -DLOCKSTEP_MESSAGE_TEXTS=1 --target=thumbv6m-none-eabi"
    })
    void theSmallShapeCallsNothingInTheLibraryAndHasNoVariables(String compiler, String flags) {
        bench.write(
                "all.c",
                SAMPLES.stream()
                        .map(name -> include(bench.write(generate(sample(name), name, Plan.Shape.LOOP))))
                        .collect(Collectors.joining()));
        bench.tool(compiler, CORTEX_M0 + "-c all.c " + flags);
        assertThat(bench.tool("arm-none-eabi-nm", "all.o")).doesNotContainPattern(" [bBdD] | U (?!__)|aeabi_mem");
    }

    @Test
    void tablesAndTextsStayInFlashOnAvr() {
        bench.write(generate(sample("modbus"), "p", Plan.Shape.THREADED));
        bench.tool("avr-gcc", "-mmcu=atmega328p -Os -c p.c");
        assertThat(bench.tool("avr-size", "-A p.o").lines().filter(line -> line.matches("\\.(data|bss|rodata).*")))
                .allMatch(line -> line.matches("\\S+\\s+[01]\\s.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x: f64be; | a double has too few bits", "x: bytes u16be max 9000; | too long for this target"})
    void aTargetThatCannotHoldTheMessageStopsTheBuild(String field, String error) {
        Outside.tool("avr-gcc");
        bench.write(generate("message M { " + field + " }", "p", Plan.Shape.LOOP));
        assertThatThrownBy(() -> bench.tool("avr-gcc", "-mmcu=atmega1284p -fsyntax-only p.c"))
                .hasMessageContaining(error);
    }

    @Test
    void filesThatDisagreeAboutTextsDoNotLink() {
        Outside.tool("gcc");
        bench.write(generate(sample("modbus"), "p", Plan.Shape.LOOP));
        bench.write("main.c", """
                #define LOCKSTEP_MESSAGE_TEXTS 1
                #include "p.h"
                int main(void) { p_state_t state; p_start(&state, NULL, NULL, NULL); }
                """);
        assertThatThrownBy(() -> bench.tool("gcc", "main.c p.c")).hasMessageContaining("p_start_with_texts");
    }

    @Test
    void absurdMemoryIsRefused() {
        String huge = "message M { limit 1000; xs: repeat max 60000 bytes u16be max 60000; }";
        assertThatThrownBy(() -> generate(huge, "p", Plan.Shape.LOOP))
                .hasMessageContainingAll("the reader's state", "268,435,456", "smaller capacities");
        String deep = "message M { limit 900000; stuffed hdlc { x: bytes max 400000; } }";
        assertThatThrownBy(() -> generate(deep, "p", Plan.Shape.LOOP))
                .hasMessageContainingAll("the writer's stack", "262,144", "limit N;");
    }

    private static String include(String file) {
        return "#include \"" + file + "\"\n";
    }
}
