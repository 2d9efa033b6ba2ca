package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a row of blocks into methods, at the places that the fewest loops cross. If C jumps back to B in the row A B C D, a
 * cut between those two would cost a call on every pass, so one before B or after C is preferred.
 */
final class MethodCutter {
    /** A jump backwards is probably a loop, and is taken far more often than one forwards. */
    private static final int BACKWARD_WEIGHT = 8;

    private MethodCutter() {}

    /** Blocks that cost no more than {@code whole} stay together. Otherwise no part costs more than {@code part}. */
    static Plan.Routine cut(List<Plan.Block> blocks, int whole, int part) {
        int[] crossings = crossings(blocks);
        int[] costs =
                blocks.stream().mapToInt(block -> CodeSize.ofBlock(block.ops())).toArray();
        int budget = Arrays.stream(costs).sum() <= whole ? whole : part;
        List<Plan.Part> parts = new ArrayList<>();
        int from = 0;
        while (from < blocks.size()) {
            Budget.checkTime();
            int best = from + 1;
            int used = costs[from];
            for (int to = from + 2; to <= blocks.size() && used + costs[to - 1] <= budget; to++) {
                // Any cut is better than one that leaves the method less than half full.
                if (used < budget / 2 || crossings[to] <= crossings[best]) {
                    best = to;
                }
                used += costs[to - 1];
            }
            parts.add(new Plan.Part(blocks.subList(from, best)));
            from = best;
        }
        return new Plan.Routine(parts);
    }

    /** For each index, the weight of the jumps that a cut before that block would sever. */
    private static int[] crossings(List<Plan.Block> blocks) {
        int[] crossings = new int[blocks.size() + 1];
        for (int from = 0; from < blocks.size(); from++) {
            for (int target : Ops.targets(blocks.get(from).ops())) {
                int to = target - blocks.get(0).id();
                int weight = to < from ? BACKWARD_WEIGHT : 1;
                crossings[Math.min(from, to) + 1] += weight;
                crossings[Math.max(from, to) + 1] -= weight;
            }
        }
        Arrays.parallelPrefix(crossings, Integer::sum);
        return crossings;
    }
}
