package dev.lockstep.xml.bind;

import dev.lockstep.Failure;
import dev.lockstep.Status;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.PushState;
import dev.lockstep.xml.input.Decoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The push parser of a binding. It has an engine of its own, since nothing says when it is done with. */
final class PushedRecords implements XmlRecordParser {
    private static final byte[] NOTHING = {};
    private static final int COPY_SIZE = 1 << 12;

    private record XmlFailure(Kind kind, long offset, int found, String expected, String message) implements Failure {}

    private final Engine engine;
    private final Decoding decoding = new Decoding();
    private final PushState state;
    private final RecordCursor reading;
    private final Consumer<Object> action;
    private byte[] copy = NOTHING;
    private @Nullable XmlException error;
    private long offset;

    PushedRecords(Model model, XmlOptions options, Handlers handlers, Consumer<Object> action) {
        this.engine = RecordCursor.engineFor(options);
        this.reading = new RecordCursor(model, engine, options);
        reading.handleWith(handlers);
        this.action = action;
        this.state = new PushState(engine, decoding);
    }

    @Override
    public Status feed(byte[] bytes, int from, int length) {
        Objects.checkFromIndexSize(from, length, bytes.length);
        if (state.isGoing()) {
            offset += length;
            decoding.push(bytes, from, from + length);
            run(Status.NEED_MORE);
        }
        return state.status();
    }

    @Override
    public Status feed(ByteBuffer buffer) {
        if (state.isGoing() && buffer.hasArray()) {
            feed(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
            buffer.position(buffer.limit());
        }
        while (buffer.hasRemaining() && !state.status().isFinal()) {
            if (copy.length == 0) {
                copy = new byte[COPY_SIZE];
            }
            int length = Math.min(COPY_SIZE, buffer.remaining());
            buffer.get(copy, 0, length);
            feed(copy, 0, length);
        }
        return state.status();
    }

    @Override
    public Status end() {
        if (state.isGoing()) {
            decoding.endPushed();
            run(Status.DONE);
        }
        return state.status();
    }

    @Override
    public void reset() {
        state.restart(null, null);
        reading.reset();
        error = null;
        offset = 0;
    }

    @Override
    public long offset() {
        return offset;
    }

    @Override
    public Status lastStatus() {
        return state.status();
    }

    @Override
    public Optional<XmlException> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public Failure failure() {
        if (error == null) {
            throw new IllegalStateException("The parser has not failed.");
        }
        String message = Objects.requireNonNull(error.getMessage());
        return new XmlFailure(
                Failure.Kind.NO_MATCH, error.offset(), Failure.NO_BYTE, "XML that fits the binding", message);
    }

    private void run(Status ifAllIsWell) {
        state.enter();
        try {
            for (Frame record = nextRecord(); record != null; record = nextRecord()) {
                if (reading.accepts(record)) {
                    action.accept(record.view());
                }
            }
            state.settle(error == null ? ifAllIsWell : Status.FAILED);
        } finally {
            state.leave();
        }
        decoding.letGo();
    }

    /** Catches here, and not around the callbacks, whose own exceptions must reach the caller. */
    private @Nullable Frame nextRecord() {
        try {
            return reading.nextRecord();
        } catch (XmlException refused) {
            if (reading.handlerThrew()) {
                throw refused;
            }
            error = refused;
            return null;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
