package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Rewrites what refers to the input so that it refers to a {@link Window}. A byte whose value the compiler knows is a
 * constant. Any other comes from a ring, where it stands at its position in the input.
 */
final class HeldBytes {
    private final Slots ring;
    private boolean ringIsRead;

    /** For windows of at most so many bytes, and the one before them. */
    HeldBytes(int most) {
        this.ring = new Slots("held", new Storage.Int(1, false), 2 * Integer.highestOneBit(most));
    }

    /** If not, the stores are needless. */
    boolean ringIsRead() {
        return ringIsRead;
    }

    Action storeCurrent() {
        return new Action.Store(ring, slot(0), Expr.Input.CURRENT);
    }

    Action storePrevious() {
        return new Action.Store(ring, slot(1), Expr.Input.PREVIOUS);
    }

    Expr isAmong(Window window, int index, Symbols values) {
        Expr value = valueOf(window, index);
        return values.ranges().stream()
                .map(range -> range.size() == 1
                        ? Exprs.compare(Relation.EQUAL, value, range.first())
                        : Exprs.both(
                                Exprs.compare(Relation.AT_LEAST, value, range.first()),
                                Exprs.compare(Relation.AT_MOST, value, range.last())))
                .reduce(Exprs.FALSE, Exprs::either);
    }

    Expr rewrite(Expr expr, Window window) {
        if (expr instanceof Expr.Position) {
            return behind(expr, window.lag());
        } else if (expr == Expr.Input.LAST) {
            return valueOf(window, window.last());
        }
        return Exprs.mapOperands(expr, operand -> rewrite(operand, window));
    }

    Action rewrite(Action action, Window window) {
        UnaryOperator<Expr> change = expr -> rewrite(expr, window);
        return switch (action.kind()) {
            case ASSIGN, APPEND, FILL, DELETE, CALL, STORE, DELIVER_HELD -> Actions.map(action, change);
            case DELIVER ->
                window.phase() == Window.Phase.MATCHED
                        ? deliver((Action.Deliver) action, window)
                        : Actions.map(action, change);
            case WHEN -> ((Action.When) action).map(change, nested -> rewrite(nested, window));
        };
    }

    /** Spans are flushed at each state, so no byte is pending but the one just matched. */
    private Action deliver(Action.Deliver piece, Window window) {
        Action one = new Action.DeliverHeld(piece.span(), valueOf(window, window.last()), piece.first(), piece.last());
        Action none = new Action.Deliver(piece.span(), Exprs.constant(Type.U32, 0), false, piece.first(), true);
        Expr isPending = Exprs.compare(Relation.NOT_EQUAL, rewrite(piece.count(), window), 0);
        return piece.last() ? new Action.When(isPending, List.of(one), List.of(none)) : one;
    }

    List<Action> rewrite(List<Action> actions, Window window) {
        return actions.stream().map(action -> rewrite(action, window)).toList();
    }

    /** The offset of a failure cannot go back, so its text says how far back the fault is. */
    static Failure rewrite(Failure failure, Window window) {
        if (failure.fault() == ErrorKind.STOPPED) {
            return failure;
        }
        String expected = (window.phase() == Window.Phase.BETWEEN ? failure.withNoByte() : failure).text();
        String distance = window.lag() + (window.lag() == 1 ? " byte" : " bytes");
        return Failure.of(failure.fault(), expected + ", " + distance + " earlier")
                .withNoByte();
    }

    private Expr valueOf(Window window, int index) {
        Symbols values = window.bytes().get(index);
        if (values.size() == 1) {
            return Exprs.integer(values.first());
        }
        ringIsRead = true;
        return new Expr.Element(ring, slot(window.bytes().size() - index));
    }

    private Expr slot(int back) {
        return Exprs.convert(Type.I32, Exprs.binary(Operator.AND, behind(Exprs.POSITION, back), ring.size() - 1L));
    }

    private static Expr behind(Expr position, int bytes) {
        return bytes == 0 ? position : Exprs.binary(Operator.SUBTRACT, position, bytes);
    }
}
