package dev.lockstep.html.select;

import dev.lockstep.html.HtmlSelectorException;
import dev.lockstep.html.token.AsciiText;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names, strings, escapes and comments of CSS Syntax. */
final class CssScanner {
    private static final int END = -1;

    private final String text;
    private int at;

    CssScanner(String text) {
        this.text = text;
    }

    int position() {
        return at;
    }

    boolean atEnd() {
        return at == text.length();
    }

    boolean sees(String anyOf) {
        return anyOf.indexOf(peek(0)) >= 0;
    }

    boolean take(String symbol) {
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    @Nullable
    MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** Passes blanks and comments, and says whether there was a blank. */
    boolean skipSpace() {
        boolean blank = false;
        for (skipComments(); AsciiText.isSpace(peek(0)); skipComments()) {
            blank = true;
            at++;
        }
        return blank;
    }

    void skipComments() {
        while (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            if (close < 0) {
                throw error(at, "This comment is never closed.");
            }
            at = close + 2;
        }
    }

    boolean seesName() {
        int first = peek(peek(0) == '-' ? 1 : 0);
        return first == '\\' || (isNamePart(first) && !isDigit(first));
    }

    /** Unlike CSS, this lets a name begin with a digit, as ids and classes do. */
    String name(String what) {
        String name = run(CssScanner::isNamePart);
        if (name.isEmpty()) {
            throw expected(what);
        }
        return name;
    }

    /** Unlike CSS, this needs no quotes around a value such as {@code .png} or {@code /a/b}. */
    String value() {
        int start = at;
        if (!sees("\"'")) {
            String bare = run(c -> !AsciiText.isSpace(c) && "[]\"'".indexOf(c) < 0);
            if (bare.isEmpty()) {
                throw expected("a value");
            }
            return bare;
        }
        char quote = text.charAt(at++);
        String quoted = run(c -> c != quote);
        if (!take(String.valueOf(quote))) {
            throw error(start, "This string is never closed.");
        }
        return quoted;
    }

    HtmlSelectorException expected(String what) {
        String found = atEnd() ? "the selector ends" : "found '" + Character.toString(text.codePointAt(at)) + "'";
        return error(at, "Expected " + what + ", but " + found + ".");
    }

    HtmlSelectorException error(int position, String reason) {
        return new HtmlSelectorException(reason, text.codePointCount(0, position) + 1L);
    }

    private String run(IntPredicate allowed) {
        StringBuilder run = new StringBuilder();
        while (!atEnd() && (peek(0) == '\\' || allowed.test(peek(0)))) {
            if (!take("\\")) {
                run.append(text.charAt(at++));
            } else if (!take("\r\n") && !take("\n")) {
                run.appendCodePoint(escape());
            }
        }
        return run.toString();
    }

    private int escape() {
        if (atEnd()) {
            throw expected("a character after the backslash");
        }
        int start = at;
        while (at < start + 6 && HexFormat.isHexDigit(peek(0))) {
            at++;
        }
        if (at == start) {
            return text.charAt(at++);
        }
        int code = HexFormat.fromHexDigits(text, start, at);
        if (!take("\r\n") && AsciiText.isSpace(peek(0))) {
            at++;
        }
        boolean scalar = Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
        return code != 0 && scalar ? code : 0xFFFD;
    }

    private int peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    private static boolean isNamePart(int c) {
        return c >= 0x80 || c == '-' || c == '_' || Character.isLetterOrDigit(c);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
