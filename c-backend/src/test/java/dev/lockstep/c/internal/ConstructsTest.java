package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Spans, pauses, counted blocks, checksums and rules, as a C application meets them. */
class ConstructsTest {
    private static final int WHOLE = 10_000;

    /** Prints a line for each chunk size. Each chunk has memory of its own, and an empty one is two null pointers. */
    private static final String DRIVER = """
            static void each_chunking(const char *in, size_t length) {
                for (size_t step = 1; step <= length; step++) {
                    p_state_t s;
                    memset(&s, 0xa5, sizeof s);
                    ATTACH
                    p_result_t result = p_start(&s);
                    size_t at = 0;
                    while (result == P_PAUSED || (result == P_OK && at < length)) {
                        if (result == P_PAUSED) printf("pause@%d ", (int)at);
                        size_t size = length - at < step ? length - at : step;
                        uint8_t *chunk = size == 0 ? NULL : memcpy(malloc(size), in + at, size);
                        const uint8_t *p = chunk;
                        result = p_feed(&p, size == 0 ? NULL : chunk + size, &s);
                        if (size == 0) assert(p == NULL); else at += (size_t)(p - chunk);
                        free(chunk);
                    }
                    if (result == P_OK) result = p_end(&s);
                    printf("=%d@%d\\n", (int)result, (int)(at + p_consumed_last(&s)));
                }
            }
            #define EACH_CHUNKING(text) each_chunking(text, sizeof text - 1)
            """;

    private static final String PRINT_SPAN = """
            void p_body_span(p_state_t *s, const uint8_t *bytes, size_t length, bool first, bool last) {
                (void)s;
                assert(bytes != NULL && (length > 0 || last));
                printf("%s%.*s%s", first ? "<" : "", (int)length, (const char *)bytes, last ? "> " : "");
            }
            """;

    private final Workbench bench;

    ConstructsTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource({"THREADED, GLOBAL, 10000", "LOOP, PER_STATE, 10000", "THREADED, PER_STATE, 1", "LOOP, GLOBAL, 3"})
    void everyChunkingReadsAlike(Plan.Shape shape, COptions.Hooks hooks, int partSize) {
        generate(Samples.FRAMES, options().shape(shape).hooks(hooks), partSize);
        String attach = hooks == COptions.Hooks.GLOBAL ? "" : "s.body_span = p_body_span; s.frame_hook = p_frame_hook;";
        String output = bench.runWith(PRINT_SPAN + """
                p_verdict_t p_frame_hook(p_state_t *s, uint8_t byte) {
                    (void)byte;
                    printf("%x,%lx,%llx ", s->c.c16, (unsigned long)s->c.c32, (unsigned long long)s->c.c64);
                    return s->c.n == 9 ? P_PAUSE : s->c.n == 1 ? (p_verdict_t)256 : P_CONTINUE;
                }
                """ + DRIVER.replace("ATTACH", attach) + """
                int main(void) {
                    EACH_CHUNKING("D\\011" "123456789" "D\\000" "N\\006(()())" "D\\011" "123456789");
                    EACH_CHUNKING("N\\011(((((())))");
                    EACH_CHUNKING("N\\005(()x)");
                    EACH_CHUNKING("N\\004((()))");
                    EACH_CHUNKING("D\\005ab");
                    EACH_CHUNKING("D\\001\\000more");
                    EACH_CHUNKING("N\\002().more");
                    return 0;
                }
                """);
        String check = "<123456789> 29b1,cbf43926,995dc9bbdf1939fa ";
        assertThat(output.lines().distinct())
                .containsExactly(
                        check + "pause@11 <> ffff,0,0 <(()())> " + check + "pause@32 =1@32",
                        "<((((=1@6",
                        "<(()=1@5",
                        "<((()=1@6",
                        "<ab=1@4",
                        "<> e1f0,d202ef8d,1fada17364673f59 =1@3",
                        "<()> =2@5");
    }

    @ParameterizedTest
    @EnumSource
    void aSpanNeedsNoIndirectPointerAndCanEndWithTheInput(Plan.Shape shape) {
        bench.generate(
                "span body; parser { span body { /[a-z]*/; } end; }",
                COptions.builder("p").shape(shape).enable(Flag.EOF_SUPPORT));
        assertThat(bench.runWith(PRINT_SPAN + """
                        int main(void) {
                            p_state_t s;
                            const uint8_t in[] = {'a', 'b', 'c'};
                            assert(p_start(&s) == P_OK && p_feed(NULL, NULL, &s) == P_OK);
                            assert(p_feed(in, in + 2, &s) == P_OK && putchar('|'));
                            assert(p_feed(in + 2, in + 3, &s) == P_OK && putchar('|'));
                            assert(p_end(&s) == P_DONE && p_feed(in, in + 3, &s) == P_DONE);
                            assert(p_start(&s) == P_OK && p_end(&s) == P_DONE);
                            return 0;
                        }
                        """)).isEqualTo("<ab|c|> <> ");
    }

