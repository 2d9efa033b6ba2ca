package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where NMFU is wrong or undefined, the C does what docs/moving-from-nmfu.md says, at every level. */
class DifferencesTest {
    private static final String DECLARATIONS = """
            out int n; out int m; out int{size 8} w; out bool b; out enum{off, on} e; out str[4] s; out raw{uint16_t} r;
            hook h; hook g; finishcode F; yieldcode Y;
            macro none() { }
            macro take(match p) { p; }
            macro pass(match p) { take(p); }
            macro store(expr x) { n = x; }
            macro next(expr x) { store([x + 1]); }
            """;

    /** Statements, input, trace, and any flags. The input is a C string; a closing $ calls the end function. */
    private static final String ROWS = """
            r += /../;                                            # AA     # DONE@1 r=4141
            try { "x"; } catch { s += /a+/; "."; }                # aaaa   # FAIL@3 s=aaa
            "a"; delete s;                                        # a      # DONE@0 s=NULL # on-demand
            "a"; n = [s[0] + 1];                                  # a      # DONE@0 n=1 s=NULL # on-demand
            "a"; s = ""; s += [$last];                            # a      # DONE@0 s=a # on-demand
            s = "xy"; "a"; delete s; s += /./;                    # ab     # DONE@1 s=b # on-demand
            "a"; n = [7 / m]; m = [7 % m];                        # a      # DONE@0 m=7
            "a"; n = 2147483647; n = [n + 1]; m = [1 << n];       # a      # DONE@0 n=-2147483648
            "a"; w = [1 << 40];                                   # a      # DONE@0 w=1099511627776
            /a+/;                                                 # aab    # DONE@2
            /a+/;                                                 # aa$    # DONE@2
            "a"; optional { "b"; }                                # ax     # DONE@1
            "a"; /./;                                             # ab     # DONE@1
            "a"; /[^x]/;                                          # ab     # DONE@1
            case { "a" -> { } else -> { /[xy]/; } }               # x      # DONE@0
            loop { /./; if $last == 'a' { break; } }              # xab    # DONE@1
            loop { "a"; if n == 0 { yield Y; } }                  # aaa    # Y@1 Y@2 OK@3
            "a"; yield Y; "b"; yield Y;                           # abc    # Y@1 Y@2 DONE@2
            s += /a+/; delete s; "b";                             # aaaab  # FAIL@3 s=aaa
            /a+/; n = [m + 1]; m = [n + 1]; "b";                  # aaab   # DONE@3 n=1 m=2
            /a*/; n = 1; "b";                                     # b      # DONE@0 n=1
            greedy case { "a" -> { h(); } "ab" -> { g(); } } ";"; # ab;    # g(b) DONE@2
            case { "a" -> { optional { "b"; } h(); } } "e";       # ae     # h(e) DONE@1
            "a"; optional { "b"; } h(); "c";                      # ax     # h(x) FAIL@1
            case { "a" -> { s += [$last]; "b"; } }                # ab     # DONE@1 s=a
            try { "a"; } catch { } h(); "b";                      # a      # h(a) OK@1
            loop { s += [65]; "a"; }                              # a      # OK@1 s=AA
            "a"; s = "\\xff";                                     # a      # DONE@0 s=%ff
            "a"; s = "\\x01a";                                    # a      # DONE@0 s=%01a
            "a"; s = "??/";                                       # a      # DONE@0 s=??/
            "a"; n = ['\\0' + 1];                                 # a      # DONE@0 n=1
            "a"; n = '\\f'; m = ['\\v' * 100 + '\\a'];            # a      # DONE@0 n=12 m=1107
            "\\f\\v\\a"; /\\f[\\v]\\a/;                           # \\f\\v\\a\\f\\v\\a # DONE@5
            "a"; n = -2147483648; s += [255]; h(n, [s]);          # a      # h(a) DONE@0 n=-2147483648 s=%ff
            "é"; /€/;                                             # é€     # DONE@4
            s += /./; n = [s[0]];                                 # \\360  # DONE@0 n=240 s=%f0
            /a+ b/; /[ a]/; "c";                                  # a b c  # DONE@4
            "a"; ""; "b";                                         # ab     # DONE@1
            try { "ab"; } catch { n = 1; }                        # a$     # DONE@1 n=1
            "a"; yield Y;                                         # a$     # Y@1 DONE@1
            try { "ab"; } catch { finish F; }                     # a$     # F@1
            wait ("--" "x");                                      # a--x   # DONE@3
            "a"; e = on;                                          # a      # DONE@0 on
            "a"; b = [n == 0];                                    # a      # DONE@0 b
            n = 1; m = 2; "a"; if n && m { h(); }                 # a      # h(a) DONE@0 n=1 m=2
            case { /a?b/ -> { h(); } "c" -> { } }                 # ab     # h(b) DONE@1
            loop { "a"; /b*/; }                                   # abbaa  # OK@5
            loop { "a"; optional { ";"; break; } }                # aa;    # DONE@2
            /a+/; h(); "b";                                       # aab    # h(a) DONE@2
            pass("a"); next(4);                                   # a      # DONE@0 n=5
            finish;                                               # a      # DONE@0
            none(); "a";                                          # a      # DONE@0
            case { else -> { n = 1; } } "a";                      # a      # DONE@0 n=1
            /a{1000}/;                                            # aaab   # FAIL@3
            /(a|b)*a(a|b){8}c/;                                   # abbbbbbbbc # DONE@9
            """;

