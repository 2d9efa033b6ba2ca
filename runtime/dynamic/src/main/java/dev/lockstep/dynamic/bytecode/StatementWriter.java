package dev.lockstep.dynamic.bytecode;

import static java.lang.constant.ConstantDescs.CD_int;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.POP;
import static net.bytebuddy.jar.asm.Opcodes.POP2;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Writes the instructions for the statements of one method. */
final class StatementWriter {
    /** A switch goes through a table where that is no more than this many times the size of a list. */
    private static final long MAX_TABLE_GROWTH = 5;

    private final MethodVisitor out;
    private final ExprWriter exprs;
    private final Map<JvmStatement.Jump, Label> targets = new HashMap<>();

    StatementWriter(MethodVisitor out, ExprWriter exprs) {
        this.out = out;
        this.exprs = exprs;
    }

    void write(List<JvmStatement> body) {
        body.forEach(this::write);
    }

    private void write(JvmStatement statement) {
        if (statement instanceof JvmStatement.Assign assign) {
            assign(assign.target(), assign.value());
        } else if (statement instanceof JvmStatement.Perform perform) {
            exprs.push(perform.call());
            int size = ExprWriter.asm(perform.call().type()).getSize();
            if (size > 0) {
                out.visitInsn(size == 1 ? POP : POP2);
            }
        } else if (statement instanceof JvmStatement.If test) {
            branch(test);
        } else if (statement instanceof JvmStatement.While loop) {
            repeat(loop);
        } else if (statement instanceof JvmStatement.Labelled block) {
            Label past = new Label();
            targets.put(new JvmStatement.Break(block.label()), past);
            write(block.body());
            out.visitLabel(past);
        } else if (statement instanceof JvmStatement.Switch choice) {
            choose(choice);
        } else if (statement instanceof JvmStatement.Return leave) {
            exprs.push(leave.value());
            out.visitInsn(ExprWriter.asm(leave.value().type()).getOpcode(IRETURN));
        } else if (statement instanceof JvmStatement.Jump jump) {
            out.visitJumpInsn(GOTO, targets.get(jump));
        } else if (!(statement instanceof JvmStatement.Comment)) {
            throw new IllegalArgumentException("no instructions for " + statement);
        }
    }

    private void assign(JvmExpr target, JvmExpr value) {
        if (target instanceof Local local
                && local.type().equals(CD_int)
                && value instanceof Binary sum
                && sum.operator() == Operator.ADD
                && sum.left().equals(local)
                && sum.right() instanceof Literal step
                && step.value() == (short) step.value()) {
            out.visitIincInsn(exprs.slot(local), (int) step.value());
        } else {
            exprs.assign(target, value);
        }
    }

    private void branch(JvmStatement.If test) {
        if (test.otherwise().isEmpty()
                && test.then().size() == 1
                && test.then().get(0) instanceof JvmStatement.Jump jump
                && targets.containsKey(jump)) {
            exprs.jumpIf(test.condition(), true, Objects.requireNonNull(targets.get(jump)));
            return;
        }
        Label otherwise = new Label();
        Label past = new Label();
        exprs.jumpIf(test.condition(), false, otherwise);
        if (test.otherwise().isEmpty()) {
            write(test.then());
        } else {
            writeAndGoTo(test.then(), past);
        }
        out.visitLabel(otherwise);
        write(test.otherwise());
        out.visitLabel(past);
    }

    /** A loop with a label is left by the labels of what follows, so only one with none takes a {@code break}. */
    private void repeat(JvmStatement.While loop) {
        Label top = new Label();
        Label past = new Label();
        JvmStatement.Jump again = new JvmStatement.Continue(loop.label());
        JvmStatement.Jump leave = new JvmStatement.Break("");
        Label outerTop = targets.put(again, top);
        Label outerPast = targets.get(leave);
        if (loop.label().isEmpty()) {
            targets.put(leave, past);
        }
        out.visitLabel(top);
        exprs.jumpIf(loop.condition(), false, past);
        writeAndGoTo(loop.body(), top);
        out.visitLabel(past);
        if (outerTop != null) {
            targets.put(again, outerTop);
        }
        if (outerPast != null) {
            targets.put(leave, outerPast);
        }
    }

    private void choose(JvmStatement.Switch choice) {
        Label past = new Label();
        Label otherwise = past;
        SortedMap<Integer, Label> cases = new TreeMap<>();
        Map<Label, List<JvmStatement>> bodies = new LinkedHashMap<>();
        for (JvmStatement.Arm arm : choice.arms()) {
            Label start = arm.body().isEmpty() ? past : targetOf(arm.body()).orElseGet(Label::new);
            if (!arm.body().isEmpty() && targetOf(arm.body()).isEmpty()) {
                bodies.put(start, arm.body());
            }
            arm.values().forEach(value -> cases.put((int) value.value(), start));
            otherwise = arm.values().isEmpty() ? start : otherwise;
        }
        exprs.push(choice.value());
        select(cases, otherwise);
        bodies.forEach((start, body) -> {
            out.visitLabel(start);
            writeAndGoTo(body, past);
        });
        out.visitLabel(past);
    }

    /** Where a body leads that is only a {@code break} or a {@code continue}. */
    private Optional<Label> targetOf(List<JvmStatement> body) {
        return body.size() == 1 && body.get(0) instanceof JvmStatement.Jump jump
                ? Optional.ofNullable(targets.get(jump))
                : Optional.empty();
    }

    private void select(SortedMap<Integer, Label> cases, Label otherwise) {
        if (!cases.isEmpty() && (long) cases.lastKey() - cases.firstKey() < MAX_TABLE_GROWTH * cases.size()) {
            Label[] table = IntStream.rangeClosed(cases.firstKey(), cases.lastKey())
                    .mapToObj(value -> cases.getOrDefault(value, otherwise))
                    .toArray(Label[]::new);
            out.visitTableSwitchInsn(cases.firstKey(), cases.lastKey(), otherwise, table);
        } else {
            int[] keys = cases.keySet().stream().mapToInt(Integer::intValue).toArray();
            out.visitLookupSwitchInsn(otherwise, keys, cases.values().toArray(Label[]::new));
        }
    }

    private void writeAndGoTo(List<JvmStatement> body, Label next) {
        write(body);
        if (!JvmStatement.endsInJump(body)) {
            out.visitJumpInsn(GOTO, next);
        }
    }
}
