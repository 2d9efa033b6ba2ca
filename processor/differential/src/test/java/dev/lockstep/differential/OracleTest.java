package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.generate.Dice;
import dev.lockstep.differential.generate.Grammars;
import dev.lockstep.differential.generate.Inputs;
import dev.lockstep.differential.oracle.Oracle;
import dev.lockstep.differential.oracle.Settings;
import dev.lockstep.differential.targets.Subject;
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

    private boolean compare(long seed) {
        Optional<Subject> grammar = Seeds.grammar(seed, seed % 4 == 0 ? Grammars.Size.MEDIUM : Grammars.Size.SMALL);
        grammar.ifPresent(subject -> {
            coverage.add(subject.program());
            Interpreter interpreter = new Interpreter(
                    Compiler.reference(subject.program(), Options.jvm(Set.of())),
                    Settings.of(subject.program().declarations()));
            for (byte[] input : Inputs.of(subject.program(), new Dice(seed), 16, 120)) {
                Oracle.events(differences.compareWithOracle(subject, interpreter, input, false))
                        .forEach(coverage::add);
            }
        });
        return grammar.isPresent();
    }
}
