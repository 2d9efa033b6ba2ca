package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.Jvm.ARITHMETIC;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.BYTE_AT_CURSOR;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.binary;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.typeOf;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.C;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.WORD;
import static java.lang.constant.ConstantDescs.CD_Integer;
import static java.lang.constant.ConstantDescs.CD_Long;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_char;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_short;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Scanner;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Cast;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Conditional;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Logical;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Not;
import java.lang.constant.ClassDesc;

/**
 * Lowers expressions. A 32-bit value is an {@code int} and a 64-bit one a {@code long}, signed or not.
 *
 * @param current the byte under the cursor
 */
record ExprLowering(JvmExpr current) {
    /** For code that has put the byte in a local. */
    static final ExprLowering LOADED = new ExprLowering(C);

    static final ExprLowering UNLOADED = new ExprLowering(BYTE_AT_CURSOR);

    JvmExpr lower(Expr expr) {
        return switch (expr.kind()) {
            case CONSTANT -> new Literal(expr.type(), ((Expr.Constant) expr).value(), Literal.Notation.NUMBER);
            case LOAD -> variable(((Expr.Load) expr).variable());
            case LENGTH -> call(Member.of(((Expr.Length) expr).buffer()), "length", CD_int);
            case CAPACITY -> throw new IllegalArgumentException("no value outside C: " + expr);
            case BYTE_AT -> byteAt((Expr.ByteAt) expr);
            case LOOKUP -> lookup((Expr.Lookup) expr);
            case ELEMENT -> element(((Expr.Element) expr).slots(), ((Expr.Element) expr).index());
            case POSITION ->
                expr.type().isWide() ? inherited("offsetOf", CD_long, P) : inherited("positionOf", CD_int, P);
            case INPUT -> expr == Expr.Input.PREVIOUS ? inherited("previous", CD_int, IN, P) : current;
            case AHEAD -> ahead((Expr.Ahead) expr);
            case AVAILABLE -> Jvm.remaining(JvmExpr.Local.END, Relation.AT_LEAST, ((Expr.Available) expr).bytes());
            case SUM_STEP -> lower(SumSteps.expanded((Expr.SumStep) expr));
            case CONVERT -> convert(expr.type(), ((Expr.Convert) expr).operand());
            case BINARY -> arithmetic((Expr.Binary) expr);
            case COMPARE -> compare((Expr.Compare) expr);
            case BOTH, EITHER ->
                new Logical(
                        expr instanceof Expr.Both, lower(((Expr.Pair) expr).left()), lower(((Expr.Pair) expr).right()));
            case NOT -> new Not(lower(((Expr.Not) expr).operand()));
        };
    }

    /** Converted to another type as C would. */
    JvmExpr as(Type type, Expr value) {
        return lower(Exprs.convert(type, value));
    }

    /** Cut down to what a variable holds. */
    JvmExpr stored(Storage storage, Expr value) {
        return value instanceof Expr.Constant constant
                ? lower(Exprs.constant(storage.type(), storage.wrap(constant.value())))
                : narrowed(storage, as(storage.type(), value));
    }

    static JvmExpr narrowed(Storage storage, JvmExpr value) {
        if (!(storage instanceof Storage.Int integer) || integer.bytes() >= Integer.BYTES) {
            return value;
        }
        return integer.signed()
                ? new Cast(integer.bytes() == 1 ? CD_byte : CD_short, value)
                : binary(Operator.AND, value, hex(Type.I32, integer.max()));
    }

    JvmExpr element(Slots slots, Expr index) {
        return new Element(Member.of(slots), lower(index));
    }

    /** The narrowest array whose elements read back as the values, with no mask. */
    static Member table(Table table) {
        long bits = table.values().stream().reduce(0L, (left, right) -> left | right);
        ClassDesc element = bits >>> 7 == 0
                ? CD_byte
                : bits >>> Character.SIZE == 0
                        ? CD_char
                        : typeOf(table.element().type());
        return new Member(Member.Role.CONSTANT, table.name(), element.arrayType());
    }

    private static JvmExpr ahead(Expr.Ahead word) {
        JvmExpr at = Jvm.cursor(word.offset());
        return word.bytes() == 1
                ? binary(Operator.AND, new Element(IN, at), hex(Type.I32, 0xff))
                : call(Jvm.WORDS, "get" + word.bytes() + (word.bigEndian() ? "be" : ""), typeOf(word.type()), IN, at);
    }

    private static JvmExpr variable(Variable variable) {
        return variable.equals(Scanner.WORD) ? WORD : Member.of(variable);
    }

    private JvmExpr byteAt(Expr.ByteAt read) {
        return call(Member.of(read.buffer()), "at", CD_int, as(Type.I64, read.index()));
    }

    private JvmExpr lookup(Expr.Lookup lookup) {
        JvmExpr element = new Element(table(lookup.table()), lower(lookup.index()));
        return element.type().equals(CD_long) == lookup.type().isWide()
                ? element
                : new Cast(typeOf(lookup.type()), element);
    }

    private JvmExpr convert(Type to, Expr operand) {
        JvmExpr value = lower(operand);
        Type from = operand.type();
        if (from == Type.BOOL) {
            return new Conditional(value, lower(Exprs.constant(to, 1)), lower(Exprs.constant(to, 0)));
        } else if (from.isWide() == to.isWide()) {
            return value;
        }
        return from == Type.U32 ? call(CD_Integer, "toUnsignedLong", CD_long, value) : new Cast(typeOf(to), value);
    }

    /** Java's operators differ from ours for a count that is out of range, for a divisor of 0, and for unsigned division. */
    private JvmExpr arithmetic(Expr.Binary binary) {
        Operator operator = binary.operator();
        boolean unsigned = binary.type().isUnsigned() && operator != Operator.SHIFT_LEFT;
        JvmExpr left = lower(binary.left());
        String suffix = unsigned ? "Unsigned" : "";
        if (operator.isShift()) {
            if (binary.right() instanceof Expr.Constant count
                    && Long.compareUnsigned(count.value(), binary.type().bits()) < 0) {
                return new Binary(operator, unsigned, left, number((int) count.value()));
            }
            String name = operator == Operator.SHIFT_LEFT ? "shiftLeft" : "shiftRight";
            return call(ARITHMETIC, name + suffix, typeOf(binary.type()), left, as(Type.I64, binary.right()));
        }
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        if (divides && (unsigned || !(binary.right() instanceof Expr.Constant divisor) || divisor.value() == 0)) {
            String name = operator == Operator.DIVIDE ? "divide" : "remainder";
            return call(ARITHMETIC, name + suffix, typeOf(binary.type()), left, lower(binary.right()));
        }
        return binary(operator, left, lower(binary.right()));
    }

    private JvmExpr compare(Expr.Compare compare) {
        Relation relation = compare.relation();
        Type type = compare.left().type();
        JvmExpr left = lower(compare.left());
        if (type.isUnsigned() && relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
            JvmExpr order =
                    call(type.isWide() ? CD_Long : CD_Integer, "compareUnsigned", CD_int, left, lower(compare.right()));
            return new Compare(relation, order, number(0));
        }
        JvmExpr right = compare.left() instanceof Expr.Input
                        && compare.right() instanceof Expr.Constant b
                        && b.value() == (b.value() & 0xff)
                ? new Literal(Type.I32, b.value(), Literal.Notation.CHARACTER)
                : lower(compare.right());
        return new Compare(relation, left, right);
    }
}
