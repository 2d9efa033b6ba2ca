package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Prints the functions for runs that compute something from each byte, such as a checksum. The variables live in locals
 * meanwhile: for all a compiler knows, a store to the state changes the input.
 *
 * @param string one that the run is appended to in the same pass, as far as there is room
 */
record Folds(Unit unit, Op.Run run, Optional<Buffer> string) {
    /** A function of the state, the cursor and a bound, which gives the cursor after the run. */
    String function() {
        String stem = "fold_" + run.scanner().name().toLowerCase(Locale.ROOT);
        return unit.support().use(run, stem, this::print);
    }

    private void print(String name, CWriter out) {
        Map<Expr, String> locals = new HashMap<>(Map.of(Expr.Input.CURRENT, "*p"));
        List<String> stores = new ArrayList<>();
        CWriter body = new CWriter(1);
        for (Variable variable :
                run.folds().stream().flatMap(Actions::assigned).distinct().toList()) {
            if (variable.storage() instanceof Storage.Int integer) {
                String local = "fold" + stores.size();
                locals.put(new Expr.Load(variable), local);
                body.line(CLiterals.type(integer) + " " + local + " = "
                        + unit.struct().place(variable) + ";");
                stores.add(unit.struct().place(variable) + " = " + local + ";");
            }
        }
        string.ifPresent(buffer -> {
            new Buffers(unit).openForWriting(buffer, body);
            stores.add(new Buffers(unit).resizer(buffer) + "(state, length);");
        });
        loops(new ExprPrinter(unit, locals), body);
        stores.forEach(body::line);
        out.comment("Goes over " + run.scanner().bytes() + ".");
        out.open(unit.hints().inline() + " const uint8_t *" + name + "(" + unit.stateParameter()
                + ", const uint8_t *p, const uint8_t *stop)");
        out.append(body).line("return p;").close();
    }

    private void loops(ExprPrinter expressions, CWriter out) {
        int capacity = string.map(buffer -> buffer.capacity().orElseThrow()).orElse(Integer.MAX_VALUE);
        run.stride().ifPresent(stride -> stride(stride, expressions, out));
        Unrolled row = new Unrolled(unit, run.scanner(), string, run.unrolled());
        row.print("while", expressions, ofByte -> fold(ofByte, out), out);
        String room = string.isPresent() ? " && length < " + capacity + "u" : "";
        out.open("for (; " + new Scans(unit, expressions).continues(run.scanner()) + room + "; p++)");
        fold(expressions, out);
        string.ifPresent(any -> out.line("to[length++] = (" + unit.struct().characterType() + ")*p;"));
        out.close();
        row.printExit(out);
    }

    private void stride(Op.Stride stride, ExprPrinter expressions, CWriter out) {
        Code fits = new Code("stop - p >= " + Op.Stride.BYTES, ">=");
        Code goesOn = stride.accepts().equals(Exprs.TRUE) ? fits : fits.then("&&", expressions.value(stride.accepts()));
        out.open("for (; " + goesOn.text() + "; p += " + Op.Stride.BYTES + ")");
        stride.folds().forEach(action -> new ActionPrinter(unit, expressions).print(action, out));
        out.close();
    }

    private void fold(ExprPrinter expressions, CWriter out) {
        run.folds().forEach(action -> new ActionPrinter(unit, expressions).print(action, out));
    }
}
