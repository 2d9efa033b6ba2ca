package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;

/** Settles what an action or a value says about the input, for the moment at which it runs. */
final class Timing {
    private Timing() {}

    static Action action(Action action, CursorPhase moment, Location at) {
        boolean consumed = moment == CursorPhase.MATCHED;
        if (action instanceof Action.Call call) {
            return new Action.Call(call.hook(), call.last() == Expr.Input.LAST ? moment.last() : call.last(), consumed);
        } else if (action instanceof Action.Deliver piece) {
            return new Action.Deliver(
                    piece.span(), expr(piece.count(), moment, at), consumed, piece.first(), piece.last());
        } else if (action instanceof Action.When when) {
            return new Action.When(
                    expr(when.condition(), moment, at),
                    when.then().stream()
                            .map(nested -> action(nested, moment, at))
                            .toList(),
                    when.otherwise().stream()
                            .map(nested -> action(nested, moment, at))
                            .toList());
        }
        return Actions.map(action, value -> expr(value, moment, at));
    }

    /** In a flow, the position counts a matched byte. In a machine it is the cursor's, which is still on that byte. */
    static Expr expr(Expr expr, CursorPhase moment, Location at) {
        if (expr instanceof Expr.Position) {
            return moment == CursorPhase.MATCHED ? Exprs.binary(Operator.ADD, expr, 1) : expr;
        } else if (expr != Expr.Input.LAST) {
            return Exprs.mapOperands(expr, operand -> expr(operand, moment, at));
        } else if (moment == CursorPhase.START || moment == CursorPhase.END_MATCHED) {
            String when = moment == CursorPhase.START ? "before the first byte" : "directly after 'end'";
            throw new GrammarException(
                    Problem.LAST_BYTE,
                    at,
                    "$last has no value here, since this can run " + when,
                    "Move it after a pattern that matches a byte.");
        }
        return moment.last();
    }
}
