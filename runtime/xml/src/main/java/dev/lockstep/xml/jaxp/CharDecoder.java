package dev.lockstep.xml.jaxp;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.AsciiScan;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8 that the engine has already checked into one reused array. */
public final class CharDecoder {
    /** From this many bytes on, the JDK's vector loop makes up for the cost of calling it. */
    private static final int LONG_RUN = 64;

    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private final CharsetDecoder widening = StandardCharsets.ISO_8859_1.newDecoder();
    private char[] array = new char[256];

    /** Holds what was last decoded, from index 0. It is replaced when it grows. */
    public char[] array() {
        return array;
    }

    /** Decodes the text of the engine's node, and returns the number of chars. */
    public int decode(Engine node) {
        byte[] utf8 = node.textArray();
        int from = node.textOffset();
        int length = node.text().length();
        if (!node.isKnownAscii() || length >= LONG_RUN || utf8.length - from - length < Long.BYTES) {
            return decode(utf8, from, length);
        }
        int done = 0;
        do {
            widen(Words.get8(utf8, from + done), array, done);
            done += Long.BYTES;
        } while (done < length);
        return length;
    }

    /** Returns the number of chars. */
    public int decode(byte[] utf8, int from, int length) {
        if (array.length < length + Long.BYTES) {
            array = new char[Math.max(length + Long.BYTES, 2 * array.length)];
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
            // Word by word again only where two characters of ASCII come together.
            do {
                int lead = utf8[at];
                if (lead >= 0) {
                    into[count++] = (char) lead;
                    at++;
                } else if (lead < (byte) 0xe0) {
                    into[count++] = (char) ((lead & 0x1f) << 6 | (utf8[at + 1] & 0x3f));
                    at += 2;
                } else if (lead < (byte) 0xf0) {
                    into[count++] = (char) (lead << 12 | (utf8[at + 1] & 0x3f) << 6 | (utf8[at + 2] & 0x3f));
                    at += 3;
                } else {
                    int high = (lead & 7) << 18 | (utf8[at + 1] & 0x3f) << 12;
                    count += Character.toChars(high | (utf8[at + 2] & 0x3f) << 6 | (utf8[at + 3] & 0x3f), into, count);
                    at += 4;
                }
            } while (at < end - 1 && (utf8[at] | utf8[at + 1]) < 0);
        }
    }

    /** Says how many bytes were ASCII. It widens whole words, so it writes up to seven chars too many. */
    private static int copyAscii(byte[] utf8, int from, char[] into, int to, int most) {
        int done = 0;
        while (utf8.length - from - done >= Long.BYTES) {
            long word = Words.get8(utf8, from + done);
            widen(word, into, to + done);
            int ascii = Long.numberOfTrailingZeros(word & HIGH_BITS) >>> 3;
            if (ascii < Long.BYTES || most - done <= Long.BYTES) {
                return Math.min(most, done + ascii);
            }
            done += Long.BYTES;
        }
        for (; done < most && utf8[from + done] >= 0; done++) {
            into[to + done] = (char) utf8[from + done];
        }
        return done;
    }

    private static void widen(long word, char[] into, int to) {
        into[to + 7] = (char) (word >>> 56);
        into[to] = (char) (word & 0xff);
        into[to + 1] = (char) (word >>> 8 & 0xff);
        into[to + 2] = (char) (word >>> 16 & 0xff);
        into[to + 3] = (char) (word >>> 24 & 0xff);
        into[to + 4] = (char) (word >>> 32 & 0xff);
        into[to + 5] = (char) (word >>> 40 & 0xff);
        into[to + 6] = (char) (word >>> 48 & 0xff);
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
