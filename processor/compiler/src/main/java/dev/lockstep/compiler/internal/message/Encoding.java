package dev.lockstep.compiler.internal.message;

import java.math.BigInteger;
import java.util.OptionalInt;

/** How an integer is written. */
public sealed interface Encoding {
    /** The most digits that are read before a point, and after one. */
    int MOST_DIGITS = 20;

    /** Every integer that it can hold, within 64 bits. */
    Interval range();

    /** As a layout writes it. */
    String text();

    /** Its size, if every number has the same. */
    default OptionalInt fixedBits() {
        if (this instanceof Digits digits) {
            boolean isFixed =
                    digits.least() == digits.most() && !digits.signed() && digits.point() == Digits.Point.NONE;
            return isFixed ? OptionalInt.of(digits.most() * Byte.SIZE) : OptionalInt.empty();
        } else if (this instanceof Bits bits) {
            return OptionalInt.of(bits.width());
        }
        return this instanceof Binary binary ? OptionalInt.of(binary.bytes() * Byte.SIZE) : OptionalInt.empty();
    }

    /** Whole bytes. A float is its bits, signed. */
    record Binary(int bytes, boolean signed, boolean bigEndian) implements Encoding {
        @Override
        public Interval range() {
            return Interval.ofBits(bytes * Byte.SIZE, signed);
        }

        @Override
        public String text() {
            return (signed ? "i" : "u") + bytes * Byte.SIZE + (bytes == 1 ? "" : bigEndian ? "be" : "le");
        }
    }

    record Bits(int width, boolean signed, BitOrder order) implements Encoding {
        @Override
        public Interval range() {
            return Interval.ofBits(width, signed);
        }

        @Override
        public String text() {
            return (signed ? "i" : "u") + width;
        }
    }

    /** A reader takes any length up to the most, and a writer uses the least. To go on beyond that is RANGE. */
    record Varint(boolean zigzag, int maxBytes) implements Encoding {
        @Override
        public Interval range() {
            return Interval.ofBits(Math.min(Long.SIZE, 7 * maxBytes), zigzag);
        }

        @Override
        public String text() {
            return (zigzag ? "signed " : "") + "varint{" + maxBytes + "}";
        }
    }

    /**
     * ASCII digits. A reader wants a sign or the first digit, and then the rest of the least digits; another byte there is
     * {@link FaultKind#MISMATCH}. It looks for more up to the most, then for a point if one is allowed, and then for up to
     * {@link #MOST_DIGITS} more. A writer sends no plus sign, the least digits that are allowed, and capital letters.
     *
     * @param places for FIXED and TRUNCATED, the raw integer is the number times ten to this power. A writer sends them all
     */
    record Digits(int radix, int least, int most, boolean signed, Point point, int places) implements Encoding {
        public enum Point {
            NONE,
            /** A digit other than 0 after the last place is RANGE. */
            FIXED,
            TRUNCATED,
            /** The raw integer is all the digits, and those after the point are its <i>scale</i>. Above 18 that is RANGE. */
            FLOATING
        }

        @Override
        public Interval range() {
            BigInteger top = BigInteger.valueOf(radix)
                    .pow(point == Point.FLOATING ? MOST_DIGITS : most + places)
                    .subtract(BigInteger.ONE);
            return new Interval(signed ? top.negate() : BigInteger.ZERO, top)
                    .and(signed ? Interval.LONG : Interval.UNSIGNED_LONG);
        }

        @Override
        public String text() {
            String word =
                    switch (point) {
                        case NONE -> radix == 16 ? "hex" : "decimal";
                        case FIXED, TRUNCATED -> "fixed " + places;
                        case FLOATING -> "real";
                    };
            String count = least == most ? "{" + most + "}" : most == MOST_DIGITS ? "" : "{" + least + "," + most + "}";
            return (signed ? "signed " : "") + word + count;
        }
    }
}
