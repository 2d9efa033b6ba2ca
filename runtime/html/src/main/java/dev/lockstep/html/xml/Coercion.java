package dev.lockstep.html.xml;

import java.util.HexFormat;

/** The standard's rules for coercing an HTML DOM into an infoset: what stands in for what XML cannot hold. */
final class Coercion {
    // Pairs of first and last, from XML 1.0, fifth edition, without the colon.
    private static final int[] NAME_START = {
        'A', 'Z', '_', '_', 'a', 'z', 0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0x2ff, 0x370, 0x37d, 0x37f, 0x1fff, 0x200c, 0x200d,
        0x2070, 0x218f, 0x2c00, 0x2fef, 0x3001, 0xd7ff, 0xf900, 0xfdcf, 0xfdf0, 0xfffd, 0x10000, 0xeffff
    };
    private static final int[] NAME_REST = {'-', '.', '0', '9', 0xb7, 0xb7, 0x300, 0x36f, 0x203f, 0x2040};
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Coercion() {}

    /** No two names of a parsed tree give the same result, since none has a capital U followed by a digit. */
    static String name(String name) {
        StringBuilder coerced = new StringBuilder(name.length());
        for (int at = 0, c; at < name.length(); at += Character.charCount(c)) {
            c = name.codePointAt(at);
            if (isIn(NAME_START, c) || (at > 0 && isIn(NAME_REST, c))) {
                coerced.appendCodePoint(c);
            } else {
                coerced.append(spelled(c));
            }
        }
        return coerced.length() == name.length() ? name : coerced.toString();
    }

    /** XML keeps one target for its declaration. */
    static String target(String target) {
        return target.equalsIgnoreCase("xml") ? spelled(target.charAt(0)) + target.substring(1) : name(target);
    }

    static String text(String text) {
        char[] coerced = null;
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            if (!isAllowed(c)) {
                coerced = coerced == null ? text.toCharArray() : coerced;
                coerced[at] = c == '\f' ? ' ' : '\ufffd';
            }
        }
        return coerced == null ? text : new String(coerced);
    }

    static String comment(String data) {
        // The first pass leaves pairs in a longer run.
        String spaced = text(data).replace("--", "- -").replace("--", "- -");
        return spaced.endsWith("-") ? spaced + " " : spaced;
    }

    private static String spelled(int c) {
        return "U" + HEX.toHexDigits(c, 6);
    }

    private static boolean isAllowed(int c) {
        return c < ' ' ? c == '\t' || c == '\n' || c == '\r' : c < 0xd800 || (c >= 0xe000 && c < 0xfffe) || c > 0xffff;
    }

    private static boolean isIn(int[] ranges, int c) {
        for (int i = 0; i < ranges.length && c >= ranges[i]; i += 2) {
            if (c <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
