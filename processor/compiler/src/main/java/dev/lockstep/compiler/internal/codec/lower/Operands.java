package dev.lockstep.compiler.internal.codec.lower;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import java.util.List;

/** Makes operands, and folds what is constant. A number given for an operand takes the sort of the other. */
final class Operands {
    static final Operand TRUE = new Operand.Literal(Sort.BOOLEAN, 1, false);
    static final Operand FALSE = new Operand.Literal(Sort.BOOLEAN, 0, false);

    private Operands() {}

    static Operand literal(Sort sort, long value) {
        return new Operand.Literal(sort, sort == Sort.INT ? (int) value : value, false);
    }

    static Operand hex(Sort sort, long value) {
        return new Operand.Literal(sort, sort == Sort.INT ? (int) value : value, true);
    }

    static Operand integer(long value) {
        return literal(Sort.INT, value);
    }

    static Operand index(long value) {
        return literal(Sort.INDEX, value);
    }

    static long lowBits(int count) {
        return count == 0 ? 0 : -1L >>> (Long.SIZE - count);
    }

    static Operand convert(Sort sort, Operand operand) {
        if (operand.sort() == sort) {
            return operand;
        } else if (operand instanceof Operand.Literal constant) {
            return constant.isHex() ? hex(sort, constant.value()) : literal(sort, constant.value());
        } else if (operand instanceof Operand.Convert widened && widened.sort() == Sort.LONG) {
            return convert(sort, widened.operand());
        }
        return new Operand.Convert(sort, operand);
    }

    /** An INT as a LONG with no sign. */
    static Operand unsignedLong(Operand operand) {
        return operand.sort() == Sort.LONG ? operand : mask(convert(Sort.LONG, operand), Integer.SIZE);
    }

    static Operand binary(Operator operator, boolean unsigned, Operand left, Operand right) {
        if (right instanceof Operand.Literal constant) {
            boolean isIdentity =
                    switch (operator) {
                        case MULTIPLY, DIVIDE -> constant.value() == 1;
                        case AND -> constant.value() == -1;
                        case REMAINDER -> false;
                        case ADD, SUBTRACT, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT -> constant.value() == 0;
                    };
            if (isIdentity) {
                return left;
            } else if (left instanceof Operand.Literal other) {
                Type type = left.sort() == Sort.INT ? (unsigned ? Type.U32 : Type.I32) : unsigned ? Type.U64 : Type.I64;
                return literal(left.sort(), operator.apply(type, type.wrap(other.value()), constant.value()));
            }
        }
        return new Operand.Binary(operator, unsigned, left, right);
    }

    static Operand binary(Operator operator, Operand left, Operand right) {
        return binary(operator, false, left, right);
    }

    static Operand binary(Operator operator, Operand left, long right) {
        return binary(operator, false, left, literal(operator.isShift() ? Sort.INT : left.sort(), right));
    }

    static Operand plus(Operand left, Operand right) {
        return binary(Operator.ADD, left, right);
    }

    static Operand plus(Operand left, long right) {
        if (left instanceof Operand.Binary sum
                && sum.operator() == Operator.ADD
                && sum.right() instanceof Operand.Literal constant) {
            return plus(sum.left(), constant.value() + right);
        }
        return right < 0 ? binary(Operator.SUBTRACT, left, -right) : binary(Operator.ADD, left, right);
    }

    static Operand minus(Operand left, Operand right) {
        return left.equals(right) ? literal(left.sort(), 0) : binary(Operator.SUBTRACT, left, right);
    }

    static Operand xor(Operand left, Operand right) {
        return binary(Operator.XOR, left, right);
    }

    static Operand bitOr(Operand left, Operand right) {
        return binary(Operator.OR, left, right);
    }

    /** Its lowest bits. */
    static Operand mask(Operand operand, int bits) {
        return binary(Operator.AND, operand, hex(operand.sort(), lowBits(bits)));
    }

