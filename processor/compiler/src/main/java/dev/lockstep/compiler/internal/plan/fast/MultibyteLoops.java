package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ways from a state back to itself that take several bytes and treat each as its run does: in practice, the characters
 * of UTF-8 beyond ASCII. A scanner follows them through a table, which leaves their states for the edges of chunks.
 *
 * @param rows 256 entries for the state itself and then for each of {@code states}: 0 for no way on, 1 for back at the
 *     start, and otherwise one more than the next row
 */
public record MultibyteLoops(List<Integer> states, List<Long> rows) {
    private static final int MAX_STATES = 15;

    static Optional<MultibyteLoops> of(Machine machine, int state, SelfLoop run) {
        if (!run.folds().isEmpty() || !run.counters().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> states = new ArrayList<>(List.of(state));
        List<Long> rows = new ArrayList<>();
        for (int row = 0; row < states.size() && states.size() <= MAX_STATES; row++) {
            Long[] entries = new Long[256];
            Arrays.fill(entries, 0L);
            for (Edge edge : machine.state(states.get(row)).edges()) {
                int next = afterSameSteps(machine, run.edge().target(), edge.target());
                // Only a sequence that starts beyond ASCII is taken: others, like escapes, are seldom frequent enough.
                if (next >= 0 && edge.on().first() >= 0x80 && (row > 0 || next != state)) {
                    if (!states.contains(next)) {
                        states.add(next);
                    }
                    long entry = states.indexOf(next) + 1L;
                    edge.on().stream().forEach(b -> entries[b] = entry);
                }
            }
            rows.addAll(List.of(entries));
        }
        return states.size() <= MAX_STATES && rows.contains(1L)
                ? Optional.of(new MultibyteLoops(states.subList(1, states.size()), rows))
                : Optional.empty();
    }

    /** The state that a path comes to if it does just what the run's path does, and otherwise -1. */
    private static int afterSameSteps(Machine machine, int model, int path) {
        Node ours = machine.node(model);
        Node theirs = machine.node(path);
        if (ours instanceof Node.Read) {
            return theirs instanceof Node.Read ? path : -1;
        } else if (ours instanceof Node.Test a
                && theirs instanceof Node.Test b
                && a.condition().equals(b.condition())) {
            return afterSameSteps(machine, a.no(), b.no());
        }
        return ours instanceof Node.Step a
                        && theirs instanceof Node.Step b
                        && a.redirect(id -> 0).equals(b.redirect(id -> 0))
                ? afterSameSteps(machine, a.next(), b.next())
                : -1;
    }

    boolean beginsWith(Edge edge) {
        return rows.get(edge.on().first()) != 0;
    }
}
