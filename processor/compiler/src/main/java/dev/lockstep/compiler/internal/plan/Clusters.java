package dev.lockstep.compiler.internal.plan;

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
final class Clusters {
    private final List<Layout.Draft> drafts;
    private final int[] leaders;
    private final int[] costs;

    private Clusters(List<Layout.Draft> drafts) {
        this.drafts = drafts;
        this.leaders = IntStream.range(0, drafts.size()).toArray();
        this.costs = drafts.stream()
                .mapToInt(draft ->
                        draft.tier() == Layout.Tier.TABLE ? StateTable.size(draft.ops()) : Cost.ofBlock(draft.ops()))
                .toArray();
    }

    /** The parts that are code, and then those that are tables. */
    static List<List<Layout.Draft>> of(Layout layout, int budget) {
        Clusters clusters = new Clusters(layout.drafts());
        Predicate<Layout.Tier> isTable = Layout.Tier.TABLE::equals;
        List<List<Layout.Draft>> parts = clusters.packed(isTable.negate(), budget);
        if (parts.size() > 1) {
            Heat.busiestFirst(layout).forEach(jump -> clusters.join(jump.from(), jump.to(), budget));
            parts.clear();
            for (Layout.Tier tier : List.of(Layout.Tier.MAIN, Layout.Tier.RULES, Layout.Tier.COLD)) {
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
        Layout.Tier tier = drafts.get(one).tier();
        if (tier == drafts.get(other).tier()
                && tier != Layout.Tier.TABLE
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
    private List<List<Layout.Draft>> packed(Predicate<Layout.Tier> wanted, int budget) {
        List<List<Layout.Draft>> parts = new ArrayList<>();
        Map<Integer, List<Layout.Draft>> homes = new LinkedHashMap<>();
        int used = 0;
        for (int block = 0; block < drafts.size(); block++) {
            if (!wanted.test(drafts.get(block).tier())) {
                continue;
            }
            List<Layout.Draft> home = homes.get(leader(block));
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
