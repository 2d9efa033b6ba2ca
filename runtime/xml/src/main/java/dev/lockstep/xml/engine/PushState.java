package dev.lockstep.xml.engine;

import dev.lockstep.Status;
import dev.lockstep.xml.input.Decoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Where a push parser is in the life of a document, and which calls it must refuse there. Callbacks run between {@link
 * #enter} and {@link #leave}; a run that leaves without having been {@linkplain #settle settled} was interrupted.
 */
public final class PushState {
    private final Engine engine;
    private final Decoding decoding;
    private Status status = Status.NEED_MORE;
    private boolean running;
    private boolean interrupted;

    /** Opens the engine on its first document. */
    public PushState(Engine engine, Decoding decoding) {
        this.engine = engine;
        this.decoding = decoding;
        engine.open(decoding.openPushed(null, null));
    }

    public Status status() {
        return status;
    }

    public void restart(@Nullable String systemId, @Nullable Charset encoding) {
        checkNotRunning();
        closeEngine();
        engine.open(decoding.openPushed(systemId, encoding));
        status = Status.NEED_MORE;
        interrupted = false;
    }

    /** Whether the parser takes more input. Throws if it must not be called at all. */
    public boolean isGoing() {
        checkNotRunning();
        if (interrupted) {
            throw new IllegalStateException("An exception interrupted the parser; reset it first.");
        }
        return !status.isFinal();
    }

    public void enter() {
        running = true;
        interrupted = true;
    }

    public void settle(Status result) {
        status = result;
        interrupted = false;
    }

    /** Closes the engine if the document cannot go on. */
    public void leave() {
        running = false;
        if (interrupted || status.isFinal()) {
            closeEngine();
        }
    }

    private void checkNotRunning() {
        if (running) {
            throw new IllegalStateException("A callback must not feed, end or reset its own parser.");
        }
    }

    private void closeEngine() {
        try {
            engine.close();
        } catch (IOException unclosable) {
            throw new UncheckedIOException(unclosable);
        }
    }
}
