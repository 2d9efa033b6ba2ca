package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Static;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Virtual;
import java.lang.constant.ClassDesc;
import java.util.List;

/** The run-time library's types, which the compiler does not depend on, and shorthand for building code. */
public final class Jvm {
    private static final String GENERATED = "dev.lockstep.generated";

    public static final ClassDesc ARITHMETIC = ClassDesc.of(GENERATED, "Arithmetic");
    static final ClassDesc BUFFER = ClassDesc.of(GENERATED, "Buffer");
    static final ClassDesc KEYWORDS = ClassDesc.of(GENERATED, "Keywords");
    static final ClassDesc TABLES = ClassDesc.of(GENERATED, "Tables");
    public static final ClassDesc WORDS = ClassDesc.of(GENERATED, "Words");
    static final ClassDesc FAILURE_KIND = ClassDesc.of("dev.lockstep.Failure").nested("Kind");
    static final ClassDesc PIECE = ClassDesc.of("dev.lockstep.Piece");
    static final ClassDesc VERDICT = ClassDesc.of("dev.lockstep.Verdict");

    static final JvmExpr STATE = new Member(Member.Role.INHERITED, "state", CD_int);
    public static final JvmExpr BYTE_AT_CURSOR = binary(Operator.AND, new Element(IN, P), hex(Type.I32, 0xff));
    public static final JvmExpr TRUE = bool(true);

    private Jvm() {}

    static ClassDesc typeOf(Type type) {
        return type == Type.BOOL ? CD_boolean : type.isWide() ? CD_long : CD_int;
    }

    public static Literal number(int value) {
        return new Literal(Type.I32, value, Literal.Notation.NUMBER);
    }

    public static Literal hex(Type type, long value) {
        return new Literal(type, value, Literal.Notation.HEX);
    }

    static Literal block(int id) {
        return new Literal(Type.I32, id, Literal.Notation.BLOCK);
    }

    public static JvmExpr bool(boolean value) {
        return new Literal(Type.BOOL, value ? 1 : 0, Literal.Notation.NUMBER);
    }

    public static JvmExpr binary(Operator operator, JvmExpr left, JvmExpr right) {
        return new Binary(operator, false, left, right);
    }

    /** The cursor, moved on by some bytes. */
    static JvmExpr cursor(int offset) {
        return offset == 0 ? P : binary(Operator.ADD, P, number(offset));
    }

    /** Compares the count of bytes before a bound with a number. */
    static JvmExpr remaining(JvmExpr bound, Relation relation, int bytes) {
        return new Compare(relation, binary(Operator.SUBTRACT, bound, P), number(bytes));
    }

    public static JvmExpr inherited(String name, ClassDesc result, JvmExpr... arguments) {
        return new Call(Self.INHERITED, name, result, List.of(arguments));
    }

    public static JvmExpr call(ClassDesc owner, String name, ClassDesc result, JvmExpr... arguments) {
        return new Call(new Static(owner), name, result, List.of(arguments));
    }

    public static JvmExpr call(JvmExpr receiver, String name, ClassDesc result, JvmExpr... arguments) {
        return new Call(new Virtual(receiver, false), name, result, List.of(arguments));
    }

    public static JvmStatement perform(JvmExpr receiver, String name, JvmExpr... arguments) {
        return new JvmStatement.Perform(call(receiver, name, CD_void, arguments));
    }

    static JvmStatement performInherited(String name, JvmExpr... arguments) {
        return new JvmStatement.Perform(inherited(name, CD_void, arguments));
    }

    public static JvmStatement set(JvmExpr target, JvmExpr value) {
        return new JvmStatement.Assign(target, value);
    }

    public static JvmStatement advance(int count) {
        return set(P, cursor(count));
    }

    public static JvmStatement when(JvmExpr condition, List<JvmStatement> then) {
        return new JvmStatement.If(condition, then, List.of());
    }

    public static JvmStatement when(JvmExpr condition, JvmStatement then) {
        return when(condition, List.of(then));
    }

    public static JvmStatement give(JvmExpr value) {
        return new JvmStatement.Return(value, "");
    }
}
