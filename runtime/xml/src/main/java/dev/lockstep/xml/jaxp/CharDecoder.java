package dev.lockstep.xml.jaxp;

import dev.lockstep.xml.syntax.AsciiScan;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8 that the engine has already checked into one reused array. */
public final class CharDecoder {
    /** From this many bytes on, the JDK's vector loop makes up for the cost of calling it. */
    private static final int LONG_RUN = 64;

    private final CharsetDecoder widening = StandardCharsets.ISO_8859_1.newDecoder();
    private char[] array = new char[256];

    /** Holds what was last decoded, from index 0. It is replaced when it grows. */
    public char[] array() {
        return array;
    }

    /** Returns the number of chars. */
    public int decode(byte[] utf8, int from, int length) {
        if (array.length < length) {
            array = new char[Math.max(length, 2 * array.length)];
        }
        char[] into = array;
        int end = from + length;
        int count = 0;
        int at = from;
        while (true) {
            int ascii = end - at < LONG_RUN
                    ? copyAscii(utf8, at, into, count, end - at)
                    : copyMuchAscii(utf8, at, count, end - at);
            at += ascii;
            count += ascii;
            if (at == end) {
                return count;
            }
            do {
                int lead = utf8[at] & 0xff;
                int bits = utf8[at + 1] & 0x3f;
                if (lead < 0xe0) {
                    into[count++] = (char) ((lead & 0x1f) << 6 | bits);
                    at += 2;
                } else if (lead < 0xf0) {
                    into[count++] = (char) ((lead & 0x0f) << 12 | bits << 6 | (utf8[at + 2] & 0x3f));
                    at += 3;
                } else {
                    int codePoint = (lead & 7) << 18 | bits << 12 | (utf8[at + 2] & 0x3f) << 6 | (utf8[at + 3] & 0x3f);
                    count += Character.toChars(codePoint, into, count);
                    at += 4;
                }
            } while (at < end && utf8[at] < 0);
        }
    }

    /** A counted loop of its own, which the JIT unrolls and frees of bounds checks. */
    private static int copyAscii(byte[] utf8, int from, char[] into, int to, int most) {
        for (int i = 0; i < most; i++) {
            byte next = utf8[from + i];
            if (next < 0) {
                return i;
            }
            into[to + i] = (char) next;
        }
        return most;
    }

    private int copyMuchAscii(byte[] utf8, int from, int to, int most) {
        int run = AsciiScan.endOfBlocks(utf8, from, from + most) - from;
        if (run < LONG_RUN) {
            return copyAscii(utf8, from, array, to, most);
        }
        widening.decode(ByteBuffer.wrap(utf8, from, run), CharBuffer.wrap(array, to, run), false);
        return run + copyAscii(utf8, from + run, array, to + run, most - run);
    }
}
