package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.List;
import java.util.Map;

/** Prints the one function that takes a checksum on by a byte. In small code all states call it, and its table is small. */
record SumRoutines(Unit unit) {
    /** A function of the sum and a byte. */
    String step(Expr.SumStep step) {
        boolean isSmall = unit.options().shape() == Plan.Shape.LOOP;
        Storage.Int storage = new Storage.Int(step.type().bits() / Byte.SIZE, false);
        Expr sum = new Expr.Load(Variable.hidden("sum", storage));
        Expr.SumStep general = step.with(sum, Expr.Input.CURRENT);
        String stem = (step.checksum() instanceof Checksum.Crc ? "crc" : "fletcher")
                + step.checksum().bits();
        return unit.support().use(general, stem, (name, out) -> {
            ExprPrinter expressions = new ExprPrinter(unit, Map.of(sum, "sum", Expr.Input.CURRENT, "byte"));
            String type = CLiterals.type(storage);
            if (isSmall) {
                out.verbatim("#if defined(__GNUC__)\n__attribute__((noinline))\n#endif\n");
            }
            out.open((isSmall ? "static " : "static inline ") + type + " " + name + "(" + type + " sum, uint8_t byte)");
            for (Expr value : isSmall ? SumSteps.compact(general) : List.of(SumSteps.expanded(general))) {
                out.line("sum = " + expressions.narrowed(value, storage) + ";");
            }
            out.line("return sum;").close();
        });
    }
}
