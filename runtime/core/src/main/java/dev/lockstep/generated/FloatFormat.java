package dev.lockstep.generated;

import java.math.BigInteger;

/**
 * Reads decimal text as the bits of the nearest IEEE 754 number, in up to three steps: one exact operation when the
 * digits are few; else a 64-bit estimate; and a comparison of big numbers if the estimate lies too near a tie.
 */
enum FloatFormat {
    SINGLE(24, 8, "1.4E-45", "3.4028235E38"),
    DOUBLE(53, 11, "4.9E-324", "1.7976931348623157E308");

    private static final double[] EXACT_TENS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long FULL = 100_000_000_000_000_000L;
    private static final int MIN_POWER = -343;
    private static final int MAX_POWER = 308;

    private final int precision;
    private final int minExponent;
    private final long infinity;
    private final long sign;
    private final String least;
    private final String largest;

    FloatFormat(int precision, int exponentBits, String least, String largest) {
        this.precision = precision;
        this.minExponent = 3 - (1 << (exponentBits - 1)) - precision;
        this.infinity = ((1L << exponentBits) - 1) << (precision - 1);
        this.sign = 1L << (exponentBits + precision - 1);
        this.least = least;
        this.largest = largest;
    }

    long read(byte[] text, int from, int to) {
        int first = from < to && text[from] == '-' ? from + 1 : from;
        int point = AsciiText.afterDigits(text, first, to);
        // Most numbers are a few digits, a point and a few more.
        if (point > first && point < to && text[point] == '.' && to - first <= Digits.SAFE) {
            long digits = Digits.append(Digits.append(0, text, first, point), text, point + 1, to);
            if (isExact(digits, point + 1 - to)) {
                return exactly(digits, point + 1 - to) | (first > from ? sign : 0);
            }
        }
        return readAnyForm(text, from, to);
    }

    private long readAnyForm(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int first = AsciiText.afterSign(text, start, end);
        long leading = 0;
        long power = 0;
        int point = -1;
        boolean cut = false;
        int at = first;
        for (; at < end; at++) {
            int digit = text[at] - '0';
            if (digit < 0 || digit > 9) {
                if (text[at] != '.' || point >= 0) {
                    break;
                }
                point = at;
            } else if (leading < FULL) {
                leading = leading * 10 + digit;
            } else {
                power++;
                cut |= digit != 0;
            }
        }
        if (at - first == (point < 0 ? 0 : 1)) {
            return named(text, start, end);
        }
        long scale = (at < end ? exponent(text, at, end) : 0) - (point < 0 ? 0 : at - point - 1);
        power += scale;
        long bits;
        if (leading == 0 || power < MIN_POWER) {
            bits = 0;
        } else if (power > MAX_POWER) {
            bits = infinity;
        } else if (isExact(leading, power)) {
            bits = exactly(leading, (int) power);
        } else {
            bits = estimate(leading, (int) power, cut);
            if (bits < 0) {
                bits = settle(~bits, text, first, at, scale);
            }
        }
        if (bits >= infinity) {
            throw new BadValue("a number from -" + largest + " to " + largest);
        } else if (bits == 0 && leading != 0) {
            throw new BadValue("0, or a number no nearer to it than " + least + " (for others, use "
                    + (this == SINGLE ? "double or BigDecimal)" : "BigDecimal)"));
        }
        return text[start] == '-' ? bits | sign : bits;
    }

    private long named(byte[] text, int from, int to) {
        if (AsciiText.is(text, AsciiText.afterSign(text, from, to), to, "INF")) {
            return text[from] == '-' ? infinity | sign : infinity;
        }
        if (AsciiText.is(text, from, to, "NaN")) {
            return infinity | 1L << (precision - 2);
        }
        throw malformed();
    }

    private static long exponent(byte[] text, int from, int to) {
        int digits = AsciiText.afterSign(text, from + 1, to);
        if ((text[from] | 0x20) != 'e' || digits == to || AsciiText.afterDigits(text, digits, to) != to) {
            throw malformed();
        }
        long value = 0;
        for (int at = digits; at < to; at++) {
            // No array has enough zeros to make up for an exponent this large.
            value = Math.min(value * 10 + text[at] - '0', 1L << 40);
        }
        return text[from + 1] == '-' ? -value : value;
    }

    private static BadValue malformed() {
        return new BadValue("a number such as -12.5, 1.5E3, INF or NaN");
    }

    private boolean isExact(long digits, long power) {
        return digits >> precision == 0 && Math.abs(power) <= (this == DOUBLE ? 22 : 10);
    }

    /** Both operands are exact, so the one operation rounds correctly. */
    private long exactly(long digits, int power) {
        double ten = EXACT_TENS[Math.abs(power)];
        if (this == DOUBLE) {
            return Double.doubleToRawLongBits(power < 0 ? (double) digits / ten : (double) digits * ten);
        }
        return Float.floatToRawIntBits(power < 0 ? (float) digits / (float) ten : (float) digits * (float) ten);
    }

    /** The bits; or, if they might be either of two neighbours, the complement of the lesser. */
    private long estimate(long digits, int power, boolean cut) {
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        long product = Math.multiplyHigh(digits << shift, Tens.LEADING[power - MIN_POWER]);
        int exponent = Tens.EXPONENTS[power - MIN_POWER] + 64 - shift;
        // Cutting the power and the product loses less than 2 units, and cutting the digits less than 2^shift / 2.
        long error = 2 + (cut ? 1L << shift : 0);
        long low = round(product - 1, exponent);
        return low == round(product + error, exponent) ? low : ~low;
    }

    /** Rounds {@code value * 2^exponent}, with ties upward. A carry out of the fraction rightly raises the exponent. */
    private long round(long value, int exponent) {
        int dropped = Math.max(64 - Long.numberOfLeadingZeros(value) - precision, minExponent - exponent);
        if (dropped > 63) {
            return 0;
        }
        long biased = Math.min(exponent + dropped - minExponent, infinity >> (precision - 1));
        long kept = ((value >> (dropped - 1)) + 1) >> 1;
        long bits = (biased << (precision - 1)) + kept;
        return bits < 0 || bits > infinity ? infinity : bits;
    }

    private long settle(long lesser, byte[] text, int from, int to, long scale) {
        int biased = Math.max((int) (lesser >> (precision - 1)) - 1, 0);
        long significand = lesser - ((long) biased << (precision - 1));
        int order = Tiebreak.compare(text, from, to, scale, 2 * significand + 1, biased + minExponent - 1);
        return lesser + (order > 0 ? 1 : order < 0 ? 0 : lesser & 1);
    }

    /** Each power of ten as its first 63 bits times a power of two. Most documents never load this. */
    private static final class Tens {
        static final long[] LEADING = new long[MAX_POWER - MIN_POWER + 1];
        static final int[] EXPONENTS = new int[LEADING.length];

        static {
            int fractionBits = 1280;
            BigInteger unit = BigInteger.ONE.shiftLeft(fractionBits);
            for (int power = MIN_POWER; power <= MAX_POWER; power++) {
                BigInteger ten = BigInteger.TEN.pow(Math.abs(power));
                BigInteger scaled = power < 0 ? unit.divide(ten) : ten.shiftLeft(fractionBits);
                int dropped = scaled.bitLength() - 63;
                LEADING[power - MIN_POWER] = scaled.shiftRight(dropped).longValueExact();
                EXPONENTS[power - MIN_POWER] = dropped - fractionBits;
            }
        }

        private Tens() {}
    }
}
