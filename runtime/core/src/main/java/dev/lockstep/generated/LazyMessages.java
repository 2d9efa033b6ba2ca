package dev.lockstep.generated;

import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The source of a stream of values. It parses a chunk at a time, and keeps the messages and the damage in one queue, so that
 * the handler hears of nothing beyond the message that was asked for. It closes its input at the end or at an error.
 */
final class LazyMessages<T> extends Spliterators.AbstractSpliterator<T> {
    static final int CHUNK = 1 << 13;

    interface Chunks {
        /** Feeds the next few bytes, or the end. */
        void feed(MessageParser parser) throws IOException;
    }

    private final Class<T> type;
    private final @Nullable Consumer<? super MessageException> handler;
    private final Chunks chunks;
    private final Closeable input;
    private final Queue<Object> found = new ArrayDeque<>();
    private final PushedMessages parser;
    private boolean closed;

    LazyMessages(
            Wire<T> wire,
            @Nullable Consumer<? super MessageException> handler,
            int[] inputs,
            Chunks chunks,
            Closeable input) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.type = wire.type();
        this.handler = handler;
        this.chunks = chunks;
        this.input = input;
        this.parser = new PushedMessages(wire);
        parser.framer().serve(Framer.Mode.VALUES, found::add, handler == null ? null : found::add, inputs);
    }

    Stream<T> stream() {
        return StreamSupport.stream(this, false).onClose(this::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        T value = null;
        try {
            value = next();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } finally {
            if (value == null) {
                close();
            }
        }
        if (value != null) {
            action.accept(value);
        }
        return value != null;
    }

    private @Nullable T next() throws IOException {
        while (!found.isEmpty() || !parser.lastStatus().isFinal()) {
            if (closed) {
                throw new IllegalStateException("The stream of messages is closed, or has failed.");
            } else if (found.isEmpty()) {
                chunks.feed(parser);
            } else if (handler != null && found.element() instanceof MessageException) {
                handler.accept((MessageException) found.remove());
            } else {
                return type.cast(found.remove());
            }
        }
        if (parser.error().isPresent()) {
            throw parser.error().get();
        }
        return null;
    }

    private void close() {
        closed = true;
        try {
            input.close();
        } catch (IOException unclosable) {
            throw new UncheckedIOException(unclosable);
        }
    }
}
