package dev.lockstep.compiler.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.DiagramFormat;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramTest {
    private static final String DECLARATIONS =
            "out int n; out bool b; out enum{A, B} e; out str[4] s; hook h; yieldcode Y;";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n = [(n + 1) * 2 - (n - 3)];", "n = [(n << 1) << 2 | s[n + 1] & s.len];", "b = true;", "e = B;",
                        "n = -5;",
                "b = [!b || n > 1 && (e == B || $last != 'x')];", "s = \"\\x00\\\"\";", "s += ['x'];", "delete s;",
                        "h();",
                "if b { n = 1; } else { n = 2; }", "yield Y;"
            })
    void actionsReadAsTheyWereWritten(String action) {
        assertThat(draw("/./; " + action + " \";\";", false).arrows())
                .anySatisfy(arrow -> assertThat(arrow.label()).contains(action));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            /./          # any
            /[^"\\n]/    # [^\\n"]
            /[\\-a-cx]/  # [a-cx\\-]
            b/[80-ff]/   # [\\x80-\\xff]
            "a"i         # [Aa]
            "GET \\r"    # "GET \\r"
            end          # end
            /[acegikmoqsuwyACE]/ # 16 bytes
            """)
    void bytesAreReadable(String pattern, String label) {
        assertThat(arrows(draw(pattern + ";", false))).containsExactly(label + " > done");
    }

    @Test
    void aByteThatIsLeftUnreadIsMarked() {
        assertThat(draw("/a*/;", false).arrows().stream().skip(1).map(arrow -> arrow.label() + " " + arrow.stroke()))
                .containsExactlyInAnyOrder("[\"a\"] PLAIN", "[[^a], end] UNREAD");
    }

    @Test
    void anOverflowIsShownIfItIsCaughtOrFailuresAreAskedFor() {
        assertThat(arrows(draw("s += /./;", false))).containsExactly("any s += [$last]; > done");
        assertThat(arrows(draw("s += /./;", true))).contains("any > s.len >= 3", "yes > fail");
        assertThat(arrows(draw("try { s += /./; } catch (outofspace) { h(); }", false)))
                .contains("yes h(); > done");
    }

    @Test
    void aLiteralStopsAtAStateThatIsEnteredTwice() {
        assertThat(arrows(draw("\"ab\"; loop { \"cd\"; }", false))).containsExactly("\"ab\" > cd", "\"cd\" > cd");
    }

    @Test
    void aLongRepeatIsACounter() {
        assertThat(arrows(draw("/a{5000}/;", false))).hasSizeLessThan(10).anyMatch(arrow -> arrow.contains("$repeats"));
    }

    @Test
    void mermaidSeesNoMarkup() {
        assertThat(Mermaid.print(draw("\"<b>|_a_  `#1;*\";", false)))
                .contains("|\"#quot;#60;b#62;#124;#95;a#95; #nbsp;#96;#35;1;#42;#quot;\"|");
    }

    private static Diagram draw(String statements, boolean failures) {
        Program program = Frontend.check(new Source("g", DECLARATIONS + statements), GrammarSettings.standalone());
        Machine machine = Compiler.optimised(program, Options.jvm(Options.ALL));
        return Diagram.of(machine, new Diagram.Detail(failures, Spelling.READABLE, DiagramFormat.DEFAULT_MAX_RANGES));
    }

    /** All but the first, which sets the defaults. */
    private static List<String> arrows(Diagram diagram) {
        return diagram.arrows().stream()
                .skip(1)
                .map(arrow -> String.join(" ", arrow.label()) + " > "
                        + diagram.vertices().get(arrow.to()).label())
                .toList();
    }
}
