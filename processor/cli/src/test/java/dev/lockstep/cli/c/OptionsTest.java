package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option does its job, and each mistake is explained. */
class OptionsTest {
    private static final String GRAMMAR = """
            out str[9] s; out int n; out enum{A, B} e; hook h;
            parser {
                s += /[a-z]+/; e = B; optional { /[0-9]+/; } "-long-"; n = [s[n]]; delete s; h();
                case { "a" -> { "xyz"; } "b" -> { "xyz"; } "c" -> { } /[d-f]/ -> { "!"; } }
                loop { try { optional { ","; s = ""; } ";"; } catch { break; } }
            }
            """;

    private final Desk desk;

    OptionsTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            -feof-support                               # g_end(
            --flag EOF_SUPPORT                          # g_end(
            --flag eof-support=true                     # g_end(
            --flag eof-support=1                        # g_end(
            -fNO_eof-support --flag eof-support=on      # g_end(
            -findirect-start-ptr                        # **start
            -fyield-support -fno-indirect-start-ptr     # **start
            -finclude-user-ptr                          # userptr;
            -fhook-per-state                            # g_hook_t h_hook
            -fallocate-str-space-dynamic                # char *s
            -fdynamic-memory                            # g_free(
            -fstrings-as-u8                             # uint8_t s[9]
            -fexplain-failures                          # g_failure_message(
            -fuse-pragma-once                           # pragma once
            -fuse-packed-enums                          # packed
            --include a.h --include <b.h>               # include <b.h>
            --allocator take --deallocator give -fallocate-str-space-dynamic # *take(
            """)
    void shapesTheHeader(String options, String text) throws IOException {
        assertThat(generate("", "g.h")).doesNotContain(text);
        assertThat(generate(options, "g.h")).contains(text);
    }

    @Test
    void outputsAreAlwaysZeroed() throws IOException {
        assertThat(generate("-fzero-outputs", "g.c")).isEqualTo(generate("", "g.c"));
        assertThat(desk.run("g.nmfu -fno-zero-outputs").status()).isEqualTo(1);
        desk.compile("out int n; parser { foreach { /\\d+/; } do { n = [n * 10 + ($last - '0')]; } \";\"; }", "g.nmfu");
        assertThat(desk.execute("""
                #include <stdio.h>
                #include "g.c"
                int main(void) {
                    g_state_t state;
                    const uint8_t *in = (const uint8_t *)"42;";
                    for (int i = 0; i < 2; i++) {
                        g_start(&state);
                        g_feed(in, in + 3, &state);
                        printf("%d\\n", (int)state.c.n);
                    }
                }
                """)).containsExactly("42", "42");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            -O1 # -funsafe-string-indexing
            -O1 # -fno-use-cplusplus-guard
            -O1 # -fno-remove-inaccesible-states
            -O1 # -fno-collapse-transition-ranges
            -O1 # --collapsed-range-length 20
            -O1 # -fshortcircuit-fallthroughs
            -O1 # --code fast
            -Os # -fno-simplify-else-conditions
            -Os # --max-shortcircuit-fallthrough 0
            -Os # --max-shortcircuit-action-penalty 99
            -fallocate-str-space-dynamic # -fallocate-str-space-dynamic-on-demand
            -fallocate-str-space-dynamic-on-demand # -fdelete-string-free-memory
            -fallocate-str-space-dynamic-on-demand -fdelete-string-free-memory # -fuse-delete-for-empty-string
            """)
    void changesTheCode(String base, String option) throws IOException {
        String before = generate(base, "g.c") + desk.read("g.h");
        assertThat(generate(base + " " + option, "g.c") + desk.read("g.h")).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            -O1                                   # -fzero-len-input-support -fverbose-ambig-errors -fdebug-dtree-hide-gc
            -O1                                   # -feof-support --flag eof-support=no
            -O1                                   # -O3 -O1
            -O2                                   # -O3
            -Os                                   # -fshortcircuit-fallthroughs
            -fno-collapse-transition-ranges -O2   # -O2 -fno-collapse-transition-ranges
            -O3 --code small                      # -Os -fuse-delete-for-empty-string
            """)
    void meansTheSame(String one, String other) throws IOException {
        assertThat(generate(one, "g.c")).isEqualTo(generate(other, "g.c"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            -O1                                   # no grammar
            g.nmfu other.nmfu                     # one grammar
            g.nmfu -O4                            # -O0 to -O3
            g.nmfu -o p                           # no space between
            g.nmfu --output=p                     # the next word
            g.nmfu --output                       # needs a value
            g.nmfu -op.c                          # no extension
            g.nmfu -odir/                         # end in a name
            g.nmfu -omy-parser                    # cannot name a C parser
            g.nmfu -feof-suport                   # Did you mean 'eof-support'?
            g.nmfu --flag eof-support=maybe       # yes or no
            g.nmfu -x                             # unknown option '-x'
            g.nmfu -dast,nfa                      # unknown dump 'nfa'
            g.nmfu --code tiny                    # small or fast
            g.nmfu --collapsed-range-length -1    # takes a number
            g.nmfu --allocator take               # go together
            g.nmfu --allocator a --deallocator b  # stored in the struct
            g.nmfu --include a"b                  # cannot include
            g.nmfu -fhook-global -fhook-per-state # cannot both be on
            g.nmfu -fallocate-str-space-dynamic-on-demand -fallocate-str-space-in-struct # cannot both be on
            """)
    void badUsageIsOneLine(String commandLine, String message) throws IOException {
        Desk.Result result = desk.run(GRAMMAR, commandLine);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("lockstep c: ").contains(message).hasLineCount(1);
        assertThat(desk.files()).containsExactly("g.nmfu");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            parser { end; }                       # -O1                    # 5 # -feof-support
            yieldcode Y; parser { "a"; yield Y; } # -O1                    # 4 # -fyield-support
            hook h; parser { "a"; h(); }          # -fno-hook-global       # 4 # hooks are switched off
            out enum{a, A} e; parser { "a"; }     # -t                     # 4 # G_E_A
            parser { /z+/; "z"; }                 # -fcodepoints-in-errors # 5 # 0x7a
            parser { "a"; }                       # -fno-allocate-str-space-in-struct # 0 # warning
            """)
    void theOptionsDecideWhatIsSaid(String grammar, String option, int status, String message) throws IOException {
        Desk.Result result = desk.run(grammar, "g.nmfu " + option);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
    }

    @Test
    void strictDoneWaitsForTheNextByte() throws IOException {
        desk.compile("parser { \"a\"; }", "g.nmfu -fstrict-done-token-generation");
        assertThat(desk.execute("""
                #include <stdio.h>
                #include "g.c"
                int main(void) {
                    static const uint8_t in[] = "ab";
                    g_state_t st;
                    g_start(&st);
                    for (int i = 0; i < 2; i++) printf("%d\\n", g_feed(in + i, in + i + 1, &st));
                }
                """)).containsExactly("0", "2");
    }

    @Test
    void helpAndTheManualNameEveryFlag() throws IOException {
        String[] names = Stream.of(Flag.values()).map(Flag::spelling).toArray(String[]::new);
        assertThat(desk.run("--help-all").out()).contains(names);
        assertThat(Files.readString(Outside.root().resolve("docs/command-line.md")))
                .contains(names);
        assertThat(desk.run("missing.nmfu -h").out())
                .startsWith("Usage: lockstep c")
                .doesNotContain("debug-");
        assertThat(desk.run("--version").out()).startsWith("Lockstep ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-fno-eof-support", "-Os"})
    void aRequestHeadTakesAtMost800Bytes(String option) throws IOException {
        desk.compile(Files.readString(Outside.data("bench/http-head.nmfu")), "g.nmfu " + option);
        desk.tool("arm-none-eabi-gcc", "-mcpu=cortex-m0 -mthumb -Os -c g.c");
        String text = desk.tool("arm-none-eabi-size", "g.o")
                .lines()
                .toList()
                .get(1)
                .strip()
                .replaceAll("\\s.*", "");
        assertThat(Integer.parseInt(text)).isLessThanOrEqualTo(800);
    }

    private String generate(String options, String file) throws IOException {
        desk.compile(GRAMMAR, options + " g.nmfu");
        return desk.read(file);
    }
}
