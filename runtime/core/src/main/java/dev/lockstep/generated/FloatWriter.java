package dev.lockstep.generated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/**
 * Writes a float or double rounded to the fewest digits that read back as the same value. The JDK's own text is not
 * always that, differs between releases, and has an exponent for numbers that a schema's decimal must spell without.
 */
public final class FloatWriter {
    private FloatWriter() {}

    public static String write(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return named(value);
        }
        int safe = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15;
        return shortest(value, Double.toString(value), safe, text -> Double.parseDouble(text) == value);
    }

    public static String write(float value) {
        if (value == 0 || !Float.isFinite(value)) {
            return named(value);
        }
        int safe = Math.abs(value) < Float.MIN_NORMAL ? 1 : 6;
        return shortest(value, Float.toString(value), safe, text -> Float.parseFloat(text) == value);
    }

    private static String named(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        return (Math.copySign(1, value) < 0 ? "-" : "") + (value == 0 ? "0" : "INF");
    }

    /** No two decimals of up to {@code safe} digits read as the same normal number, so the search can start there. */
    private static String shortest(double value, String guess, int safe, Predicate<String> readsBack) {
        BigDecimal guessed = new BigDecimal(guess).stripTrailingZeros();
        if (safe > 1 && guessed.precision() <= safe) {
            return layOut(guessed);
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = safe; ; digits++) {
            String text = layOut(
                    exact.round(new MathContext(digits, RoundingMode.HALF_UP)).stripTrailingZeros());
            if (readsBack.test(text)) {
                return text;
            }
        }
    }

    private static String layOut(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        if (exponent >= -10 && exponent < 21) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent;
    }
}
