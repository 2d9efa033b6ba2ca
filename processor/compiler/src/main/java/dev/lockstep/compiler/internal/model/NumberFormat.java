package dev.lockstep.compiler.internal.model;

import java.util.Optional;

/** How a number is written in the input. */
public sealed interface NumberFormat {
    /** Two's complement or unsigned, in 1 to 8 bytes. The target can hold every value. */
    record Binary(int bytes, boolean signed, boolean bigEndian) implements NumberFormat {}

    /** An IEEE 754 number of 4 or 8 bytes. The target is a {@link Storage.Real} that is no narrower. */
    record Ieee(int bytes, boolean bigEndian) implements NumberFormat {
        /** Reads the same bits as an integer. */
        public Binary bits() {
            return new Binary(bytes, false, bigEndian);
        }
    }

    /**
     * Seven bits to a byte, lowest first, with the top bit set on all but the last.
     *
     * @param zigzag whether it is signed, as in Protocol Buffers; if so, the target is too
     * @param maxBytes at least 1, and no more than the target's bits need
     */
    record Varint(boolean zigzag, int maxBytes) implements NumberFormat {}

    /**
     * ASCII digits.
     *
     * @param radix 10 or 16
     * @param minDigits before any point; at least 1
     * @param maxDigits before any point, or {@link Regex.Repeat#UNBOUNDED}
     * @param signed whether a '+' or '-' may come first; if so, the target is signed and the radix is 10
     * @param fraction present if a point and any number of digits may follow
     */
    record Digits(int radix, int minDigits, int maxDigits, boolean signed, Optional<Fraction> fraction)
            implements NumberFormat {}

    /**
     * The value is stored times 10 to the power {@code places}, which the target can hold.
     *
     * @param truncated whether further digits are dropped. Otherwise one that is not zero is an overflow
     */
    record Fraction(int places, boolean truncated) {}
}
