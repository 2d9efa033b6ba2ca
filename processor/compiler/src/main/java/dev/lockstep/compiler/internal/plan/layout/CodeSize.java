package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import java.util.List;

/**
 * An upper bound on the bytes of JVM code that steps become, through javac or as bytecode. C has no such limit, but its
 * compilers slow down alike.
 */
final class CodeSize {
    /** Its entries in the switches that lead to it. */
    private static final int BLOCK = 12;

    /** Each block is a level of nesting in Java, which javac follows by recursion, so a method must not have too many. */
    private static final int LEAST_BLOCK = 48;

    private static final int WORD = 20;
    private static final int RUN = 48;
    private static final int UNROLLED_STEP = 8;
    private static final int PART_OF_RUN = 26;

    // A table is used while that is no more than five times the size of a list, and a byte needs 256 entries at most.
    private static final int SWITCH = 16;
    private static final int SWITCH_VALUE = 20;
    private static final int LARGEST_SWITCH = 1024;

    private CodeSize() {}

    static int ofBlock(List<Op> ops) {
        int cost = BLOCK;
        for (Op op : Ops.flatten(ops)) {
            cost += alone(op) + (op instanceof Op.Run run ? unrolledOnJvm(run) * (UNROLLED_STEP + operands(run)) : 0);
        }
        return Math.max(cost, LEAST_BLOCK);
    }

    private static int unrolledOnJvm(Op.Run run) {
        return run.folds().isEmpty() ? 0 : Math.min(run.unrolled(), Long.BYTES);
    }

    /** Not counting nested steps. */
    static int alone(Op op) {
        return step(op) + operands(op);
    }

    private static int operands(Op op) {
        int cost = 0;
        for (Expr expr : Ops.exprs(op)) {
            cost += node(expr);
        }
        for (Action action : Ops.actions(op)) {
            cost += action(action);
        }
        return cost;
    }

    private static int step(Op op) {
        if (op instanceof Op.Switch choice) {
            int values =
                    choice.arms().stream().mapToInt(arm -> arm.values().size()).sum();
            return SWITCH + Math.min(SWITCH_VALUE * values, LARGEST_SWITCH);
        } else if (op instanceof Op.Expect expect) {
            return 12 + WORD * expect.words().size();
        } else if (op instanceof Op.Run run) {
            return RUN
                    + PART_OF_RUN
                            * (run.limits().size()
                                    + run.copies().size()
                                    + run.counters().size());
        } else if (op instanceof Op.Keyword) {
            return RUN;
        } else if (op instanceof Op.Perform) {
            return 0;
        }
        return op instanceof Op.Advance || op instanceof Op.If ? 3 : op instanceof Op.Goto ? 9 : 14;
    }

    private static int action(Action action) {
        if (action instanceof Action.Assign || action instanceof Action.When) {
            return 9;
        }
        return action instanceof Action.Call || action instanceof Action.Deliver || action instanceof Action.DeliverHeld
                ? 36
                : 24;
    }

    private static int node(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().isShift()
                            || binary.operator() == Operator.DIVIDE
                            || binary.operator() == Operator.REMAINDER
                    ? 6
                    : 1;
        } else if (expr instanceof Expr.Constant) {
            return 3;
        }
        return expr instanceof Expr.Load ? 4 : 8;
    }
}
