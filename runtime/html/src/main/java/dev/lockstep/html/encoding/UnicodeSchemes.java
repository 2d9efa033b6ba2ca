package dev.lockstep.html.encoding;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The Encoding Standard's decoders for UTF-8 and UTF-16. */
final class UnicodeSchemes {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = 0x8080808080808080L;

    private UnicodeSchemes() {}

    /** The index of the first byte that is not ASCII, or else {@code to}. */
    static int asciiEnd(byte[] in, int from, int to) {
        int at = from;
        while (to - at >= 16 && (((long) WORDS.get(in, at) | (long) WORDS.get(in, at + 8)) & HIGH_BITS) == 0) {
            at += 16;
        }
        while (at < to && in[at] >= 0) {
            at++;
        }
        return at;
    }

    /** The index after the last of the whole, well-formed UTF-8 characters that begin the range. */
    static int wellFormedEnd(byte[] in, int from, int to) {
        int at = from;
        while (at < to) {
            int length = in[at] >= 0 ? asciiEnd(in, at, to) - at : measure(in, at, to);
            if (length <= 0) {
                break;
            }
            at += length;
        }
        return at;
    }

    /** The length of a character beyond ASCII, negated if it is malformed, or else {@link Scheme#INCOMPLETE}. */
    static int measure(byte[] in, int at, int to) {
        int lead = in[at] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4) {
            return -1;
        }
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (int i = 1; i < length; i++) {
            if (at + i == to) {
                return Scheme.INCOMPLETE;
            }
            int next = in[at + i] & 0xFF;
            if (next < lowest || next > highest) {
                return -i;
            }
            lowest = 0x80;
            highest = 0xBF;
        }
        return length;
    }

    static int utf8(byte[] in, int at, int to, Scheme.Output out) {
        if (in[at] >= 0) {
            return out.put(in[at], 1);
        }
        int length = measure(in, at, to);
        if (length <= 0) {
            return length == Scheme.INCOMPLETE ? length : out.malformed(-length);
        }
        int code = in[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            code = code << 6 | (in[at + i] & 0x3F);
        }
        return out.put(code, length);
    }

    /** The high byte of each unit is at the index {@code high}, 0 or 1. */
    static int utf16(byte[] in, int at, int to, int high, Scheme.Output out) {
        if (to - at < 2) {
            return Scheme.INCOMPLETE;
        }
        char first = unit(in, at, high);
        if (!Character.isHighSurrogate(first)) {
            return Character.isLowSurrogate(first) ? out.malformed(2) : out.put(first, 2);
        }
        if (to - at < 4) {
            return Scheme.INCOMPLETE;
        }
        char second = unit(in, at + 2, high);
        return Character.isLowSurrogate(second) ? out.put(Character.toCodePoint(first, second), 4) : out.malformed(2);
    }

    private static char unit(byte[] in, int at, int high) {
        return (char) ((in[at + high] & 0xFF) << 8 | (in[at + 1 - high] & 0xFF));
    }
}
