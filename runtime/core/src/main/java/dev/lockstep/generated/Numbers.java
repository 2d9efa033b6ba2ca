package dev.lockstep.generated;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/**
 * Numbers as decimal text.
 *
 * <p>A reader takes a range of UTF-8, drops the blanks around it, and throws {@link BadValue} if the rest spells no
 * number. Those that return a primitive do not allocate, but for a table and a kilobyte a thread that long fractions set
 * up once. A writer gives a text that reads as an equal number, or throws {@link IllegalArgumentException}.
 */
public final class Numbers {
    /** Converting takes time that grows with the square of the length. */
    static final int MAX_LENGTH = 10_000;

    private static final long UNSIGNED_TENTH = Long.divideUnsigned(-1L, 10);
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]++");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)(?:[eE][+-]?0*[0-9]{1,9})?");

    private Numbers() {}

    /** A whole number of 1, 2, 4 or 8 bytes. The largest unsigned ones come back as the same bits. */
    public static long readInteger(byte[] text, int from, int to, int bytes, boolean signed) {
        long max = -1L >>> (64 - 8 * bytes + (signed ? 1 : 0));
        long plain = to > from && to - from <= Digits.SAFE ? Digits.append(0, text, from, to) : Digits.NOT_DIGITS;
        return plain >= 0 && Long.compareUnsigned(plain, max) <= 0 ? plain : readAnyForm(text, from, to, max, signed);
    }

    private static long readAnyForm(byte[] text, int from, int to, long max, boolean signed) {
        long min = signed ? ~max : 0;
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int digits = AsciiText.afterSign(text, start, end);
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

    /** An unsigned value is taken from the low bytes, so it may have been widened with its sign. */
    public static String writeInteger(long value, int bytes, boolean signed) {
        return signed ? Long.toString(value) : Long.toUnsignedString(value & (-1L >>> (64 - 8 * bytes)));
    }

    /** The nearest float, for any number of digits. A number too large, or that would become zero, is an error. */
    public static float readFloat(byte[] text, int from, int to) {
        return Float.intBitsToFloat((int) FloatFormat.SINGLE.read(text, from, to));
    }

    /** As {@link #readFloat}. */
    public static double readDouble(byte[] text, int from, int to) {
        return Double.longBitsToDouble(FloatFormat.DOUBLE.read(text, from, to));
    }

    public static BigInteger readBigInteger(byte[] bytes, int from, int to) {
        String text = limited(bytes, from, to);
        if (!WHOLE.matcher(text).matches()) {
            throw new BadValue("a whole number");
        }
        return new BigInteger(text);
    }

    /** It may have an exponent, if its scale is then no further from zero than {@link #MAX_LENGTH}. */
    public static BigDecimal readBigDecimal(byte[] bytes, int from, int to) {
        String text = limited(bytes, from, to);
        if (!DECIMAL.matcher(text).matches()) {
            throw new BadValue("a number such as -12.5");
        }
        BigDecimal value = new BigDecimal(text);
        if (isScaledTooFar(value)) {
            throw new BadValue("a number whose exponent moves the point at most " + MAX_LENGTH + " places");
        }
        return value;
    }

    public static String writeBigInteger(BigInteger value) {
        return writeBigDecimal(new BigDecimal(value));
    }

    /** With no exponent, which a schema's decimal refuses. So {@code 1E+2} reads back as 100, with a scale of 0. */
    public static String writeBigDecimal(BigDecimal value) {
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

    private static String limited(byte[] bytes, int from, int to) {
        String text = AsciiText.trimmed(bytes, from, to);
        if (text.length() > MAX_LENGTH) {
            throw new BadValue("a number of at most " + MAX_LENGTH + " characters");
        }
        return text;
    }
}
