package dev.lockstep.c.internal.text;

import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import java.util.Locale;

/** Spells values and types in C, so that they mean the same whatever the width of {@code int}. */
public final class CLiterals {
    private CLiterals() {}

    public static String type(Storage.Int storage) {
        return (storage.signed() ? "int" : "uint") + 8 * storage.bytes() + "_t";
    }

    public static String type(Type type) {
        return type == Type.BOOL ? "bool" : (type.isUnsigned() ? "uint" : "int") + type.bits() + "_t";
    }

    public static String integer(Type type, long value) {
        if (type == Type.BOOL) {
            return String.valueOf(value != 0);
        } else if (type.isUnsigned()) {
            return value >= 0 && value <= 0xffff ? value + "u" : hex(value);
        }
        // The lowest value of a type cannot be written: its digits alone overflow.
        return value == Integer.MIN_VALUE || value == Long.MIN_VALUE ? "(" + (value + 1) + " - 1)" : "" + value;
    }

    public static String hex(long value) {
        return "0x" + Long.toHexString(value) + "u";
    }

    /** A value that is compared with a byte: a character where it is one. */
    public static String character(long value) {
        if (value == '\'' || value == '\\') {
            return "'\\" + (char) value + "'";
        } else if (value == '\n' || value == '\r' || value == '\t') {
            return value == '\n' ? "'\\n'" : value == '\r' ? "'\\r'" : "'\\t'";
        }
        return isPrintable(value) ? "'" + (char) value + "'" : integer(Type.I32, value);
    }

    /** Octal escapes end after three digits, where a hexadecimal one would swallow what follows. */
    public static String string(String bytes) {
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < bytes.length(); i++) {
            char b = bytes.charAt(i);
            if (b == '"' || b == '\\' || b == '?') {
                text.append('\\').append(b);
            } else {
                text.append(isPrintable(b) ? String.valueOf(b) : String.format(Locale.ROOT, "\\%03o", (int) b));
            }
        }
        return text.append('"').toString();
    }

    /** A line comment with no trigraph, and no backslash at its end to swallow the next line. */
    static String comment(String text) {
        String safe = text.replaceAll("[^ -~]", " ")
                .replaceAll("\\?\\?(?=[=/'()!<>-])", "?? ")
                .stripTrailing();
        return ("// " + safe + (safe.endsWith("\\") ? " ..." : "")).stripTrailing();
    }

    private static boolean isPrintable(long value) {
        return value >= ' ' && value <= '~';
    }
}
