package dev.lockstep.compiler.internal.optimise;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Lets a state decide at once a byte that it would hand on to another, by taking over that state's edges.
 *
 * <p>This is also what lets a failure list every alternative: after {@code /\d+/; ";";} the state that reads digits ends
 * up failing for itself, and knows that a digit would have done as well as a semicolon.
 */
public final class Shortcuts {
    private final Options.Tuning tuning;
    private final List<Node> nodes;
    private final BitSet visited = new BitSet();

    /** Some actions, and the node that they lead to. */
    private record Stretch(List<Action> actions, int end) {}

    private Shortcuts(Machine machine, Options.Tuning tuning) {
        this.tuning = tuning;
        this.nodes = new ArrayList<>(machine.nodes());
    }

    public static Machine take(Machine machine, Options.Tuning tuning) {
        Shortcuts pass = new Shortcuts(machine, tuning);
        machine.states().forEach(pass::shortened);
        return machine.with(pass.nodes, machine.start());
    }

    private Node.Read shortened(int id) {
        Node.Read state = (Node.Read) nodes.get(id);
        if (!visited.get(id)) {
            visited.set(id);
            List<Edge> edges = new ArrayList<>();
            state.edges().forEach(edge -> edges.addAll(shortcut(edge)));
            state = new Node.Read(
                    Edge.merged(edges), state.atEnd(), state.origin().alsoRefusing(refusedLater(state)));
            nodes.set(id, state);
        }
        return state;
    }

    /** The bytes that a state hands on to one that raises an error for them. */
    private Symbols refusedLater(Node.Read state) {
        Symbols refused = Symbols.NONE;
        for (Edge edge : state.edges()) {
            if (nodes.get(stretchFrom(edge.target()).end()) instanceof Node.Read later) {
                refused = refused.or(edge.on().and(later.origin().wrong()));
            }
        }
        return refused;
    }

    private List<Edge> shortcut(Edge edge) {
        Stretch stretch = stretchFrom(edge.target());
        if (!(nodes.get(stretch.end()) instanceof Node.Read)) {
            return List.of(edge);
        }
        List<Edge> taken = shortened(stretch.end()).edges().stream()
                .map(next -> new Edge(next.on().and(edge.on()), next.target()))
                .filter(next -> !next.on().isEmpty())
                .toList();
        long cost = taken.size() * (1 + (long) stretch.actions().size() * tuning.actionPenalty());
        if (cost > tuning.shortcutBudget()) {
            return List.of(edge);
        }
        return taken.stream()
                .map(next -> new Edge(
                        next.on(),
                        prefixed(stretch.actions(), alsoExpecting(edge.on().otherBytes(), next.target()))))
                .toList();
    }

    private int alsoExpecting(Symbols symbols, int id) {
        Stretch stretch = stretchFrom(id);
        return Expectations.widened(nodes.get(stretch.end()), symbols)
                .map(wider -> prefixed(stretch.actions(), add(wider)))
                .orElse(id);
    }

    /** Stops early where the actions alone would be too many to copy. */
    private Stretch stretchFrom(int from) {
        List<Action> actions = new ArrayList<>();
        int id = from;
        Budget.checkTime();
        while (actions.size() <= tuning.shortcutBudget() && nodes.get(id) instanceof Node.Act act) {
            actions.add(act.action());
            id = act.next();
        }
        return new Stretch(actions, id);
    }

    private int prefixed(List<Action> actions, int next) {
        int entry = next;
        for (int i = actions.size() - 1; i >= 0; i--) {
            entry = add(new Node.Act(actions.get(i), entry));
        }
        return entry;
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }
}
