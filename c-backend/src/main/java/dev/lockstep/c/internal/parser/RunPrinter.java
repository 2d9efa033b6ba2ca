package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.plan.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prints the steps that take many bytes at once: runs and word comparisons. */
record RunPrinter(Unit unit, ExprPrinter expressions) {
    CWriter run(Op.Run run, CWriter out) {
        Optional<Buffer> taken = run.inOnePass();
        List<Buffer> copies = new ArrayList<>(run.copies());
        List<Expr> limits = new ArrayList<>(run.limits());
        taken.ifPresent(string -> {
            copies.remove(string);
            limits.remove(Exprs.room(string));
        });
        boolean counted = !copies.isEmpty() || !run.counters().isEmpty();
        out.open("");
        if (counted) {
            out.line("const uint8_t *from = p;");
        }
        out.line("const uint8_t *stop = end;");
        for (Expr limit : limits) {
            Storage.Int type = new Storage.Int(limit.type().bits() / 8, false);
            out.line("stop = " + limiter(type) + "(p, stop, " + expressions.narrowed(limit, type) + ");");
        }
        for (Buffer copy : copies) {
            if (new Buffers(unit).isOnDemand(copy)) {
                new ActionPrinter(unit, expressions).reserve(copy, scans().continues(run.scanner()) + " && ", out);
            }
        }
        if (!run.folds().isEmpty()) {
            out.line("p = " + new Folds(unit, run, taken).function() + "(state, p, stop);");
        } else if (taken.isPresent()) {
            out.line("p = " + scans().taker(run.scanner(), taken.get(), run.unrolled()) + "(state, p, stop);");
        } else if (run.scanner().accepts().equals(Exprs.TRUE)) {
            out.line("p = stop;");
        } else {
            out.line("p = " + scans().skipper(run.scanner(), run.unrolled()) + "(p, stop);");
        }
        for (Buffer copy : copies) {
            out.line(new Buffers(unit).extender(copy) + "(state, from, (size_t)(p - from));");
        }
        run.counters().forEach(counter -> count(counter, out));
        return out.close();
    }

    /** The condition under which the input is not what was expected. */
    String mismatch(Op.Expect expect) {
        StringBuilder condition = new StringBuilder("end - p < " + expect.length());
        for (Op.Word word : expect.words()) {
            long significant = -1L >>> (64 - 8 * word.bytes());
            String loaded = new Words(unit).at(new Expr.Ahead(word.offset(), word.bytes(), false));
            if (word.mask() != 0) {
                loaded = "(" + loaded + " | " + CLiterals.hex(word.mask() & significant) + ")";
            }
            condition.append(" || ").append(loaded).append(" != ").append(CLiterals.hex(word.value() & significant));
        }
        return condition.toString();
    }

    private Scans scans() {
        return new Scans(unit, expressions);
    }

    private void count(Op.Counter counter, CWriter out) {
        String place = expressions.place(counter.variable());
        String wide = "(uint" + counter.variable().storage().type().bits() + "_t)";
        out.line(place + " = (" + unit.struct().type(counter.variable()) + ")(" + wide + place
                + (counter.step() > 0 ? " + " : " - ") + wide + "(p - from));");
    }

    private String limiter(Storage.Int type) {
        return unit.support().use("limit" + 8 * type.bytes(), """
                static inline const uint8_t *NAME(const uint8_t *p, const uint8_t *stop, TYPE most) {
                    return most < (size_t)(stop - p) ? p + (size_t)most : stop;
                }
                """.replace("TYPE", CLiterals.type(type)));
    }
}
