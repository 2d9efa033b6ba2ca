package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How much RAM and flash a parser takes. */
class FootprintTest {
    private static final List<String> DECLARATIONS = List.of(
            "",
            "out bool b; out int{size 8} n; out str[300] s; out raw{double} d; out raw{size_t} z; hook h;",
            "out enum{A, B} e; out unterminated str[3] s; out int{size 2} n; out raw{long} l; out str[70000] t;");

    /** Has a CRC in many states, and each thing that a compiler would clear or copy with the C library. */
    private static final String FRAMED = """
            out int{unsigned, size 4} sum; out int{unsigned, size 2} pair; out str[200] text; out str[90] name;
            out raw{uint64_t} bits; out float ratio;
            out int{size 8} a; out int{size 8} b; out int{size 8} c; out int{size 8} d; out int{size 8} e;
            out int f; out int g; out int h; out int i; out int j; out int k;
            parser { loop {
                wait "d3"b;
                name = "a text that is long enough for a compiler to copy it by a call";
                checksum sum = crc(width 24, poly 0x864cfb) {
                    a = read i64be; f = read i32le; ratio = read f32be; text += /[a-z0-9_A-F]+/; ";";
                }
                checksum pair = fletcher { g = read i32be; }
                if text[3] == 'x' { a = 0; b = 0; c = 0; d = 0; e = 0; f = 0; g = 0; h = 0; i = 0; j = 0; k = 0; }
                delete text;
            } }
            """;

    private final Workbench bench;

    FootprintTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "--target=x86_64-linux-gnu, on 64-bit",
        "--target=riscv32-none-elf, on 32-bit targets",
        "--target=i386-linux-gnu, on 32-bit x86",
        "--target=thumbv6m-none-eabi -fshort-enums, on bare-metal ARM"
    })
    void theHeaderStatesTheSizeOfTheState(String target, String phrase) {
        StringBuilder checks = new StringBuilder();
        int count = 0;
        List<String> grammars = new ArrayList<>(List.of(Samples.FRAMES, Samples.RECORDS));
        DECLARATIONS.forEach(declarations -> grammars.add(declarations + "parser { /a{500}/; }"));
        for (String grammar : grammars) {
            for (boolean pointers : List.of(false, true)) {
                COptions.Builder options = COptions.builder("p" + count++).enable(Flag.YIELD_SUPPORT);
                if (pointers) {
                    options.strings(COptions.Strings.DYNAMIC)
                            .allocator("take", "give")
                            .hooks(COptions.Hooks.PER_STATE)
                            .enable(Flag.USER_PTR, Flag.PACKED_ENUMS, Flag.EXPLAIN_FAILURES);
                }
                CFiles files = CBackend.generate(Workbench.check(grammar), options.build());
                bench.write(files);
                String size = stated(files, phrase)
                        .or(() -> stated(files, "on 32-bit targets"))
                        .orElseThrow();
                checks.append("#include \"%1$s.h\"\n_Static_assert(sizeof(%1$s_state_t) == %2$s, \"\");\n"
                        .formatted(files.name(), size));
            }
        }
        String file = bench.write("sizes.c", checks.toString());
        assertThat(bench.tool("clang", target + " -ffreestanding -fsyntax-only " + file))
                .isEmpty();
    }

    @Test
    void aSmallHttpParserFitsIn800BytesAndCallsNoLibrary() throws IOException {
        String grammar = Files.readString(Outside.data("bench/http-head.nmfu"));
        bench.generate(grammar, COptions.builder("p").shape(Plan.Shape.LOOP));
        bench.tool("arm-none-eabi-gcc", "-std=c99 -mcpu=cortex-m0 -mthumb -Os -c p.c " + Workbench.STRICT);
        String[] sizes =
                bench.tool("arm-none-eabi-size", "p.o").split("\n")[1].strip().split("\\s+");
        assertThat(Integer.parseInt(sizes[0])).isLessThanOrEqualTo(800);
        assertThat(List.of(sizes[1], sizes[2])).as("data and bss").containsOnly("0");
        // The compiler's own routine for a switch is not the C library.
        assertThat(bench.tool("arm-none-eabi-nm", "-uj p.o").lines().filter(name -> !name.startsWith("__gnu_thumb1")))
                .containsExactly("p_header_hook");
    }

    @ParameterizedTest
    @CsvSource({"arm-none-eabi-gcc, -mcpu=cortex-m0 -mthumb", "avr-gcc, -mmcu=atmega1284p", "gcc, -O0"})
    void itsStateIsNoLargerThanTheLayoutThatNmfuDocuments(String compiler, String flags) throws IOException {
        String grammar = Files.readString(Outside.data("bench/http-head.nmfu"));
        bench.generate(grammar, COptions.builder("p").shape(Plan.Shape.LOOP));
        String file = bench.write("sizes.c", """
                #include "p.h"
                struct by_hand {
                    struct { char method[16], url[512], name[64], value[512]; } c;
                    uint8_t method_counter;
                    uint16_t url_counter;
                    uint8_t name_counter;
                    uint16_t value_counter;
                    uint8_t state;
                };
                _Static_assert(sizeof(p_state_t) <= sizeof(struct by_hand), "the state has grown");
                """);
        assertThat(bench.tool(compiler, flags + " -fsyntax-only " + file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "arm-none-eabi-gcc, -Os",
        "arm-none-eabi-gcc, -O2",
        "clang, -Oz --target=thumbv6m-none-eabi",
        "clang, -O2 --target=thumbv6m-none-eabi"
    })
    void aSmallChecksumIsOneRoutineWithSixteenEntriesAndNothingCallsTheLibrary(String compiler, String flags) {
        bench.generate(FRAMED, COptions.builder("p").shape(Plan.Shape.LOOP));
        bench.tool(compiler, flags + " -std=c99 -mcpu=cortex-m0 -mthumb -c p.c " + Workbench.STRICT);
        String symbols = bench.tool("arm-none-eabi-nm", "-S p.o");
        assertThat(symbols).doesNotContainPattern(" [bBdD] | U (?!__)|aeabi_mem");
        assertThat(symbols.lines().filter(line -> line.contains(" t p_crc"))).hasSize(1);
        assertThat(symbols.lines().filter(line -> line.contains(" t p_fletcher")))
                .hasSize(1);
        assertThat(symbols.lines().filter(line -> line.contains("table_crc")))
                .singleElement()
                .asString()
                .as("16 entries of 4 bytes")
                .contains(" 00000040 ");
    }

    @ParameterizedTest
    @EnumSource(Plan.Shape.class)
    void aCrcOnAvrIsRightAndTakesNoRam(Plan.Shape shape) {
        bench.generate("""
                out int{unsigned, size 4} sum; out int{size 8} a; out int b;
                parser { checksum sum = crc(width 24, poly 0x864cfb) { a = read i64be; b = read u8; } }
                """, COptions.builder("p").shape(shape));
        assertThat(Target.AVR.run(bench, """
                static void run(void) {
                    const uint8_t *in = (const uint8_t *)"123456789";
                    p_state_t state;
                    p_start(&state);
                    p_feed(in, in + 9, &state);
                    put(state.c.sum == 0xcde703 && state.c.a == 0x3132333435363738 ? 'y' : 'n');
                    put('\\n');
                }
                """)).isEqualTo("y\n");
        assertThat(bench.tool("avr-size", "-A p.o").lines().filter(line -> line.matches("\\.(data|bss|rodata).*")))
                .isNotEmpty()
                .allMatch(line -> line.matches("\\S+\\s+0\\s.*"));
    }

    private static Optional<String> stated(CFiles files, String phrase) {
        return Pattern.compile("(\\d+) bytes " + phrase)
                .matcher(files.header())
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }
}
