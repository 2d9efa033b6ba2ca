package dev.lockstep.xml.engine;

import dev.lockstep.xml.syntax.AsciiScan;

/** A part of a chunk that is known to be ASCII. Looking ahead in blocks costs far less than testing each short value. */
final class AsciiRange {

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
        start = from;
        end = AsciiScan.endOfBlocks(bytes, from, from + Math.min(readable - from, Tape.STRETCH));
        return end;
    }
}
