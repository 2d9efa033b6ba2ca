package dev.lockstep.compiler.internal.pattern;

import dev.lockstep.compiler.internal.model.ByteClasses;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The automaton that finds the first occurrence of a pattern, with no backing up.
 *
 * <p>An attempt at the pattern begins at every byte, and a state is the set of attempts that are still alive, each as a
 * state of the pattern's own automaton. For {@code "-->"}, the input {@code --} leaves attempts after one dash and after
 * two. A third dash ends the older, moves the younger on and begins another, so the set is the same and {@code >} still
 * matches. For a literal this is the automaton of Knuth, Morris and Pratt.
 *
 * <p>A byte that no edge takes leaves no attempt alive. Once some attempt is complete, only the complete ones go on.
 */
public final class SearchAutomaton {
    private static final int STEPS_PER_STATE = 200;
    private static final int STATE_BYTES = 240;
    private static final int EDGE_BYTES = 80;
    private static final int ATTEMPT_BYTES = 24;
    private static final int PAIR_BYTES = 80;
    private static final int DEAD = -1;

    private enum Phase {
        SEARCHING,
        /** The end of input has been matched, so no attempt can begin. */
        ENDED,
        FOUND
    }

    private record Attempts(Phase phase, List<Integer> states) {}

    private record Pair(int leader, int follower) {}

    private final Dfa anchored;
    private final int maxStates;
    private final List<Attempts> sets = new ArrayList<>();
    private final Map<Attempts, Integer> ids = new HashMap<>();
    private final Map<Pair, Boolean> outrun = new HashMap<>();
    private long stepsLeft = (long) STEPS_PER_STATE * Limit.PATTERN_STATES.most();

    private SearchAutomaton(Dfa anchored, int maxStates) {
        this.anchored = anchored;
        this.maxStates = maxStates;
    }

    /**
     * Nothing, if it would have more than so many states.
     *
     * @param anchored the automaton of the pattern itself
     */
    public static Optional<Dfa> of(Dfa anchored, int maxStates) {
        return new SearchAutomaton(anchored, maxStates).run();
    }

    private Optional<Dfa> run() {
        idOf(
                anchored.state(0).accepts()
                        ? new Attempts(Phase.FOUND, List.of(0))
                        : new Attempts(Phase.SEARCHING, List.of()));
        List<Dfa.State> states = new ArrayList<>();
        while (states.size() < sets.size()) {
            if (sets.size() > maxStates || stepsLeft < 0) {
                return Optional.empty();
            }
            states.add(expand(sets.get(states.size())));
        }
        return Optional.of(new Dfa(states));
    }

    private Dfa.State expand(Attempts attempts) {
        List<Integer> alive = new ArrayList<>(attempts.states());
        if (attempts.phase() == Phase.SEARCHING) {
            alive.add(0);
        }
        List<Edge> edges = new ArrayList<>();
        for (Symbols on : classes(alive)) {
            List<Integer> moved = alive.stream()
                    .map(state -> step(state, on.first()))
                    .filter(state -> state != DEAD)
                    .distinct()
                    .sorted()
                    .toList();
            if (!moved.isEmpty()) {
                edges.add(new Edge(on, idOf(settle(attempts.phase(), moved, on.hasEnd()))));
            }
        }
        Budget.hold(STATE_BYTES + (long) EDGE_BYTES * edges.size() + (long) ATTEMPT_BYTES * alive.size());
        return new Dfa.State(
                Edge.merged(edges), attempts.states().stream().anyMatch(this::accepts) ? List.of(0) : List.of());
    }

    private Attempts settle(Phase phase, List<Integer> moved, boolean atEnd) {
        if (phase == Phase.FOUND) {
            return new Attempts(phase, moved);
        }
        List<Integer> complete = moved.stream().filter(this::accepts).toList();
        if (!complete.isEmpty()) {
            return new Attempts(Phase.FOUND, complete);
        }
        List<Integer> kept = new ArrayList<>(moved);
        for (Integer follower : moved) {
            if (kept.stream().anyMatch(leader -> !leader.equals(follower) && outruns(leader, follower))) {
                kept.remove(follower);
            }
        }
        return new Attempts(atEnd ? Phase.ENDED : phase, kept);
    }

    /**
     * Whether one attempt makes another needless, because no input lets the other finish first or reach further. In
     * {@code b/7e .{20}/} the oldest attempt outruns all the rest, which leaves 22 states and not a million.
     */
    private boolean outruns(int leader, int follower) {
        return outrun.computeIfAbsent(new Pair(leader, follower), this::race);
    }

    private boolean race(Pair start) {
        Budget.hold(PAIR_BYTES);
        Set<Pair> seen = new HashSet<>(Set.of(start));
        Deque<Pair> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && stepsLeft >= 0) {
            Budget.checkRoom((long) PAIR_BYTES * seen.size());
            Pair pair = pending.remove();
            for (Symbols on : classes(List.of(pair.leader(), pair.follower()))) {
                Pair next = new Pair(step(pair.leader(), on.first()), step(pair.follower(), on.first()));
                if (next.follower() == DEAD || next.follower() == next.leader()) {
                    continue;
                }
                if (next.leader() == DEAD) {
                    return false;
                } else if (accepts(next.follower())) {
                    if (!accepts(next.leader())
                            || !anchored.state(next.follower()).edges().isEmpty()) {
                        return false;
                    }
                } else if (!accepts(next.leader()) && seen.add(next)) {
                    pending.add(next);
                }
            }
        }
        return pending.isEmpty();
    }

    /** The groups of symbols that none of the states tells apart. The end of input is a group of its own. */
    private List<Symbols> classes(List<Integer> states) {
        Set<Symbols> sets = new LinkedHashSet<>(List.of(Symbols.END));
        states.forEach(state -> anchored.state(state).edges().forEach(edge -> sets.add(edge.on())));
        return ByteClasses.of(sets);
    }

    private int step(int state, int symbol) {
        stepsLeft--;
        for (Edge edge : anchored.state(state).edges()) {
            if (edge.on().contains(symbol)) {
                return edge.target();
            }
        }
        return DEAD;
    }

    private boolean accepts(int state) {
        return anchored.state(state).accepts();
    }

    private int idOf(Attempts attempts) {

        return ids.computeIfAbsent(attempts, fresh -> {
            sets.add(fresh);
            return sets.size() - 1;
        });
    }
}
