package dev.lockstep.xml.bind;

import dev.lockstep.xml.BadRecordHandler;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.engine.Engine;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Moves an engine from one record to the next. It can run out of input anywhere, and go on later. */
final class RecordCursor {
    private static final int NO_END = -1;

    private final Engine engine;
    private final RereadBudget repeats;
    private final RecordFaults faults;
    private final Matcher matcher;
    private @Nullable BadRecordHandler handler;
    private boolean skipping;

    /** For {@link #element}, the engine's depth at the end tag where reading stops. */
    private int lastDepth = NO_END;

    RecordCursor(Model model, Engine engine, XmlOptions options) {
        this.engine = engine;
        this.repeats = new RereadBudget(engine, options);
        this.faults = new RecordFaults(engine, repeats);
        this.matcher = new Matcher(model, engine, options, faults, repeats);
    }

    /** The matcher decides about each entity that was not read, since it knows whether a record depends on it. */
    static Engine engineFor(XmlOptions options) {
        return new Engine(options.withSkippedEntities(true));
    }

    void handleWith(Handlers handlers) {
        handler = handlers.records();
        faults.handleWith(handlers);
    }

    /** Whether what {@link #nextRecord} threw came from the handler of bad values. */
    boolean handlerThrew() {
        return faults.handlerThrew();
    }

    void reset() {
        repeats.reset();
        restart();
    }

    private void restart() {
        matcher.reset();
        faults.reset();
        skipping = false;
    }

    /** The view of the next good record. Null at the end of the document, or if a pushed input has run dry. */
    @Nullable
    Object next() throws IOException {
        for (Frame record = nextRecord(); record != null; record = nextRecord()) {
            if (accepts(record)) {
                return record.view();
            }
        }
        return null;
    }

    /** Tells the handler of a bad record. */
    boolean accepts(Frame record) {
        if (record.fault != null && handler != null) {
            handler.onBadRecord(record.fault);
        }
        return record.fault == null;
    }

    /** As {@link #next}, but for bad records too, and without calling the handler. */
    @Nullable
    Frame nextRecord() throws IOException {
        while (skipped() && engine.advance()) {
            switch (engine.kind()) {
                case START_ELEMENT -> {
                    skipping = !matcher.startElement();
                    Frame opening = matcher.takeOpening();
                    if (opening != null) {
                        return opening;
                    }
                }
                case END_ELEMENT -> {
                    Frame record = matcher.endElement();
                    if (record != null || (lastDepth != NO_END && engine.depth() == lastDepth)) {
                        return record;
                    }
                }
                case TEXT, CDATA -> matcher.text();
                case COMMENT, PROCESSING_INSTRUCTION -> matcher.markup();
                case SKIPPED_ENTITY -> matcher.unreadEntity();
                case END_DOCUMENT -> {
                    matcher.endDocument();
                    return null;
                }
                default -> {}
            }
        }
        return null;
    }

    /** From a start tag to its end tag, unless the record is only that start tag. Null if the element fails a test. */
    @Nullable
    Frame element() throws IOException {
        int depth = engine.depth();
        restart();
        skipping = !matcher.startElement();
        Frame record = matcher.takeOpening();
        if (record == null && !skipping) {
            lastDepth = depth;
            record = nextRecord();
        } else if (record == null) {
            engine.skipElement();
        }
        return record;
    }

    private boolean skipped() throws IOException {
        skipping = skipping && !engine.skipElement();
        return !skipping;
    }

    /** At the record that has just been given. */
    XmlBindingException errorAtRecord(String reason) {
        return faults.here(reason);
    }

    XmlBindingException errorAtEnd(String reason, String path) {
        XmlException place = new XmlException(
                reason, engine.systemId().orElse(null), engine.line(), engine.column(), engine.offset());
        return new XmlBindingException(place, path, null);
    }
}
