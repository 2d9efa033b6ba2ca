package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.input.Chunks;

/** Counts lines and columns. Nothing calls it until a position is asked for, or a chunk is about to be lost. */
final class LineCounter {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7f * ONES;

    private LineCounter() {}

    /** Moves a spot over {@code bytes[from, to)}. */
    static void advance(EntityPosition spot, byte[] bytes, int from, int to, Chunks source) {
        if (from == to) {
            return;
        }
        spot.line += lineEnds(bytes, from, to, spot.afterReturn);
        int lineStart = to;
        while (lineStart > from && bytes[lineStart - 1] != '\n' && bytes[lineStart - 1] != '\r') {
            lineStart--;
        }
        spot.column = (lineStart > from ? 1 : spot.column) + characters(bytes, lineStart, to);
        spot.afterReturn = bytes[to - 1] == '\r';
        spot.index += to - from;
        spot.offset += source.isTranscoded() ? sourceBytes(spot, bytes, from, to, source) : to - from;
    }

    private static int lineEnds(byte[] bytes, int from, int to, boolean afterReturn) {
        int wordsEnd = to - (to - from) % Long.BYTES;
        int ends = 0;
        long returns = 0;
        for (int at = from; at < wordsEnd; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            ends += Long.bitCount(equalBytes(word, '\n'));
            returns |= (word ^ '\r' * ONES) - ONES & ~word;
        }
        for (int at = wordsEnd; at < to; at++) {
            ends += bytes[at] == '\n' ? 1 : 0;
        }
        int unseen = (returns & ~LOW_BITS) == 0 ? wordsEnd : from;
        return ends + loneReturns(bytes, unseen, to) - (afterReturn && bytes[from] == '\n' ? 1 : 0);
    }

    /** One at the very end counts, since what follows it is not known yet. */
    private static int loneReturns(byte[] bytes, int from, int to) {
        int count = 0;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            count += Long.bitCount(
                    equalBytes(Words.get8(bytes, at), '\r') & ~equalBytes(Words.get8(bytes, at + 1), '\n'));
        }
        for (; at < to; at++) {
            count += bytes[at] == '\r' && (at + 1 == to || bytes[at + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    /** The top bit of each byte that is this ASCII character, and no other bit. */
    private static long equalBytes(long word, char wanted) {
        return ~(((word & LOW_BITS) ^ wanted * ONES) + LOW_BITS | word | LOW_BITS);
    }

    private static int characters(byte[] bytes, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += (bytes[at] & 0xc0) == 0x80 ? 0 : 1;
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
