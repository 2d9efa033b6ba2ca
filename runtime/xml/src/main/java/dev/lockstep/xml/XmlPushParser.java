package dev.lockstep.xml;

import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.PushState;
import dev.lockstep.xml.input.Decoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses a document that is handed to it in chunks of any size, and calls a handler for each node. Where the chunks are cut
 * never changes the nodes, their positions or an error. It is for one thread at a time.
 *
 * <p>A feed always takes the whole chunk, and keeps no reference to it. If a callback answers {@link Verdict#PAUSE}, the
 * unread rest is copied and the result is {@code YIELDED}; {@link #resume}, or the next feed or end, goes on from there.
 * That is why this is not a {@link dev.lockstep.StreamParser}, whose caller feeds the rest again.
 *
 * <p>Once it is {@code DONE} or has {@code FAILED}, it gives the same status until it is reset. An exception from a callback
 * or a resolver reaches the caller, an {@link IOException} as an {@link UncheckedIOException}, and leaves the parser
 * unusable until it is reset. A callback must not feed, end or reset its own parser.
 *
 * @param <U> the user's own object, which each callback is handed
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlPushParser<U extends @Nullable Object> {
    private static final byte[] NOTHING = {};
    private static final int COPY_SIZE = 1 << 13;

    private final Engine engine;
    private final Decoding decoding = new Decoding();
    private final PushState state;
    private final XmlHandler<? super U> handler;
    private U user;
    private byte[] copy = NOTHING;
    private @Nullable XmlException error;
    private boolean ended;

    public XmlPushParser(XmlHandler<? super U> handler, U user) {
        this(XmlOptions.defaults(), handler, user);
    }

    public XmlPushParser(XmlOptions options, XmlHandler<? super U> handler, U user) {
        this.engine = new Engine(options);
        this.handler = Objects.requireNonNull(handler);
        this.user = user;
        this.state = new PushState(engine, decoding);
    }

    public Status feed(byte[] bytes) {
        return feed(bytes, 0, bytes.length);
    }

    /** The result is never {@code DONE}, since comments may follow the root element. */
    public Status feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (!state.isGoing()) {
            return state.status();
        } else if (ended && length > 0) {
            throw new IllegalStateException("The input has been ended; reset the parser for another document.");
        }
        decoding.push(bytes, offset, offset + length);
        return run(bytes);
    }

    /** Takes the bytes that remain, and moves the position to the limit. One without an array is copied a piece at a time. */
    public Status feed(ByteBuffer buffer) {
        if (buffer.hasArray()) {
            feed(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
        } else {
            feedCopies(buffer);
        }
        buffer.position(buffer.limit());
        return state.status();
    }

    /** Goes on after a pause, with no new bytes. */
    public Status resume() {
        return feed(NOTHING);
    }

    /** Says that the input is over. The result is never {@code NEED_MORE}; after {@code YIELDED}, call it again. */
    public Status end() {
        if (state.isGoing()) {
            ended = true;
            decoding.endPushed();
        }
        return resume();
    }

    /** Starts on a new document, with the same user's object. */
    public void reset() {
        reset(user, null, null);
    }

    /** Starts on a new document, with another user's object. */
    public void reset(U newUser) {
        reset(newUser, null, null);
    }

    /**
     * Starts on a new document, and closes any external entity that the last one left open.
     *
     * @param systemId as for {@link XmlInput#withSystemId}
     * @param encoding as for {@link XmlInput#withEncoding(Charset)}
     */
    public void reset(U newUser, @Nullable String systemId, @Nullable Charset encoding) {
        state.restart(systemId, encoding);
        user = newUser;
        error = null;
        ended = false;
    }

    /** The object that each callback is handed. */
    public U user() {
        return user;
    }

    /** What the last feed, resume or end returned. After a reset, {@code NEED_MORE}. */
    public Status lastStatus() {
        return state.status();
    }

    /** Why the parser {@code FAILED}. Empty if it has not, or if a callback stopped it. */
    public Optional<XmlException> error() {
        return Optional.ofNullable(error);
    }

    private void feedCopies(ByteBuffer buffer) {
        if (copy.length == 0) {
            copy = new byte[COPY_SIZE];
        }
        boolean paused = false;
        do {
            int length = Math.min(COPY_SIZE, buffer.remaining());
            buffer.get(buffer.position(), copy, 0, length);
            if (paused) {
                decoding.push(copy, 0, length);
                decoding.letGo();
            } else {
                paused = feed(copy, 0, length) == Status.YIELDED;
            }
            buffer.position(buffer.position() + length);
        } while (buffer.hasRemaining() && !state.status().isFinal());
    }

    private Status run(byte[] pushed) {
        state.enter();
        try {
            state.settle(callBack());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } finally {
            state.leave();
        }
        if (state.status() == Status.YIELDED) {
            engine.detachFrom(pushed);
        }
        decoding.letGo();
        return state.status();
    }

    private Status callBack() throws IOException {
        while (advance()) {
            XmlNode.Kind kind = engine.kind();
            Verdict verdict =
                    switch (kind) {
                        case START_ELEMENT -> handler.startElement(engine, user);
                        case END_ELEMENT -> handler.endElement(engine, user);
                        case TEXT, CDATA -> handler.text(engine, user);
                        default -> handler.other(engine, user);
                    };
            if (Objects.requireNonNull(verdict, "A callback must return a verdict.") == Verdict.STOP) {
                return Status.FAILED;
            } else if (kind == XmlNode.Kind.END_DOCUMENT) {
                return Status.DONE;
            } else if (verdict == Verdict.PAUSE) {
                return Status.YIELDED;
            }
        }
        return error == null ? Status.NEED_MORE : Status.FAILED;
    }

    private boolean advance() throws IOException {
        try {
            return engine.advance();
        } catch (XmlException malformed) {
            error = malformed;
            return false;
        }
    }
}
