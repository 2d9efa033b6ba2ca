package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.flow.CallStack;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.fast.FastPaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The blocks of one routine, in the order they are printed. Each is followed where possible by the one that it ends by
 * jumping to, so that the usual path falls through. A rule comes after the code that calls it, which is how an author
 * keeps rare things out of a hot method, and the states that fast paths bypass come last.
 */
final class BlockOrder {
    /** {@code owner} is the state that the block is, or is first reached from. */
    record Draft(int node, OptionalInt owner, List<Op> ops, Tier tier) {}

    /** What a block is for. Code that seldom runs makes the JIT's code for its whole method slower. */
    enum Tier {
        MAIN,
        RULES,
        COLD,
        TABLE
    }

    private final List<Draft> drafts = new ArrayList<>();
    private final Map<Integer, Integer> positions = new HashMap<>();

    private record Arrival(int node, OptionalInt from) {}

    /** The first entry becomes the first block. */
    private BlockOrder(BlockWriter.Tools tools, List<Arrival> entries, boolean feeding) {
        BlockWriter writer =
                new BlockWriter(tools, entries.stream().map(Arrival::node).toList(), feeding);
        Deque<Arrival> next = new ArrayDeque<>();
        Deque<Arrival> inRules = new ArrayDeque<>();
        Deque<Arrival> unreached = new ArrayDeque<>(entries);
        Deque<Arrival> cold = new ArrayDeque<>();
        boolean pastMain = false;
        for (Deque<Arrival> queue = unreached;
                !queue.isEmpty();
                queue = firstWaiting(List.of(next, inRules, unreached, cold))) {
            Arrival arrival = queue.pop();
            boolean isCold = queue == cold;
            pastMain |= queue == inRules && !positions.containsKey(arrival.node());
            if (positions.containsKey(arrival.node())) {
                continue;
            } else if (feeding && !isCold && tools.fastPaths().isCold(arrival.node())) {
                cold.add(arrival);
                continue;
            }
            boolean isState = feeding && tools.machine().node(arrival.node()) instanceof Node.Read;
            OptionalInt owner = isState ? OptionalInt.of(arrival.node()) : arrival.from();
            List<Op> ops = writer.block(arrival.node());
            positions.put(arrival.node(), drafts.size());
            drafts.add(new Draft(arrival.node(), owner, ops, tier(tools.fastPaths(), arrival.node(), pastMain)));
            Set<Integer> called = calls(ops);
            for (int target : Ops.targets(ops)) {
                if (called.contains(target) && !isCold) {
                    inRules.add(new Arrival(target, owner));
                } else {
                    (isCold ? cold : next).push(new Arrival(target, owner));
                }
            }
        }
    }

    /** The blocks that the steps jump to on entering a rule. */
    static Set<Integer> calls(List<Op> ops) {
        Set<Integer> called = new HashSet<>();
        boolean entering = false;
        for (Op op : Ops.flatten(ops)) {
            entering |= op instanceof Op.Perform perform && CallStack.isPush(perform.action());
            if (entering && op instanceof Op.Goto jump) {
                called.add(jump.block());
            }
            entering &= !(op instanceof Op.Jump);
        }
        return called;
    }

    private static Tier tier(FastPaths fastPaths, int node, boolean pastMain) {
        if (fastPaths.isUsual(node)) {
            return pastMain ? Tier.RULES : Tier.MAIN;
        }
        return fastPaths.isInTable(node) ? Tier.TABLE : Tier.COLD;
    }

    private static Deque<Arrival> firstWaiting(List<Deque<Arrival>> queues) {
        return queues.stream().filter(queue -> !queue.isEmpty()).findFirst().orElse(queues.get(0));
    }

    static BlockOrder ofStart(BlockWriter.Tools tools) {
        return new BlockOrder(tools, List.of(new Arrival(tools.machine().start(), OptionalInt.empty())), false);
    }

    static BlockOrder ofFeed(BlockWriter.Tools tools, Set<Integer> resumptions) {
        List<Arrival> entries = Stream.concat(tools.machine().states().boxed(), resumptions.stream())
                .map(node -> new Arrival(node, OptionalInt.empty()))
                .toList();
        return new BlockOrder(tools, entries, true);
    }

    static BlockOrder ofEnd(BlockWriter.Tools tools, IntStream restingStates) {
        List<Arrival> entries = restingStates
                .mapToObj(state -> new Arrival(tools.machine().state(state).atEnd(), OptionalInt.of(state)))
                .toList();
        return new BlockOrder(tools, entries, false);
    }

    /** Puts the same blocks in another order. */
    void rearrange(List<Draft> order) {
        drafts.clear();
        for (Draft draft : order) {
            positions.put(draft.node(), drafts.size());
            drafts.add(draft);
        }
    }

    List<Draft> drafts() {
        return drafts;
    }

    int positionOf(int node) {
        return Objects.requireNonNull(positions.get(node));
    }
}
