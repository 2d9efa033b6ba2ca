package dev.lockstep.c.internal;

import dev.lockstep.compiler.internal.plan.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** Makes small plans look like huge ones. */
final class Plans {
    private Plans() {}

    /** The same plan, with at most this many blocks in a part. */
    static Plan cut(Plan plan, int size) {
        return new Plan(
                plan.declarations(),
                plan.shape(),
                cut(plan.start(), size),
                cut(plan.feed(), size),
                cut(plan.end(), size),
                plan.endEntries(),
                plan.onReturn(),
                plan.hidden(),
                plan.slots(),
                plan.indexed(),
                plan.readsPrevious(),
                plan.position(),
                plan.tables(),
                plan.failures(),
                plan.hints());
    }

    private static Plan.Routine cut(Plan.Routine routine, int size) {
        List<Plan.Block> blocks = routine.blocks();
        return new Plan.Routine(IntStream.iterate(0, i -> i < blocks.size(), i -> i + size)
                .mapToObj(i -> new Plan.Part(blocks.subList(i, Math.min(i + size, blocks.size()))))
                .toList());
    }
}
