package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;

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

/** The C API, as an application uses it. */
class ApiTest {
    private final Workbench bench;

    ApiTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @EnumSource
    void everyChunkingReadsAlike(Plan.Shape shape) {
        bench.generate(Samples.HEADERS, COptions.builder("p").shape(shape).enable(Flag.INDIRECT_START_PTR));
        assertThat(bench.runWith(Samples.HEADERS_APPLICATION).lines()).containsOnly(Samples.HEADERS_TRACE);
    }

    @ParameterizedTest
    @EnumSource
    void aRoutineInManyPartsReadsAlike(Plan.Shape shape) {
        COptions options = COptions.builder("p")
                .shape(shape)
                .enable(Flag.INDIRECT_START_PTR, Flag.EOF_SUPPORT)
                .build();
        CFiles files = CBackend.print(
                Plans.cut(Compiler.plan(Workbench.check(Samples.HEADERS), options.compilerOptions()), 2), options);
        assertThat(files.source()).contains("p_feed_part3(");
        bench.write(files);
        assertThat(bench.runWith(Samples.HEADERS_APPLICATION).lines()).containsOnly(Samples.HEADERS_TRACE);
    }

    @ParameterizedTest
    @EnumSource
    void aStoppedParserRepeatsItsResultAndSaysWhichByteIsNext(Plan.Shape shape) {
        bench.generate("""
                finishcode F;
                yieldcode Y;
                parser { case { "a" -> { finish F; } "b" -> { /b*/; } "c" -> { yield Y; "d"; } } }
                """, COptions.builder("p").shape(shape).enable(Flag.YIELD_SUPPORT, Flag.EOF_SUPPORT));
        assertThat(bench.runWith("""
                        static void show(const char *text) {
                            p_state_t s;
                            const uint8_t *none = NULL, *in = (const uint8_t *)text, *p = in, *end = in + strlen(text);
                            assert(p_start(&s) == P_OK && p_feed(&none, NULL, &s) == P_OK && !p_consumed_last(&s));
                            p_result_t result;
                            while ((result = p_feed(&p, end, &s)) == P_YIELD_Y) printf("yield@%d ", (int)(p - in));
                            if (result == P_OK) while ((result = p_end(&s)) == P_YIELD_Y) printf("yield@end ");
                            printf("%s %d@%d %d\\n", text, (int)result, (int)(p - in), p_consumed_last(&s));
                            p = in;
                            assert(p_feed(&p, end, &s) == result && p == in);
                            assert(p_feed(&none, NULL, &s) == result && p_end(&s) == result);
                        }
                        int main(void) {
                            show("ax"), show("bbx"), show("bb"), show("cdx"), show("c"), show("x");
                            return 0;
                        }
                        """)).isEqualTo("""
                ax 3@0 1
                bbx 2@2 0
                bb 2@2 0
                yield@1 cdx 2@1 1
                yield@end c 1@1 0
                x 1@0 0
                """);
    }

    @ParameterizedTest
    @EnumSource
    void outputsWithoutADefaultStartAtZero(Plan.Shape shape) {
        bench.generate(
                "out int{size 1} n; out raw{uint16_t} r; out int d = 7; parser { \"a\"; }",
                COptions.builder("p").shape(shape));
        assertThat(bench.runWith("""
                        int main(void) {
                            p_state_t s;
                            memset(&s, 0x55, sizeof s);
                            assert(p_start(&s) == P_OK && s.r_counter == 0);
                            printf("%d %x %d", s.c.n, s.c.r, s.c.d);
                            return 0;
                        }
                        """)).isEqualTo("0 0 7");
    }

    @ParameterizedTest
    @EnumSource
    void rawsFillScalarsAndTheApplicationsTypes(Plan.Shape shape) {
        bench.write("point.h", "typedef struct { char x, y, z; } point_t;\n");
        bench.generate("""
                out raw{uint16_t} word; out raw{point_t} point; out int n;
                parser { word += /../; n = [word[1] + point[3]]; point += /[a-z]+/; ";"; }
                """, COptions.builder("p").shape(shape).include("point.h"));
        assertThat(bench.runWith("""
                        int main(void) {
                            p_state_t s;
                            const char *fits = "\\360\\360abc;", *overflows = "..abcd;";
                            assert(p_start(&s) == P_OK && p_feed(TEXT(fits), &s) == P_DONE);
                            printf("%x %d %c %u", s.c.word, s.c.n, s.c.point.z, s.point_counter);
                            assert(p_start(&s) == P_OK && p_feed(TEXT(overflows), &s) == P_FAIL);
                            return 0;
                        }
                        """)).isEqualTo("f0f0 240 c 3");
    }

