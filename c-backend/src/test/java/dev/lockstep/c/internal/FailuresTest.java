package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.plan.Plan;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** By example. The differential tests hold the words to Java's. */
class FailuresTest {
    private static final String SETTING = "out str[4] name; name += /[a-z]+/; \"=\"; /[0-9]+/; \";\";";

    private final Workbench bench;

    FailuresTest(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    private static COptions.Builder explained() {
        return COptions.builder("p").enable(Flag.EXPLAIN_FAILURES, Flag.EOF_SUPPORT);
    }

    @ParameterizedTest
    @EnumSource
    void saysWhereAndWhatWithAnyOptimisations(Plan.Shape shape) {
        bench.generate(SETTING, explained().shape(shape).optimisations(Set.of()));
        assertThat(bench.runWith("""
                        static void show(const char *first, const char *second) {
                            p_state_t s;
                            char line[80], cut[6];
                            p_start(&s);
                            p_feed(TEXT(first), &s);
                            p_feed(TEXT(second), &s);
                            p_end(&s);
                            size_t length = p_failure_message(&s, line, sizeof line);
                            assert(length == strlen(line) && length == p_failure_message(&s, NULL, 0));
                            assert(length == p_failure_message(&s, cut, sizeof cut));
                            assert(strcmp(cut, length == 0 ? "" : "at of") == 0);
                            assert(strstr(line, p_failure_expected(&s)) != NULL);
                            printf("%d %d %d [%s]\\n", (int)p_failure_kind(&s), (int)p_failure_offset(&s),
                                p_failure_found(&s), line);
                            assert(p_start(&s) == P_OK && p_failure_kind(&s) == P_FAILURE_NONE);
                        }
                        int main(void) {
                            show("ab=1", "2x");
                            show("ab=", "");
                            show("ab", "cd");
                            show("", "\\xfe");
                            show("a=", "\\n");
                            show("a=1", ";");
                            return 0;
                        }
                        """).lines())
                .containsExactly(
                        "1 5 120 [at offset 5: expected '0'-'9' or ';', found 'x']",
                        "1 3 -1 [at offset 3: expected '0'-'9', found end of input]",
                        "2 3 100 [at offset 3: expected at most 3 bytes in name, found 'd']",
                        "1 0 254 [at offset 0: expected 'a'-'z', found 0xfe]",
                        "1 2 10 [at offset 2: expected '0'-'9', found '\\n']",
                        "0 -1 -2 []");
    }

    @ParameterizedTest
    @EnumSource
    void offsetsGoPast32Bits(Plan.Shape shape) {
        bench.generate("""
                out int{size 8} at;
                try { within [3] { "abc"; } "d"; } catch { at = [$offset]; "xy"; }
                """, explained().shape(shape));
        assertThat(bench.runWith("""
                int main(void) {
                    p_state_t s;
                    char line[80];
                    p_start(&s);
                    s.position += 0x100000000; // As if so much had been read.
                    assert(p_feed(TEXT("abcxz"), &s) == P_FAIL);
                    p_failure_message(&s, line, sizeof line);
                    printf("%lld %s", (long long)s.c.at, line);
                    return 0;
                }
                """)).isEqualTo("4294967299 at offset 4294967300: expected 'y', found 'z'");
    }

    @ParameterizedTest
    @EnumSource
    void aBuildThatDoesNotAskHasNoneOfIt(Plan.Shape shape) {
        CFiles files = CBackend.generate(
                Workbench.check(SETTING), COptions.builder("p").shape(shape).build());
        assertThat(files.header() + files.source()).doesNotContain("failure", "reason", "position");
    }

    @Test
    void refusesANameThatClashes() {
        assertThatThrownBy(() -> bench.generate("out enum{NONE, SOME} failure; /a/;", explained()))
                .hasMessageContaining("would both be called P_FAILURE_NONE");
    }
}
