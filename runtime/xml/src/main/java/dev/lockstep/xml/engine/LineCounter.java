package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.input.Chunks;

/** Counts lines and columns. Nothing calls it until a position is asked for, or a chunk is about to be lost. */
final class LineCounter {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7f * ONES;
    private static final long EVEN_BYTES = 0x00ff_00ff_00ff_00ffL;

    /** As many words as a byte can count. */
    private static final int BLOCK = 255 * Long.BYTES;

    private LineCounter() {}

    /** Moves a spot over {@code bytes[from, to)}. */
    static void advance(EntityPosition spot, byte[] bytes, int from, int to, Chunks source) {
        if (from == to) {
            return;
        }
        int ends = lineEnds(bytes, from, to, spot.afterReturn);
        int lineStart = ends == 0 && bytes[from] != '\n' ? from : to;
        while (lineStart > from && bytes[lineStart - 1] != '\n' && bytes[lineStart - 1] != '\r') {
            lineStart--;
        }
        spot.line += ends;
        spot.column = (lineStart > from ? 1 : spot.column) + characters(bytes, lineStart, to);
        spot.afterReturn = bytes[to - 1] == '\r';
        spot.index += to - from;
        spot.offset += source.isTranscoded() ? sourceBytes(spot, bytes, from, to, source) : to - from;
    }

    /** A carriage return at the very end counts, since what follows it is not known yet. */
    private static int lineEnds(byte[] bytes, int from, int to, boolean afterReturn) {
        int ends = afterReturn && bytes[from] == '\n' ? -1 : 0;
        int at = from;
        while (to - at > Long.BYTES) {
            int blockEnd = at + Math.min(BLOCK, (to - at - 1) & -Long.BYTES);
            ends += lineEndsInBlock(bytes, at, blockEnd);
            at = blockEnd;
        }
        for (; at < to; at++) {
            ends += bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == to || bytes[at + 1] != '\n')) ? 1 : 0;
        }
        return ends;
    }

    /**
     * Reads one byte past the block. Each byte of a sum counts for one byte of the words, since the JIT compiler makes vectors
     * of loops in that form.
     */
    private static int lineEndsInBlock(byte[] bytes, int from, int to) {
        long notFeeds = 0;
        long notReturns = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            notFeeds += isNot(word, '\n') >>> 7 & ONES;
            notReturns += isNot(word, '\r') >>> 7 & ONES;
        }
        int feeds = to - from - sumOfBytes(notFeeds);
        int returns = to - from - sumOfBytes(notReturns);
        return returns == 0 ? feeds : feeds + returns - pairs(bytes, from, to);
    }

    /** The carriage returns that a line feed follows. */
    private static int pairs(byte[] bytes, int from, int to) {
        long others = 0;
        for (int at = from; at < to; at += Long.BYTES) {
            others += (isNot(Words.get8(bytes, at), '\r') | isNot(Words.get8(bytes, at + 1), '\n')) >>> 7 & ONES;
        }
        return to - from - sumOfBytes(others);
    }

    /** The top bit of each byte says whether it is not this ASCII character. */
    private static long isNot(long word, char unwanted) {
        return (((word & LOW_BITS) ^ unwanted * ONES) + LOW_BITS) | word;
    }

    private static int sumOfBytes(long lanes) {
        long pairs = (lanes & EVEN_BYTES) + (lanes >>> Byte.SIZE & EVEN_BYTES);
        return (int) ((pairs * 0x0001_0001_0001_0001L) >>> 48);
    }

    /** All bytes but those that continue a character. */
    private static int characters(byte[] bytes, int from, int to) {
        int count = to - from;
        int at = from;
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            count -= Long.bitCount(word & ~(word << 1) & ~LOW_BITS);
        }
        for (; at < to; at++) {
            count -= (bytes[at] & 0xc0) == 0x80 ? 1 : 0;
        }
        return count;
    }

    private static long sourceBytes(EntityPosition spot, byte[] bytes, int from, int to, Chunks source) {
        long total = 0;
        for (int at = from; at < to; at++) {
            int b = bytes[at] & 0xff;
            if (spot.missing > 0) {
                spot.partial = spot.partial << 6 | (b & 0x3f);
                spot.missing--;
            } else {
                spot.missing = b < 0x80 ? 0 : b < 0xe0 ? 1 : b < 0xf0 ? 2 : 3;
                spot.partial = b < 0x80 ? b : b & (0x3f >> spot.missing);
            }
            total += spot.missing == 0 ? source.width(spot.partial) : 0;
        }
        return total;
    }
}