    @ParameterizedTest
    @CsvSource({"10000", "1"})
    void startAndEndCanPauseAndANullHookContinues(int partSize) {
        generate(
                "pausable hook h; out int n = 0; parser { h(); n = 1; h(); /a+/; n = 2; h(); end; n = 3; }",
                options().hooks(COptions.Hooks.PER_STATE),
                partSize);
        assertThat(bench.runWith("""
                        static p_verdict_t wait(p_state_t *s, uint8_t byte) {
                            (void)byte;
                            printf("%d", (int)s->c.n);
                            return P_PAUSE;
                        }
                        int main(void) {
                            p_state_t s;
                            const uint8_t in[] = {'a'}, *p = in;
                            s.h_hook = wait;
                            assert(p_start(&s) == P_PAUSED && p_end(&s) == P_PAUSED && p_end(&s) == P_FAIL);
                            assert(p_start(&s) == P_PAUSED && p_feed(&p, in + 1, &s) == P_PAUSED && p == in);
                            assert(p_feed(&p, in + 1, &s) == P_OK);
                            assert(p_end(&s) == P_PAUSED && p_end(&s) == P_DONE && s.c.n == 3);
                            s.h_hook = NULL;
                            p = in;
                            assert(p_start(&s) == P_OK && p_feed(&p, in + 1, &s) == P_OK && p_end(&s) == P_DONE);
                            return 0;
                        }
                        """)).isEqualTo("01012");
    }

    @Test
    void aParserThatNeverReadsCanPause() {
        generate("pausable hook h; parser { h(); h(); finish; }", options().enable(Flag.PACKED_ENUMS), WHOLE);
        assertThat(bench.runWith("""
                        static int answer = P_PAUSE;
                        p_verdict_t p_h_hook(p_state_t *s, uint8_t byte) { (void)s, (void)byte; return (p_verdict_t)answer; }
                        int main(void) {
                            p_state_t s;
                            assert(p_start(&s) == P_PAUSED && p_end(&s) == P_PAUSED && p_end(&s) == P_DONE);
                            answer = 256;
                            assert(p_start(&s) == P_FAIL && p_end(&s) == P_FAIL);
                            return 0;
                        }
                        """)).isEmpty();
    }

    /** The parser skips the bytes and the application counts them, so no page is ever touched. */
    @Test
    void aSpanLosesNothingOfAChunkOfMoreThanFourGibibytes() {
        bench.generate("span body; parser { span body { take 5000000000; } }", COptions.builder("p"));
        assertThat(bench.runWith("""
                        #include <sys/mman.h>
                        static const uint8_t *next;
                        void p_body_span(p_state_t *s, const uint8_t *bytes, size_t length, bool first, bool last) {
                            (void)s;
                            assert(bytes == next);
                            next += length;
                            printf("%s%s", first ? "<" : "", last ? ">" : "");
                        }
                        int main(void) {
                            p_state_t s;
                            size_t size = 5000000100;
                            const uint8_t *in = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
                            assert(in != MAP_FAILED);
                            next = in;
                            assert(p_start(&s) == P_OK && p_feed(in, in + size, &s) == P_DONE);
                            printf("%td", next - in);
                            return 0;
                        }
                        """, "-D_DEFAULT_SOURCE")).isEqualTo("<>5000000000");
    }

    @ParameterizedTest
    @EnumSource(names = {"AVR", "MIPS_BIG_ENDIAN"})
    void otherMachinesReadAlike(Target target) {
        generate(Samples.FRAMES, options().shape(Plan.Shape.LOOP), WHOLE);
        assertThat(target.run(bench, """
                        void p_body_span(p_state_t *s, const uint8_t *bytes, size_t length, bool first, bool last) {
                            if (first) put('<');
                            while (length-- > 0) put((char)*bytes++);
                            if (last) put('>');
                            (void)s;
                        }
                        p_verdict_t p_frame_hook(p_state_t *s, uint8_t byte) {
                            put(s->c.c16 == 0x29b1 && s->c.c32 == 0xcbf43926 && s->c.c64 == 0x995dc9bbdf1939fa ? 'y' : 'n');
                            (void)byte;
                            return P_PAUSE;
                        }
                        static void run(void) {
                            static const uint8_t in[] = "N\\006(()())D\\011" "123456789.";
                            const uint8_t *p = in;
                            p_state_t s;
                            p_result_t result = p_start(&s);
                            while (result == P_OK || result == P_PAUSED) result = p_feed(&p, p + 1, &s);
                            put(result == P_DONE ? 'd' : 'f');
                            put('\\n');
                        }
                        """)).isEqualTo("<(()())><123456789>yd\n");
    }

    @Test
    void optionsAndNamesThatCannotWorkAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bench.generate(Samples.FRAMES, COptions.builder("p")))
                .withMessageContaining("pausable hooks, which need the option yield-support");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bench.generate(
                        "span s; parser { span s { /./; } }", options().hooks(COptions.Hooks.NONE)))
                .withMessageContaining("the span s, but hooks are turned off");
    }

    private static COptions.Builder options() {
        return COptions.builder("p").enable(Flag.YIELD_SUPPORT, Flag.EOF_SUPPORT);
    }

    private void generate(String grammar, COptions.Builder builder, int partSize) {
        COptions options = builder.build();
        Plan plan = Compiler.plan(Workbench.check(grammar), options.compilerOptions());
        bench.write(CBackend.print(Plans.cut(plan, partSize), options));
    }
}