    @ParameterizedTest
    @CsvSource({"DYNAMIC, THREADED", "ON_DEMAND, THREADED", "ON_DEMAND, LOOP"})
    void aFailedAllocationIsAResult(COptions.Strings strings, Plan.Shape shape) {
        bench.generate("""
                out str[8] a = "x"; out str[8] b; out str[8] c; out int n;
                parser { n = [b[0]]; delete b; b += /[a-z]*/; ";"; c += [n + 65]; }
                """, COptions.builder("p").strings(strings).shape(shape).allocator("take", "give"));
        assertThat(bench.runWith("""
                        void *take(void *data, size_t size) { return (*(int *)data)-- > 0 ? malloc(size) : NULL; }
                        void give(void *data, void *memory) { assert(data && memory); free(memory); }
                        int main(void) {
                            const char *in = "abc;";
                            for (int allowed = 0; allowed <= 3; allowed++) {
                                p_state_t s;
                                int left = allowed;
                                s.allocator_data = &left;
                                p_start(&s);
                                p_result_t result = p_feed(TEXT(in), &s);
                                if (result == P_OUT_OF_MEMORY) printf("%d ", (int)result);
                                else printf("%s %s %s", s.c.a, s.c.b, s.c.c);
                                p_free(&s);
                                p_free(&s);
                                assert(!s.c.a && !s.c.b && !s.c.c && p_feed(TEXT(in), &s) == result);
                            }
                            return 0;
                        }
                        """)).isEqualTo("3 3 3 x abc A");
    }

    @Test
    void aFreedStringReadsAsEmptyAndCanBeWrittenAgain() {
        bench.generate(
                """
                out str[8] s = "xy"; out int n; hook h;
                parser { "a"; delete s; n = [s[1] + s.len]; h(); s += /b+/; ";"; h(); }
                """,
                COptions.builder("p")
                        .strings(COptions.Strings.ON_DEMAND)
                        .hooks(COptions.Hooks.PER_STATE)
                        .enable(Flag.DELETE_FREES_MEMORY));
        assertThat(bench.runWith("""
                        static void show(p_state_t *s, uint8_t last) {
                            printf("%c %s %d ", last, s->c.s ? s->c.s : "null", s->c.n);
                        }
                        int main(void) {
                            const char *in = "abb;";
                            p_state_t s;
                            s.h_hook = show;
                            assert(p_start(&s) == P_OK && p_feed(TEXT(in), &s) == P_DONE);
                            p_free(&s);
                            return 0;
                        }
                        """)).isEqualTo("a null 0 ; bb 0 ");
    }

    @Test
    void onlyReservedNamesChangeAndStringsKeepTheirBytes() {
        bench.generate("""
                out int state = 1; out int c = 2; out int register = 3; out int register_ = 4; out int class = 5;
                out int bool = 6; out int P_H; out int __LINE__ = 7; out str[16] NULL;
                parser { "a"; NULL = "??/\\x01a\\xff\\0\\"\\\\"; }
                """, COptions.builder("p"));
        assertThat(bench.runWith("""
                        int main(void) {
                            const char *in = "a";
                            p_state_t s;
                            assert(p_start(&s) == P_OK && p_feed(TEXT(in), &s) == P_DONE);
                            printf("%d%d%d%d", s.c.state, s.c.c, s.c.register__, s.c.register_);
                            printf("%d%d%d ", s.c.class, s.c.bool_, s.c.out__LINE__);
                            for (int i = 0; i <= s.NULL_counter; i++) printf("%02x", (uint8_t)s.c.NULL_[i]);
                            return 0;
                        }
                        """)).isEqualTo("1234567 3f3f2f0161ff00225c00");
    }
}
