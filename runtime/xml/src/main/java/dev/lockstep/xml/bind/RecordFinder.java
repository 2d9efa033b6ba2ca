package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the path of the records from the document, and explains a document that it cannot match. */
final class RecordFinder {
    private final Model model;
    private final State[] states;
    private final Engine engine;
    private final RecordFaults faults;
    private boolean anyRecord;
    private @Nullable XmlBindingException nearMiss;

    RecordFinder(Model model, Engine engine, RecordFaults faults) {
        this.model = model;
        this.states = model.finder();
        this.engine = engine;
        this.faults = faults;
    }

    void reset() {
        anyRecord = false;
        nearMiss = null;
    }

    /** The state of the element whose start tag the engine is at, given its parent's. */
    int next(int parent, boolean atRoot, String namespace, String local) {
        if (parent == State.NOWHERE) {
            return State.NOWHERE;
        }
        int state;
        try {
            state = states[parent].next(engine, namespace, local);
        } catch (MalformedException undecided) {
            throw engine.errorAtElement(undecided.reason());
        }
        if (!anyRecord) {
            watch(states[parent], atRoot && state == State.NOWHERE, namespace, local);
            anyRecord = isRecord(state);
        }
        return state;
    }

    boolean isRecord(int state) {
        return state != State.NOWHERE && states[state].bindsElement;
    }

    void endDocument() {
        if (!anyRecord && nearMiss != null) {
            throw nearMiss;
        }
    }

    private void watch(State parent, boolean wrongRoot, String namespace, String local) {
        if (wrongRoot) {
            NamePattern wanted = parent.moves[0].name();
            String how = wanted.covers(namespace, local) ? " with other attributes" : "";
            throw faults.here("the root is " + new NamePattern(namespace, local) + ", but " + model.records()
                    + " needs " + wanted + how);
        } else if (nearMiss == null) {
            Optional<NamePattern> wanted = parent.nearMiss(namespace, local);
            if (wanted.isPresent()) {
                nearMiss = faults.here("the document has no record: this is " + new NamePattern(namespace, local)
                        + ", but " + model.records() + " needs " + wanted.get());
            }
        }
    }
}
