package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Refuses a constant that would be stored as some other number. */
final class ConstantRanges {
    static final Storage.Int BYTE = new Storage.Int(1, false);

    /** Far enough to overflow anything, and near enough to keep the numbers small. */
    private static final BigInteger LONGEST_SHIFT = BigInteger.valueOf(Long.SIZE);

    private ConstantRanges() {}

    /** What {@link Operator#apply} would give if integers had no width. */
    static BigInteger apply(Operator operator, BigInteger left, BigInteger right) {
        return switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> right.signum() == 0 ? BigInteger.ZERO : left.divide(right);
            case REMAINDER -> right.signum() == 0 ? left : left.remainder(right);
            case AND -> left.and(right);
            case OR -> left.or(right);
            case XOR -> left.xor(right);
            case SHIFT_LEFT -> left.shiftLeft(places(right));
            case SHIFT_RIGHT -> left.shiftRight(places(right));
        };
    }

    private static int places(BigInteger count) {
        return (count.signum() < 0 ? LONGEST_SHIFT : count.min(LONGEST_SHIFT)).intValue();
    }

    /**
     * The expression to store.
     *
     * @param holder what it is stored in, as the message names it
     */
    static Expr stored(Typed.Int value, Storage.Int storage, String holder, Location at) {
        Expr expr = storage.type().isWide() ? value.as(storage.type()) : value.expr();
        if (value.exact().isPresent() && expr instanceof Expr.Constant computed) {
            long meant = fitted(value.exact().get(), storage, holder, at);
            if (storage.wrap(computed.value()) != meant) {
                throw new GrammarException(
                        Problem.VALUE,
                        at,
                        "this constant overflows while it is computed",
                        "Write its value: " + value.exact().get() + ".");
            }
        }
        return expr;
    }

    static long fitted(BigInteger value, Storage.Int storage, String holder, Location at) {
        BigInteger greatest = new BigInteger(Long.toUnsignedString(storage.max()));
        BigInteger least = storage.signed() ? greatest.not() : BigInteger.ZERO;
        if (value.compareTo(least) < 0 || value.compareTo(greatest) > 0) {
            long low = storage.wrap(value.longValue());
            throw new GrammarException(
                    Problem.VALUE,
                    at,
                    (value.bitLength() > 2 * Long.SIZE ? "this constant" : value) + " does not fit in " + holder
                            + ", which holds " + least + " to " + greatest,
                    "Store it in an integer of a size and sign that hold it. If you mean only its low bits, write "
                            + (storage.signed() ? Long.toString(low) : Long.toUnsignedString(low)) + ".");
        }
        return value.longValue();
    }

    /** The bits of a whole number as a floating-point one, which must be exactly that number. */
    static long bits(BigInteger value, Storage.Real storage, Location at) {
        boolean single = storage.bytes() == Float.BYTES;
        double nearest = single ? value.floatValue() : value.doubleValue();
        if (Double.isInfinite(nearest)
                || !new BigDecimal(nearest).toBigInteger().equals(value)) {
            throw new GrammarException(
                    Problem.VALUE,
                    at,
                    "a " + storage.keyword() + " cannot hold this number exactly",
                    "It holds every whole number up to 2^" + (single ? 24 : 53) + ". Write one that it holds.");
        }
        return single ? storage.wrap(Float.floatToRawIntBits((float) nearest)) : Double.doubleToRawLongBits(nearest);
    }
}
