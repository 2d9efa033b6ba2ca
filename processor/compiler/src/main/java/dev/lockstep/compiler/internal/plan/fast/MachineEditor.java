package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The nodes that a plan for the JVM adds to a machine, and the edges that it changes. */
final class MachineEditor {
    private final Machine original;
    private final List<Node> nodes;
    private final Map<Integer, List<Edge>> edges = new HashMap<>();
    private final Map<List<Long>, Table> tables = new HashMap<>();

    MachineEditor(Machine original) {
        this.original = original;
        this.nodes = new ArrayList<>(original.nodes());
    }

    /** A view of the machine with the added nodes. Its own states keep their edges there. */
    Machine machine() {
        return original.with(nodes, original.start());
    }

    Optional<List<Edge>> edges(int state) {
        return Optional.ofNullable(edges.get(state));
    }

    /** Adds a state that takes its name, and what it does at the end of input, from another. */
    int addState(int like, List<Edge> own) {
        Node.Read model = (Node.Read) nodes.get(like);
        int id = add(new Node.Read(own, model.atEnd(), model.origin()));
        edges.put(id, own);
        return id;
    }

    /** Adds a node that gives a variable the value at an index. */
    int addLookup(Variable variable, List<Long> values, Expr index, int next) {
        Expr value = new Expr.Lookup(table(values), index);
        return add(new Node.Act(new Action.Assign(variable, value), next));
    }

    Table table(List<Long> values) {
        String name = "VALUES_" + tables.size();
        boolean small = values.stream().allMatch(value -> value >= 0 && value <= Byte.MAX_VALUE);
        return tables.computeIfAbsent(
                values,
                unused -> new Table(name, small ? new Storage.Int(1, false) : new Storage.Int(8, true), values));
    }

    /** Gives a state the listed edges, except that some bytes go straight to another node. */
    void divert(int state, List<Edge> old, Symbols bytes, int target) {
        edges.put(state, diverted(old, bytes, target));
    }

    static List<Edge> diverted(List<Edge> old, Symbols bytes, int target) {
        Stream<Edge> kept = old.stream().map(edge -> new Edge(edge.on().minus(bytes), edge.target()));
        return Edge.merged(Stream.concat(kept, Stream.of(new Edge(bytes, target)))
                .filter(edge -> !edge.on().isEmpty())
                .toList());
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }
}
