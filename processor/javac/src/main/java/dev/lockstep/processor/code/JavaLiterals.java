package dev.lockstep.processor.code;

import com.palantir.javapoet.CodeBlock;
import dev.lockstep.compiler.internal.model.Type;
import java.util.Locale;

/** Java literals and comments, in ASCII whatever they hold, so that the source's encoding cannot matter. */
public final class JavaLiterals {
    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int PIECE = 16_000;

    private static final int LINE = 96;

    private JavaLiterals() {}

    public static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            literal.append(escapeAt(text, i));
        }
        return literal.append('"').toString();
    }

    /** The text as arguments that each fit a constant, over as many lines as it takes. */
    public static CodeBlock pieces(String text) {
        CodeBlock.Builder code = CodeBlock.builder().add("$>$>");
        StringBuilder line = new StringBuilder();
        String joint = "\n";
        int pieceStart = 0;
        for (int i = 0; i < text.length(); i++) {
            line.append(escapeAt(text, i));
            if (line.length() >= LINE || text.charAt(i) == '\n' || i == text.length() - 1) {
                code.add(joint).add("\"$L\"", line.toString());
                line.setLength(0);
                boolean full = i - pieceStart >= PIECE;
                joint = full ? ",\n" : "\n+ ";
                pieceStart = full ? i : pieceStart;
            }
        }
        return code.add("$<$<").build();
    }

    /** A byte, as a character where that reads better. */
    static String ofByte(int b) {
        String escaped = escape(b, '\'');
        return escaped.length() <= 2 ? "'" + escaped + "'" : String.format(Locale.ROOT, "0x%02x", b);
    }

    static String number(Type type, long value) {
        if (type == Type.BOOL) {
            return String.valueOf(value != 0);
        }
        boolean small = Math.abs(value) < 100_000 && value != Long.MIN_VALUE && (value >= 0 || !type.isUnsigned());
        if (type.isWide()) {
            return (small ? Long.toString(value) : "0x" + Long.toHexString(value)) + "L";
        }
        return small || type == Type.I32 ? Long.toString(value) : "0x" + Long.toHexString(value);
    }

    /** The text may hold anything. Javac reads a backslash and a u as an escape even in a comment. */
    static CodeBlock comment(String text) {
        return CodeBlock.of("// $L\n", text.replaceAll("[^ -~]", "?").replace("\\u", "\\ u"));
    }

    /** After the escape of a high surrogate, javac 17 miscounts two backslashes, so one is given by its number. */
    private static String escapeAt(String text, int index) {
        boolean followsSurrogate = index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
        char c = text.charAt(index);
        return c == '\\' && followsSurrogate ? "\\134" : escape(c, '"');
    }

    private static String escape(int c, char quote) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '\\' -> "\\\\";
            default -> {
                if (c > 0xff) {
                    yield String.format(Locale.ROOT, "\\u%04x", c);
                } else if (c < ' ' || c > '~') {
                    yield "\\" + (c >> 6) + (c >> 3 & 7) + (c & 7);
                }
                yield (c == quote ? "\\" : "") + (char) c;
            }
        };
    }
}
