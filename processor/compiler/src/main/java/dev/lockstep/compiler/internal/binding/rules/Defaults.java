package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.util.UUID;
import java.util.function.ToDoubleFunction;

/** Refuses a default that could never be read. A converter's cannot be tried until it runs. */
final class Defaults {
    private static final String DECIMAL = "[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?";
    private static final String INTEGER = "[+-]?[0-9]+";
    private static final String BASE64 =
            "([A-Za-z0-9+/]{4})*+([A-Za-z0-9+/][AQgw]==|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=)?";

    private Defaults() {}

    static void check(TextType type, String text) {
        if (!fits(type, text.trim()) && !(type.scalar() == Scalar.Plain.CHAR && text.length() == 1)) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "the default '" + text + "' is not a value of the getter's type",
                    "Write it as a document would: " + expected(type.scalar(), type.notation()) + ".");
        }
    }

    private static boolean fits(TextType type, String text) {
        Scalar scalar = type.scalar();
        Notation notation = type.notation();
        try {
            if (scalar instanceof Scalar.Plain plain) {
                return fits(plain, text);
            } else if (scalar instanceof Scalar.Integral integral) {
                return text.matches(INTEGER)
                        && new BigInteger(text).compareTo(least(integral.storage())) >= 0
                        && new BigInteger(text).compareTo(greatest(integral.storage())) <= 0;
            } else if (notation instanceof Notation.Spellings spellings) {
                return spellings.texts().contains(text);
            } else if (scalar instanceof Scalar.Temporal temporal) {
                return DateTexts.fits(temporal, notation, type.assumedZone(), text);
            } else if (scalar instanceof Scalar.Binary) {
                return notation == Notation.Fixed.HEX
                        ? text.matches("(\\p{XDigit}{2})*+")
                        : text.replaceAll("\\s", "").matches(BASE64);
            }
            return true;
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }

    private static boolean fits(Scalar.Plain plain, String text) {
        return switch (plain) {
            case STRING, BYTES -> true;
            case BOOLEAN -> text.matches("true|false|1|0");
            case CHAR -> text.length() == 1;
            case FLOAT -> isReal(text, Float::parseFloat);
            case DOUBLE -> isReal(text, Double::parseDouble);
            case BIG_DECIMAL -> text.matches(DECIMAL);
            case BIG_INTEGER -> text.matches(INTEGER);
            case UUID -> text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
            case URI -> !URI.create(text).toString().isEmpty();
        };
    }

    private static boolean isReal(String text, ToDoubleFunction<String> nearest) {
        if (!text.matches(DECIMAL)) {
            return text.matches("[+-]?INF|NaN");
        }
        double value = nearest.applyAsDouble(text);
        return Double.isFinite(value) && (value != 0 || text.matches("[+-]?[0.]+([eE].*)?"));
    }

    private static String expected(Scalar scalar, Notation notation) {
        if (scalar instanceof Scalar.Integral integral) {
            return "an integer from " + least(integral.storage()) + " to " + greatest(integral.storage());
        } else if (notation instanceof Notation.Spellings spellings) {
            return "one of " + String.join(", ", spellings.texts());
        } else if (scalar instanceof Scalar.Binary) {
            return notation == Notation.Fixed.HEX ? "pairs of hexadecimal digits" : "Base64";
        } else if (scalar instanceof Scalar.Temporal temporal) {
            return notation instanceof Notation.TimePattern pattern
                    ? "in the pattern " + pattern.letters()
                    : "such as " + DateTexts.example(temporal, notation);
        }
        return switch ((Scalar.Plain) scalar) {
            case BOOLEAN -> "true, false, 1 or 0";
            case CHAR -> "one character";
            case FLOAT, DOUBLE -> "a number in range such as -1.5 or 2e3, or INF, -INF or NaN";
            case BIG_DECIMAL -> "a number such as -1.5";
            case BIG_INTEGER -> "an integer";
            case UUID -> "hexadecimal digits in groups of 8, 4, 4, 4 and 12";
            case URI -> "a URI, with blanks and other such characters escaped";
            case STRING, BYTES -> "text";
        };
    }

    private static BigInteger greatest(Storage.Int storage) {
        return new BigInteger(Long.toUnsignedString(storage.max()));
    }

    private static BigInteger least(Storage.Int storage) {
        return storage.signed() ? greatest(storage).not() : BigInteger.ZERO;
    }
}
