package dev.lockstep.dynamic.bytecode;

import static java.lang.constant.ConstantDescs.CD_MethodHandle;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_char;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_short;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2B;
import static net.bytebuddy.jar.asm.Opcodes.I2L;
import static net.bytebuddy.jar.asm.Opcodes.I2S;
import static net.bytebuddy.jar.asm.Opcodes.IADD;
import static net.bytebuddy.jar.asm.Opcodes.IALOAD;
import static net.bytebuddy.jar.asm.Opcodes.IAND;
import static net.bytebuddy.jar.asm.Opcodes.IASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ICONST_0;
import static net.bytebuddy.jar.asm.Opcodes.ICONST_1;
import static net.bytebuddy.jar.asm.Opcodes.IDIV;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFGE;
import static net.bytebuddy.jar.asm.Opcodes.IFGT;
import static net.bytebuddy.jar.asm.Opcodes.IFLE;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ACMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.IMUL;
import static net.bytebuddy.jar.asm.Opcodes.INSTANCEOF;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IOR;
import static net.bytebuddy.jar.asm.Opcodes.IREM;
import static net.bytebuddy.jar.asm.Opcodes.ISHL;
import static net.bytebuddy.jar.asm.Opcodes.ISHR;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.ISUB;
import static net.bytebuddy.jar.asm.Opcodes.IUSHR;
import static net.bytebuddy.jar.asm.Opcodes.IXOR;
import static net.bytebuddy.jar.asm.Opcodes.L2I;
import static net.bytebuddy.jar.asm.Opcodes.LCMP;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;

import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Cast;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Conditional;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.EnumConstant;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Hook;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.InstanceOf;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Logical;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Not;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Null;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Static;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Test;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Text;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Virtual;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Widened;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.constant.IntegerConstant;
import net.bytebuddy.implementation.bytecode.constant.LongConstant;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Writes the instructions for expressions, within one method. */
final class ExprWriter {
    private final MethodVisitor out;
    private final String owner;
    private final ClassData constants;
    private final Map<Local, Integer> slots = new HashMap<>();

    ExprWriter(MethodVisitor out, String owner, ClassData constants, JvmClass.Method method) {
        this.out = out;
        this.owner = owner;
        this.constants = constants;
        int slot = method.access() == Self.PRIVATE_STATIC ? 0 : 1;
        for (Local local : Stream.concat(method.parameters().stream(), method.locals().stream())
                .toList()) {
            slots.put(local, slot);
            slot += asm(local.type()).getSize();
        }
    }

    /** The name of a field or a private method. It has a dollar sign, which no other member's can. */
    static String name(Member field) {
        return field.role() == Member.Role.INHERITED
                ? field.name()
                : "$" + field.role().name().toLowerCase(Locale.ROOT) + "$" + field.name();
    }

    static String name(Self access, String method) {
        return access == Self.INHERITED ? method : "$" + method;
    }

    static net.bytebuddy.jar.asm.Type asm(ClassDesc type) {
        return net.bytebuddy.jar.asm.Type.getType(type.descriptorString());
    }

    int slot(Local local) {
        return Objects.requireNonNull(slots.get(local));
    }

    void assign(JvmExpr target, JvmExpr value) {
        if (target instanceof Local local) {
            push(value);
            out.visitVarInsn(asm(local.type()).getOpcode(ISTORE), slot(local));
        } else if (target instanceof Element element) {
            push(element.array(), element.index(), value);
            out.visitInsn(asm(element.type()).getOpcode(IASTORE));
        } else {
            out.visitVarInsn(ALOAD, 0);
            push(value);
            access(PUTFIELD, (Member) target);
        }
    }

    void push(JvmExpr... exprs) {
        Stream.of(exprs).forEach(this::push);
    }

