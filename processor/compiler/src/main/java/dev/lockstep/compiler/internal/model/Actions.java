package dev.lockstep.compiler.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks actions. */
public final class Actions {
    private Actions() {}

    /** Gives an output its default, or else zeroes or empties it. */
    public static Action initialising(Output output) {
        if (output instanceof Variable variable) {
            return new Action.Assign(
                    variable,
                    Exprs.constant(variable.storage().type(), variable.initial().orElse(0)));
        }
        Buffer buffer = (Buffer) output;
        return buffer.initial().isPresent()
                ? new Action.Fill(buffer, buffer.initial().get())
                : new Action.Delete(buffer);
    }

    /** An action and those nested in it. */
    public static List<Action> parts(Action action) {
        return switch (action.kind()) {
            case ASSIGN, APPEND, FILL, DELETE, CALL, STORE, DELIVER, DELIVER_HELD -> List.of(action);
            case WHEN -> {
                List<Action> parts = new ArrayList<>(List.of(action));
                ((Action.When) action).then().forEach(nested -> parts.addAll(parts(nested)));
                ((Action.When) action).otherwise().forEach(nested -> parts.addAll(parts(nested)));
                yield parts;
            }
        };
    }

    /** Every expression in an action, down to the leaves. */
    public static List<Expr> exprs(Action action) {
        List<Expr> found = new ArrayList<>();
        map(action, expr -> {
            Exprs.visit(expr, found::add);
            return expr;
        });
        return found;
    }

    /** One for each action, operator and operand in it, and for each word that it copies. */
    public static int weight(Action action) {
        int filled = action instanceof Action.Fill fill ? fill.bytes().length() / Long.BYTES : 0;
        int computed = exprs(action).stream()
                .mapToInt(expr -> expr instanceof Expr.SumStep ? SumSteps.WEIGHT : 1)
                .sum();
        return parts(action).size() + computed + filled;
    }

    public static Stream<Variable> assigned(Action action) {
        return parts(action).stream()
                .flatMap(part -> target(part).stream())
                .flatMap(place -> place instanceof Expr.Load load ? Stream.of(load.variable()) : Stream.empty());
    }

    /** What the action itself changes, as the expression that would read it. For a buffer, that is its length. */
    public static Optional<Expr> target(Action action) {
        return switch (action.kind()) {
            case ASSIGN -> Optional.of(new Expr.Load(((Action.Assign) action).target()));
            case STORE ->
                Optional.of(new Expr.Element(((Action.Store) action).target(), ((Action.Store) action).index()));
            case APPEND -> Optional.of(new Expr.Length(((Action.Append) action).target()));
            case FILL -> Optional.of(new Expr.Length(((Action.Fill) action).target()));
            case DELETE -> Optional.of(new Expr.Length(((Action.Delete) action).target()));
            case CALL, DELIVER, DELIVER_HELD, WHEN -> Optional.empty();
        };
    }

    /** Rebuilds an action with each of its whole expressions changed. */
    public static Action map(Action action, UnaryOperator<Expr> change) {
        return switch (action.kind()) {
            case FILL, DELETE -> action;
            case ASSIGN ->
                new Action.Assign(((Action.Assign) action).target(), change.apply(((Action.Assign) action).value()));
            case APPEND ->
                new Action.Append(((Action.Append) action).target(), change.apply(((Action.Append) action).value()));
            case CALL -> {
                Action.Call call = (Action.Call) action;
                yield new Action.Call(call.hook(), change.apply(call.last()), call.consumed());
            }
            case STORE -> {
                Action.Store store = (Action.Store) action;
                yield new Action.Store(store.target(), change.apply(store.index()), change.apply(store.value()));
            }
            case DELIVER -> {
                Action.Deliver d = (Action.Deliver) action;
                yield new Action.Deliver(
                        d.span(), change.apply(d.count()), d.consumed(), change.apply(d.first()), d.last());
            }
            case DELIVER_HELD -> {
                Action.DeliverHeld d = (Action.DeliverHeld) action;
                yield new Action.DeliverHeld(d.span(), change.apply(d.value()), change.apply(d.first()), d.last());
            }
            case WHEN -> ((Action.When) action).map(change, nested -> map(nested, change));
        };
    }
}
