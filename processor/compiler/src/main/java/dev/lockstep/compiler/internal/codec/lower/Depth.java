package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Relation;

/** Counts the levels of recursive types, in a last parameter. */
final class Depth {
    private Depth() {}

    /** Gives the depth for the routines that this one calls. */
    static Operand enter(CodecBuilder codec, RoutineBuilder code, Layout.Body body, Blame blame, Operand at) {
        Operand.Local depth = code.parameter("depth", Sort.INT);
        if (!body.isRecursive()) {
            return depth;
        }
        int most = codec.layout().depth();
        blame.failIf(
                compare(depth, Relation.AT_LEAST, most),
                FaultKind.TOO_DEEP,
                at,
                "this is nested more than " + most + " deep");
        return plus(depth, 1);
    }
}
