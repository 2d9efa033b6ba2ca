package dev.lockstep.compiler.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks actions. */
public final class Actions {
    private Actions() {}

    /** An action and those nested in it. */
    public static List<Action> parts(Action action) {
        if (action instanceof Action.When when) {
            List<Action> parts = new ArrayList<>(List.of(action));
            when.then().forEach(nested -> parts.addAll(parts(nested)));
            when.otherwise().forEach(nested -> parts.addAll(parts(nested)));
            return parts;
        }
        return List.of(action);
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
        return parts(action).size() + exprs(action).size() + filled;
    }

    public static Stream<Variable> assigned(Action action) {
        return parts(action).stream()
                .flatMap(part -> part instanceof Action.Assign a ? Stream.of(a.target()) : Stream.empty());
    }

    /** Rebuilds an action with each of its whole expressions changed. */
    public static Action map(Action action, UnaryOperator<Expr> change) {
        if (action instanceof Action.Assign assign) {
            return new Action.Assign(assign.target(), change.apply(assign.value()));
        } else if (action instanceof Action.Append append) {
            return new Action.Append(append.target(), change.apply(append.value()));
        } else if (action instanceof Action.Call call) {
            return new Action.Call(call.hook(), change.apply(call.last()), call.consumed());
        } else if (action instanceof Action.Store store) {
            return new Action.Store(store.target(), change.apply(store.index()), change.apply(store.value()));
        } else if (action instanceof Action.Deliver d) {
            return new Action.Deliver(
                    d.span(), change.apply(d.count()), d.consumed(), change.apply(d.first()), d.last());
        } else if (action instanceof Action.DeliverHeld d) {
            return new Action.DeliverHeld(d.span(), change.apply(d.value()), change.apply(d.first()), d.last());
        } else if (action instanceof Action.When when) {
            return new Action.When(
                    change.apply(when.condition()),
                    when.then().stream().map(nested -> map(nested, change)).toList(),
                    when.otherwise().stream().map(nested -> map(nested, change)).toList());
        }
        return action;
    }
}
