package dev.lockstep.generated;

import dev.lockstep.MessageException;
import dev.lockstep.MessageException.Kind;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the messages in an array: it calls the reader wherever one could begin, delivers what is good, and reports the rest
 * in stretches. It keeps no bytes.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Framer {
    /** So that a line which brings nothing but noise is still heard of. */
    private static final int LONGEST_STRETCH = 1 << 16;

    /** What the action is given. */
    enum Mode {
        VALUES,
        VIEWS,
        /** A value, after which nothing more may come. */
        ONE_VALUE
    }

    private final Wire<?> wire;
    private final int window;
    private final Routines routines;
    private final SlotTree storage;
    private final int[] inputs;
    private Mode mode = Mode.VALUES;
    private Consumer<Object> action = Framer::ignore;
    private @Nullable Consumer<? super MessageException> handler;

    // An offset in the input is origin + an index into the current array.
    private long origin;
    private int position;
    private int wanted;
    private boolean hasDelivered;

    /** That of the open stretch of damage. */
    private @Nullable Fault fault;

    /** The fault, while the bytes up to the layout's boundary are being passed over. */
    private @Nullable Fault seeking;

    private long stretchStart;
    private int stretchLength;
    /** What a record's constructor has just thrown. */
    private @Nullable RuntimeException refusal;

    private @Nullable MessageException error;

    Framer(Wire<?> wire) {
        this.wire = wire;
        this.window = wire.sizes().window();
        this.routines = wire.newRoutines();
        this.storage = new SlotTree(wire.structs());
        this.inputs = new int[wire.inputs().size()];
    }

    private static void ignore(Object unused) {}

    void serve(Mode mode, Consumer<Object> action, @Nullable Consumer<? super MessageException> handler, int[] inputs) {
        this.mode = mode == Mode.VIEWS && wire.type().isRecord() ? Mode.VALUES : mode;
        this.action = action;
        this.handler = handler;
        System.arraycopy(inputs, 0, this.inputs, 0, inputs.length);
    }

    /** Lets go of the callbacks, and says roughly how many bytes it keeps. */
    long retire() {
        action = Framer::ignore;
        handler = null;
        return storage.size() + routines.scratchSize();
    }

    void reset() {
        hasDelivered = false;
        fault = null;
        seeking = null;
        refusal = null;
        error = null;
    }

    void setInput(int index, int value) {
        if (inputs[index] != value) {
            inputs[index] = value;
            wanted = 0;
            forgetSkim();
        }
    }

    /** In a callback, the offset after the message or the damage. */
    long offset() {
        return origin + position;
    }

    /** The damage that ended the parse. */
    @Nullable
    MessageException error() {
        return error;
    }

    /** How many bytes the unfinished message needs before it is worth another try. */
    int wanted() {
        return wanted;
    }

    /** The generated loop calls this before the action. */
    public void consumedUpTo(int next) {
        position = next;
    }

    /** The value of the message that has just been read, or null if a record's constructor refuses it. */
    public @Nullable Object value() {
        try {
            return wire.valueOf(storage.root());
        } catch (RuntimeException e) {
            refusal = e;
            return null;
        }
    }

    /**
     * Goes through {@code in[from, end)}, whose first byte has some offset in the input.
     *
     * @param ended whether no more bytes are to come
     * @return the position of a message that is not yet whole, or else the end
     */
    int scan(byte[] in, int from, int end, long offset, boolean ended) {
        origin = offset - from;
        int p = from;
        while (p < end && error == null) {
            if (seeking != null) {
                seek(seeking, in, p++);
            } else if (wire.idle().has(in[p])) {
                passOver();
                p++;
            } else if (mode == Mode.ONE_VALUE && hasDelivered && handler == null) {
                error = new Fault(Kind.LEFT_OVER, origin + p, "", "more follows the message").over(origin + p, 0);
            } else {
                boolean many = fault == null && mode != Mode.ONE_VALUE && !ended;
                int next = many ? readMany(in, p, end) : readOne(in, p, end, ended);
                if (next == end || (next > p && !many)) {
                    p = next;
                } else if (refusal != null) {
                    p = afterRefusal(next);
                } else if (!ended && awaits(next)) {
                    forgetSkim();
                    return next;
                } else {
                    damaged(next, in[next]);
                    p = next + 1;
                }
            }
        }
        return end;
    }

    /** An input that must be one message, and has none, may still be the message of no bytes. */
    void tryEmpty() {
        if (mode == Mode.ONE_VALUE && !hasDelivered && error == null) {
            readOne(new byte[0], 0, 0, true);
        }
    }

    private int readMany(byte[] in, int p, int end) {
        MessageSlots root = storage.root();
        routines.ended = false;
        return routines.readMany(in, p, end, root, inputs, this, mode == Mode.VIEWS ? root.view() : null, action);
    }

    /** Gives the position after the message, or its own if it has failed. */
    private int readOne(byte[] in, int p, int end, boolean ended) {
        routines.ended = ended && end - p < window;
        int stop = Arithmetic.within(p, end, window);
        Object message = fault == null ? routines.built(in, p, stop, inputs) : null;
        int next = message != null ? (int) routines.number : routines.read(in, p, stop, storage.root(), inputs);
        if (next < 0) {
            return p;
        } else if (message == null) {
            message = mode == Mode.VIEWS ? storage.root().view() : value();
        }
        reportStretch();
        position = next;
        if (message == null) {
            return p;
        } else if (mode == Mode.ONE_VALUE && hasDelivered) {
            error = new Fault(Kind.LEFT_OVER, origin + p, "", "a second message follows").over(origin + p, 0);
        } else {
            hasDelivered = true;
            action.accept(message);
        }
        return next;
    }

    /** Passes over the first byte of a message that the reader has just refused. */
    private void damaged(int p, byte first) {
        if (fault == null) {
            Fault found = routines.fault(wire.sites(), origin);
            if (routines.wantedEnd() - p > window) {
                String reason = "the message is longer than its limit of "
                        + wire.sizes().message() + " bytes";
                found = new Fault(Kind.TOO_LONG, found.offset(), found.path(), reason);
            }
            openStretch(found, p, 0);
        }
        if (wire.idle().boundary() >= 0 && wire.idle().boundary() != (first & 0xff)) {
            seeking = fault;
        }
        passOver();
    }

    /** Passes over one more byte of a damaged message whose tail could be taken for a good one. */
    private void seek(Fault cause, byte[] in, int p) {
        if (fault == null) {
            openStretch(cause, p, 0);
        }
        if (wire.idle().boundary() == (in[p] & 0xff)) {
            seeking = null;
        }
        passOver();
    }

    /** Is called when the input has ended or gone idle. */
    void endStretch() {
        seeking = null;
        reportStretch();
    }

    /** The message passed all the layout's checks, so it is a stretch of its own, and the next begins after it. */
    private int afterRefusal(int p) {
        RuntimeException cause = Objects.requireNonNull(refusal);
        refusal = null;
        int next = position;
        openStretch(new Fault(Kind.RANGE, origin + p, "", "a record refuses its values: " + cause, cause), p, next - p);
        reportStretch();
        return next;
    }

    /** Whether the routine that has just failed wants more bytes, within the window of a message at a position. */
    private boolean awaits(int p) {
        long needed = routines.wantedEnd() - p;
        if (routines.wantedEnd() < 0 || needed > window) {
            return false;
        }
        wanted = (int) needed;
        return true;
    }

    /** Whether a message that was not whole still is not. Over all its calls, this looks at each byte about once. */
    boolean isStillCut(byte[] in, int p, int end) {
        if (end - p < wanted) {
            return true;
        }
        routines.ended = false;
        routines.mark = 0;
        return routines.skim(in, p, end, inputs) < 0 && awaits(p);
    }

    /** Is called when the unfinished message is another, or has moved. */
    void forgetSkim() {
        routines.marks = 0;
    }

    private void openStretch(Fault found, int p, int length) {
        if (handler == null) {
            error = found.over(origin + p, 0);
        } else {
            fault = found;
            stretchStart = origin + p;
            stretchLength = length;
        }
    }

    private void passOver() {
        if (fault != null && ++stretchLength == LONGEST_STRETCH) {
            reportStretch();
        }
    }

    private void reportStretch() {
        if (fault != null && handler != null) {
            MessageException damage = fault.over(stretchStart, stretchLength);
            fault = null;
            position = (int) (stretchStart + stretchLength - origin);
            handler.accept(damage);
        }
    }

    /** Is called between chunks. */
    void trim() {
        storage.trim();
    }
}
