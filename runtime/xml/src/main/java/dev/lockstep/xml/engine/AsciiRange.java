package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;

/** A part of a chunk that is known to be ASCII. Looking ahead in blocks costs far less than testing each short value. */
final class AsciiRange {
    private static final int BLOCK = 4 * Long.BYTES;
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private int start;
    private int end;

    void forget() {
        start = 0;
        end = 0;
    }

    /** It may wrongly say no near other characters, and near {@code readable}, past which it does not look. */
    boolean covers(byte[] bytes, int from, int to, int readable) {
        return (from >= start && to <= end) || lookAhead(bytes, from, readable) >= to;
    }

    private int lookAhead(byte[] bytes, int from, int readable) {
        int at = from;
        for (int last = from + Math.min(readable - from, Tape.STRETCH) - BLOCK; at <= last; at += BLOCK) {
            long bits = Words.get8(bytes, at)
                    | Words.get8(bytes, at + 8)
                    | Words.get8(bytes, at + 16)
                    | Words.get8(bytes, at + 24);
            if ((bits & HIGH_BITS) != 0) {
                break;
            }
        }
        start = from;
        end = at;
        return at;
    }
}
