package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.WORDS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.binary;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static java.lang.constant.ConstantDescs.CD_Integer;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_char;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_short;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.Locale;

/** Lowers loads and stores of one to eight bytes, and look-ups in tables. */
final class Accesses {
    private Accesses() {}

    static JvmExpr load(Operand.Load load, JvmExpr array, JvmExpr at) {
        String order = load.bigEndian() ? "be" : "";
        ClassDesc type = Library.typeOf(load.sort());
        JvmExpr value =
                switch (load.bytes()) {
                    case 1 -> byteAt(array, at, load.signed());
                    case 2 -> {
                        JvmExpr word = call(WORDS, "get2" + order, CD_int, array, at);
                        yield load.signed() ? new JvmExpr.Widened(CD_int, as(CD_short, word)) : word;
                    }
                    case 4 -> {
                        JvmExpr word = call(WORDS, "get4" + order, CD_int, array, at);
                        yield load.signed() || type.equals(CD_int)
                                ? word
                                : call(CD_Integer, "toUnsignedLong", CD_long, word);
                    }
                    case 8 -> call(WORDS, "get8" + order, CD_long, array, at);
                    default -> {
                        JvmExpr word = call(WORDS, "get" + order, CD_long, array, at, number(load.bytes()));
                        JvmExpr spare = number(Long.SIZE - Byte.SIZE * load.bytes());
                        yield load.signed()
                                ? binary(Operator.SHIFT_RIGHT, binary(Operator.SHIFT_LEFT, word, spare), spare)
                                : word;
                    }
                };
        return as(type, value);
    }

    static JvmStatement store(Instruction.Store store, JvmExpr array, JvmExpr at, JvmExpr value) {
        String order = store.bigEndian() ? "be" : "";
        int bytes = store.bytes();
        if (bytes == 1) {
            return set(new JvmExpr.Element(array, at), as(CD_byte, value));
        }
        return new JvmStatement.Perform(
                Integer.bitCount(bytes) == 1
                        ? call(
                                WORDS,
                                "put" + bytes + order,
                                CD_void,
                                array,
                                at,
                                as(bytes == 8 ? CD_long : CD_int, value))
                        : call(WORDS, "put" + order, CD_void, array, at, number(bytes), as(CD_long, value)));
    }

    static JvmExpr.Member table(Operand.Table table) {
        ClassDesc entry = List.of(CD_byte, CD_char, CD_int, CD_long).get(Integer.numberOfTrailingZeros(table.bytes()));
        return new JvmExpr.Member(
                JvmExpr.Member.Role.CONSTANT, table.name().toUpperCase(Locale.ROOT), entry.arrayType());
    }

    static JvmExpr lookUp(Operand.Table table, JvmExpr index) {
        if (table.bytes() == 1) {
            return byteAt(table(table), index, false);
        }
        JvmExpr entry = new JvmExpr.Element(table(table), index);
        return table.bytes() == 2 ? new JvmExpr.Widened(CD_int, entry) : entry;
    }

    private static JvmExpr byteAt(JvmExpr array, JvmExpr at, boolean signed) {
        JvmExpr element = new JvmExpr.Element(array, at);
        return signed ? new JvmExpr.Widened(CD_int, element) : binary(Operator.AND, element, hex(Type.I32, 0xff));
    }
}
