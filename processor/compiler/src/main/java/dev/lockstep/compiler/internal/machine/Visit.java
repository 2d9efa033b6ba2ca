package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.CallStack;
import java.util.ArrayList;
import java.util.List;

/** A node, as a path that consumes nothing comes to it. */
record Visit(int node, PathFacts known) {
    private static final int BYTES = 300;
    private static final int FACT_BYTES = 48;

    /** About what a search needs to remember it. */
    long footprint() {
        return BYTES
                + (long) Long.BYTES * known.calls().size()
                + (long) FACT_BYTES * (known.lengths().size() + known.limits().size());
    }

    /** Where the path can go on with this symbol under the cursor. */
    List<Visit> onward(Machine machine, CallStack stack, int symbol) {
        Node here = machine.node(node);
        List<Visit> onward = new ArrayList<>();
        if (here instanceof Node.Act act) {
            known.after(node, act.action(), stack).ifPresent(after -> onward.add(new Visit(act.next(), after)));
        } else if (here instanceof Node.Test test) {
            known.given(test.condition(), true, stack).ifPresent(given -> onward.add(new Visit(test.yes(), given)));
            known.given(test.condition(), false, stack).ifPresent(given -> onward.add(new Visit(test.no(), given)));
        } else if (here instanceof Node.Read read) {
            onward.add(new Visit(read.on(symbol), known));
        } else if (here instanceof Node.Step step && !(here instanceof Node.Advance)) {
            onward.add(new Visit(step.next(), known));
        }
        return onward;
    }
}
