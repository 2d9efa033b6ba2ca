package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The values of the struct's {@code state}.
 *
 * <p>The lowest say how the parser stopped: two for each result from {@code FAIL} to the last finish code, the odd one
 * if the last byte was consumed. So a zeroed struct that was never started has failed. A failure consumes nothing,
 * which leaves its odd value to mean that memory ran out. Then come the blocks where a parser can rest.
 */
final class States {
    static final int FAILED = 0;
    static final int OUT_OF_MEMORY = 1;

    private final int firstResting;
    private final List<Plan.Block> resting;
    private final Map<Integer, String> constants = new HashMap<>();

    States(Plan plan, Identifiers names) {
        firstResting = 2 * (2 + plan.declarations().finishCodes().size());
        resting = plan.feed().blocks().stream().filter(Plan.Block::resumable).toList();
        resting.forEach(block -> constants.put(block.id(), names.freshConstant("AT_" + block.name())));
    }

    int firstResting() {
        return firstResting;
    }

    List<Plan.Block> resting() {
        return resting;
    }

    Storage.Int storage() {
        return Storage.Int.holding(firstResting + resting.size() - 1L);
    }

    /** The enumerator for resting at a block. */
    String at(int block) {
        return Objects.requireNonNull(constants.get(block), () -> "No parser can rest at block " + block);
    }

    void declare(CWriter out) {
        if (resting.isEmpty()) {
            return;
        }
        out.comment("Where a parser rests between calls. Lower values say how it stopped.");
        out.open("enum");
        for (int i = 0; i < resting.size(); i++) {
            out.line(at(resting.get(i).id())
                    + (i == 0 ? " = " + firstResting : "")
                    + (i < resting.size() - 1 ? "," : ""));
        }
        out.close("};").blank();
    }
}
