package dev.lockstep.xml.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Whole numbers of fixed width, and numbers of any size. */
final class Numbers {
    /** Converting takes time that grows with the square of the length. */
    static final int MAX_LENGTH = 10_000;

    private static final long UNSIGNED_TENTH = Long.divideUnsigned(-1L, 10);
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]++");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)(?:[eE][+-]?0*[0-9]{1,9})?");

    private Numbers() {}

    static long read(byte[] text, int from, int to, int bytes, boolean signed) {
        long max = -1L >>> (64 - 8 * bytes + (signed ? 1 : 0));
        long plain = to > from && to - from <= Digits.SAFE ? Digits.append(0, text, from, to) : Digits.NOT_DIGITS;
        return plain >= 0 && Long.compareUnsigned(plain, max) <= 0 ? plain : readAnyForm(text, from, to, max, signed);
    }

    private static long readAnyForm(byte[] text, int from, int to, long max, boolean signed) {
        long min = signed ? ~max : 0;
        int start = Text.start(text, from, to);
        int end = Text.end(text, start, to);
        int digits = Text.afterSign(text, start, end);
        if (digits == end) {
            throw outside(min, max);
        }
        long magnitude = 0;
        for (int at = digits; at < end; at++) {
            int digit = text[at] - '0';
            boolean overflows = magnitude < 0 || magnitude > UNSIGNED_TENTH - (digit > 5 ? 1 : 0);
            if (digit < 0 || digit > 9 || overflows) {
                throw outside(min, max);
            }
            magnitude = magnitude * 10 + digit;
        }
        boolean negative = text[start] == '-';
        if (Long.compareUnsigned(magnitude, negative ? -min : max) > 0) {
            throw outside(min, max);
        }
        return negative ? -magnitude : magnitude;
    }

    private static BadValue outside(long min, long max) {
        return new BadValue("a whole number from " + min + " to " + Long.toUnsignedString(max));
    }

    static BigInteger readBigInteger(String text) {
        if (!WHOLE.matcher(limited(text)).matches()) {
            throw new BadValue("a whole number");
        }
        return new BigInteger(text);
    }

    static BigDecimal readBigDecimal(String text) {
        if (!DECIMAL.matcher(limited(text)).matches()) {
            throw new BadValue("a number such as -12.5");
        }
        BigDecimal value = new BigDecimal(text);
        if (isScaledTooFar(value)) {
            throw new BadValue("a number whose exponent moves the point at most " + MAX_LENGTH + " places");
        }
        return value;
    }

    static String write(BigInteger value) {
        return write(new BigDecimal(value));
    }

    /** With no exponent, which a schema's decimal refuses. So {@code 1E+2} reads back as 100, with a scale of 0. */
    static String write(BigDecimal value) {
        // A digit is less than four bits. This bounds the work, which a few characters of exponent could make huge.
        if (!isScaledTooFar(value) && value.unscaledValue().bitLength() <= 4 * MAX_LENGTH) {
            String plain = value.toPlainString();
            if (plain.length() <= MAX_LENGTH) {
                return plain;
            }
        }
        throw new IllegalArgumentException("cannot write a number of more than " + MAX_LENGTH + " characters");
    }

    private static boolean isScaledTooFar(BigDecimal value) {
        return value.scale() > MAX_LENGTH || value.scale() < -MAX_LENGTH;
    }

    private static String limited(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValue("a number of at most " + MAX_LENGTH + " characters");
        }
        return text;
    }
}
