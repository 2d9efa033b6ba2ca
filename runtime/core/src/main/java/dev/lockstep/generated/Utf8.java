package dev.lockstep.generated;

/** Checks and encodes UTF-8 without allocating. */
public final class Utf8 {
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private Utf8() {}

    /** Whether {@code in[from, to)} is whole sequences, none overlong, a surrogate or above U+10FFFF. */
    public static boolean isWellFormed(byte[] in, int from, int to) {
        int p = from;
        while (p < to) {
            if (to - p >= Long.BYTES && (Words.get8(in, p) & HIGH_BITS) == 0) {
                p += Long.BYTES;
            } else if (in[p] >= 0) {
                p++;
            } else {
                int lead = in[p] & 0xff;
                int width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
                if (lead < 0xc2 || lead > 0xf4 || width > to - p || !continues(in, p, lead, width)) {
                    return false;
                }
                p += width;
            }
        }
        return true;
    }

    private static boolean continues(byte[] in, int p, int lead, int width) {
        int second = in[p + 1] & 0xff;
        int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
        int most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
        for (int i = 2; i < width; i++) {
            if ((in[p + i] & 0xc0) != 0x80) {
                return false;
            }
        }
        return second >= least && second <= most;
    }

    /** Whether it has an unpaired surrogate, and so no encoding. */
    public static boolean isMalformed(String text) {
        int i = 0;
        while (i < text.length()) {
            int codePoint = text.codePointAt(i);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                return true;
            }
            i += Character.charCount(codePoint);
        }
        return false;
    }

    /** The bytes of the encoding, or the greatest int if there are more. */
    public static int length(String text) {
        return (int) Math.min(Matching.encodedLength(text), Integer.MAX_VALUE);
    }

    /** Takes {@link #length} bytes, even for text that is malformed. */
    public static void encode(String text, byte[] out, int at) {
        int p = at;
        int i = 0;
        while (i < text.length()) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            if (codePoint < 0x80) {
                out[p++] = (byte) codePoint;
            } else {
                int width = Matching.width(codePoint);
                out[p++] = (byte) ((0xff00 >> width) | (codePoint >> (6 * (width - 1))));
                for (int shift = 6 * (width - 2); shift >= 0; shift -= 6) {
                    out[p++] = (byte) (0x80 | (codePoint >> shift & 0x3f));
                }
            }
        }
    }
}
