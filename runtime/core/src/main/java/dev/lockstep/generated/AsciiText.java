package dev.lockstep.generated;

import java.nio.charset.StandardCharsets;

/** Blanks, signs and digits in a range of UTF-8, for the readers of values that are written as text. */
public final class AsciiText {
    private AsciiText() {}

    public static boolean isBlank(byte b) {
        return b <= ' ' && (b == ' ' || b == '\n' || b == '\t' || b == '\r');
    }

    public static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    /** Where the text starts, after blanks. */
    public static int start(byte[] text, int from, int to) {
        int at = from;
        while (at < to && isBlank(text[at])) {
            at++;
        }
        return at;
    }

    /** Where the text ends, before blanks. */
    public static int end(byte[] text, int from, int to) {
        int at = to;
        while (at > from && isBlank(text[at - 1])) {
            at--;
        }
        return at;
    }

    /** Where the next blank is, or the end. */
    public static int afterWord(byte[] text, int from, int to) {
        int at = from;
        while (at < to && !isBlank(text[at])) {
            at++;
        }
        return at;
    }

    public static int afterDigits(byte[] text, int from, int to) {
        int at = from;
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return at;
    }

    public static int afterSign(byte[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    public static boolean is(byte[] text, int from, int to, String ascii) {
        if (to - from != ascii.length()) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (text[i] != ascii.charAt(i - from)) {
                return false;
            }
        }
        return true;
    }

    public static String trimmed(byte[] text, int from, int to) {
        int start = start(text, from, to);
        return new String(text, start, end(text, start, to) - start, StandardCharsets.UTF_8);
    }
}
