package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;

/** Settles what an action or a value says about the input, for the phase in which it runs. */
final class Timing {
    private Timing() {}

    static Action action(Action action, CursorPhase phase, Location at) {
        boolean consumed = phase == CursorPhase.MATCHED;
        return switch (action.kind()) {
            case ASSIGN, APPEND, FILL, DELETE, STORE, DELIVER_HELD ->
                Actions.map(action, value -> expr(value, phase, at));
            case CALL -> {
                Action.Call call = (Action.Call) action;
                yield new Action.Call(
                        call.hook(), call.last() == Expr.Input.LAST ? phase.last() : call.last(), consumed);
            }
            case DELIVER -> {
                Action.Deliver piece = (Action.Deliver) action;
                yield new Action.Deliver(
                        piece.span(), expr(piece.count(), phase, at), consumed, piece.first(), piece.last());
            }
            case WHEN ->
                ((Action.When) action)
                        .map(condition -> expr(condition, phase, at), nested -> action(nested, phase, at));
        };
    }

    /** In a flow, the position counts a matched byte. In a machine it is the cursor's, which is still on that byte. */
    static Expr expr(Expr expr, CursorPhase phase, Location at) {
        if (expr instanceof Expr.Position) {
            return phase == CursorPhase.MATCHED ? Exprs.binary(Operator.ADD, expr, 1) : expr;
        } else if (expr != Expr.Input.LAST) {
            return Exprs.mapOperands(expr, operand -> expr(operand, phase, at));
        } else if (phase == CursorPhase.START || phase == CursorPhase.END_MATCHED) {
            String when = phase == CursorPhase.START ? "before the first byte" : "directly after 'end'";
            throw new GrammarException(
                    Problem.LAST_BYTE,
                    at,
                    "$last has no value here, since this can run " + when,
                    "Move it after a pattern that matches a byte.");
        }
        return phase.last();
    }
}
