package dev.lockstep.compiler.internal.message;

/**
 * How much of a byte has been used at some point of a layout.
 *
 * @param bits 0 to 7, or -1 where that depends on the message
 * @param order in which they were used
 */
public record Phase(int bits, BitOrder order) {
    public static final Phase ALIGNED = new Phase(0, BitOrder.HIGHEST_FIRST);

    public boolean isAligned() {
        return bits == 0;
    }

    public boolean isKnown() {
        return bits >= 0;
    }

    public Phase plus(long more, BitOrder taken) {
        int sum = isKnown() ? (int) ((bits + more) % Byte.SIZE) : -1;
        return sum == 0 ? ALIGNED : new Phase(sum, taken);
    }

    /** Where two ways meet. */
    public Phase or(Phase other) {
        return equals(other) ? this : new Phase(-1, isAligned() ? other.order : order);
    }

    public boolean clashesWith(Phase other) {
        return !isAligned() && !other.isAligned() && order != other.order;
    }
}
