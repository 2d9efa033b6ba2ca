package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** The bytes of a number so far. Its value is worked out afresh from all of them, exactly. */
record Numeral(NumberFormat format, String text) {
    Numeral plus(int symbol) {
        return new Numeral(format, text + (char) symbol);
    }

    /** The bytes that can come next. */
    Symbols next() {
        if (!(format instanceof NumberFormat.Digits digits)) {
            return isComplete() ? Symbols.NONE : Symbols.BYTES;
        }
        String next = "";
        if (text.contains(".")
                || digits.maxDigits() == Regex.Repeat.UNBOUNDED
                || whole().length() < digits.maxDigits()) {
            next += digits.radix() == 16 ? "0123456789abcdefABCDEF" : "0123456789";
        }
        if (digits.signed() && text.isEmpty()) {
            next += "+-";
        }
        if (digits.fraction().isPresent() && isComplete() && !text.contains(".")) {
            next += ".";
        }
        return next.chars().mapToObj(Symbols::of).reduce(Symbols.NONE, Symbols::or);
    }

    boolean isComplete() {
        if (format instanceof NumberFormat.Binary binary) {
            return text.length() == binary.bytes();
        } else if (format instanceof NumberFormat.Ieee ieee) {
            return text.length() == ieee.bytes();
        } else if (format instanceof NumberFormat.Digits digits) {
            return whole().length() >= digits.minDigits();
        }
        return !text.isEmpty() && text.charAt(text.length() - 1) < 0x80;
    }

    /** Whether no more bytes could make it a value of this type. */
    boolean overflows(Storage.Int type) {
        if (format instanceof NumberFormat.Binary) {
            return false;
        } else if (format instanceof NumberFormat.Varint varint) {
            if (!isComplete() && text.length() == varint.maxBytes()) {
                return true;
            }
        } else if (((NumberFormat.Digits) format)
                .fraction()
                .filter(this::losesDigits)
                .isPresent()) {
            return true;
        }
        return value().bitLength() > 8 * type.bytes() - (type.signed() ? 1 : 0);
    }

    private boolean losesDigits(NumberFormat.Fraction fraction) {
        return !fraction.truncated()
                && decimals().chars().skip(fraction.places()).anyMatch(digit -> digit != '0');
    }

    /** A widened NaN keeps its sign, and has its payload at the top of the longer fraction. */
    BigInteger bitsAs(Storage.Real target) {
        BigInteger bits = new Numeral(((NumberFormat.Ieee) format).bits(), text).value();
        if (text.length() == target.bytes()) {
            return bits;
        }
        float narrow = Float.intBitsToFloat(bits.intValue());
        return BigInteger.valueOf(
                Float.isNaN(narrow) ? (long) bits.intValue() << 29 | 0x7ffL << 52 : Double.doubleToRawLongBits(narrow));
    }

    BigInteger value() {
        if (format instanceof NumberFormat.Binary binary) {
            String ordered = binary.bigEndian()
                    ? text
                    : new StringBuilder(text).reverse().toString();
            byte[] bytes = ordered.getBytes(StandardCharsets.ISO_8859_1);
            return binary.signed() ? new BigInteger(bytes) : new BigInteger(1, bytes);
        } else if (format instanceof NumberFormat.Digits digits) {
            int places = digits.fraction().map(NumberFormat.Fraction::places).orElse(0);
            String scaled = whole() + (decimals() + "0".repeat(places)).substring(0, places);
            return new BigInteger((text.startsWith("-") ? "-0" : "0") + scaled, digits.radix());
        }
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < text.length(); i++) {
            value = value.add(BigInteger.valueOf(text.charAt(i) & 0x7f).shiftLeft(7 * i));
        }
        if (!((NumberFormat.Varint) format).zigzag()) {
            return value;
        }
        return value.testBit(0) ? value.shiftRight(1).not() : value.shiftRight(1);
    }

    private String whole() {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.substring(start, text.contains(".") ? text.indexOf('.') : text.length());
    }

    private String decimals() {
        return text.contains(".") ? text.substring(text.indexOf('.') + 1) : "";
    }
}
