package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Lexicon;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the finished code turns out to use, in order of first use. */
final class Inventory {
    private final Set<Variable> variables = new LinkedHashSet<>();
    private final Set<Buffer> indexed = new LinkedHashSet<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Set<Slots> slots = new LinkedHashSet<>();
    private boolean readsPrevious;
    private boolean readsPosition;

    Inventory(List<Plan.Routine> routines, List<Action> onReturn) {
        onReturn.forEach(action -> note(new Op.Perform(action)));
        for (Plan.Routine routine : routines) {
            for (Plan.Block block : routine.blocks()) {
                Ops.flatten(block.ops()).forEach(this::note);
            }
        }
    }

    private void note(Op op) {
        if (op instanceof Op.Run run) {
            run.scanner().detours().ifPresent(table -> tables.putIfAbsent(table.name(), table));
        }
        Ops.actions(op).forEach(action -> Actions.target(action).ifPresent(this::note));
        Ops.exprs(op).forEach(this::note);
    }

    private void note(Expr expr) {
        if (expr instanceof Expr.Load load && !load.variable().equals(Lexicon.VALUE)) {
            variables.add(load.variable());
        } else if (expr instanceof Expr.Element element) {
            slots.add(element.slots());
        } else if (expr instanceof Expr.ByteAt at) {
            indexed.add(at.buffer());
        } else if (expr instanceof Expr.Lookup lookup) {
            tables.putIfAbsent(lookup.table().name(), lookup.table());
        }
        readsPrevious |= expr == Expr.Input.PREVIOUS;
        readsPosition |= expr instanceof Expr.Position;
    }

    List<Variable> hidden() {
        return variables.stream().filter(Variable::hidden).toList();
    }

    List<Buffer> indexed() {
        return List.copyOf(indexed);
    }

    List<Table> tables() {
        return List.copyOf(tables.values());
    }

    boolean readsPrevious() {
        return readsPrevious;
    }

    boolean readsPosition() {
        return readsPosition;
    }

    List<Slots> slots() {
        return List.copyOf(slots);
    }
}