    void push(JvmExpr expr) {
        if (expr instanceof Local local) {
            out.visitVarInsn(asm(local.type()).getOpcode(ILOAD), slot(local));
        } else if (expr instanceof Member member && member.role() == Member.Role.CONSTANT) {
            out.visitLdcInsn(constants.reference(member, member.type()));
        } else if (expr instanceof Member field) {
            out.visitVarInsn(ALOAD, 0);
            access(GETFIELD, field);
        } else if (expr instanceof Literal literal) {
            StackManipulation constant = literal.of().isWide()
                    ? LongConstant.forValue(literal.value())
                    : IntegerConstant.forValue((int) literal.value());
            constant.apply(out, null);
        } else if (expr instanceof Text text) {
            out.visitLdcInsn(text.value());
        } else if (expr instanceof EnumConstant constant) {
            out.visitFieldInsn(
                    GETSTATIC,
                    asm(constant.type()).getInternalName(),
                    constant.name(),
                    constant.type().descriptorString());
        } else if (expr instanceof Element element) {
            push(element.array(), element.index());
            out.visitInsn(asm(element.type()).getOpcode(IALOAD));
        } else if (expr instanceof Call call) {
            call(call);
        } else if (expr instanceof JvmExpr.New made) {
            construct(made);
        } else if (expr instanceof Hook hook) {
            hook(hook);
        } else if (expr instanceof Binary binary) {
            push(binary.left(), binary.right());
            out.visitInsn(asm(binary.type()).getOpcode(opcode(binary)));
        } else if (expr instanceof Cast cast) {
            push(cast.operand());
            convert(cast.operand().type(), cast.type());
        } else if (expr instanceof Widened widened) {
            push(widened.operand());
        } else if (expr instanceof Null) {
            out.visitInsn(ACONST_NULL);
        } else if (expr instanceof InstanceOf test) {
            push(test.operand());
            out.visitTypeInsn(INSTANCEOF, asm(test.tested()).getInternalName());
        } else if (expr instanceof Conditional choice) {
            choose(choice.condition(), () -> push(choice.yes()), () -> push(choice.no()));
        } else {
            choose((Test) expr, () -> out.visitInsn(ICONST_1), () -> out.visitInsn(ICONST_0));
        }
    }

    private void construct(JvmExpr.New made) {
        String type = asm(made.type()).getInternalName();
        out.visitTypeInsn(Opcodes.NEW, type);
        out.visitInsn(Opcodes.DUP);
        made.arguments().forEach(this::push);
        ClassDesc[] parameters = made.arguments().stream().map(JvmExpr::type).toArray(ClassDesc[]::new);
        out.visitMethodInsn(
                Opcodes.INVOKESPECIAL,
                type,
                "<init>",
                MethodTypeDesc.of(ConstantDescs.CD_void, parameters).descriptorString(),
                false);
    }

    private void convert(ClassDesc from, ClassDesc to) {
        if (!to.isPrimitive()) {
            out.visitTypeInsn(CHECKCAST, asm(to).getInternalName());
        } else if (from.equals(CD_long) != to.equals(CD_long)) {
            out.visitInsn(to.equals(CD_long) ? I2L : L2I);
        }
        if (to.equals(CD_byte) || to.equals(CD_short)) {
            out.visitInsn(to.equals(CD_byte) ? I2B : I2S);
        }
    }

    /** Jumps if the condition has the given value, and otherwise goes on. */
    void jumpIf(JvmExpr condition, boolean value, Label target) {
        if (condition instanceof Literal known) {
            if ((known.value() != 0) == value) {
                out.visitJumpInsn(GOTO, target);
            }
        } else if (condition instanceof Not not) {
            jumpIf(not.operand(), !value, target);
        } else if (condition instanceof Compare compare) {
            compare(compare, value ? compare.relation() : compare.relation().negated(), target);
        } else if (condition instanceof Logical logical) {
            // The value of the left side that settles the whole: true for ||, false for &&.
            boolean decisive = !logical.isAnd();
            Label past = new Label();
            jumpIf(logical.left(), decisive, decisive == value ? target : past);
            jumpIf(logical.right(), value, target);
            out.visitLabel(past);
        } else {
            push(condition);
            out.visitJumpInsn(value ? IFNE : IFEQ, target);
        }
    }

