package dev.lockstep.xml.syntax;

import dev.lockstep.generated.Words;

/** Finds ASCII in UTF-8, a block of four words at a time. */
public final class AsciiScan {
    private static final int BLOCK = 4 * Long.BYTES;
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private AsciiScan() {}

    /** Where the whole blocks of ASCII that start at {@code from} end. Nothing from {@code to} on is read. */
    public static int endOfBlocks(byte[] utf8, int from, int to) {
        int at = from;
        for (int last = to - BLOCK; at <= last; at += BLOCK) {
            long bits = Words.get8(utf8, at)
                    | Words.get8(utf8, at + 8)
                    | Words.get8(utf8, at + 16)
                    | Words.get8(utf8, at + 24);
            if ((bits & HIGH_BITS) != 0) {
                break;
            }
        }
        return at;
    }
}