    private static final String ON_DEMAND = " -fallocate-str-space-dynamic-on-demand -fdelete-string-free-memory";

    private static final String PRELUDE = """
            #include <stdio.h>
            #include <string.h>
            static void show(const char *s, size_t length) {
                if (!s) printf(" s=NULL");
                if (length) printf(" s=");
                for (size_t i = 0; i < length; i++) printf(s[i] < 32 || s[i] > 126 ? "%%%02x" : "%c", s[i] & 255);
                if (s && s[length]) printf(" unterminated");
            }
            static const char *const results[] = {"OK", "FAIL", "DONE", "F", "Y"};
            #define DRIVER(p, P) \\
            void p##_h_hook(p##_state_t *s, uint8_t last) { (void)s; printf("h(%c) ", last); } \\
            void p##_g_hook(p##_state_t *s, uint8_t last) { (void)s; printf("g(%c) ", last); } \\
            static void p(const char *text, size_t step) { \\
                p##_state_t st; \\
                memset(&st, 0xa5, sizeof st); \\
                const uint8_t *in = (const uint8_t *)text, *at = in, *end = in + strcspn(text, "$"); \\
                p##_result_t r = p##_start(&st); \\
                while (r == P##_YIELD_Y || (r == P##_OK && (at < end || *end))) { \\
                    r = at < end ? p##_feed(&at, step ? at + step : end, &st) : p##_end(&st); \\
                    if (r == P##_YIELD_Y) printf("Y@%d ", (int)(at - in)); \\
                } \\
                printf("%s@%d", results[r], (int)(at - in)); \\
                if (st.c.n) printf(" n=%d", (int)st.c.n); \\
                if (st.c.m) printf(" m=%d", (int)st.c.m); \\
                if (st.c.w) printf(" w=%lld", (long long)st.c.w); \\
                if (st.c.r) printf(" r=%x", st.c.r); \\
                printf("%s%s", st.c.b ? " b" : "", st.c.e == P##_E_ON ? " on" : ""); \\
                show(st.c.s, st.s_counter); \\
                p##_free(&st); \\
                puts(""); \\
            }
            """;

    private final Desk desk;

    DifferencesTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-O1", "-O3"})
    void parsersBehave(String level) throws IOException {
        List<String[]> rows = ROWS.lines().map(row -> row.split(" +# ")).toList();
        StringBuilder drivers = new StringBuilder(PRELUDE);
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            String flags = " -feof-support -fyield-support -fdynamic-memory" + (row.length > 3 ? ON_DEMAND : "");
            desk.compile(DECLARATIONS + "parser { " + row[0] + " }", "-op" + i + " g.nmfu " + level + flags);
            drivers.append("#include \"p%1$d.c\"\nDRIVER(p%1$d, P%1$d)\n".formatted(i));
            calls.append("p%1$d(\"%2$s\", 0); p%1$d(\"%2$s\", 1);\n".formatted(i, row[1]));
        }
        List<String> traces = desk.execute(drivers + "int main(void) {\n" + calls + "}\n");
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < rows.size(); i++) {
                softly.assertThat(traces.subList(2 * i, 2 * i + 2))
                        .as(rows.get(i)[0])
                        .containsOnly(rows.get(i)[2]);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            out str[3] s = "abcdef"; parser { "a"; }                         # 4 # value
            out str[3] s; parser { "a"; s = "abcdef"; }                      # 4 # value
            parser { /[z-a]/; }                                              # 4 # value
            parser { /a{3,2}/; }                                             # 4 # value
            parser { case { "a" -> { } else -> { } else -> { } } }           # 4 # duplicate
            out raw{int} r = 1; parser { "a"; }                              # 4 # type
            out enum{A, A} e; parser { "a"; }                                # 4 # duplicate
            out int n; macro a() { n = x; } macro b(expr x) { a(); } b(1);   # 4 # undefined
            out int n; parser { optional { if n == 0 { "a"; } } "b"; }       # 5 # optional
            out int n; parser { /a+/; if n == 0 { "a"; } }                   # 5 # ambiguous
            out int{size 3} n; parser { "a"; }                               # 4 # value
            out int{size 16} n; parser { "a"; }                              # 4 # value
            parser { "\\q"; }                                                # 3 # syntax
            parser { "abc"b; }                                               # 4 # value
            parser { "a"; end; }                                             # 5 # disabled
            out int{size 1} n; parser { "a"; n = 300; }                      # 4 # value
            out int v; hook h; parser { "a"; h(v, no_such_name); }           # 4 # undefined
            out enum{A, B} e; parser { "a"; e = C; }                         # 4 # undefined
            macro m() { m(); } parser { m(); }                               # 4 # macro
            out int n; parser { n += "a"; }                                  # 4 # type
            """)
    void faultyGrammarsAreRefusedEvenInADryRun(String grammar, int status, String tag) throws IOException {
        Desk.Result result = desk.run(grammar, "g.nmfu");
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        assertThat(result.err()).contains("[" + tag + "]", "g.nmfu:1:");
        assertThat(desk.run("--dry-run g.nmfu")).isEqualTo(result);
        assertThat(desk.files()).containsExactly("g.nmfu");
    }
}
