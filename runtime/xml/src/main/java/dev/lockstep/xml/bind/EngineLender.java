package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.input.Decoding;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lends the engines of one binding, to any thread. What they remember of markup has that binding's decisions on it. */
final class EngineLender {
    /** A cursor is made anew after so many bytes, so that its frames cannot grow with all that has ever been read. */
    private static final long CURSOR_LIFE = 1 << 18;

    private final class Parts {
        final Engine engine = RecordCursor.engineFor(options);
        final Decoding decoding = new Decoding();

        @Nullable
        RecordCursor cursor;

        long cursorAge;
    }

    /** An engine that nobody else has until this is closed. */
    final class Loan implements Closeable {
        private final Parts parts;
        private boolean closed;

        private Loan(Parts parts) {
            this.parts = parts;
        }

        /** It has frames of its own, so a view that is kept by mistake never shows another's document. */
        RecordCursor cursorForViews(Handlers handlers) {
            RecordCursor cursor = new RecordCursor(model, parts.engine, options);
            cursor.handleWith(handlers);
            return cursor;
        }

        /** For a caller that gives out only copies. Making frames would cost a small document more than reading it. */
        RecordCursor cursorForValues(Handlers handlers) {
            RecordCursor cursor = parts.cursor;
            if (cursor == null) {
                cursor = new RecordCursor(model, parts.engine, options);
                parts.cursor = cursor;
                parts.cursorAge = 0;
            }
            cursor.reset();
            cursor.handleWith(handlers);
            return cursor;
        }

        boolean isClosed() {
            return closed;
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                parts.cursorAge += parts.engine.bytesRead();
                if (parts.cursorAge > CURSOR_LIFE) {
                    parts.cursor = null;
                } else if (parts.cursor != null) {
                    parts.cursor.handleWith(Handlers.NONE);
                }
                parts.engine.close();
                idle.give(parts);
            }
        }
    }

    final XmlOptions options;
    private final Model model;
    private final IdlePool<Parts> idle = new IdlePool<>();

    EngineLender(Model model, XmlOptions options) {
        this.model = model;
        this.options = options;
    }

    Loan open(XmlInput input) throws IOException {
        Parts parts = idle.take(any -> true, Parts::new);
        parts.engine.open(parts.decoding.open(input));
        return new Loan(parts);
    }
}
