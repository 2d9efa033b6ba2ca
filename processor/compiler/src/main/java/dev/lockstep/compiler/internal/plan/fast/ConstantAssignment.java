package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A node that begins by giving a variable a constant, as the clauses of a lexer do. Those that differ in nothing else can
 * be one, with the constant from a table, and then no branch has to be predicted to choose among them.
 */
record ConstantAssignment(Variable variable, long value, int next) {
    private static final int MIN_MERGED = 3;

    static Optional<ConstantAssignment> at(Machine machine, int node) {
        return machine.node(node) instanceof Node.Act act
                        && act.action() instanceof Action.Assign assign
                        && assign.value() instanceof Expr.Constant constant
                        && assign.target().storage().type() != Type.BOOL
                ? Optional.of(new ConstantAssignment(
                        assign.target(), assign.target().storage().wrap(constant.value()), act.next()))
                : Optional.empty();
    }

    /** Equal for those that can be merged. */
    ConstantAssignment blank() {
        return new ConstantAssignment(variable, 0, next);
    }

    /** Merges such edges of a state, with a table that the byte indexes. */
    static void merge(int state, List<Edge> edges, MachineEditor editor) {
        Machine machine = editor.machine();
        Map<ConstantAssignment, List<Edge>> groups = new LinkedHashMap<>();
        for (Edge edge : edges) {
            at(machine, edge.target())
                    .ifPresent(found -> groups.computeIfAbsent(found.blank(), unused -> new ArrayList<>())
                            .add(edge));
        }
        groups.values().removeIf(group -> group.size() < MIN_MERGED);
        groups.forEach((blank, group) -> {
            List<Long> values = new ArrayList<>(Collections.nCopies(256, 0L));
            for (Edge edge : group) {
                long value = at(machine, edge.target()).orElseThrow().value();
                edge.on().stream().forEach(b -> values.set(b, value));
            }
            int merged = editor.addLookup(blank.variable(), values, Expr.Input.CURRENT, blank.next());
            editor.divert(state, editor.edges(state).orElse(edges), Edge.symbols(group), merged);
        });
    }
}
