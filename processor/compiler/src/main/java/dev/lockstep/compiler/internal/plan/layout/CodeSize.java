package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import java.util.List;
import java.util.Set;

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

    /** The operators that may take a call. */
    private static final Set<Operator> CALLED =
            Set.of(Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT, Operator.DIVIDE, Operator.REMAINDER);

    private CodeSize() {}

    static int ofBlock(List<Op> ops) {
        int cost = BLOCK;
        for (Op op : Ops.flatten(ops)) {
            cost += alone(op) + (op instanceof Op.Run run ? headOnJvm(run) : 0);
        }
        return Math.max(cost, LEAST_BLOCK);
    }

    /** A head has its own tests for room, and a copy for each way out. */
    private static int headOnJvm(Op.Run run) {
        int steps = run.folds().isEmpty() ? 0 : Math.min(run.unrolled(), Long.BYTES);
        return steps == 0 ? 0 : step(run) + PART_OF_RUN * run.copies().size() + steps * (UNROLLED_STEP + operands(run));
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
        return switch (op.kind()) {
            case PERFORM -> 0;
            case ADVANCE, IF -> 3;
            case GOTO -> 9;
            case AWAIT, WHILE, LOOK_UP, AGAIN, NEXT, REST, YIELD, FINISH, FAIL -> 14;
            case KEYWORD -> RUN;
            case EXPECT -> 12 + WORD * ((Op.Expect) op).words().size();
            case SWITCH -> {
                int values = ((Op.Switch) op)
                        .arms().stream().mapToInt(arm -> arm.values().size()).sum();
                yield SWITCH + Math.min(SWITCH_VALUE * values, LARGEST_SWITCH);
            }
            case RUN -> {
                Op.Run run = (Op.Run) op;
                yield RUN
                        + PART_OF_RUN
                                * (run.limits().size()
                                        + run.copies().size()
                                        + run.counters().size()
                                        + (run.stride().isPresent() ? 1 : 0));
            }
        };
    }

    private static int action(Action action) {
        return switch (action.kind()) {
            case ASSIGN, WHEN -> 9;
            case APPEND, FILL, DELETE, STORE -> 24;
            case CALL, DELIVER, DELIVER_HELD -> 36;
        };
    }

    private static int node(Expr expr) {
        return switch (expr.kind()) {
            case CONSTANT -> 3;
            case LOAD -> 4;
            case BINARY -> CALLED.contains(((Expr.Binary) expr).operator()) ? 6 : 1;
            case AHEAD, AVAILABLE -> 10;
            case SUM_STEP -> 5 * SumSteps.WEIGHT;
            case LENGTH, CAPACITY, BYTE_AT, LOOKUP, ELEMENT, POSITION, INPUT, CONVERT, COMPARE, BOTH, EITHER, NOT -> 8;
        };
    }
}
