package dev.lockstep.xml.bind;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps account of who relies on each {@link Context}. An element borrows at its start tag, but a test on children may yet
 * discard it, and then it must leave no trace. A <em>root</em> is a record or a holder.
 */
final class Loans {
    private Loans() {}

    static void take(Context context, Frame root, RecordFaults faults) {
        boolean isUndecided = root.isTentative && (root.isHolder || root != context.home);
        if (!root.isHolder || !isUndecided) {
            context.isShared |= root != context.home;
        }
        if (isUndecided) {
            if (root.loans == null) {
                root.loans = new ArrayList<>();
            }
            root.loans.add(context);
            context.undecided++;
        } else {
            context.isReliedOn = true;
            faults.reportDrops(context.takeDrops(), root);
        }
    }

    /** A root has passed its tests. Its loans go to the heir, which for a record is itself. */
    static void confirm(Frame root, Frame heir, RecordFaults faults) {
        List<Context> loans = root.loans;
        if (loans == null) {
            return;
        }
        for (int i = 0; i < loans.size(); i++) {
            Context context = loans.get(i);
            context.undecided--;
            if (context.late != null) {
                faults.raise(heir, context.late);
            } else {
                take(context, heir, faults);
            }
        }
        loans.clear();
    }

    /** A root has failed its tests. */
    static void cancel(Frame root) {
        List<Context> loans = root.loans;
        while (loans != null && !loans.isEmpty()) {
            Context context = loans.remove(loans.size() - 1);
            context.undecided--;
            if (!context.isLent() && context.late == null) {
                context.thaw();
            }
        }
    }
}
