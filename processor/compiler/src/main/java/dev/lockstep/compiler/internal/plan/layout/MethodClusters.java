package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Shares the blocks of {@code feed} among the JVM's methods, where a jump from one to another costs a return and two calls.
 * The busiest jumps are taken in turn, and each joins the clusters at its ends if they are of one tier and fit one method together.
 */
final class MethodClusters {
    private final List<BlockOrder.Draft> drafts;
    private final int[] leaders;
    private final int[] costs;

    private MethodClusters(List<BlockOrder.Draft> drafts) {
        this.drafts = drafts;
        this.leaders = IntStream.range(0, drafts.size()).toArray();
        this.costs = drafts.stream()
                .mapToInt(draft -> draft.tier() == BlockOrder.Tier.TABLE
                        ? StateTable.size(draft.ops())
                        : CodeSize.ofBlock(draft.ops()))
                .toArray();
    }

    /** The parts that are code, and then those that are tables. */
    static List<List<BlockOrder.Draft>> of(BlockOrder layout, int budget) {
        MethodClusters clusters = new MethodClusters(layout.drafts());
        Predicate<BlockOrder.Tier> isTable = BlockOrder.Tier.TABLE::equals;
        List<List<BlockOrder.Draft>> parts = clusters.packed(isTable.negate(), budget);
        if (parts.size() > 1) {
            JumpFrequencies.busiestFirst(layout).forEach(jump -> clusters.join(jump.from(), jump.to(), budget));
            parts.clear();
            for (BlockOrder.Tier tier : List.of(BlockOrder.Tier.MAIN, BlockOrder.Tier.RULES, BlockOrder.Tier.COLD)) {
                parts.addAll(clusters.packed(tier::equals, budget));
            }
        }
        parts.addAll(clusters.packed(isTable, StateTable.MAX_SIZE));
        return parts;
    }

    private void join(int one, int other, int budget) {
        Budget.checkTime();
        int first = Math.min(leader(one), leader(other));
        int second = Math.max(leader(one), leader(other));
        BlockOrder.Tier tier = drafts.get(one).tier();
        if (tier == drafts.get(other).tier()
                && tier != BlockOrder.Tier.TABLE
                && first != second
                && costs[first] + costs[second] <= budget) {
            leaders[second] = first;
            costs[first] += costs[second];
        }
    }

    private int leader(int block) {
        int leader = block;
        while (leaders[leader] != leader) {
            leader = leaders[leader];
        }
        return leader;
    }

    /** Small clusters share a part. Within one, blocks keep their order. */
    private List<List<BlockOrder.Draft>> packed(Predicate<BlockOrder.Tier> wanted, int budget) {
        List<List<BlockOrder.Draft>> parts = new ArrayList<>();
        Map<Integer, List<BlockOrder.Draft>> homes = new LinkedHashMap<>();
        int used = 0;
        for (int block = 0; block < drafts.size(); block++) {
            if (!wanted.test(drafts.get(block).tier())) {
                continue;
            }
            List<BlockOrder.Draft> home = homes.get(leader(block));
            if (home == null) {
                if (parts.isEmpty() || used + costs[block] > budget) {
                    parts.add(new ArrayList<>());
                    used = 0;
                }
                used += costs[block];
                home = parts.get(parts.size() - 1);
                homes.put(block, home);
            }
            home.add(drafts.get(block));
        }
        return parts;
    }
}
