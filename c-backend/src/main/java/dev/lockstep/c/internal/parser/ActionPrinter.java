package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import java.util.List;

/** Prints actions. One that cannot get its memory jumps to {@link Exits#NO_MEMORY}. */
record ActionPrinter(Unit unit, ExprPrinter expressions) {
    CWriter print(Action action, CWriter out) {
        Callbacks callbacks = new Callbacks(unit, expressions);
        return switch (action.kind()) {
            case ASSIGN -> assign((Action.Assign) action, out);
            case APPEND -> append((Action.Append) action, out);
            case FILL -> fill((Action.Fill) action, out);
            case DELETE -> new Buffers(unit).delete(((Action.Delete) action).target(), out);
            case CALL -> callbacks.call((Action.Call) action, out);
            case DELIVER -> callbacks.deliver((Action.Deliver) action, out);
            case DELIVER_HELD -> callbacks.deliver((Action.DeliverHeld) action, out);
            case STORE -> store((Action.Store) action, out);
            case WHEN -> when((Action.When) action, out);
        };
    }

    private void printAll(List<Action> actions, CWriter out) {
        StoreRow stores = new StoreRow(unit);
        for (Action action : actions) {
            stores.before(action, out);
            print(action, out);
        }
    }

    private CWriter assign(Action.Assign assign, CWriter out) {
        String place = expressions.place(assign.target());
        if (assign.target().storage() instanceof Storage.Real real) {
            return out.line(new Reals(unit).writer(real) + "(&" + place + ", "
                    + expressions.narrowed(assign.value(), real.bits()) + ");");
        }
        String value = expressions.stored(assign.value(), assign.target());
        return out.line(place.equals(value) ? "(void)" + place + ";" : place + " = " + value + ";");
    }

    private CWriter append(Action.Append append, CWriter out) {
        reserve(append.target(), "", out);
        return out.line(new Buffers(unit).appender(append.target()) + "(state, "
                + expressions.narrowed(append.value(), Buffers.BYTE) + ");");
    }

    private CWriter fill(Action.Fill fill, CWriter out) {
        reserve(fill.target(), "", out);
        new Buffers(unit).fill(fill.target(), fill.bytes(), out);
        return out;
    }

    private CWriter store(Action.Store store, CWriter out) {
        String place = expressions
                .value(new Expr.Element(store.target(), store.index()))
                .text();
        return out.line(place + " = "
                + expressions.narrowed(store.value(), store.target().element()) + ";");
    }

    /** Makes sure that a buffer has memory. The guard is empty, or a condition followed by {@code &&}. */
    void reserve(Buffer buffer, String guard, CWriter out) {
        if (new Buffers(unit).isOnDemand(buffer)) {
            out.line("if (" + guard + "!" + new MemoryHelpers(unit).reserver(buffer) + "(state)) goto "
                    + Exits.NO_MEMORY + ";");
        }
    }

    private CWriter when(Action.When when, CWriter out) {
        out.open("if (" + expressions.value(when.condition()).text() + ")");
        printAll(when.then(), out);
        List<Action> rest = when.otherwise();
        while (rest.size() == 1 && rest.get(0) instanceof Action.When next) {
            out.outdent()
                    .open("} else if (" + expressions.value(next.condition()).text() + ")");
            printAll(next.then(), out);
            rest = next.otherwise();
        }
        if (!rest.isEmpty()) {
            out.outdent().open("} else");
            printAll(rest, out);
        }
        return out.close();
    }
}
