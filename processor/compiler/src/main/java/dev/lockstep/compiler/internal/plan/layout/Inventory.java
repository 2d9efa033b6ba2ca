package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Lexicon;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the finished code turns out to use, in order of first use. */
final class Inventory {
    private final Set<Object> used = new LinkedHashSet<>();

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
            run.scanner().sequences().ifPresent(used::add);
        }
        Ops.actions(op)
                .forEach(action ->
                        Actions.target(action).flatMap(Inventory::storage).ifPresent(used::add));
        Ops.exprs(op).forEach(expr -> storage(expr).ifPresent(used::add));
    }

    /** What a parser must keep for an expression's sake. */
    private static Optional<Object> storage(Expr expr) {
        return switch (expr.kind()) {
            case LOAD -> Optional.of(((Expr.Load) expr).variable());
            case ELEMENT -> Optional.of(((Expr.Element) expr).slots());
            case BYTE_AT -> Optional.of(((Expr.ByteAt) expr).buffer());
            case LOOKUP -> Optional.of(((Expr.Lookup) expr).table());
            case SUM_STEP -> ((Expr.SumStep) expr).table().map(Object.class::cast);
            case INPUT, POSITION -> Optional.of(expr);
            case CONSTANT, AHEAD, AVAILABLE, LENGTH, CAPACITY, CONVERT, BINARY, COMPARE, BOTH, EITHER, NOT ->
                Optional.empty();
        };
    }

    List<Variable> hidden() {
        return all(Variable.class).stream()
                .filter(variable -> variable.hidden() && !variable.equals(Lexicon.VALUE))
                .toList();
    }

    /** The variables, slots or tables that are used, or the buffers that are read by index. */
    <T> List<T> all(Class<T> kind) {
        return used.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    boolean reads(Expr input) {
        return used.contains(input);
    }
}
