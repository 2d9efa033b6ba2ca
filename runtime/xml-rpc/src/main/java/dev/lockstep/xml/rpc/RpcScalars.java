package dev.lockstep.xml.rpc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that are one element of text. What does not convert exactly is an {@link IllegalArgumentException}. */
final class RpcScalars {
    /** Converting a big number takes time that is quadratic in its length. */
    private static final int MAX_NUMBER_LENGTH = 10_000;

    // Java's own parsers also take NaN, hexadecimal, suffixes and the digits of other scripts.
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern ZERO = Pattern.compile("[+-]?[0.]++(?:[eE].*)?");
    private static final Pattern BLANKS = Pattern.compile("[ \t\r\n]+");

    record Element(String name, String text) {}

    private RpcScalars() {}

    static @Nullable Object parse(String type, String content) {
        String text = content.trim();
        return switch (type) {
            case "string" -> content;
            case "i1" -> integer(text, 8).intValue();
            case "i2" -> integer(text, 16).intValue();
            case "int", "i4" -> integer(text, 32).intValue();
            case "i8" -> integer(text, 64).longValue();
            case "biginteger" -> integer(text, Integer.MAX_VALUE);
            case "double", "float" -> real(text);
            case "bigdecimal" -> decimal(text);
            case "boolean" -> truth(text);
            case "dateTime.iso8601", "dateTime" -> RpcDates.parse(text);
            case "base64" -> bytes(text);
            case "nil" -> {
                require(text.isEmpty(), "it must be empty");
                yield null;
            }
            default -> throw new IllegalArgumentException("XML-RPC has no such type");
        };
    }

    static Element format(@Nullable Object value) {
        if (value == null) {
            return new Element("nil", "");
        } else if (value instanceof CharSequence) {
            return new Element("string", value.toString());
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return new Element("int", value.toString());
        } else if (value instanceof Long) {
            return new Element("i8", value.toString());
        } else if (value instanceof BigInteger whole) {
            return new Element("biginteger", plain(new BigDecimal(whole)));
        } else if (value instanceof Double || value instanceof Float) {
            return new Element("double", withoutExponent((Number) value));
        } else if (value instanceof BigDecimal decimal) {
            return new Element("bigdecimal", plain(decimal));
        } else if (value instanceof Boolean truth) {
            return new Element("boolean", truth ? "1" : "0");
        } else if (value instanceof byte[] bytes) {
            return new Element("base64", Base64.getEncoder().encodeToString(bytes));
        }
        return new Element("dateTime.iso8601", date(value));
    }

    private static String date(Object value) {
        if (value instanceof LocalDateTime local) {
            return RpcDates.format(local);
        } else if (value instanceof OffsetDateTime offset) {
            return RpcDates.format(offset);
        } else if (value instanceof ZonedDateTime zoned) {
            return RpcDates.format(zoned.toOffsetDateTime());
        } else if (value instanceof Instant instant) {
            return RpcDates.format(instant.atOffset(ZoneOffset.UTC));
        }
        throw new IllegalArgumentException(
                "XML-RPC has no type for " + value.getClass().getName());
    }

    /** The specification allows no exponent. */
    private static String withoutExponent(Number number) {
        require(Double.isFinite(number.doubleValue()), "XML-RPC cannot carry " + number);
        String text = number.toString();
        return text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    /** The size is checked first too, since a few characters of exponent can stand for a gigabyte of zeros. */
    private static String plain(BigDecimal number) {
        String tooLong = "a number may have at most " + MAX_NUMBER_LENGTH + " characters";
        require(
                Math.abs((long) number.scale()) <= MAX_NUMBER_LENGTH
                        && number.unscaledValue().bitLength() <= 4 * MAX_NUMBER_LENGTH,
                tooLong);
        String text = number.toPlainString();
        require(text.length() <= MAX_NUMBER_LENGTH, tooLong);
        return text;
    }

    private static BigInteger integer(String text, int bits) {
        requireNumber(INTEGER, text, "expected a whole number");
        BigInteger number = new BigInteger(text);
        if (number.bitLength() >= bits) {
            throw new IllegalArgumentException("it does not fit in " + bits + " bits");
        }
        return number;
    }

    private static double real(String text) {
        requireNumber(DECIMAL, text, "expected a finite decimal number");
        double number = Double.parseDouble(text);
        require(Double.isFinite(number), "it is too large for a double");
        require(number != 0 || ZERO.matcher(text).matches(), "it is too small for a double");
        return number;
    }

    private static BigDecimal decimal(String text) {
        requireNumber(DECIMAL, text, "expected a finite decimal number");
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("its exponent is out of range", e);
        }
    }

    private static boolean truth(String text) {
        return switch (text) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw new IllegalArgumentException("expected 0 or 1");
        };
    }

    /** The MIME decoder would pass over damage as it does over line ends. */
    private static byte[] bytes(String text) {
        try {
            return Base64.getDecoder().decode(BLANKS.matcher(text).replaceAll(""));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("it is not Base64 (" + e.getMessage() + ")", e);
        }
    }

    private static void requireNumber(Pattern form, String text, String otherwise) {
        if (text.length() > MAX_NUMBER_LENGTH) {
            throw new IllegalArgumentException("a number may have at most " + MAX_NUMBER_LENGTH + " characters");
        }
        require(form.matcher(text).matches(), otherwise);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
