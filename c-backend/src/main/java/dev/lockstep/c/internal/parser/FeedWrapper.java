package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.Map;

/**
 * Prints {@code p_feed} for a parser that has work to do around its machine, which is then a static function: it must
 * run on an empty chunk, or deliver its spans whichever way the machine returns.
 */
record FeedWrapper(Unit unit) {
    static boolean isNeeded(Plan plan) {
        return plan.resumesWithoutInput() || !plan.onReturn().isEmpty();
    }

    /** The machine is a function like {@code p_feed} that moves its start pointer. */
    void print(String machine, CWriter out) {
        out.open(unit.signature("feed"));
        out.line("const uint8_t **cursor = " + (unit.has(Flag.INDIRECT_START_PTR) ? "start;" : "&start;"));
        out.line(Exits.ifStopped(unit));
        if (unit.plan().resumesWithoutInput()) {
            out.comment("An empty chunk can still have work to do, and its pointers can be null.");
            out.line("const uint8_t *none = " + Callbacks.NO_BYTES + ";");
            out.open("if (*cursor == end)").line("cursor = &none;").line("end = none;");
            out.close();
        } else {
            out.line("if (*cursor == end) return " + unit.names().result("OK") + ";");
        }
        if (unit.plan().onReturn().isEmpty()) {
            out.line("return " + machine + "(cursor, end, state);");
        } else {
            runAndDeliver(machine, out);
        }
        out.close();
    }

    private void runAndDeliver(String machine, CWriter out) {
        out.open("for (;;)");
        out.line(unit.names().resultType() + " result = " + machine + "(cursor, " + slicer()
                + "(*cursor, end), state);");
        out.line("const uint8_t *p = *cursor;");
        ExprPrinter expressions = new ExprPrinter(
                unit,
                Map.of(Expr.Input.CURRENT, "*p", Exprs.POSITION, unit.struct().position(Type.U32)));
        unit.plan().onReturn().forEach(action -> new ActionPrinter(unit, expressions).print(action, out));
        out.line("if (result != " + unit.names().result("OK") + " || p == end) return result;");
        out.close();
    }

    private String slicer() {
        return unit.support().use("slice", """
                // The length of a piece is counted in 32 bits, so a huge chunk is read 2 GiB at a time.
                static inline const uint8_t *NAME(const uint8_t *p, const uint8_t *end) {
                #if UINTPTR_MAX > 0xffffffffu
                    if ((size_t)(end - p) > 0x80000000u) return p + 0x80000000u;
                #else
                    (void)p;
                #endif
                    return end;
                }
                """);
    }
}
