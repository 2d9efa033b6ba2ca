package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.Jvm;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import java.lang.constant.ClassDesc;
import java.util.List;

/** The types that a message's routines call, which the compiler does not depend on, and shorthand for their code. */
final class Library {
    private static final String GENERATED = "dev.lockstep.generated";

    static final ClassDesc ROUTINES = ClassDesc.of(GENERATED, "Routines");
    static final ClassDesc FRAMER = ClassDesc.of(GENERATED, "Framer");
    static final ClassDesc SLOTS = ClassDesc.of(GENERATED, "MessageSlots");
    static final ClassDesc SLOT = ClassDesc.of(GENERATED, "MessageSlot");
    static final ClassDesc ITEMS = ClassDesc.of(GENERATED, "Items");
    static final ClassDesc CRCS = ClassDesc.of(GENERATED, "Crcs");
    static final ClassDesc REALS = ClassDesc.of(GENERATED, "Reals");
    static final ClassDesc UTF8 = ClassDesc.of(GENERATED, "Utf8");
    static final ClassDesc CONSUMER = ClassDesc.of("java.util.function.Consumer");
    static final ClassDesc SYSTEM = ClassDesc.of("java.lang.System");
    static final ClassDesc BYTE_ARRAY = CD_byte.arrayType();

    private Library() {}

    static ClassDesc typeOf(Sort sort) {
        return switch (sort) {
            case BOOLEAN -> CD_boolean;
            case INT, INDEX -> CD_int;
            case LONG -> CD_long;
            case BYTES, ROOM -> BYTE_ARRAY;
        };
    }

    /** The value that a variable starts with. */
    static JvmExpr zero(ClassDesc type) {
        if (!type.isPrimitive()) {
            return new JvmExpr.Null(type);
        }
        return type.equals(CD_boolean)
                ? Jvm.bool(false)
                : new JvmExpr.Literal(type.equals(CD_long) ? Type.I64 : Type.I32, 0, JvmExpr.Literal.Notation.NUMBER);
    }

    /** With a cast, unless it has the type already. */
    static JvmExpr as(ClassDesc type, JvmExpr value) {
        return value.type().equals(type) ? value : new JvmExpr.Cast(type, value);
    }

    static JvmExpr asObject(JvmExpr value) {
        return new JvmExpr.Widened(CD_Object, value);
    }

    static JvmExpr isNull(JvmExpr value) {
        return new JvmExpr.Compare(Relation.EQUAL, value, new JvmExpr.Null(value.type()));
    }

    static JvmExpr isNegative(JvmExpr value) {
        return new JvmExpr.Compare(Relation.LESS, value, number(0));
    }

    static JvmExpr callInterface(JvmExpr receiver, String name, ClassDesc result, JvmExpr... arguments) {
        return new JvmExpr.Call(new JvmExpr.Virtual(receiver, true), name, result, List.of(arguments));
    }

    static JvmExpr inheritedField(String name, ClassDesc type) {
        return new JvmExpr.Member(JvmExpr.Member.Role.INHERITED, name, type);
    }
}