    private void compare(Compare compare, Relation relation, Label target) {
        int againstZero =
                switch (relation) {
                    case EQUAL -> IFEQ;
                    case NOT_EQUAL -> IFNE;
                    case LESS -> IFLT;
                    case AT_MOST -> IFLE;
                    case GREATER -> IFGT;
                    case AT_LEAST -> IFGE;
                };
        push(compare.left(), compare.right());
        if (compare.left().type().equals(CD_long)) {
            out.visitInsn(LCMP);
            out.visitJumpInsn(againstZero, target);
        } else {
            int ifEqual = compare.left().type().isPrimitive() ? IF_ICMPEQ : IF_ACMPEQ;
            out.visitJumpInsn(againstZero - IFEQ + ifEqual, target);
        }
    }

    private void choose(JvmExpr condition, Runnable yes, Runnable no) {
        Label otherwise = new Label();
        Label done = new Label();
        jumpIf(condition, false, otherwise);
        yes.run();
        out.visitJumpInsn(GOTO, done);
        out.visitLabel(otherwise);
        no.run();
        out.visitLabel(done);
    }

    private static int opcode(Binary binary) {
        return switch (binary.operator()) {
            case ADD -> IADD;
            case SUBTRACT -> ISUB;
            case MULTIPLY -> IMUL;
            case DIVIDE -> IDIV;
            case REMAINDER -> IREM;
            case AND -> IAND;
            case OR -> IOR;
            case XOR -> IXOR;
            case SHIFT_LEFT -> ISHL;
            case SHIFT_RIGHT -> binary.unsigned() ? IUSHR : ISHR;
        };
    }

    private void call(Call call) {
        if (call.callee() instanceof Static type) {
            invoke(
                    INVOKESTATIC,
                    asm(type.owner()).getInternalName(),
                    call.name(),
                    call.type(),
                    List.of(),
                    call.arguments());
        } else if (call.callee() instanceof Virtual object) {
            push(object.receiver());
            invoke(
                    object.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL,
                    asm(object.receiver().type()).getInternalName(),
                    call.name(),
                    call.type(),
                    List.of(),
                    call.arguments());
        } else {
            Self access = (Self) call.callee();
            if (access != Self.PRIVATE_STATIC) {
                out.visitVarInsn(ALOAD, 0);
            }
            invoke(
                    access == Self.PRIVATE_STATIC ? INVOKESTATIC : INVOKEVIRTUAL,
                    owner,
                    name(access, call.name()),
                    call.type(),
                    List.of(),
                    call.arguments());
        }
    }

    /** A hook's handle takes the parser and the user's object first. */
    private void hook(Hook hook) {
        out.visitLdcInsn(constants.reference(hook.name(), CD_MethodHandle));
        out.visitVarInsn(ALOAD, 0);
        push(MachineMembers.USER);
        invoke(
                INVOKEVIRTUAL,
                asm(CD_MethodHandle).getInternalName(),
                "invokeExact",
                hook.type(),
                List.of(CD_Object, CD_Object),
                hook.arguments());
    }

    private void invoke(
            int opcode, String type, String name, ClassDesc result, List<ClassDesc> pushed, List<JvmExpr> arguments) {
        arguments.forEach(this::push);
        ClassDesc[] parameters = Stream.concat(
                        pushed.stream(), arguments.stream().map(ExprWriter::onStack))
                .toArray(ClassDesc[]::new);
        out.visitMethodInsn(
                opcode,
                type,
                name,
                MethodTypeDesc.of(result, parameters).descriptorString(),
                opcode == INVOKEINTERFACE);
    }

    /** No method of the library takes a number narrower than an int. */
    private static ClassDesc onStack(JvmExpr argument) {
        return List.of(CD_byte, CD_short, CD_char).contains(argument.type()) ? CD_int : argument.type();
    }

    private void access(int opcode, Member field) {
        out.visitFieldInsn(opcode, owner, name(field), field.type().descriptorString());
    }
}
