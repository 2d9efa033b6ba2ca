package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.input.Decoding;
import java.io.Closeable;
import java.io.IOException;

/** Lends engines that have a binder's options, to any thread. */
final class EngineLender {
    static final EngineLender WITH_DEFAULTS = new EngineLender(XmlOptions.defaults());

    private record Parts(Engine engine, Decoding decoding) {}

    /** An engine that nobody else has until this is closed. */
    final class Loan implements Closeable {
        private final Parts parts;
        private boolean closed;

        private Loan(Parts parts) {
            this.parts = parts;
        }

        Engine engine() {
            return parts.engine;
        }

        boolean isClosed() {
            return closed;
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                parts.engine.close();
                idle.give(parts);
            }
        }
    }

    final XmlOptions options;
    private final IdlePool<Parts> idle = new IdlePool<>();

    EngineLender(XmlOptions options) {
        this.options = options;
    }

    Loan open(XmlInput input) throws IOException {
        Parts parts = idle.take(any -> true, () -> new Parts(RecordCursor.engineFor(options), new Decoding()));
        parts.engine.open(parts.decoding.open(input));
        return new Loan(parts);
    }
}
