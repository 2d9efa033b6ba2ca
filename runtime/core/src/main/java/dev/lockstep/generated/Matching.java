package dev.lockstep.generated;

import java.util.Arrays;

/** Compares part of an array with bytes, or with text that it encodes as it goes, since the JDK's encoders allocate. */
final class Matching {
    static final int NO_MATCH = -1;

    private Matching() {}

    static boolean same(byte[] a, int aFrom, byte[] b, int bFrom, int count) {
        // In a search, the first byte settles most positions.
        return count == 0 || (a[aFrom] == b[bFrom] && Arrays.equals(a, aFrom, aFrom + count, b, bFrom, bFrom + count));
    }

    static boolean sameIgnoringCase(byte[] a, int aFrom, byte[] b, int bFrom, int count) {
        for (int i = 0; i < count; i++) {
            if (lowerCase(a[aFrom + i]) != lowerCase(b[bFrom + i])) {
                return false;
            }
        }
        return true;
    }

    /** The index after the text's UTF-8, if {@code in[from, limit)} starts with that, or else {@link #NO_MATCH}. */
    static int textEnd(byte[] in, int from, int limit, CharSequence text, boolean ignoreCase) {
        int p = from;
        int i = 0;
        while (i < text.length()) {
            int codePoint = Character.codePointAt(text, i);
            int width = width(codePoint);
            if (width > limit - p || !encodes(in, p, codePoint, ignoreCase)) {
                return NO_MATCH;
            }
            p += width;
            i += Character.charCount(codePoint);
        }
        return p;
    }

    static long encodedLength(CharSequence text) {
        long length = 0;
        int i = 0;
        while (i < text.length()) {
            int codePoint = Character.codePointAt(text, i);
            length += width(codePoint);
            i += Character.charCount(codePoint);
        }
        return length;
    }

    private static boolean encodes(byte[] in, int p, int codePoint, boolean ignoreCase) {
        if (codePoint < 0x80) {
            return in[p] == codePoint || (ignoreCase && lowerCase(in[p]) == lowerCase(codePoint));
        } else if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
            return false;
        }
        int width = width(codePoint);
        int bits = codePoint;
        for (int i = width - 1; i > 0; i--) {
            if (in[p + i] != (byte) (0x80 | (bits & 0x3f))) {
                return false;
            }
            bits >>= 6;
        }
        // The leading byte starts with a one for each byte of the sequence.
        return in[p] == (byte) ((0xff00 >> width) | bits);
    }

    static int width(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    private static int lowerCase(int c) {
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }
}
