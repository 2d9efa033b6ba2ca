package dev.lockstep.generated;

import dev.lockstep.Failure;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.Status;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;

/** The push parser of a layout. It has the framer read each chunk in place, and holds only a message that an edge cuts. */
final class PushedMessages implements MessageParser {
    private static final byte[] NOTHING = {};
    private static final int COPY_SIZE = 1 << 12;

    /** A reader of text asks for one byte more at a time, and is given at least these. */
    private static final int LEAST_TOP_UP = 16;

    // Phases are ints because storing a reference costs a write barrier on each call.
    private static final int HUNGRY = 0;
    private static final int DONE = 1;
    private static final int FAILED = 2;
    private static final int RUNNING = 3;
    private static final int BROKEN = 4;

    private record MessageFailure(Kind kind, long offset, int found, String expected, String message)
            implements Failure {}

    private final Wire<?> wire;
    private final Framer framer;
    private final Hold hold = new Hold();
    private byte[] copy = NOTHING;
    private int phase;
    /** The bytes that have been fed, those held included. */
    private long fed;

    PushedMessages(Wire<?> wire) {
        this.wire = wire;
        this.framer = new Framer(wire);
    }

    Framer framer() {
        return framer;
    }

    /** Makes it ready for another user, and says roughly how many bytes it keeps. */
    long retire() {
        reset();
        return framer.retire() + hold.bytes.length;
    }

    @Override
    public Status feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (offset + length > wire.sizes().lastPosition()) {
            return feedCopies(ByteBuffer.wrap(bytes, offset, length));
        }
        return run(bytes, offset, offset + length, false, HUNGRY);
    }

    @Override
    public Status feed(ByteBuffer buffer) {
        if (!buffer.hasArray()) {
            return feedCopies(buffer);
        } else if (!isGoing()) {
            return lastStatus();
        }
        int from = buffer.position();
        buffer.position(buffer.limit());
        return feed(buffer.array(), buffer.arrayOffset() + from, buffer.limit() - from);
    }

    private Status feedCopies(ByteBuffer buffer) {
        if (!isGoing()) {
            return lastStatus();
        } else if (copy.length == 0) {
            copy = new byte[COPY_SIZE];
        }
        int p = buffer.position();
        int end = buffer.limit();
        buffer.position(end);
        do {
            int count = Math.min(COPY_SIZE, end - p);
            buffer.get(p, copy, 0, count);
            run(copy, 0, count, false, HUNGRY);
            p += count;
        } while (p < end && phase == HUNGRY);
        fed += end - p;
        return lastStatus();
    }

    @Override
    public Status idle() {
        return run(NOTHING, 0, 0, true, HUNGRY);
    }

    @Override
    public Status end() {
        return run(NOTHING, 0, 0, true, DONE);
    }

    /** Feeds all of an input and its end, with no copy of a last message that only the end completes. */
    void feedWhole(byte[] bytes, int offset, int length) {
        if (offset + length > wire.sizes().lastPosition()) {
            feed(bytes, offset, length);
            end();
        } else {
            run(bytes, offset, offset + length, true, DONE);
        }
    }

    /** If the chunk is the last for now, either it or the hold is empty. */
    private Status run(byte[] in, int from, int end, boolean isLast, int ifAllIsWell) {
        if (!isGoing()) {
            return lastStatus();
        }
        long origin = fed - from;
        fed += end - from;
        phase = RUNNING;
        try {
            int p = hold.size() == 0 ? from : finishHeld(in, from, end, origin);
            p = framer.scan(in, p, end, origin + p, false);
            if (isLast) {
                framer.scan(hold.bytes, hold.from, hold.to, fed - hold.size(), true);
                hold.clear();
                framer.scan(in, p, end, origin + p, true);
                framer.endStretch();
            } else if (p < end) {
                hold.append(in, p, end - p);
            }
            framer.trim();
            phase = framer.error() == null ? ifAllIsWell : FAILED;
        } finally {
            if (phase == RUNNING) {
                phase = BROKEN;
            }
        }
        return lastStatus();
    }

    /**
     * Adds bytes of the chunk to those held, until no message begins before the chunk does. It takes what the reader wants,
     * or as much again as it has, so that a message is read only a few times.
     *
     * @return where to go on in the chunk. If any bytes are still held, that is its end
     */
    private int finishHeld(byte[] in, int from, int end, long origin) {
        int p = from;
        do {
            int held = hold.size();
            int enough = Math.max(framer.wanted() - held, Math.max(held, LEAST_TOP_UP));
            int count = Math.min(end - p, Math.min(enough, wire.sizes().window() - held));
            if (hold.append(in, p, count)) {
                framer.forgetSkim();
            }
            p += count;
            if (!framer.isStillCut(hold.bytes, hold.from, hold.to)) {
                hold.from = framer.scan(hold.bytes, hold.from, hold.to, origin + p - hold.size(), false);
            }
            if (hold.size() <= p - from) {
                p -= hold.size();
                hold.clear();
                return p;
            }
        } while (p < end);
        return end;
    }

    /** Whether the parser takes more input. Throws if it must not be called at all. */
    private boolean isGoing() {
        if (phase == RUNNING) {
            throw calledFromCallback();
        } else if (phase == BROKEN) {
            throw new IllegalStateException("A callback threw an exception. Call reset() to go on.");
        }
        return phase == HUNGRY;
    }

    private static IllegalStateException calledFromCallback() {
        return new IllegalStateException("A callback must not feed, end or reset its own parser.");
    }

    @Override
    public void reset() {
        if (phase == RUNNING) {
            throw calledFromCallback();
        }
        framer.reset();
        hold.clear();
        fed = 0;
        phase = HUNGRY;
    }

    @Override
    public void setInput(String name, int value) {
        framer.setInput(wire.input(name, value), value);
    }

    @Override
    public void setInput(String name, boolean value) {
        setInput(name, value ? 1 : 0);
    }

    @Override
    public long offset() {
        return phase >= RUNNING ? framer.offset() : fed;
    }

    @Override
    public Status lastStatus() {
        return phase == DONE ? Status.DONE : phase == FAILED ? Status.FAILED : Status.NEED_MORE;
    }

    @Override
    public Optional<MessageException> error() {
        return Optional.ofNullable(framer.error());
    }

    @Override
    public Failure failure() {
        MessageException error = error().orElseThrow(() ->
                new IllegalStateException("The parser has not failed. Its status is " + lastStatus() + "."));
        Failure.Kind kind =
                switch (error.kind()) {
                    case CAPACITY, TOO_LONG -> Failure.Kind.OUT_OF_SPACE;
                    case RANGE -> Failure.Kind.OVERFLOW;
                    case TOO_DEEP -> Failure.Kind.TOO_DEEP;
                    default -> Failure.Kind.NO_MATCH;
                };
        return new MessageFailure(
                kind,
                error.offset(),
                error.kind() == MessageException.Kind.TRUNCATED ? Failure.END_OF_INPUT : Failure.NO_BYTE,
                "a message that fits the layout of " + wire.type().getSimpleName(),
                Objects.requireNonNull(error.getMessage()));
    }
}
