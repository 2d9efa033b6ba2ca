package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The values of number, character and string tokens. */
final class Literals {
    private static final String CONTROL_NAMES = "nrtfvab0";
    private static final String CONTROLS = "\n\r\t\f\013\007\b\0";
    private static final String CONTROL_LIST = "\\n \\r \\t \\f \\v \\a \\b \\0";
    private static final Pattern NOT_HEX = Pattern.compile("\\P{XDigit}+");

    private Literals() {}

    static Term.Numeral number(Token token, boolean negative, Location at) {
        String text = token.text();
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
        String digits = radix == 10 ? text : text.substring(2);
        if (digits.isEmpty() || digits.chars().anyMatch(c -> Character.digit(c, radix) < 0)) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    at,
                    token.describe() + " is not a number",
                    "Write 255, 0xff or 0b11111111, with a lower-case prefix and no suffix.");
        }
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < digits.length(); i++) {
            BigInteger added = BigInteger.valueOf(Character.digit(digits.charAt(i), radix));
            value = value.multiply(BigInteger.valueOf(radix)).add(negative ? added.negate() : added);
            if (value.bitLength() > (negative ? 63 : 64)) {
                throw new GrammarException(
                        Problem.VALUE, at, "this number does not fit in 64 bits", "Use one from -2^63 to 2^64 - 1.");
            }
        }
        return new Term.Numeral(value, at);
    }

    static Term.Numeral character(Token token) {
        boolean escaped = token.text().charAt(1) == '\\';
        int c = token.text().codePointAt(escaped ? 2 : 1);
        if (c > 0x7f) {
            throw new GrammarException(
                    Problem.VALUE,
                    token.at(),
                    "a character constant is one byte, and this character takes several in UTF-8",
                    "Match it with a string, or write the byte that you mean as a number such as 0xe9.");
        }
        return new Term.Numeral(BigInteger.valueOf(escaped ? escapedCharacter(c, token.at()) : c), token.at());
    }

    static Term.Quoted string(Token token) {
        String text = token.text();
        int close = text.lastIndexOf('"');
        if (text.endsWith("b")) {
            return new Term.Quoted(hex(text.substring(1, close), token.at()), Term.Suffix.HEX, token.at());
        }
        StringBuilder bytes = new StringBuilder();
        int at = 1;
        while (at < close) {
            int c = text.codePointAt(at);
            if (c == '\\') {
                at = escape(token, at, bytes);
            } else {
                int end = at + Character.charCount(c);
                bytes.append(utf8(c, token.at().part(at, end)));
                at = end;
            }
        }
        return new Term.Quoted(
                bytes.toString(), text.endsWith("i") ? Term.Suffix.IGNORE_CASE : Term.Suffix.NONE, token.at());
    }

    /** A character's UTF-8, one byte to a character. */
    static String utf8(int c, Location at) {
        if (Character.getType(c) == Character.SURROGATE) {
            throw new GrammarException(
                    Problem.ENCODING, at, "half of a surrogate pair is not a character", "Write the whole character.");
        }
        return new String(Character.toString(c).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Appends the byte of the escape at an offset, and returns the offset after it. */
    private static int escape(Token token, int at, StringBuilder bytes) {
        String text = token.text();
        int c = text.codePointAt(at + 1);
        if (CONTROL_NAMES.indexOf(c) >= 0 || c == '"' || c == '\\') {
            bytes.append((char) escapedCharacter(c, token.at()));
            return at + 2;
        } else if (c == 'x' && HexFormat.isHexDigit(text.charAt(at + 2)) && HexFormat.isHexDigit(text.charAt(at + 3))) {
            bytes.append((char) HexFormat.fromHexDigits(text, at + 2, at + 4));
            return at + 4;
        }
        throw new GrammarException(
                Problem.SYNTAX,
                token.at().part(at, at + 1 + Character.charCount(c)),
                c == 'x' ? "\\x needs two hex digits" : "unknown escape \\" + Character.toString(c) + " in a string",
                "The escapes of a string are " + CONTROL_LIST + " \\\" \\\\ and \\xHH.");
    }

    /** The value of a character constant's escape. Punctuation stands for itself. */
    private static int escapedCharacter(int c, Location at) {
        int control = CONTROL_NAMES.indexOf(c);
        if (control < 0 && Character.isLetterOrDigit(c)) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    at,
                    "unknown escape \\" + Character.toString(c) + " in a character",
                    "The control codes are " + CONTROL_LIST + ". Write any other byte as a number, such as 0x1b.");
        }
        return control < 0 ? c : CONTROLS.charAt(control);
    }

    /** Digits that pair up across a separator, as in {@code 0x0d 0x0a}, would give other bytes than those written. */
    private static String hex(String contents, Location at) {
        StringBuilder digits = new StringBuilder();
        for (String group : NOT_HEX.split(contents, -1)) {
            if (group.length() % 2 != 0) {
                throw new GrammarException(
                        Problem.VALUE,
                        at,
                        "this binary string has a group with an odd number of hex digits",
                        "Write two digits for each byte, with no 0x: \"0d 0a\"b.");
            }
            digits.append(group);
        }
        return new String(HexFormat.of().parseHex(digits), StandardCharsets.ISO_8859_1);
    }
}
