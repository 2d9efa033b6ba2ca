package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.generate.Grammars;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.grammar.Inputs;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Settings;
import dev.lockstep.workbench.tools.Dice;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OracleTest {
    private static final int COUNT = 2_000;

    private final Differences differences = new Differences();
    private final Coverage coverage = new Coverage();

    @Test
    @Timeout(value = 1_200, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theMachineDoesWhatTheStatementsSay() {
        long accepted = Seeds.stream(COUNT).parallel().filter(this::compare).count();

        differences.assertNone();
        if (Seeds.areEnough(COUNT)) {
            assertThat(accepted)
                    .as("grammars accepted")
                    .isGreaterThan(Seeds.stream(COUNT).count() / 2);
            coverage.assertEveryStatement();
            coverage.assertEveryFormat();
            coverage.assertEveryEvent();
        }
    }

    @Test
    void aLoopGoesRoundAtTheEndAfterAHandlerHasReadLookedAheadBytes() {
        agree("""
                out str[4] s; hook h; stack 2;
                rule r { optional { "("; r(); ")"; } }
                parser { loop {
                    try { r(); h(); case { "11a" -> { } else -> { s += "c"; } } } catch { /./; }
                } }
                """, "1");
    }

    @Test
    void aSpanGetsNoLookedAheadBytesOfABlockThatIsCutShort() {
        agree("""
                out int n; span body;
                parser { span body { within 5 { case { "xay" -> { } else -> { n = read u8; } } } } }
                """, "xa");
    }

    private void agree(String grammar, String input) {
        Subject subject = Subject.of("example", grammar);
        differences.compareWithOracle(subject, interpreter(subject), input.getBytes(StandardCharsets.US_ASCII), false);
        differences.assertNone();
    }

    private static Interpreter interpreter(Subject subject) {
        return new Interpreter(
                Compiler.reference(subject.program(), Options.jvm(Set.of())),
                Settings.of(subject.program().declarations()));
    }

    private boolean compare(long seed) {
        Optional<Subject> grammar = Seeds.grammar(seed, seed % 4 == 0 ? Grammars.Size.MEDIUM : Grammars.Size.SMALL);
        grammar.ifPresent(subject -> {
            coverage.add(subject.program());
            Interpreter interpreter = interpreter(subject);
            for (byte[] input : Inputs.of(subject.program(), new Dice(seed), 16, 120)) {
                Oracle.events(differences.compareWithOracle(subject, interpreter, input, false))
                        .forEach(coverage::add);
            }
        });
        return grammar.isPresent();
    }
}
