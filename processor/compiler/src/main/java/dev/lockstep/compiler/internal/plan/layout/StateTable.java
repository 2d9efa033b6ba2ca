package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** States as data for {@code AbstractParser.walk}, which describes the format. */
final class StateTable {
    /** Keeps the index of every row within sixteen bits. */
    static final int MAX_SIZE = 60_000;

    private static final int HEADER = 2;

    private StateTable() {}

    /** The steps of a state that a table can hold: each edge may consume its byte, and leaves all else to another block. */
    static List<Op> steps(Machine machine, int state, List<Edge> edges) {
        Edge widest =
                Collections.max(edges, Comparator.comparingInt(edge -> edge.on().size()));
        List<Op.Arm> arms = edges.stream()
                .filter(edge -> !edge.equals(widest))
                .map(edge -> new Op.Arm(edge.on().stream().boxed().toList(), step(machine, edge)))
                .toList();
        List<Op> ops = new ArrayList<>(List.of(new Op.Await(state), new Op.Switch(Expr.Input.CURRENT, arms)));
        ops.addAll(step(machine, widest));
        return ops;
    }

    /** The node whose block an edge goes to. */
    static int target(Machine machine, Edge edge) {
        return machine.node(edge.target()) instanceof Node.Advance advance ? advance.next() : edge.target();
    }

    private static List<Op> step(Machine machine, Edge edge) {
        Op jump = new Op.Goto(target(machine, edge));
        return machine.node(edge.target()) instanceof Node.Advance ? List.of(new Op.Advance(1), jump) : List.of(jump);
    }

    /** How many elements a state with these steps adds. */
    static int size(List<Op> steps) {
        return 1 + row(steps).size();
    }

    static List<Integer> of(List<Plan.Block> states) {
        List<Integer> table = new ArrayList<>(List.of(states.get(0).id(), states.size()));
        List<Integer> rows = new ArrayList<>();
        for (Plan.Block state : states) {
            table.add(HEADER + states.size() + rows.size());
            rows.addAll(row(state.ops()));
        }
        table.addAll(rows);
        return table;
    }

    private static List<Integer> row(List<Op> steps) {
        int[] ways = new int[256];
        Arrays.fill(ways, way(steps.subList(2, steps.size())));
        for (Op.Arm arm : ((Op.Switch) steps.get(1)).arms()) {
            arm.values().forEach(b -> ways[b] = way(arm.body()));
        }
        List<Integer> row = new ArrayList<>();
        for (int b = 0; b < ways.length; b++) {
            if (b == ways.length - 1 || ways[b] != ways[b + 1]) {
                row.add(b << 1 | (ways[b] & 1));
                row.add(ways[b] >> 1);
            }
        }
        return row;
    }

    /** Twice the block, and one more if the byte is consumed. */
    private static int way(List<Op> step) {
        int consumed = step.size() - 1;
        return ((Op.Goto) step.get(consumed)).block() << 1 | consumed;
    }
}
