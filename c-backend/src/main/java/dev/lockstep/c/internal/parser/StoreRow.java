package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.plan.Plan;

/** Breaks up a row of stores of constants in small code, which clang would join into a call of {@code memset}. */
final class StoreRow {
    private static final int LONGEST = 2;

    private final Unit unit;
    private int stores;

    StoreRow(Unit unit) {
        this.unit = unit;
    }

    void before(Action action, CWriter out) {
        if (unit.options().shape() == Plan.Shape.LOOP
                && Actions.target(action).isPresent()
                && Actions.exprs(action).stream().allMatch(Expr.Constant.class::isInstance)
                && ++stores > LONGEST) {
            out.line(new MemoryHelpers(unit).barrier());
            stores = 1;
        }
    }
}
