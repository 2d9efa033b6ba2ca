package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Storage;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;

/** The integers from one to another, both included. */
public record Interval(BigInteger least, BigInteger most) {
    public static final Interval BIT = of(0, 1);
    public static final Interval INT = ofBits(Integer.SIZE, true);
    public static final Interval LONG = ofBits(Long.SIZE, true);
    public static final Interval UNSIGNED_LONG = ofBits(Long.SIZE, false);

    public static Interval of(long least, long most) {
        return new Interval(BigInteger.valueOf(least), BigInteger.valueOf(most));
    }

    public static Interval ofBits(int bits, boolean signed) {
        BigInteger beyond = BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits);
        return new Interval(signed ? beyond.negate() : BigInteger.ZERO, beyond.subtract(BigInteger.ONE));
    }

    public static Interval of(Storage.Int storage) {
        return ofBits(storage.bytes() * Byte.SIZE, storage.signed());
    }

    public boolean contains(BigInteger value) {
        return least.compareTo(value) <= 0 && value.compareTo(most) <= 0;
    }

    public boolean contains(Interval other) {
        return contains(other.least) && contains(other.most);
    }

    public boolean isConstant() {
        return least.equals(most);
    }

    public boolean hasNegatives() {
        return least.signum() < 0;
    }

    public Interval and(Interval other) {
        return new Interval(least.max(other.least), most.min(other.most));
    }

    public Interval or(Interval other) {
        return new Interval(least.min(other.least), most.max(other.most));
    }

    /** For a factor above zero. */
    public Interval scaled(long factor, long offset) {
        return combine(of(factor, factor), BigInteger::multiply).combine(of(offset, offset), BigInteger::add);
    }

    /** All that an operator of a {@link Formula} can give. */
    public Interval apply(Operator operator, Interval right) {
        Interval exact =
                switch (operator) {
                    case ADD -> combine(right, BigInteger::add);
                    case SUBTRACT -> combine(right, BigInteger::subtract);
                    case MULTIPLY -> combine(right, BigInteger::multiply);
                    case DIVIDE -> combine(right, BigInteger::divide);
                    case REMAINDER ->
                        new Interval(
                                hasNegatives() ? right.most.negate() : BigInteger.ZERO,
                                right.most.subtract(BigInteger.ONE));
                    case SHIFT_LEFT -> combine(right, (value, count) -> value.shiftLeft(count.intValue()));
                    case SHIFT_RIGHT -> combine(right, (value, count) -> value.shiftRight(count.intValue()));
                    case AND, OR, XOR -> bitwise(operator == Operator.AND, right);
                };
        return exact.wrapped();
    }

    private Interval bitwise(boolean isAnd, Interval right) {
        if (isAnd && (!hasNegatives() || !right.hasNegatives())) {
            BigInteger top = hasNegatives() ? right.most : right.hasNegatives() ? most : most.min(right.most);
            return new Interval(BigInteger.ZERO, top);
        }
        Interval both = or(right);
        int bits = Math.max(both.least.bitLength(), both.most.bitLength());
        return both.hasNegatives() ? ofBits(bits + 1, true) : ofBits(bits, false);
    }

    /** The results of an operation that has its extremes at the corners. */
    private Interval combine(Interval other, BinaryOperator<BigInteger> operation) {
        List<BigInteger> corners = List.of(
                operation.apply(least, other.least),
                operation.apply(least, other.most),
                operation.apply(most, other.least),
                operation.apply(most, other.most));
        return new Interval(Collections.min(corners), Collections.max(corners));
    }

    /** What is left of it once it has wrapped around to 64 signed bits. */
    public Interval wrapped() {
        return LONG.contains(this) ? this : LONG;
    }

    @Override
    public String toString() {
        return least + " to " + most;
    }
}
