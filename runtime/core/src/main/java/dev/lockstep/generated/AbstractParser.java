package dev.lockstep.generated;

import dev.lockstep.Failure;
import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Everything about a parser that does not depend on its grammar.
 *
 * <p>A subclass is numbered blocks of code. {@link #run} starts at the block that {@link #state} names, and leaves by
 * returning one of {@link #suspend}, {@link #yielded}, {@link #finish}, {@link #fail} or {@link #jump}. The subclass's
 * constructor ends by calling {@link #reset()}.
 */
public abstract class AbstractParser implements StreamParser {
    /** The index of no finish or yield code. */
    protected static final int NO_CODE = -1;

    private static final byte[] NO_INPUT = {};

    // A yield may come after a few bytes, so a direct buffer is copied in windows that start small and double.
    private static final int FIRST_WINDOW = 128;
    private static final int LARGEST_WINDOW = 4096;

    // Phases are ints because storing a reference costs a write barrier on each call.
    private static final int HUNGRY = 0;
    private static final int YIELDED = 1;
    private static final int YIELDED_AT_END = 2;
    private static final int DONE = 3;
    private static final int FAILED = 4;
    private static final int RUNNING = 5;
    private static final int BROKEN = 6;

    /** The block to run next. */
    protected int state;

    private final int startBlock;
    private final FailureView failure;
    private final PieceView piece = new PieceView();
    private int phase;
    private int code;

    // The offset in the stream is origin + position, where the position is an index into the current array.
    private long origin;
    private int position;
    private int chunkStart;
    private byte lastConsumed;
    private byte[] window = NO_INPUT;

    @SuppressWarnings("this-escape") // The view only keeps the reference.
    protected AbstractParser(int startBlock) {
        this.startBlock = startBlock;
        this.failure = new FailureView(this);
    }

    /** Runs the machine on {@code in[p, end)}, and returns the position that it reached. */
    protected abstract int run(byte[] in, int p, int end);

    /** The block that handles the end of input for a parser resting at the given one. */
    protected abstract int endBlock(int resting);

    /** What was expected, for a reason given to {@link #fail}. */
    protected abstract String expectation(int reason);

    /** Zeroes the buffers whose stale bytes the grammar can read, so that one message cannot show in the next. */
    protected void wipeIndexedBuffers() {}

    /** Delivers what the open spans hold, up to {@code in[p]}, before the chunk goes back to the caller. */
    protected void deliverSpans(byte[] in, int p) {}

    @Override
    public final Status feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (phase > YIELDED) {
            return refuseInput();
        }
        execute(bytes, offset, offset + length);
        return lastStatus();
    }

    @Override
    public final Status feed(ByteBuffer buffer) {
        int from = buffer.position();
        long before = offset();
        try {
            return buffer.hasArray()
                    ? feed(buffer.array(), buffer.arrayOffset() + from, buffer.remaining())
                    : feedCopies(buffer, from, buffer.limit());
        } finally {
            buffer.position(from + (int) (offset() - before));
        }
    }

    private Status feedCopies(ByteBuffer buffer, int from, int limit) {
        if (phase > YIELDED) {
            return refuseInput();
        }
        if (window.length == 0) {
            window = new byte[LARGEST_WINDOW];
        }
        int next = from;
        int size = FIRST_WINDOW;
        do {
            int count = Math.min(size, limit - next);
            buffer.get(next, window, 0, count);
            execute(window, 0, count);
            next += count;
            size = Math.min(2 * size, LARGEST_WINDOW);
        } while (phase == HUNGRY && next < limit);
        return lastStatus();
    }

    @Override
    public final Status end() {
        if (phase > YIELDED_AT_END) {
            return refuseInput();
        }
        if (phase == YIELDED) {
            // What follows a yield or a pause may have needed no input.
            execute(NO_INPUT, 0, 0);
            if (phase != HUNGRY) {
                return lastStatus();
            }
        }
        state = endBlock(state);
        execute(NO_INPUT, 0, 0);
        if (phase == YIELDED) {
            phase = YIELDED_AT_END;
        }
        return lastStatus();
    }

    @Override
    public final void reset() {
        if (phase == RUNNING) {
            throw calledFromHook();
        }
        origin = 0;
        position = 0;
        lastConsumed = 0;
        state = startBlock;
        wipeIndexedBuffers();
        execute(NO_INPUT, 0, 0);
    }

    private void execute(byte[] in, int from, int end) {
        origin += position - (long) from;
        position = from;
        chunkStart = from;
        phase = RUNNING;
        int p = from;
        try {
            do {
                p = run(in, p, end);
            } while (phase == RUNNING);
            if (piece.showsChunk()) {
                closePieces(in, p);
            }
        } finally {
            if (phase == RUNNING) {
                phase = BROKEN;
                piece.clear();
            }
        }
        position = p;
    }

    private void closePieces(byte[] in, int p) {
        int outcome = phase;
        phase = RUNNING;
        deliverSpans(in, p);
        phase = outcome;
        if (outcome == YIELDED) {
            // The caller comes back with the same chunk, perhaps for each token. Holding it saves two write barriers.
            piece.cut(0, 0, false, false);
        } else {
            piece.clear();
        }
    }

    private Status refuseInput() {
        return switch (phase) {
            case RUNNING -> throw calledFromHook();
            case BROKEN -> throw new IllegalStateException("A hook threw an exception. Call reset() to go on.");
            case YIELDED_AT_END ->
                throw new IllegalStateException("The input has ended. Call end() again, or reset().");
            default -> lastStatus();
        };
    }

    private static IllegalStateException calledFromHook() {
        return new IllegalStateException("A hook must not feed, end or reset its own parser.");
    }

    @Override
    public final long offset() {
        return origin + position;
    }

    @Override
    public final Status lastStatus() {
        return switch (phase) {
            case YIELDED, YIELDED_AT_END -> Status.YIELDED;
            case DONE -> Status.DONE;
            case FAILED -> Status.FAILED;
            default -> Status.NEED_MORE;
        };
    }

    @Override
    public final Failure failure() {
        if (phase != FAILED) {
            throw new IllegalStateException("The parser has not failed. Its status is " + lastStatus() + ".");
        }
        return failure;
    }

    /** The index of the code that the parser finished with, among those declared, or {@link #NO_CODE}. */
    protected final int finishCodeIndex() {
        return phase == DONE ? code : NO_CODE;
    }

    /** The index of the code that the parser has just yielded, among those declared, or {@link #NO_CODE}. */
    protected final int yieldCodeIndex() {
        return phase == YIELDED || phase == YIELDED_AT_END ? code : NO_CODE;
    }

    /** Called before a hook, so that it sees the right offset. */
    protected final void consumedUpTo(int p) {
        position = p;
    }

    /** The byte before the cursor, which may have come in an earlier chunk. */
    protected final int previous(byte[] in, int p) {
        return (p > chunkStart ? in[p - 1] : lastConsumed) & 0xff;
    }

    /** A parser that calls {@link #previous} passes the result of {@link #run} through this. */
    protected final int keepPrevious(byte[] in, int p) {
        lastConsumed = (byte) previous(in, p);
        return p;
    }

    /** The offset of {@code in[p]}. */
    protected final long offsetOf(int p) {
        return origin + p;
    }

    /** The low bits of the offset of {@code in[p]}. */
    protected final int positionOf(int p) {
        return (int) origin + p;
    }

    /** A parser that has spans calls this as {@link #run} begins. */
    protected final void cutPiecesFrom(byte[] in) {
        piece.show(in);
    }

    /** Called before a span's hook, which receives the bytes that end before {@code in[p]}. */
    protected final void cutPiece(int p, int count, boolean first, boolean last) {
        position = p;
        piece.cut(p - count, count, first, last);
    }

    /** The same for one byte that is not in the chunk. After the hook, the parser calls {@link #cutPiecesFrom} again. */
    protected final void cutHeldPiece(int p, int value, boolean first, boolean last) {
        position = p;
        piece.showByte(value);
        piece.cut(0, 1, first, last);
    }

    protected final Piece currentPiece() {
        return piece;
    }

    /**
     * Runs the states that a table holds. It gives the first of them, their count, and the index of each one's row. A row
     * has a pair for each range of bytes, in order: twice the range's last byte, plus 1 if the byte is consumed, and then
     * the block to go to.
     */
    protected final int walk(char[] table, byte[] in, int from, int end) {
        int first = table[0];
        int block = state;
        int p = from;
        do {
            if (p >= end) {
                return suspend(block, p);
            }
            int range = table[2 + block - first];
            while (table[range] >> 1 < (in[p] & 0xff)) {
                range += 2;
            }
            p += table[range] & 1;
            block = table[range + 1];
        } while (block >= first && block < first + table[1]);
        return jump(block, p);
    }

    /** Goes on at a block that is in another method. */
    protected final int jump(int block, int p) {
        state = block;
        return p;
    }

    protected final int suspend(int block, int p) {
        phase = HUNGRY;
        return jump(block, p);
    }

    protected final int yielded(int codeIndex, int block, int p) {
        phase = YIELDED;
        code = codeIndex;
        return jump(block, p);
    }

    protected final int finish(int codeIndex, int p) {
        phase = DONE;
        code = codeIndex;
        return p;
    }

    /** Fails on {@code in[p]}. The array is empty only when the machine runs without input. */
    protected final int fail(Failure.Kind kind, int reason, byte[] in, int p) {
        phase = FAILED;
        failure.set(kind, reason, p < in.length ? in[p] & 0xff : Failure.END_OF_INPUT);
        return p;
    }

    protected final int fail(Failure.Kind kind, int reason, int p) {
        phase = FAILED;
        failure.set(kind, reason, Failure.NO_BYTE);
        return p;
    }
}
