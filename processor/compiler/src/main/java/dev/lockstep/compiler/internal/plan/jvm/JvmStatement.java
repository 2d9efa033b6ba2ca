package dev.lockstep.compiler.internal.plan.jvm;

import java.util.List;

/** A statement that is both Java and a few instructions. None is unreachable by Java's rules. */
public sealed interface JvmStatement {
    /** The target is a local, a field or an element. */
    record Assign(JvmExpr target, JvmExpr value) implements JvmStatement {}

    /** A call, whose result is dropped. */
    record Perform(JvmExpr call) implements JvmStatement {}

    record If(JvmExpr condition, List<JvmStatement> then, List<JvmStatement> otherwise) implements JvmStatement {}

    /** The label is empty if only the loop's own body leaves or repeats it, outside any switch. */
    record While(String label, JvmExpr condition, List<JvmStatement> body) implements JvmStatement {}

    /**
     * A block that a {@link Break} leaves.
     *
     * @param isJumpTarget whether it stands for a label of the code after it, and so is no level of nesting to a reader
     */
    record Labelled(String label, boolean isJumpTarget, List<JvmStatement> body) implements JvmStatement {}

    /** No arm runs into the next. With no arm for the value, control goes on. */
    record Switch(JvmExpr value, List<Arm> arms) implements JvmStatement {}

    /** With no values, the default. */
    record Arm(List<JvmExpr.Literal> values, List<JvmStatement> body) {}

    record Comment(String text) implements JvmStatement {}

    /** The kinds that control does not come back from. */
    sealed interface Jump extends JvmStatement {}

    record Break(String label) implements Jump {}

    record Continue(String label) implements Jump {}

    /** The note is for a comment, and may be empty. */
    record Return(JvmExpr value, String note) implements Jump {}

    static boolean endsInJump(List<JvmStatement> body) {
        return !body.isEmpty() && body.get(body.size() - 1) instanceof Jump;
    }
}
