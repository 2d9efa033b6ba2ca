package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Binds single elements from an engine that belongs to a reader, and keeps a cursor for each binding. */
public final class ElementCursors {
    private final Engine engine;
    private final XmlOptions options;
    private final IdentityHashMap<Model, RecordCursor> cursors = new IdentityHashMap<>(1);

    public ElementCursors(Engine engine, XmlOptions options) {
        this.engine = engine;
        this.options = options;
    }

    /** The engine must be at a start tag. */
    public <T> T read(XmlBinder<T> any) throws IOException {
        Binder<T> binder = (Binder<T>) any;
        RecordCursor cursor = cursors.computeIfAbsent(
                Objects.requireNonNull(binder.model().atCursor()), model -> new RecordCursor(model, engine, options));
        // A fault waits for the end tag, so that the caller can catch it and read on.
        cursor.handleWith(new Handlers(kept -> {}, binder.handlers().values()));
        Frame record = cursor.element();
        if (record == null) {
            throw cursor.errorAtRecord(
                    "the element does not pass the tests in " + binder.model().records());
        } else if (record.fault != null) {
            throw record.fault;
        }
        return binder.valueOf(record.view());
    }
}
