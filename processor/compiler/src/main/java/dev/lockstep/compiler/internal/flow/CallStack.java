package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Optional;

/** The rule calls in progress: for each, the number of the site to return to. */
public record CallStack(int size) {
    /** The most sites that one rule can be called from, which is what a slot can number. */
    static final int MAX_SITES = 1 << 16;

    private static final String SITES = "calls";

    Variable depth() {
        return Variable.hidden("depth", Storage.Int.holding(Math.min(size, 0xffff)));
    }

    private Slots sites() {
        return new Slots(SITES, new Storage.Int(2, false), size);
    }

    /** Where a caller keeps the limit of one of its {@code within} blocks. */
    Slots savedLimits(int level) {
        return new Slots("saved_limit" + level, new Storage.Int(4, false), size);
    }

    /** Where a call keeps one word of its rule's locals as it found them. A level has one call, so all rules share these. */
    Slots savedLocals(int word) {
        return new Slots("saved_local" + word, new Storage.Int(4, false), size);
    }

    /** The index of the slot of the call in progress. */
    Expr current() {
        return Exprs.binary(Operator.SUBTRACT, free(), 1);
    }

    /** The index of the first free slot. */
    Expr free() {
        return new Expr.Load(depth());
    }

    Expr isFull() {
        return Exprs.compare(Relation.AT_LEAST, free(), size);
    }

    List<Action> push(int site) {
        return List.of(
                new Action.Store(sites(), free(), Exprs.integer(site)),
                new Action.Assign(depth(), Exprs.binary(Operator.ADD, free(), 1)));
    }

    /** The site on top. */
    public Expr top() {
        return new Expr.Element(sites(), current());
    }

    public Action pop() {
        return new Action.Assign(depth(), Exprs.binary(Operator.SUBTRACT, free(), 1));
    }

    public static boolean isPush(Action action) {
        return action instanceof Action.Store store && store.target().name().equals(SITES);
    }

    /** The site that an action pushes, if it is a push. */
    public Optional<Expr> pushed(Action action) {
        return isPush(action) ? Optional.of(((Action.Store) action).value()) : Optional.empty();
    }
}
