package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.flow.StateOrigin;
import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/** Guesses which way input usually goes. A wrong guess costs only speed. */
public final class BranchGuesses {
    private static final int LOOKAHEAD = 64;

    /** An edge with this many bytes is likelier than any single byte. */
    private static final int WIDE = 8;

    private static final int FAILS = 0;
    private static final int RARE = 1;
    private static final int GOES_ON = 2;

    private BranchGuesses() {}

    /** The edges of a state that neither fail nor come straight back. */
    static List<Edge> onward(Machine machine, int state) {
        List<Edge> onward = new ArrayList<>(machine.state(state).edges());
        onward.removeIf(edge -> machine.fails(edge.target()) || comesBack(machine, edge.target(), state));
        return onward;
    }

    /** Whether a node usually leads back to the state, one byte on. */
    public static boolean comesBack(Machine machine, int from, int state) {
        if (machine.node(from) instanceof Node.Advance advance) {
            return pastLimit(machine, advance.next()) == state;
        }
        Deque<Integer> pending = new ArrayDeque<>(List.of(from));
        for (int seen = 0; seen < LOOKAHEAD && !pending.isEmpty(); seen++) {
            Node node = machine.node(pending.remove());
            if (node instanceof Node.Advance advance && pastLimit(machine, advance.next()) == state) {
                return true;
            } else if (node instanceof Node.Test test && isOverflow(test)) {
                pending.add(test.no());
            } else if (node instanceof Node.Act || node instanceof Node.Test) {
                pending.addAll(node.successors());
            }
        }
        return false;
    }

    private static int pastLimit(Machine machine, int id) {
        return machine.node(id) instanceof Node.Test test
                        && Exprs.limitTestedBy(test.condition()).isPresent()
                ? test.no()
                : id;
    }

    /** The edge to lay out in line: a wide one that gets somewhere, or else what the grammar expects. */
    public static Edge likeliest(Machine machine, int state, List<Edge> edges, IntPredicate isCold) {
        StateOrigin origin = machine.state(state).origin();
        return Collections.max(
                edges,
                Comparator.comparingInt((Edge edge) -> promise(machine, state, edge, isCold))
                        .thenComparing(edge -> separates(machine, state, edge))
                        .thenComparing(edge -> edge.on().size() >= WIDE)
                        .thenComparing(edge -> !edge.on().and(origin.likely()).isEmpty())
                        .thenComparing(edge -> !edge.on().and(origin.favoured()).isEmpty())
                        .thenComparingInt(edge -> edge.on().size()));
    }

    /** How many of the edges are in the running for the likeliest. */
    public static int contenders(Machine machine, int state, List<Edge> edges, IntPredicate isCold) {
        int count = 0;
        for (Edge edge : edges) {
            count += promise(machine, state, edge, isCold) == GOES_ON ? 1 : 0;
        }
        return count;
    }

    private static int promise(Machine machine, int state, Edge edge, IntPredicate isCold) {
        Node node = machine.node(edge.target());
        while (node instanceof Node.Act act) {
            node = machine.node(act.next());
        }
        if (node instanceof Node.Fail || isError(machine.state(state), edge)) {
            return FAILS;
        }
        boolean rare = (node instanceof Node.Finish finish && finish.code().isPresent())
                || (edge.on().first() >= 0x80 && node instanceof Node.Advance advance && isCold.test(advance.next()))
                || (edge.on().first() >= 0x80 && isCold.test(edge.target()))
                || (comesBack(machine, edge.target(), state) && !separates(machine, state, edge));
        return rare ? RARE : GOES_ON;
    }

    /** Whether an edge empties a buffer and comes back, as the comma in a list of fields does. */
    private static boolean separates(Machine machine, int state, Edge edge) {
        boolean empties = false;
        Node node = machine.node(edge.target());
        while (node instanceof Node.Act act) {
            empties |= act.action() instanceof Action.Delete;
            node = machine.node(act.next());
        }
        return empties && edge.on().size() < WIDE && node instanceof Node.Advance advance && advance.next() == state;
    }

    /** Whether a test is seldom true, as the ones for a full buffer and a spent counter are. */
    public static boolean seldomHolds(Machine machine, Node.Test test) {
        boolean inequality = test.condition() instanceof Expr.Compare c && c.relation() == Relation.NOT_EQUAL;
        return machine.fails(test.yes()) || !(inequality || machine.fails(test.no()));
    }

    /** Whether an edge takes only bytes that the grammar calls an error, though a handler may catch it. */
    static boolean isError(Node.Read state, Edge edge) {
        return edge.on().minus(state.origin().wrong()).isEmpty();
    }

    static boolean isOverflow(Node.Test test) {
        return test.condition() instanceof Expr.Compare compare
                && compare.left() instanceof Expr.Length length
                && compare.equals(Exprs.isFull(length.buffer()));
    }
}
