package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import java.io.IOException;
import java.util.Arrays;

/**
 * One stage on the way from an input to UTF-8. Its unread bytes are those it holds, and then those of its latest chunk. It
 * holds bytes only to look past the end of a chunk, or to outlive the array they came in.
 */
abstract class Feed {
    static final byte[] NOTHING = {};

    // What peek and read give in place of a byte or a count.
    static final int ENDED = -1;
    static final int STARVED = -2;

    /** Takes bytes where they lie. */
    interface Taker {
        void take(byte[] array, int from, int to);
    }

    private byte[] chunk = NOTHING;
    private int from;
    private int to;
    private byte[] held = NOTHING;
    private int heldFrom;
    private int heldTo;

    /** Offers the next chunk, which must not be empty. The one before has been used up. */
    abstract Outcome load() throws IOException;

    /** Whether the latest chunk is the last, and stays as it is. It may wait for input to find out. */
    boolean isLast() throws IOException {
        return false;
    }

    /** Whether what was handed over last is all that there is, and stays as it is. */
    final boolean isSpent() throws IOException {
        return heldTo == 0 && from == to && isLast();
    }

    /** Whether these bytes come next in the latest chunk. It may wrongly say no. */
    final boolean startsWith(byte[] bytes, int length) {
        return heldFrom == heldTo && to - from >= length && Arrays.equals(chunk, from, from + length, bytes, 0, length);
    }

    /** Whether so many bytes can be peeked at without loading more. */
    final boolean isAtHand(int count) {
        return heldTo - heldFrom >= count - (to - from);
    }

    final Outcome offer(byte[] array, int start, int end) {
        chunk = array;
        from = start;
        to = end;
        return Outcome.CHUNK;
    }

    final void clear() {
        offer(NOTHING, 0, 0);
        heldFrom = 0;
        heldTo = 0;
    }

    /** Copies what is unread of the chunk, and lets go of its array. Nothing that was handed over is disturbed. */
    final void hold() {
        int length = to - from;
        if (held.length - heldTo < length) {
            held = Arrays.copyOf(held, Math.max(Math.addExact(heldTo, length), 2 * held.length));
        }
        System.arraycopy(chunk, from, held, heldTo, length);
        heldTo += length;
        offer(NOTHING, 0, 0);
    }

    /** The byte that lies so far ahead, which stays unread. */
    final int peek(int distance) throws IOException {
        while (distance - (heldTo - heldFrom) >= to - from) {
            hold();
            Outcome outcome = load();
            if (outcome != Outcome.CHUNK) {
                return outcome == Outcome.ENDED ? ENDED : STARVED;
            }
        }
        int inChunk = distance - (heldTo - heldFrom);
        return (inChunk < 0 ? held[heldFrom + distance] : chunk[from + inChunk]) & 0xff;
    }

    /** Passes bytes that have been peeked at. */
    final void skip(int count) {
        int ofHeld = Math.min(count, heldTo - heldFrom);
        heldFrom += ofHeld;
        from += count - ofHeld;
    }

    /** Copies at least one byte, and says how many. */
    final int read(byte[] into, int offset, int room) throws IOException {
        compact();
        int first = peek(0);
        if (first < 0) {
            return first;
        }
        boolean holding = heldFrom < heldTo;
        int count = Math.min(room, holding ? heldTo - heldFrom : to - from);
        System.arraycopy(holding ? held : chunk, holding ? heldFrom : from, into, offset, count);
        skip(count);
        return count;
    }

    /** Hands over the next bytes in place. They stay as they are until the next call. */
    final Outcome handOver(Taker taker) throws IOException {
        compact();
        int first = peek(0);
        if (first < 0) {
            return outcomeOf(first);
        } else if (heldFrom < heldTo) {
            taker.take(held, heldFrom, heldTo);
            heldFrom = heldTo;
        } else {
            taker.take(chunk, from, to);
            from = to;
        }
        return Outcome.CHUNK;
    }

    static Outcome outcomeOf(int noByte) {
        return noByte == ENDED ? Outcome.ENDED : Outcome.STARVED;
    }

    /** Drops held bytes that have been read. Nothing that was handed over may be in use. */
    final void compact() {
        if (heldFrom > heldTo / 2) {
            System.arraycopy(held, heldFrom, held, 0, heldTo - heldFrom);
            heldTo -= heldFrom;
            heldFrom = 0;
        }
    }
}
