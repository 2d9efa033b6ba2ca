package dev.lockstep.xml.syntax;

import java.util.Arrays;

/** A growing array of UTF-8. */
public final class Utf8Builder {
    private byte[] bytes = new byte[256];
    private int length;

    public byte[] array() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** It may also take in bytes that were written into reserved room. */
    public void truncate(int newLength) {
        length = newLength;
    }

    public void append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
    }

    public void append(int codePoint) {
        reserve(4);
        length = put(bytes, length, codePoint);
    }

    /** Writes a character into an array, and gives where it ends. */
    public static int put(byte[] into, int from, int codePoint) {
        if (codePoint < 0x80) {
            into[from] = (byte) codePoint;
            return from + 1;
        }
        int at = from;
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        into[at++] = (byte) (0xff80 >> following | codePoint >> (6 * following));
        while (following-- > 0) {
            into[at++] = (byte) (0x80 | (codePoint >> (6 * following) & 0x3f));
        }
        return at;
    }

    /** Makes room in the array for so many more bytes. */
    public void reserve(int more) {
        if (more > bytes.length - length) {
            long wanted = Math.max((long) length + more, bytes.length * 3L / 2);
            bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, Integer.MAX_VALUE - 8));
        }
    }
}
