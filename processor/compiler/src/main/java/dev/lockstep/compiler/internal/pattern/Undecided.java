package dev.lockstep.compiler.internal.pattern;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;

/** The part of an automaton where it is not yet certain that there will be a match. */
public final class Undecided {
    private final Dfa dfa;
    private final BitSet states = new BitSet();
    private final List<List<Integer>> sources = new ArrayList<>();

    public Undecided(Dfa dfa) {
        this.dfa = dfa;
        int size = dfa.states().size();
        dfa.states().forEach(state -> sources.add(new ArrayList<>()));
        Deque<Integer> pending = new ArrayDeque<>();
        for (int id = 0; id < size; id++) {
            for (Edge edge : byteEdges(id)) {
                sources.get(edge.target()).add(id);
            }
            if (!dfa.state(id).accepts()) {
                pending.add(id);
            }
        }
        while (!pending.isEmpty()) {
            int id = pending.remove();
            if (!states.get(id)) {
                states.set(id);
                pending.addAll(sources.get(id));
            }
        }
    }

    public Dfa.State state(int id) {
        return dfa.state(id);
    }

    /** Whether some bytes lead from a state to one that does not accept. */
    public boolean contains(int state) {
        return states.get(state);
    }

    /** Whether several states lead to this one. */
    public boolean isJoin(int state) {
        return sources.get(state).size() > 1;
    }

    /** A state's edges, without the end of input. */
    public List<Edge> byteEdges(int state) {
        return dfa.state(state).edges().stream()
                .map(edge -> new Edge(edge.on().minus(Symbols.END), edge.target()))
                .filter(edge -> !edge.on().isEmpty())
                .toList();
    }

    /** The most bytes that can be matched before the match fails, or nothing if there is no bound. */
    public OptionalInt depth() {
        // A topological sort, which never comes to the states of a cycle.
        int[] waiting = sources.stream().mapToInt(List::size).toArray();
        int[] depths = new int[waiting.length];
        Deque<Integer> ready = new ArrayDeque<>();
        states.stream().filter(id -> waiting[id] == 0).forEach(ready::add);
        int sorted = 0;
        int deepest = 0;
        while (!ready.isEmpty()) {
            int id = ready.remove();
            sorted++;
            deepest = Math.max(deepest, depths[id]);
            for (Edge edge : byteEdges(id)) {
                int next = edge.target();
                depths[next] = Math.max(depths[next], depths[id] + 1);
                if (--waiting[next] == 0 && contains(next)) {
                    ready.add(next);
                }
            }
        }
        return sorted == states.cardinality() ? OptionalInt.of(deepest) : OptionalInt.empty();
    }
}
