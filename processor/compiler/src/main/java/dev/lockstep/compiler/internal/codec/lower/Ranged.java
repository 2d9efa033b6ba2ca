package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A number, and all that it can be. It is an INT if that has room, so that small processors do 64-bit arithmetic only where
 * a layout needs it, and a test that the range decides is never made. A range above 63 bits is that of a LONG with no sign.
 */
record Ranged(Operand operand, Interval range) {
    Ranged {
        operand = convert(sortFor(range), operand);
    }

    static Sort sortFor(Interval range) {
        return Interval.INT.contains(range) ? Sort.INT : Sort.LONG;
    }

    static Ranged of(long value) {
        return new Ranged(literal(Sort.LONG, value), Interval.of(value, value));
    }

    /** A size or a count. */
    static Ranged upTo(Operand operand, long most) {
        return new Ranged(operand, Interval.of(0, most));
    }

    Operand as(Sort sort) {
        return convert(sort, operand);
    }

    /** Once it is known to be there. */
    Ranged within(Interval allowed) {
        Interval both = range.and(allowed);
        return both.least().compareTo(both.most()) > 0 ? new Ranged(operand, allowed) : new Ranged(operand, both);
    }

    Ranged atMost(long most) {
        return within(Interval.of(0, most));
    }

    /** As formulas see it. */
    Ranged wrapped() {
        return new Ranged(operand, range.wrapped());
    }

    Operand isOutside(Interval allowed) {
        Interval both = range.and(allowed);
        if (both.least().compareTo(both.most()) > 0) {
            return TRUE;
        } else if (both.isConstant() && !range.isConstant()) {
            return differ(operand, bound(both.least()));
        }
        boolean unsigned = !Interval.LONG.contains(range);
        return or(
                both.least().equals(range.least())
                        ? FALSE
                        : compare(operand, Relation.LESS, unsigned, bound(both.least())),
                both.most().equals(range.most())
                        ? FALSE
                        : compare(operand, Relation.GREATER, unsigned, bound(both.most())));
    }

    Operand isNegative() {
        return isOutside(Interval.UNSIGNED_LONG);
    }

    /** Of one that is not negative. */
    Operand isAbove(long most) {
        return isOutside(Interval.of(Long.MIN_VALUE, most));
    }

    private Operand bound(BigInteger value) {
        return literal(operand.sort(), value.longValue());
    }

    Operand compareWith(Relation relation, Ranged other) {
        Sort sort = sortFor(range.or(other.range));
        return compare(as(sort), relation, other.as(sort));
    }

    Ranged apply(Operator operator, Ranged right) {
        Interval result = range.wrapped().apply(operator, right.range.wrapped());
        boolean isNarrow = Interval.INT.contains(result.or(range).or(right.range))
                && (!operator.isShift() || Interval.of(0, Integer.SIZE - 1).contains(right.range));
        Sort sort = isNarrow ? Sort.INT : Sort.LONG;
        return new Ranged(binary(operator, as(sort), right.as(operator.isShift() ? Sort.INT : sort)), result);
    }

    Ranged apply(Operator operator, long right) {
        boolean isIdentity = (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)
                ? right == 1
                : right == 0 && (operator == Operator.ADD || operator == Operator.SUBTRACT);
        return isIdentity ? this : apply(operator, of(right));
    }

    /** For a reason that quotes it. One with no sign could be shown as negative, and is left out. */
    Optional<Operand> shown() {
        return Interval.LONG.contains(range) ? Optional.of(operand) : Optional.empty();
    }
}
