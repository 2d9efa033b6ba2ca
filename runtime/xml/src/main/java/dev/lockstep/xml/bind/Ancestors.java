package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.engine.Engine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Serves the paths that go up. The matcher fills a {@link Context} in each element that such a path may start from, and a
 * frame borrows from it at its own start tag. Depths are the matcher's.
 */
final class Ancestors {
    /**
     * What one shape takes from one ancestor.
     *
     * @param reach the most levels below that ancestor at which a value begins
     * @param fields of the shape that borrows, one for each of the values
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Plan(int number, int up, int reach, int[] fields, Model.Shape values) {}

    /** Each element may repeat so many bytes of its context without drawing on the budget. */
    private static final int FREE_WEIGHT = 4096;

    private final Engine engine;
    private final RecordFaults faults;
    private final RereadBudget repeats;
    private final SlotFiller filler;
    private final boolean seesDocument;
    private final int reach;

    /** Outermost first. */
    private final List<Context> open = new ArrayList<>();

    /** They have ended, but a record that is still open may show them. */
    private final List<Context> lent = new ArrayList<>();

    /** By plan. */
    private final List<Deque<Context>> idle = new ArrayList<>();

    Ancestors(Model model, Engine engine, RecordFaults faults, RereadBudget repeats, SlotFiller filler) {
        this.engine = engine;
        this.faults = faults;
        this.repeats = repeats;
        this.filler = filler;
        this.seesDocument = model.atCursor() != null;
        this.reach = model.contexts().stream().mapToInt(Plan::reach).max().orElse(0);
        model.contexts().forEach(plan -> idle.add(new ArrayDeque<>()));
    }

    void reset() {
        lent.addAll(open);
        open.clear();
        recycle();
    }

    /** At a start tag outside all records. */
    void recycle() {
        while (!lent.isEmpty()) {
            release(lent.remove(lent.size() - 1));
        }
    }

    private void release(Context context) {
        idle.get(context.plan.number()).push(context);
    }

    /**
     * The frame to fill in the element that has just begun, unless that has one for the plan already.
     *
     * @param record the one whose paths led to the element
     */
    @Nullable
    Frame anchor(Plan plan, int depth, @Nullable Frame record) {
        if (find(plan, depth) != null) {
            return null;
        }
        Context context = fresh(plan, depth, record);
        open.add(context);
        return context.frame;
    }

    private Context fresh(Plan plan, int depth, @Nullable Frame record) {
        Context context = idle.get(plan.number()).poll();
        if (context == null) {
            context = new Context(plan);
        }
        context.begin(depth, record);
        return context;
    }

    private @Nullable Context find(Plan plan, int depth) {
        for (int i = open.size() - 1; i >= 0 && open.get(i).depth >= depth; i--) {
            Context context = open.get(i);
            if (context.depth == depth && context.plan.number() == plan.number()) {
                return context;
            }
        }
        return null;
    }

    /** At the start tag of a frame. */
    void lend(Frame borrower, int depth) {
        List<Plan> plans = borrower.states[0].borrowed;
        for (int i = 0; i < plans.size() && !borrower.isDoomed(); i++) {
            Plan plan = plans.get(i);
            Context context = find(plan, depth - plan.up());
            if (context != null) {
                lend(context, borrower);
            } else if (seesDocument) {
                // The element has no such ancestor.
                Context empty = fresh(plan, 0, null);
                lent.add(empty);
                lend(empty, borrower);
            } else {
                faults.raise(borrower, paths(plan) + " leaves the element at the cursor, and what came before is gone");
            }
        }
    }

    private void lend(Context context, Frame borrower) {
        if (context.borrower == null && !freeze(context, borrower)) {
            return;
        }
        Loans.take(context, borrower.record, faults);
        if (context.weight > FREE_WEIGHT) {
            repeats.repeatText((int) Math.min(Integer.MAX_VALUE, context.weight - FREE_WEIGHT));
        }
        int[] fields = context.plan.fields();
        for (int value = 0; value < fields.length; value++) {
            borrower.borrow(fields[value], context.frame, value);
        }
    }

    /** Says whether the values are good, and otherwise spoils the borrower. */
    private boolean freeze(Context context, Frame borrower) {
        BoundField missing = context.missing();
        if (context.frame.fault == null && context.reading != 0) {
            faults.raise(
                    borrower, paths(context.plan) + " leads to an element that is still open, so it is not whole yet");
            return false;
        } else if (context.frame.fault == null && missing != null) {
            faults.raise(
                    borrower,
                    missing.sources().get(0).path() + " has not come before this element, and " + missing.name()
                            + "() needs a value; a path that goes up cannot see what comes later");
            return false;
        }
        boolean isGood = context.freeze(engine.name(), filler);
        faults.handOver(context.frame, borrower);
        return isGood;
    }

    /** After the values of a start tag or an end tag have been taken. */
    void refuseLateValues(int depth) {
        for (int i = open.size() - 1; i >= 0 && open.get(i).depth >= depth - reach; i--) {
            Context context = open.get(i);
            if (context.hasChangedSinceLent()) {
                String reason = "this comes after a <" + context.borrower + "> that has been read without it; "
                        + paths(context.plan) + " sees only what comes before, so bind the outer element instead";
                XmlBindingException late = faults.here(reason);
                if (context.isShared) {
                    throw late;
                } else if (context.isReliedOn) {
                    faults.raise(Objects.requireNonNull(context.home), late);
                }
                context.late = late;
                // Another record may yet borrow from it.
                context.frame.fault = late;
                context.borrower = null;
            }
        }
    }

    /**
     * After the element's values are complete.
     *
     * @param record the one that ends here
     * @param stands whether that has passed its tests
     */
    void endElement(int depth, @Nullable Frame record, boolean stands) {
        refuseLateValues(depth);
        if (record != null && stands) {
            Loans.confirm(record, record, faults);
        } else if (record != null) {
            Loans.cancel(record);
        }
        // Elements that fail a test must not take room for as long as their record is open.
        while (!lent.isEmpty() && !lent.get(lent.size() - 1).isLent()) {
            release(lent.remove(lent.size() - 1));
        }
        for (int i = open.size() - 1; i >= 0 && open.get(i).depth >= depth - reach; i--) {
            Context context = open.get(i);
            if (context.depth == depth && !context.isLent()) {
                release(open.remove(i));
            } else if (context.depth == depth) {
                lent.add(open.remove(i));
            } else if (context.reading == depth) {
                context.reading = 0;
            }
        }
    }

    private static String paths(Plan plan) {
        return Arrays.stream(plan.values().fields())
                .map(field -> field.sources().get(0).path())
                .collect(Collectors.joining(" or "));
    }
}
