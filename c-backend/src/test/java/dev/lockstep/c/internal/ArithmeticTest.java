package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every operator and relation on every type, at the values where C and the model could part. */
class ArithmeticTest {
    private static final List<Long> EDGES = List.of(
            0L,
            1L,
            -1L,
            7L,
            -7L,
            31L,
            32L,
            63L,
            64L,
            255L,
            40000L,
            0x7fffffffL,
            -0x80000000L,
            1L << 32,
            Long.MAX_VALUE,
            Long.MIN_VALUE);
    private static final List<Storage.Int> STORAGES = IntStream.of(1, 2, 4, 8)
            .boxed()
            .flatMap(bytes -> Stream.of(new Storage.Int(bytes, true), new Storage.Int(bytes, false)))
            .toList();

    /** A value computed from the outputs {@code a} and {@code b}. */
    private record Sum(String text, LongBinaryOperator expected) {}

    private final Workbench bench;
    private final List<Sum> sums = new ArrayList<>();
    private final String sweep;

    /** Generates the parser, and a function {@code sweep} that runs it on every pair of edge values. */
    ArithmeticTest(@TempDir Path folder) {
        StringBuilder declarations = new StringBuilder("out int{size 8} r; out int narrow; hook show;\n");
        StringBuilder inputs = new StringBuilder();
        for (Storage.Int storage : STORAGES) {
            String type = CLiterals.type(storage);
            for (String side : List.of("a", "b")) {
                declarations.append("out int{%s, size %d} %s%s;\n"
                        .formatted(storage.signed() ? "signed" : "unsigned", storage.bytes(), side, type));
                inputs.append("s.c.%1$s%2$s = (%2$s)edges[%1$s];\n".formatted(side, type));
            }
            addSums(storage, "a" + type, "b" + type, sums);
        }
        String body = sums.stream().map(sum -> sum.text() + " show();\n").collect(Collectors.joining());
        bench = new Workbench(folder);
        bench.generate(declarations + "parser { b/00/; " + body + " \"a\"; }", COptions.builder("p"));
        sweep = """
                static const unsigned long long edges[] = {%s};
                static void sweep(void) {
                    const uint8_t go = 0;
                    p_state_t s;
                    for (size_t a = 0; a < sizeof edges / sizeof *edges; a++) {
                        for (size_t b = 0; b < sizeof edges / sizeof *edges; b++) {
                            p_start(&s);
                            %s
                            p_feed(&go, &go + 1, &s);
                        }
                    }
                }
                """.formatted(EDGES.stream().map(CLiterals::hex).collect(Collectors.joining(", ")), inputs);
    }

    @Test
    void theCComputesWhatTheModelDefines() {
        Iterator<String> printed = bench.runWith(sweep + """
                void p_show_hook(p_state_t *s, uint8_t last) { printf("%lld\\n", (long long)s->c.r + last); }
                int main(void) { sweep(); return 0; }
                """).lines().iterator();
        for (long a : EDGES) {
            for (long b : EDGES) {
                for (Sum sum : sums) {
                    assertThat(Long.parseLong(printed.next()))
                            .as("%s from %d and %d", sum.text(), a, b)
                            .isEqualTo(sum.expected().applyAsLong(a, b));
                }
            }
        }
    }

    @Test
    void soItDoesWhereAnIntHas16Bits() {
        int hash = 0;
        for (long a : EDGES) {
            for (long b : EDGES) {
                for (Sum sum : sums) {
                    long value = sum.expected().applyAsLong(a, b);
                    hash = (hash * 33 + (int) value) * 33 + (int) (value >>> 32);
                }
            }
        }
        assertThat(Target.AVR.run(bench, "#include <stdlib.h>\n" + sweep + """
                static uint32_t hash;
                void p_show_hook(p_state_t *s, uint8_t last) {
                    hash = (hash * 33 + (uint32_t)s->c.r) * 33 + (uint32_t)((uint64_t)s->c.r >> 32) + last;
                }
                static void run(void) {
                    char digits[11];
                    sweep();
                    for (const char *c = ultoa(hash, digits, 10); *c; c++) put(*c);
                    put('\\n');
                }
                """))
                .isEqualTo(Integer.toUnsignedString(hash) + "\n");
    }

    @Test
    void aNegativeValueWidensToUnsignedWithoutAWarning(@TempDir Path folder) {
        Workbench bench = new Workbench(folder);
        bench.generate("""
                out int{size 1} small = -2; out int medium = -3; out int{unsigned} n = 5; out int{size 8} wide;
                parser { n = [n + small]; wide = [medium & (-9223372036854775807 - 1)]; "a"; }
                """, COptions.builder("p"));
        assertThat(bench.runWith("""
                        int main(void) {
                            p_state_t s;
                            p_start(&s);
                            printf("%lu %lld", (unsigned long)s.c.n, (long long)s.c.wide);
                            return 0;
                        }
                        """)).isEqualTo("3 " + Long.MIN_VALUE);
    }

    private static void addSums(Storage.Int storage, String a, String b, List<Sum> sums) {
        Type type = storage.type();
        Map<String, LongUnaryOperator> rights = new LinkedHashMap<>();
        rights.put(b, storage::wrap);
        LongStream.of(0, -1, 7, 255).forEach(k -> rights.put("(" + k + ")", unused -> type.wrap(k)));
        rights.forEach((text, right) -> {
            for (Operator operator : Operator.values()) {
                // A 64-bit target would widen the arithmetic, so a narrow result goes through a narrow one.
                String value = "[" + a + " " + operator.symbol() + " " + text + "];";
                Type kept = type.isWide() ? Type.I64 : Type.I32;
                sums.add(new Sum(
                        type.isWide() ? "r = " + value : "narrow = " + value + " r = [narrow];",
                        (x, y) -> kept.wrap(operator.apply(type, storage.wrap(x), right.applyAsLong(y)))));
            }
            for (Relation relation : Relation.values()) {
                sums.add(new Sum(
                        "if " + a + " " + relation.symbol() + " " + text + " { r = 1; } else { r = 0; }",
                        (x, y) -> relation.holds(type, storage.wrap(x), right.applyAsLong(y)) ? 1 : 0));
            }
        });
    }
}
