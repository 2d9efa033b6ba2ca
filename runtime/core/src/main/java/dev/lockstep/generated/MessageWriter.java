package dev.lockstep.generated;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ConcurrentModificationException;
import java.util.Objects;

/** Writes the messages of one layout, for any number of threads. A message is measured first, which makes all the checks. */
final class MessageWriter {
    private final Wire<?> wire;
    private final byte[] fill;
    private final boolean needsScratch;
    private final int lastPosition;
    /** It records nothing. */
    private final Routines shared;

    private final Pool<Routines> pool;

    MessageWriter(Wire<?> wire) {
        this.wire = wire;
        this.fill = wire.idle().isWritten() ? wire.idle().bytes() : new byte[0];
        this.needsScratch = wire.writesWithScratch();
        this.lastPosition = wire.sizes().lastPosition();
        this.shared = wire.routines().get();
        this.pool = new Pool<>(wire::newRoutines);
    }

    int maxSize() {
        return fill.length + wire.sizes().message();
    }

    int sizeOf(Object message, int[] inputs) {
        Routines routines = take(needsScratch);
        try {
            return measure(routines, message, inputs);
        } finally {
            give(routines);
        }
    }

    byte[] toBytes(Object message, int[] inputs) {
        Routines routines = take(needsScratch);
        try {
            byte[] bytes = new byte[measure(routines, message, inputs)];
            return emit(routines, message, inputs, bytes, 0, bytes.length);
        } finally {
            give(routines);
        }
    }

    void write(Object message, int[] inputs, ByteBuffer buffer) {
        boolean inPlace = buffer.hasArray() && buffer.arrayOffset() + buffer.position() <= lastPosition;
        Routines routines = take(needsScratch || !inPlace);
        try {
            int size = measure(routines, message, inputs);
            int at = buffer.position();
            if (size > buffer.limit() - at) {
                throw new BufferOverflowException();
            } else if (inPlace) {
                emit(routines, message, inputs, buffer.array(), buffer.arrayOffset() + at, size);
                buffer.position(at + size);
            } else {
                buffer.put(emit(routines, message, inputs, routines.output(size), 0, size), 0, size);
            }
        } finally {
            give(routines);
        }
    }

    void write(Object message, int[] inputs, OutputStream out) throws IOException {
        Routines routines = take(true);
        try {
            int size = measure(routines, message, inputs);
            out.write(emit(routines, message, inputs, routines.output(size), 0, size), 0, size);
        } finally {
            give(routines);
        }
    }

    private Routines take(boolean own) {
        return own ? pool.take() : shared;
    }

    private void give(Routines routines) {
        if (routines != shared) {
            pool.give(routines, routines.scratchSize());
        }
    }

    private int measure(Routines routines, Object message, int[] inputs) {
        int size = routines.measure(Objects.requireNonNull(message, "message"), inputs);
        if (size < 0) {
            throw refusal(message, inputs);
        }
        return fill.length + size;
    }

    /** Measures again, with routines that record why they fail. */
    private RuntimeException refusal(Object message, int[] inputs) {
        Routines recording = wire.newRoutines();
        if (recording.measure(message, inputs) >= 0) {
            return changed();
        }
        Fault fault = recording.fault(wire.sites(), 0);
        return new IllegalArgumentException("cannot write " + wire.name() + ": "
                + (fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.reason());
    }

    private byte[] emit(Routines routines, Object message, int[] inputs, byte[] out, int at, int size) {
        if (fill.length > 0) {
            System.arraycopy(fill, 0, out, at, fill.length);
        }
        if (routines.write(out, at + fill.length, message, inputs) != at + size) {
            throw changed();
        }
        return out;
    }

    private RuntimeException changed() {
        return new ConcurrentModificationException("The " + wire.name() + " changed while it was being written.");
    }
}
