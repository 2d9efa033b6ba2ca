package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the token at an offset. It keeps no position, because only the parser knows what a slash means. */
final class Lexer {
    /** What a slash is, unless it opens a comment. */
    enum Slash {
        OPENS_REGEX,
        /** In a macro with a pattern parameter {@code u}, where {@code (u/a/)} is that and then a regex. */
        OPENS_BYTE_REGEX,
        DIVIDES
    }

    record Lexeme(Token.Kind kind, Location at) {}

    private static final Set<String> BUILT_INS = Set.of("$last", "$offset");
    private static final List<String> LONG_SYMBOLS =
            List.of("->", "+=", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||");
    private static final String SHORT_SYMBOLS = "{}()[];:,.=<>+-*/%&|^!";

    private final Source source;
    private final String text;

    Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** For text that a conditional leaves out, which need not be a grammar: what is no token goes on to the line's end. */
    Location scanLeniently(int start, Slash slash) {
        try {
            return scan(start, slash).at();
        } catch (GrammarException noToken) {
            return new Location(source, start, endOfLine(start));
        }
    }

    /** The token that begins at an offset, where there is no blank. */
    Lexeme scan(int start, Slash slash) {
        char first = text.charAt(start);
        if (opensRegex(start, slash)) {
            return token(Token.Kind.REGEX, start, closing(text.indexOf('/', start), "regex"));
        } else if (isWordPart(first)) {
            return token(first <= '9' ? Token.Kind.NUMBER : Token.Kind.NAME, start, endOfWord(start));
        } else if (first == '"') {
            int end = closing(start, "string");
            boolean suffix = endOfWord(end) == end + 1 && "ib".indexOf(text.charAt(end)) >= 0;
            return token(Token.Kind.STRING, start, suffix ? end + 1 : end);
        } else if (first == '\'') {
            return character(start);
        } else if (first == '$' && BUILT_INS.contains(text.substring(start, endOfWord(start + 1)))) {
            return token(Token.Kind.SYMBOL, start, endOfWord(start + 1));
        }
        return symbol(start);
    }

    private boolean opensRegex(int start, Slash slash) {
        char first = text.charAt(start);
        boolean prefix = first == 'b' || (first == 'u' && slash == Slash.OPENS_REGEX);
        return slash != Slash.DIVIDES
                && (first == '/' || (prefix && text.startsWith("/", start + 1) && !text.startsWith("//", start + 1)));
    }

    int skipBlanks(int from) {
        return skipBlanks(from, text.length());
    }

    /** Passes comments too, but not the limit, which is the end of a line. */
    int skipBlanks(int from, int limit) {
        int at = from;
        while (at < limit) {
            if (text.startsWith("//", at)) {
                at = endOfLine(at);
            } else if (isBlank(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private int endOfLine(int at) {
        int lineEnd = text.indexOf('\n', at);
        return lineEnd < 0 ? text.length() : lineEnd;
    }

    /** The offset after the delimiter that closes the one at {@code open}. */
    private int closing(int open, String what) {
        char delimiter = text.charAt(open);
        for (int at = open + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == delimiter) {
                return at + 1;
            }
        }
        throw error(open, open + 1, "this " + what + " is never closed", "Close it with " + delimiter + ".");
    }

    private Lexeme character(int start) {
        int content = text.startsWith("\\", start + 1) ? start + 2 : start + 1;
        int close = content < text.length() ? text.offsetByCodePoints(content, 1) : content;
        if (!text.startsWith("'", close)) {
            throw error(
                    start,
                    close,
                    "a character constant is one character in single quotes",
                    "Write a string in double quotes, any byte as a number such as 0x41, and a backslash as '\\\\'.");
        }
        return token(Token.Kind.CHARACTER, start, close + 1);
    }

    private Lexeme symbol(int start) {
        if (LONG_SYMBOLS.stream().anyMatch(symbol -> text.startsWith(symbol, start))) {
            return token(Token.Kind.SYMBOL, start, start + 2);
        }
        int c = text.codePointAt(start);
        if (SHORT_SYMBOLS.indexOf(c) >= 0) {
            return token(Token.Kind.SYMBOL, start, start + 1);
        }
        String remedy =
                switch (c) {
                    case '$' -> "The only names that begin with $ are $last and $offset.";
                    case '#' -> "A comment begins with //, and a directive with %.";
                    case '~' -> "To invert the bits of x, write x ^ -1.";
                    case '?' -> "There is no conditional operator: use 'if'.";
                    case 0x2018, 0x2019, 0x201c, 0x201d -> "Use straight quotes.";
                    default ->
                        Character.isSpaceChar(c)
                                ? "Replace it with an ordinary space."
                                : "Remove it, or put it in a string. Names are ASCII letters, digits and underscores.";
                };
        String shown = c > ' ' && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
        throw error(start, start + Character.charCount(c), "unexpected character " + shown, remedy);
    }

    private int endOfWord(int start) {
        int end = start;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    private static boolean isWordPart(char c) {
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    private Lexeme token(Token.Kind kind, int start, int end) {
        return new Lexeme(kind, new Location(source, start, end));
    }

    private GrammarException error(int start, int end, String message, String remedy) {
        return new GrammarException(Problem.SYNTAX, new Location(source, start, end), message, remedy);
    }
}
