package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Verdict;

/** Prints the calls into the application: hooks and spans. */
record Callbacks(Unit unit, ExprPrinter expressions) {
    /** Stands in where there is no input to point into, so that nothing has to reckon with a null pointer. */
    static final String NO_BYTES = "(const uint8_t *)\"\"";

    private static final Storage.Int COUNT = new Storage.Int(4, false);

    CWriter call(Action.Call call, CWriter out) {
        String function = function("hook", call.hook(), unit.names().hook(call.hook()));
        String invocation = function + "(state, " + expressions.narrowed(call.last(), Buffers.BYTE) + ")";
        if (unit.plan().declarations().pausable().contains(call.hook())
                && unit.plan().hidden().contains(Verdict.LATEST)) {
            String answer = isPerState()
                    ? function + " != NULL ? " + invocation + " : "
                            + unit.names().verdict(Verdict.CONTINUE)
                    : invocation;
            out.line(expressions.place(Verdict.LATEST) + " = " + verdictByte() + "(" + answer + ");");
        } else {
            out.line(guard(function) + invocation + ";");
        }
        return out;
    }

    CWriter deliver(Action.Deliver piece, CWriter out) {
        String bytes = expressions.seesInput()
                ? (piece.consumed() ? "p + 1, " : "p, ") + expressions.narrowed(piece.count(), COUNT)
                : NO_BYTES + ", 0u";
        return out.line(deliverer(piece.span()) + "(state, " + bytes + ", "
                + expressions.value(piece.first()).text() + ", " + piece.last() + ");");
    }

    CWriter deliver(Action.DeliverHeld piece, CWriter out) {
        String helper = unit.support().use("deliver_held_" + piece.span(), (name, body) -> {
            String function = function("span", piece.span(), unit.names().span(piece.span()));
            body.open("static inline void " + name + "(" + unit.stateParameter()
                            + ", uint8_t held, bool first, bool last)")
                    .line(guard(function) + function + "(state, &held, 1u, first, last);")
                    .close();
        });
        return out.line(helper + "(state, " + expressions.narrowed(piece.value(), Buffers.BYTE) + ", "
                + expressions.value(piece.first()).text() + ", " + piece.last() + ");");
    }

    private String deliverer(String span) {
        String function = function("span", span, unit.names().span(span));
        return unit.support()
                .use(
                        "deliver_" + span,
                        (name, out) -> out.open("static inline void " + name + "(" + unit.stateParameter()
                                        + ", const uint8_t *end, uint32_t count, bool first, bool last)")
                                .line("size_t length = (size_t)count;")
                                .line(guard(function) + function + "(state, end - length, length, first, last);")
                                .close());
    }

    /** A plain cast would turn an answer of 256 into {@code CONTINUE}. */
    private String verdictByte() {
        Identifiers names = unit.names();
        return unit.support()
                .use(
                        "verdict_byte",
                        (name, out) -> out.open(
                                        "static inline uint8_t " + name + "(" + names.verdictType() + " answer)")
                                .line("bool goes_on = answer == " + names.verdict(Verdict.CONTINUE) + " || answer == "
                                        + names.verdict(Verdict.PAUSE) + ";")
                                .line("return (uint8_t)(goes_on ? answer : " + names.verdict(Verdict.STOP) + ");")
                                .close());
    }

    private String function(String kind, String name, String global) {
        if (unit.options().hooks() == COptions.Hooks.NONE) {
            throw new IllegalArgumentException("the grammar calls the " + kind + " " + name
                    + ", but hooks are turned off: make them global or per-state");
        }
        return isPerState() ? "state->" + name + "_" + kind : global;
    }

    private String guard(String function) {
        return isPerState() ? "if (" + function + " != NULL) " : "";
    }

    private boolean isPerState() {
        return unit.options().hooks() == COptions.Hooks.PER_STATE;
    }
}
