package dev.lockstep.compiler.internal.plan.jvm;

import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the loops of a part. Each set of blocks that all lead to one another is a loop, headed by the first of them, and
 * the loops inside it are those that remain without that head.
 *
 * <p>With the jumps A to B, B to B, B to C and C to A, all three are one loop with the head A. Without A, only B leads to
 * itself, so the nest is {@code (A (B) C)}.
 */
final class LoopNesting {
    /** Each level costs a parser one more switch when it resumes. Deeper loops go round by the switch of the last level. */
    private static final int MAX_DEPTH = 3;

    private final List<Plan.Block> blocks;
    private final List<BitSet> jumps = new ArrayList<>();

    LoopNesting(Plan.Part part) {
        this.blocks = part.blocks();
        for (Plan.Block block : blocks) {
            BitSet targets = new BitSet();
            Ops.targets(block.ops()).stream().filter(part::contains).forEach(id -> targets.set(id - part.firstId()));
            jumps.add(targets);
        }
    }

    Region.Group whole() {
        BitSet all = new BitSet();
        all.set(0, blocks.size());
        return new Region.Group(members(all, 0), false);
    }

    /** Each comes after all that lead to it, and otherwise they keep their order. */
    private List<Region> members(BitSet among, int depth) {
        BitSet[] sources = sources(among);
        List<Region> members = new ArrayList<>();
        BitSet left = (BitSet) among.clone();
        while (!left.isEmpty()) {
            int head = left.stream()
                    .filter(block -> within(sources[block], left).stream().allMatch(from -> sources[from].get(block)))
                    .findFirst()
                    .orElseThrow();
            BitSet cycle = within(sources[head], left);
            left.clear(head);
            left.andNot(cycle);
            if (cycle.isEmpty()) {
                members.add(single(head));
            } else if (depth < MAX_DEPTH) {
                members.add(loop(head, cycle, depth + 1));
            } else {
                cycle.stream().mapToObj(this::single).forEach(members::add);
            }
        }
        return members;
    }

    private Region loop(int head, BitSet cycle, int depth) {
        cycle.clear(head);
        List<Region> members = new ArrayList<>(List.of(single(head)));
        members.addAll(members(cycle, depth));
        return new Region.Group(members, true);
    }

    private Region single(int block) {
        return new Region.Single(blocks.get(block));
    }

    /** For each block of a set, those that lead to it by one jump or more without leaving the set. */
    private BitSet[] sources(BitSet among) {
        BitSet[] sources = new BitSet[blocks.size()];
        int[] members = among.stream().toArray();
        for (int to : members) {
            sources[to] = new BitSet();
        }
        for (int from : members) {
            within(jumps.get(from), among).stream().forEach(to -> sources[to].set(from));
        }
        for (int via : members) {
            for (int to : members) {
                if (sources[to].get(via)) {
                    sources[to].or(sources[via]);
                }
            }
        }
        return sources;
    }

    private static BitSet within(BitSet some, BitSet bounds) {
        BitSet both = (BitSet) some.clone();
        both.and(bounds);
        return both;
    }
}
