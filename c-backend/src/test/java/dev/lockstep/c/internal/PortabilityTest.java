package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A whole parser reads alike whatever the width of int, the sign of char, the byte order and the alignment. */
class PortabilityTest {
    private static final String GRAMMAR = """
            out str[300] text;
            out int{unsigned} hash = 0;
            out int count = 65530;
            out int first = 0;
            parser {
                "Lockstep/1.0 "i;
                "ff 80 fe 81 01 02 03 f4"b;
                foreach { /[a-z]{260}/; } do { hash = [hash * 31 + $last]; }
                foreach { /-*/; } do { count = [count + 1]; }
                ":";
                text += /[^\\n]*/;
                "\\n";
                first = [text[0] << 16];
                "done";
            }
            """;

    private static final String MAGIC = "lockSTEP/1.0 \377\200\376\201\1\2\3\364";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz".repeat(10);
    private static final String HEAD = MAGIC + LETTERS + "-".repeat(21) + ":";
    /** Has bytes that differ from the line feed in one bit, to mislead a scan by words. */
    private static final String TEXT = "\351t\351 \212\13\377 \200".repeat(30);

    private static final int FAIL = 1;
    private static final int DONE = 2;
    private static final int ALIGNMENTS = 8;

    /** An input, and what the parser holds once it has stopped. */
    private record Case(String input, int result, int stop, String letters, int dashes, String text, int first) {
        static Case failsInMagic(int at, char wrong) {
            return new Case(MAGIC.substring(0, at) + wrong + HEAD.substring(at + 1, 40), FAIL, at, "", 0, "", 0);
        }

        String line() {
            return Stream.of(result, stop, letters.hashCode(), 65530 + dashes, text.length(), text.hashCode(), first)
                    .map(value -> Integer.toHexString(value) + " ")
                    .collect(Collectors.joining());
        }

        String literal() {
            return input.chars().mapToObj("\\%03o"::formatted).collect(Collectors.joining("", "\"", "\""));
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(HEAD + TEXT + "\ndone..", DONE, HEAD.length() + 274, LETTERS, 21, TEXT, 0xe90000),
            new Case(HEAD + TEXT + "x".repeat(40), FAIL, HEAD.length() + 299, LETTERS, 21, TEXT + "x".repeat(29), 0),
            new Case(MAGIC + LETTERS + "a", FAIL, MAGIC.length() + 260, LETTERS, 0, "", 0),
            Case.failsInMagic(8, '\17'),
            Case.failsInMagic(20, 't'));

    /** Prints a line for each input and alignment. A chunk size that changes the outcome adds a line. */
    private static final String APPLICATION = """
            static union { uint64_t aligned; uint8_t bytes[640]; } memory;
            static p_state_t s;
            enum { VALUES = 7 };

            static void parse(const uint8_t *from, const uint8_t *end, int step, uint32_t *values) {
                const uint8_t *p = from;
                p_result_t result = p_start(&s);
                while (result == P_OK && p != end) result = p_feed(&p, end - p < step ? end : p + step, &s);
                values[0] = (uint32_t)result;
                values[1] = (uint32_t)(p - from);
                values[2] = s.c.hash;
                values[3] = (uint32_t)s.c.count;
                values[4] = s.text_counter;
                values[5] = 0;
                for (const char *c = s.c.text; *c; c++) values[5] = values[5] * 31 + (uint8_t)*c;
                values[6] = (uint32_t)s.c.first;
            }
            static void put_hex(uint32_t value) {
                if (value > 15) put_hex(value >> 4);
                put("0123456789abcdef"[value & 15]);
            }
            static void print(const uint32_t *values) {
                for (int i = 0; i < VALUES; i++) { put_hex(values[i]); put(' '); }
                put('\\n');
            }
            static void check(const char *input) {
                for (uint8_t *from = memory.bytes; from != memory.bytes + 8; from++) {
                    uint32_t whole[VALUES], cut[VALUES];
                    uint8_t *end = from;
                    for (const char *c = input; *c; c++) *end++ = (uint8_t)*c;
                    parse(from, end, sizeof memory, whole);
                    print(whole);
                    for (int step = 1; step < 30; step += 6) {
                        parse(from, end, step, cut);
                        for (int i = 0; i < VALUES; i++) if (cut[i] != whole[i]) { print(cut); break; }
                    }
                }
            }
            """;

    private final Workbench bench;

    PortabilityTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    static Stream<Arguments> targetsAndShapes() {
        return Stream.of(Target.values())
                .flatMap(target -> Stream.of(Plan.Shape.values()).map(shape -> Arguments.of(target, shape)));
    }

    @ParameterizedTest
    @MethodSource("targetsAndShapes")
    void readsAlikeAtEveryAlignment(Target target, Plan.Shape shape) {
        bench.generate(GRAMMAR, COptions.builder("p").shape(shape).enable(Flag.INDIRECT_START_PTR));
        String run = CASES.stream()
                .map(each -> "check(" + each.literal() + ");\n")
                .collect(Collectors.joining("", "static void run(void) {\n", "}\n"));

        assertThat(target.run(bench, APPLICATION + run).lines())
                .containsExactlyElementsOf(CASES.stream()
                        .flatMap(each -> Collections.nCopies(ALIGNMENTS, each.line()).stream())
                        .toList());
    }

    @Test
    void theGrammarTakesTheFastPaths() {
        COptions options = COptions.builder("p").build();
        Plan plan = Compiler.plan(Workbench.check(GRAMMAR), options.compilerOptions());

        assertThat(plan.hidden()).as("the counter of the long repeat").isNotEmpty();
        assertThat(CBackend.print(plan, options).source())
                .contains("uint64_t v = p_load64(p);", "|| p_load64(p", "fold0", "(p - from)");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "MIPS.*")
    void anUnalignedLoadDoesTrap(Target target) {
        bench.generate("parser { \"a\"; }", COptions.builder("p"));

        // Inside the assertion, the skip for a missing tool would be taken for the trap.
        assertThat(target.run(bench, "static void run(void) { put('a'); }\n")).isEqualTo("a");
        assertThatThrownBy(() -> target.run(bench, """
                        static uint32_t words[2];
                        static volatile int offset = 1;
                        static void run(void) { put((char)*(volatile uint32_t *)((char *)words + offset)); }
                        """)).hasMessageContaining("Bus error");
    }
}
