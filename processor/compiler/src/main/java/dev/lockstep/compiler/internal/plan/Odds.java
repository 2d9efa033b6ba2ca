package dev.lockstep.compiler.internal.plan;

import java.util.List;
import java.util.stream.Stream;

/** What a plan lets a C compiler be told about where its time goes. A wrong guess costs only speed. */
public final class Odds {
    /** Testing for more than these one by one is no quicker than a switch. */
    private static final int MAX_RESUMPTIONS = 2;

    /** With more, a copy of its loops at each run would make the code large and slow to compile. */
    private static final int MAX_INLINED_RUNS = 48;

    private Odds() {}

    /** Whether a test leads out of a block that otherwise reads one field after another. */
    public static boolean isSeldom(Op.If test, Plan.Block block) {
        List<Op> ops = block.ops();
        return ops.get(0) instanceof Op.Run
                && ops.get(ops.size() - 1).equals(new Op.Goto(block.id()))
                && ops.contains(test);
    }

    /** The few blocks where most calls of {@code feed} begin, because the call before ended in a yield. */
    public static List<Integer> resumptions(Plan plan) {
        List<Integer> blocks = steps(plan)
                .flatMap(op -> op instanceof Op.Yield pause ? Stream.of(pause.block()) : Stream.empty())
                .distinct()
                .toList();
        return blocks.size() <= MAX_RESUMPTIONS ? blocks : List.of();
    }

    /** Whether {@code feed} had best be one function that calls no helper. */
    public static boolean inlinesAll(Plan plan) {
        return steps(plan).filter(Op.Run.class::isInstance).count() <= MAX_INLINED_RUNS;
    }

    private static Stream<Op> steps(Plan plan) {
        return plan.feed().blocks().stream().flatMap(block -> Ops.flatten(block.ops()).stream());
    }
}
