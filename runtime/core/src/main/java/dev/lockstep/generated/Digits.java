package dev.lockstep.generated;

import java.util.stream.LongStream;

/** Reads decimal digits, eight at a time where there are so many. */
final class Digits {
    /** No number of this many digits overflows a long. */
    static final int SAFE = 18;

    /** Any negative result means that a byte was not a digit. */
    static final long NOT_DIGITS = -1;

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long ZEROS = '0' * ONES;
    private static final long HIGH_BITS = ONES << 7;

    private static final long[] TENS =
            LongStream.iterate(1, ten -> 10 * ten).limit(Long.BYTES).toArray();

    private Digits() {}

    /** The number that is written as {@code leading} and then these bytes, with at most {@link #SAFE} digits in all. */
    static long append(long leading, byte[] text, int from, int to) {
        long value = leading;
        int at = from;
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            long eight = eight(Words.get8(text, at) ^ ZEROS);
            if (eight < 0) {
                return NOT_DIGITS;
            }
            value = value * 100_000_000 + eight;
        }
        if (to - at > 2 && to >= Long.BYTES) {
            // The word that ends with the last digit, with zeros in place of what comes before the first.
            long kept = -1L << (Byte.SIZE * (Long.BYTES - (to - at)));
            long rest = eight((Words.get8(text, to - Long.BYTES) ^ ZEROS) & kept);
            return rest < 0 ? NOT_DIGITS : value * TENS[to - at] + rest;
        }
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                return NOT_DIGITS;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** Each byte should be from 0 to 9, the most significant lowest. Neighbours are joined in pairs, three times over. */
    private static long eight(long digits) {
        if ((((digits + (0x80 - 10) * ONES) | digits) & HIGH_BITS) != 0) {
            return NOT_DIGITS;
        }
        long twos = (digits * 10 + (digits >>> 8)) & 0x00ff_00ff_00ff_00ffL;
        long fours = (twos * 100 + (twos >>> 16)) & 0x0000_ffff_0000_ffffL;
        return (fours * 10_000 + (fours >>> 32)) & 0xffff_ffffL;
    }
}
