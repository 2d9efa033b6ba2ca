package dev.lockstep.compiler.internal.codec.jvm;

import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows which variables are surely assigned as a routine is lowered. Each starts as zero, but only one that may be read
 * first needs code for that. This never knows more than Java's rules of definite assignment do.
 */
final class Assignments {
    private final Set<Local> readFirst = new LinkedHashSet<>();
    private final Set<Local> assigned = new HashSet<>();
    /** The same, in the order that they were assigned. */
    private final List<Local> history = new ArrayList<>();

    Local read(Local variable) {
        if (!assigned.contains(variable)) {
            readFirst.add(variable);
        }
        return variable;
    }

    Local write(Local variable) {
        if (assigned.add(variable)) {
            history.add(variable);
        }
        return variable;
    }

    boolean isAssigned(Local variable) {
        return assigned.contains(variable);
    }

    int mark() {
        return history.size();
    }

    /** Leaves code that may not have run, and gives the variables that it alone assigned. */
    Set<Local> undoTo(int mark) {
        List<Local> since = history.subList(mark, history.size());
        Set<Local> undone = new HashSet<>(since);
        assigned.removeAll(undone);
        since.clear();
        return undone;
    }

    Set<Local> readFirst() {
        return readFirst;
    }
}