    static Operand shiftLeft(Operand operand, int count) {
        return binary(Operator.SHIFT_LEFT, operand, count);
    }

    /** With no sign. */
    static Operand shiftRight(Operand operand, int count) {
        return binary(Operator.SHIFT_RIGHT, true, operand, integer(count));
    }

    static Operand compare(Operand left, Relation relation, boolean unsigned, Operand right) {
        if (left instanceof Operand.Literal one && right instanceof Operand.Literal other) {
            return relation.holds(unsigned ? Type.U64 : Type.I64, one.value(), other.value()) ? TRUE : FALSE;
        } else if (left.equals(right)) {
            return relation.holds(Type.I64, 0, 0) ? TRUE : FALSE;
        }
        return new Operand.Compare(relation, unsigned, left, right);
    }

    static Operand compare(Operand left, Relation relation, Operand right) {
        return compare(left, relation, false, right);
    }

    static Operand compare(Operand left, Relation relation, long right) {
        return compare(left, relation, false, literal(left.sort(), right));
    }

    static Operand is(Operand left, long right) {
        return compare(left, Relation.EQUAL, right);
    }

    static Operand differ(Operand left, Operand right) {
        return compare(left, Relation.NOT_EQUAL, right);
    }

    static Operand less(Operand left, Operand right) {
        return compare(left, Relation.LESS, right);
    }

    static Operand negative(Operand operand) {
        return compare(operand, Relation.LESS, 0);
    }

    static Operand above(Operand left, long right) {
        return compare(left, Relation.GREATER, right);
    }

    static Operand and(Operand left, Operand right) {
        if (left.equals(TRUE) || right.equals(FALSE)) {
            return right;
        }
        return right.equals(TRUE) || left.equals(FALSE) ? left : new Operand.Logical(true, left, right);
    }

    static Operand or(Operand left, Operand right) {
        if (left.equals(FALSE) || right.equals(TRUE)) {
            return right;
        }
        return right.equals(FALSE) || left.equals(TRUE) ? left : new Operand.Logical(false, left, right);
    }

    static Operand not(Operand test) {
        if (test instanceof Operand.Literal) {
            return test.equals(TRUE) ? FALSE : TRUE;
        } else if (test instanceof Operand.Compare compare) {
            return new Operand.Compare(
                    compare.relation().negated(), compare.unsigned(), compare.left(), compare.right());
        }
        return test instanceof Operand.Not negation ? negation.operand() : new Operand.Not(test);
    }

    static Operand select(Operand condition, Operand yes, Operand no) {
        return condition instanceof Operand.Literal
                ? (condition.equals(TRUE) ? yes : no)
                : new Operand.Select(condition, yes, no);
    }

    static Operand byteAt(Operand.Local array, Operand at) {
        return new Operand.Load(array, at, 1, true, false, Sort.INT);
    }

    /** Whether some bytes, which are all there, are those of a constant. */
    static Operand startsWith(Operand.Local array, Operand at, String bytes) {
        Operand test = TRUE;
        for (int from = 0; from < bytes.length(); from += Integer.BYTES) {
            String piece = bytes.substring(from, Math.min(bytes.length(), from + Integer.BYTES));
            Operand found = new Operand.Load(array, plus(at, from), piece.length(), true, false, Sort.INT);
            test = and(test, compare(found, Relation.EQUAL, word(piece)));
        }
        return test;
    }

    /** Up to four bytes as an INT, the first highest. */
    static Operand word(String bytes) {
        return hex(Sort.INT, bytes.chars().reduce(0, (high, low) -> high << Byte.SIZE | low));
    }

    static Operand inspect(Operand.Query query, Place place) {
        return new Operand.Inspect(query, place);
    }

    static Operand intrinsic(Operand.Function function, Operand... arguments) {
        return new Operand.Intrinsic(function, List.of(arguments));
    }
}
