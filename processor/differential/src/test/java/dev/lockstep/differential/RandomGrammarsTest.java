package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.differential.generate.Grammars;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.grammar.Inputs;
import dev.lockstep.workbench.tools.Dice;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class RandomGrammarsTest {
    private static final int COUNT = 60;

    @Test
    void everyTargetDoesWhatTheInterpreterDoes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Comparison comparison = new Comparison();
        Seeds.stream(COUNT)
                .forEach(seed -> Seeds.grammar(seed, size(seed)).ifPresent(subject -> {
                    Dice dice = new Dice(seed);
                    comparison.add(subject, Inputs.of(subject.program(), dice, 30, 600), dice);
                }));

        comparison.assertTargetsAgree(folder);

        if (Seeds.areEnough(COUNT)) {
            assertCoverage(comparison);
        }
    }

    private static Grammars.Size size(long seed) {
        if (seed % 60 == 0) {
            return Grammars.Size.LARGE;
        }
        return seed % 3 == 0 ? Grammars.Size.MEDIUM : Grammars.Size.SMALL;
    }

    private static void assertCoverage(Comparison comparison) {
        assertThat(comparison.subjects())
                .as("grammars accepted")
                .hasSizeGreaterThan((int) Seeds.stream(COUNT).count() / 2);
        Coverage coverage = new Coverage();
        comparison.events().forEach(coverage::add);
        int mostMethods = 0;
        Options small = COptions.builder("p").shape(Plan.Shape.LOOP).build().compilerOptions();
        Options fast = COptions.builder("p").build().compilerOptions();
        comparison.subjects().stream()
                .limit(10)
                .forEach(subject -> coverage.add(Compiler.plan(subject.program(), small)));
        comparison.subjects().stream()
                .limit(40)
                .forEach(subject -> coverage.add(Compiler.plan(subject.program(), fast)));
        for (Subject subject : comparison.subjects()) {
            Plan plan = Compiler.plan(subject.program(), Options.jvm(Options.ALL));
            coverage.add(subject.program());
            coverage.add(plan);
            mostMethods = Math.max(mostMethods, plan.feed().parts().size());
        }
        coverage.assertEveryStatement();
        coverage.assertEveryOp();
        coverage.assertEveryEvent();
        assertThat(mostMethods).as("methods in the largest parser").isGreaterThan(2);
    }
}
