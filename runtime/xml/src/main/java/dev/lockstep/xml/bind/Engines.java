package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.Decoding;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A few idle engines with the same options, for any thread. They are held softly, as a document may have grown them. */
final class Engines {
    static final Engines WITH_DEFAULTS = new Engines(XmlOptions.defaults());

    private static final int KEPT = 8;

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
                give(parts);
            }
        }
    }

    final XmlOptions options;
    private final AtomicReferenceArray<SoftReference<Parts>> idle = new AtomicReferenceArray<>(KEPT);

    Engines(XmlOptions options) {
        this.options = options;
    }

    Loan open(XmlInput input) throws IOException {
        Parts parts = take();
        parts.engine.open(parts.decoding.open(input));
        return new Loan(parts);
    }

    private Parts take() {
        for (int i = 0; i < KEPT; i++) {
            SoftReference<Parts> held = idle.get(i) == null ? null : idle.getAndSet(i, null);
            Parts parts = held == null ? null : held.get();
            if (parts != null) {
                return parts;
            }
        }
        return new Parts(Reading.engineFor(options), new Decoding());
    }

    private void give(Parts parts) {
        SoftReference<Parts> held = new SoftReference<>(parts);
        for (int i = 0; i < KEPT; i++) {
            if (idle.compareAndSet(i, null, held)) {
                return;
            }
        }
    }
}
