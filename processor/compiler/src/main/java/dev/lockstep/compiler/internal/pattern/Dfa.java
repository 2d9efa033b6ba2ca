package dev.lockstep.compiler.internal.pattern;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Several patterns run in parallel. State 0 is the start, states are numbered in breadth-first order, and from each some
 * pattern can still match.
 */
public record Dfa(List<State> states) {
    /** {@code complete} lists the patterns that match the text so far, by index. */
    public record State(List<Edge> edges, List<Integer> complete) {
        public boolean accepts() {
            return !complete.isEmpty();
        }

        /** The symbols on which a match could go on. */
        public Symbols onward() {
            return Edge.symbols(edges);
        }
    }

    public static Dfa of(List<Pattern> patterns) {
        return new Determiniser(new Nfa(patterns)).run();
    }

    public State state(int id) {
        Budget.checkTime();
        return states.get(id);
    }

    /** The automaton of the texts that lead from a state to the next that accepts. */
    public Dfa untilNextMatch(int from) {
        List<Integer> order = new ArrayList<>(List.of(from));
        Map<Integer, Integer> numbers = new HashMap<>();
        List<State> tail = new ArrayList<>();
        while (tail.size() < order.size()) {
            State state = state(order.get(tail.size()));
            boolean isOver = state.accepts() && !tail.isEmpty();
            List<Edge> edges = new ArrayList<>();
            for (Edge edge : isOver ? List.<Edge>of() : state.edges()) {
                int number = numbers.computeIfAbsent(edge.target(), fresh -> {
                    order.add(fresh);
                    return order.size() - 1;
                });
                edges.add(new Edge(edge.on(), number));
            }
            tail.add(new State(edges, isOver ? state.complete() : List.of()));
        }
        return new Dfa(tail);
    }

    /** A shortest text that leads to a state. */
    public Example pathTo(int goal) {
        Trail trail = new Trail();
        for (int from = 0; from < goal; from++) {
            for (Edge edge : state(from).edges()) {
                if (edge.target() > from && !trail.reached(edge.target())) {
                    trail.record(edge.target(), from, edge.on());
                }
            }
        }
        return trail.to(goal);
    }

    static GrammarException tooLarge(Pattern pattern) {
        return new GrammarException(new Diagnostic(
                Problem.LIMIT,
                pattern.at(),
                "this pattern is too large: the limit is " + Limit.PATTERN_STATES.most() + " states",
                "A repeat that follows an overlapping '*', as in /.*a.{20}/, doubles the states with each count. "
                        + Limit.PATTERN_STATES.remedy()));
    }
}
