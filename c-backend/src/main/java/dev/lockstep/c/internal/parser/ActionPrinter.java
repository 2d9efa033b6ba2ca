package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import java.util.List;

/** Prints actions. One that cannot get its memory jumps to {@link Exits#NO_MEMORY}. */
record ActionPrinter(Unit unit, ExprPrinter expressions) {
    void print(Action action, CWriter out) {
        Buffers buffers = new Buffers(unit);
        if (action instanceof Action.Assign assign) {
            String place = expressions.place(assign.target());
            String value = expressions.stored(assign.value(), assign.target());
            out.line(place.equals(value) ? "(void)" + place + ";" : place + " = " + value + ";");
        } else if (action instanceof Action.Append append) {
            reserve(append.target(), "", out);
            out.line(buffers.appender(append.target()) + "(state, " + expressions.narrowed(append.value(), Buffers.BYTE)
                    + ");");
        } else if (action instanceof Action.Fill fill) {
            reserve(fill.target(), "", out);
            buffers.fill(fill.target(), fill.bytes(), out);
        } else if (action instanceof Action.Delete delete) {
            buffers.delete(delete.target(), out);
        } else if (action instanceof Action.Call call) {
            new Callbacks(unit, expressions).call(call, out);
        } else if (action instanceof Action.Deliver piece) {
            new Callbacks(unit, expressions).deliver(piece, out);
        } else if (action instanceof Action.DeliverHeld piece) {
            new Callbacks(unit, expressions).deliver(piece, out);
        } else if (action instanceof Action.Store store) {
            out.line(expressions
                            .value(new Expr.Element(store.target(), store.index()))
                            .text() + " = "
                    + expressions.narrowed(store.value(), store.target().element()) + ";");
        } else {
            when((Action.When) action, out);
        }
    }

    /** Makes sure that a buffer has memory. The guard is empty, or a condition followed by {@code &&}. */
    void reserve(Buffer buffer, String guard, CWriter out) {
        if (new Buffers(unit).isOnDemand(buffer)) {
            out.line("if (" + guard + "!" + new MemoryHelpers(unit).reserver(buffer) + "(state)) goto "
                    + Exits.NO_MEMORY + ";");
        }
    }

    private void when(Action.When when, CWriter out) {
        out.open("if (" + expressions.value(when.condition()).text() + ")");
        when.then().forEach(action -> print(action, out));
        List<Action> rest = when.otherwise();
        while (rest.size() == 1 && rest.get(0) instanceof Action.When next) {
            out.outdent()
                    .open("} else if (" + expressions.value(next.condition()).text() + ")");
            next.then().forEach(action -> print(action, out));
            rest = next.otherwise();
        }
        if (!rest.isEmpty()) {
            out.outdent().open("} else");
            rest.forEach(action -> print(action, out));
        }
        out.close();
    }
}
