package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Guesses which jumps of {@code feed} are taken most, by following a crowd of parsers that each choose at random and favour
 * the path in line. None of them ever stops, so what lies in a loop comes out far ahead of what leads up to it.
 */
final class JumpFrequencies {
    private static final int STEPS = 200;

    // The chances of leaving the path in line.
    private static final double BRANCH = 0.2;
    private static final double MISMATCH = 0.05;

    // What a jump's chance is multiplied by.
    private static final double INTO_RULE = 0.5;
    private static final double INTO_COLD = 0.01;

    /** Between two positions in the layout. */
    record Jump(int from, int to, double chance) {}

    private final BlockOrder layout;
    private final List<Jump> jumps = new ArrayList<>();

    private JumpFrequencies(BlockOrder layout) {
        this.layout = layout;
        for (int from = 0; from < layout.drafts().size(); from++) {
            List<Op> ops = layout.drafts().get(from).ops();
            List<Jump> own = new ArrayList<>();
            spread(from, ops, 1, BlockOrder.calls(ops), own);
            double total = own.stream().mapToDouble(Jump::chance).sum();
            // A block that fails for all but a cold jump does not make that jump likely.
            own.forEach(jump -> jumps.add(new Jump(jump.from(), jump.to(), jump.chance() / Math.max(total, BRANCH))));
        }
    }

    static List<Jump> busiestFirst(BlockOrder layout) {
        JumpFrequencies heat = new JumpFrequencies(layout);
        double[] visits = heat.visits();
        heat.jumps.sort(Comparator.comparingDouble(jump -> -visits[jump.from()] * jump.chance()));
        return heat.jumps;
    }

    private void spread(int from, List<Op> ops, double chance, Set<Integer> rules, List<Jump> found) {
        double left = chance;
        for (Op op : ops) {
            List<List<Op>> bodies = Ops.bodies(op);
            double each = left
                    * (op instanceof Op.Switch
                            ? 1.0 / (bodies.size() + 1)
                            : op instanceof Op.If || op instanceof Op.While ? BRANCH : MISMATCH);
            for (List<Op> body : bodies) {
                int before = found.size();
                spread(from, body, each, rules, found);
                left -= found.size() > before ? each : 0;
            }
            if (op instanceof Op.Goto jump) {
                found.add(jump(from, jump.block(), rules.contains(jump.block()) ? left * INTO_RULE : left));
            } else if (op instanceof Op.Yield yield) {
                found.add(jump(from, yield.block(), left));
            }
        }
    }

    private Jump jump(int from, int node, double chance) {
        int to = layout.positionOf(node);
        return new Jump(
                from,
                to,
                layout.drafts().get(to).tier().compareTo(BlockOrder.Tier.COLD) >= 0 ? chance * INTO_COLD : chance);
    }

    private double[] visits() {
        double[] visits = new double[layout.drafts().size()];
        double[] crowd = new double[visits.length];
        crowd[0] = 1;
        double total = 1;
        for (int step = 0; step < STEPS && total > 0; step++) {
            double[] next = new double[visits.length];
            for (Jump jump : jumps) {
                next[jump.to()] += crowd[jump.from()] / total * jump.chance();
            }
            for (int block = 0; block < visits.length; block++) {
                visits[block] += crowd[block] / total;
            }
            crowd = next;
            total = Arrays.stream(next).sum();
        }
        return visits;
    }
}
