package dev.lockstep.compiler.internal.options;

import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.Set;

/**
 * How a checked grammar becomes a plan.
 *
 * @param handlesEnd whether the parser can be told that the input has ended
 * @param strictDone whether running off the end of the parser is reported only with the next symbol
 * @param stringsOnDemand whether a string has no memory until it is first written
 * @param explainsFailures whether a failure says where it is and what was expected, as it always does on the JVM
 * @param spelling how diagnostics write bytes
 */
public record Options(
        Target target,
        Plan.Shape shape,
        Set<Optimisation> optimisations,
        Tuning tuning,
        boolean handlesEnd,
        boolean strictDone,
        boolean stringsOnDemand,
        boolean explainsFailures,
        Spelling spelling) {

    /** The targets differ in what an application can see, and in how large a method may be. */
    public enum Target {
        /** Hooks see the offset. */
        JVM,
        /** Hooks receive a byte. */
        C
    }

    /** None changes what a parser does. */
    public enum Optimisation {
        /** Merge states that behave alike, and drop those that nothing reaches. */
        MINIMISE,
        /** Leave a state's last edge untested. */
        SIMPLIFY_ELSE,
        /** Test consecutive bytes with two comparisons. */
        COLLAPSE_RANGES,
        /** Let a state decide at once a byte that it would hand on to the next. */
        SHORTCUTS,
        /** Treat the assignment of an empty string as {@code delete}, which needs no memory. */
        EMPTY_AS_DELETE,
        /** Count long bounded repeats, in place of a state for each. */
        COUNTERS,
        /** Scan and copy self-loops in bulk. Needs the threaded shape. */
        RUNS,
        /** Compare literals a word at a time. Needs the threaded shape. */
        WORDS
    }

    /**
     * Thresholds of the optimisations.
     *
     * @param rangeLength the fewest consecutive bytes that are tested as a range
     * @param shortcutBudget the most that one shortcut may cost; each edge that it copies costs 1
     * @param actionPenalty the cost of each action that a shortcut copies
     */
    public record Tuning(int rangeLength, int shortcutBudget, int actionPenalty) {
        public static final Tuning DEFAULT = new Tuning(4, 20, 3);
    }

    public static final Set<Optimisation> ALL = Set.of(Optimisation.values());

    public static Options jvm(Set<Optimisation> optimisations) {
        return new Options(
                Target.JVM,
                Plan.Shape.THREADED,
                optimisations,
                Tuning.DEFAULT,
                true,
                false,
                false,
                true,
                Spelling.READABLE);
    }

    public boolean has(Optimisation optimisation) {
        return optimisations.contains(optimisation);
    }
}
