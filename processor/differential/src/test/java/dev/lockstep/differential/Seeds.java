package dev.lockstep.differential;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.differential.generate.Grammars;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.tools.Dice;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Which random cases run. Case {@code i} depends only on the seed {@code lockstep.seed + i}, so {@code
 * -Dlockstep.seed=N -Dlockstep.count=1} repeats the one that a failure names, and a larger count searches further.
 */
public final class Seeds {
    private Seeds() {}

    public static LongStream stream(int usualCount) {
        long first = Long.getLong("lockstep.seed", 0);
        return LongStream.range(first, first + Integer.getInteger("lockstep.count", usualCount));
    }

    /** Whether enough cases run for a test to insist that they cover everything. */
    public static boolean areEnough(int usualCount) {
        return Integer.getInteger("lockstep.count", usualCount) >= usualCount;
    }

    /** The grammar for a seed, unless it is refused as ambiguous or the like. */
    static Optional<Subject> grammar(long seed, Grammars.Size size) {
        String text = Grammars.next(new Dice(seed), size);
        try {
            Subject subject = Subject.of("seed " + seed, text);
            Compiler.reference(subject.program(), Options.jvm(Set.of()));
            return Optional.of(subject);
        } catch (GrammarException e) {
            Problem problem = e.errors().get(0).problem();
            if (problem.stage() == Problem.Stage.MACHINE || problem == Problem.LAST_BYTE) {
                return Optional.empty();
            }
            throw new AssertionError("A well-formed grammar was refused: seed " + seed + "\n" + text, e);
        } catch (RuntimeException e) {
            throw new AssertionError("The compiler crashed: seed " + seed + "\n" + text, e);
        }
    }
}
