package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.ByteClasses;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** How long things can be. */
public final class Lengths {
    /** Stands for any number of bytes or bits too large to matter. Sums of a few still fit a long. */
    public static final long ENDLESS = 1L << 50;

    private Lengths() {}

    /** The least size or count that is not refused for being negative. */
    public static long least(Interval range) {
        return clamped(range.least());
    }

    public static long most(Interval range) {
        return clamped(range.most());
    }

    private static long clamped(BigInteger value) {
        return value.max(BigInteger.ZERO).min(BigInteger.valueOf(ENDLESS)).longValue();
    }

    public static long plus(long one, long other) {
        return Math.min(ENDLESS, one + other);
    }

    public static long times(long one, long other) {
        return other != 0 && one > ENDLESS / other ? ENDLESS : one * other;
    }

    public static long shortest(Dfa automaton) {
        // States are numbered breadth first, so the first that accepts is a nearest.
        int goal = 0;
        while (!automaton.state(goal).accepts()) {
            goal++;
        }
        return goal == 0 ? 0 : automaton.pathTo(goal).symbols().size();
    }

    /** The longest path, found by taking states that nothing leads to any more. If some are left, there is a cycle. */
    public static long longest(Dfa automaton) {
        int[] entries = new int[automaton.states().size()];
        automaton.states().forEach(state -> state.edges().forEach(edge -> entries[edge.target()]++));
        long[] lengths = new long[entries.length];
        Deque<Integer> ready = new ArrayDeque<>(entries[0] == 0 ? List.of(0) : List.of());
        int taken = 0;
        for (; !ready.isEmpty(); taken++) {
            int from = ready.remove();
            for (Edge edge : automaton.state(from).edges()) {
                lengths[edge.target()] = Math.max(lengths[edge.target()], lengths[from] + 1);
                if (--entries[edge.target()] == 0) {
                    ready.add(edge.target());
                }
            }
        }
        return taken < entries.length ? ENDLESS : LongStream.of(lengths).max().orElseThrow();
    }

    /** The sets of bytes that an automaton cannot tell apart. They cover all bytes. */
    public static List<Symbols> classes(Dfa automaton) {
        Set<Symbols> sets = new LinkedHashSet<>(List.of(Symbols.BYTES));
        automaton.states().forEach(state -> state.edges().forEach(edge -> sets.add(edge.on())));
        return ByteClasses.of(sets).stream()
                .map(Symbols.BYTES::and)
                .filter(set -> !set.isEmpty())
                .toList();
    }
}
