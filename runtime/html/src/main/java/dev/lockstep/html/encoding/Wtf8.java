package dev.lockstep.html.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

/** UTF-8, in which a lone surrogate of a Java string has the three bytes that its number would have. */
public final class Wtf8 {
    private Wtf8() {}

    public static String decode(byte[] utf8, int from, int to) {
        String text = new String(utf8, from, to - from, UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : withSurrogates(utf8, from, to);
    }

    private static String withSurrogates(byte[] utf8, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        int done = from;
        for (int i = from; i + 2 < to; i++) {
            if (utf8[i] == (byte) 0xED && (utf8[i + 1] & 0xE0) == 0xA0) {
                text.append(new String(utf8, done, i - done, UTF_8));
                text.append((char) (0xD000 | (utf8[i + 1] & 0x3F) << 6 | (utf8[i + 2] & 0x3F)));
                done = i + 3;
            }
        }
        return text.append(new String(utf8, done, to - done, UTF_8)).toString();
    }

    /** Where to end a slice of about this size, so that it cuts no character. */
    public static int sliceEnd(byte[] utf8, int from, int to, int size) {
        int end = to - from > size ? from + size : to;
        while (end < to && (utf8[end] & 0xC0) == 0x80) {
            end++;
        }
        return end;
    }

    /** Writes a code point, and returns the index after it. */
    static int encode(int code, byte[] into, int at) {
        if (code < 0x80) {
            into[at] = (byte) code;
            return at + 1;
        }
        int length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
        into[at] = (byte) (0xF00 >> length | code >> (6 * (length - 1)));
        for (int i = 1; i < length; i++) {
            into[at + i] = (byte) (0x80 | (code >> (6 * (length - 1 - i)) & 0x3F));
        }
        return at + length;
    }
}
