package dev.lockstep.cli.message;

import dev.lockstep.generated.FloatWriter;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Floats as JSON can hold them, with every bit. What is no number is a string, and an unusual NaN adds its bits. */
final class JsonFloats {
    private static final String NAN_WITH_BITS = "NaN:";
    private static final Pattern SINGLE = Pattern.compile(NAN_WITH_BITS + "(\\p{XDigit}{8})");
    private static final Pattern DOUBLE = Pattern.compile(NAN_WITH_BITS + "(\\p{XDigit}{16})");
    private static final Set<String> WORDS = Set.of("NaN", "Infinity", "-Infinity");

    private JsonFloats() {}

    static String write(float value) {
        int bits = Float.floatToRawIntBits(value);
        if (Float.isFinite(value)) {
            return FloatWriter.write(value);
        }
        return '"'
                + (bits == Float.floatToIntBits(value)
                        ? Float.toString(value)
                        : NAN_WITH_BITS + HexFormat.of().toHexDigits(bits))
                + '"';
    }

    static String write(double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (Double.isFinite(value)) {
            return FloatWriter.write(value);
        }
        return '"'
                + (bits == Double.doubleToLongBits(value)
                        ? Double.toString(value)
                        : NAN_WITH_BITS + HexFormat.of().toHexDigits(bits))
                + '"';
    }

    /** The float or the double that a string stands for, if any. */
    static Optional<Object> named(String word, boolean isSingle) {
        Matcher bits = (isSingle ? SINGLE : DOUBLE).matcher(word);
        if (!bits.matches()) {
            return WORDS.contains(word) ? Optional.of(parse(word, isSingle)) : Optional.empty();
        }
        Number value = isSingle
                ? (Number) Float.intBitsToFloat(HexFormat.fromHexDigits(bits.group(1)))
                : (Number) Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(bits.group(1)));
        return Double.isNaN(value.doubleValue()) ? Optional.of(value) : Optional.empty();
    }

    /** The nearest to a JSON number, unless that is beyond the range, or would be zero and is not. */
    static Optional<Object> nearest(String digits, boolean isSingle) {
        Number value = parse(digits, isSingle);
        boolean isZero = digits.matches("-?[0.]+([eE].*)?");
        return Double.isFinite(value.doubleValue()) && (value.doubleValue() != 0 || isZero)
                ? Optional.of(value)
                : Optional.empty();
    }

    private static Number parse(String text, boolean isSingle) {
        if (isSingle) {
            return Float.valueOf(text);
        }
        return Double.valueOf(text);
    }
}
