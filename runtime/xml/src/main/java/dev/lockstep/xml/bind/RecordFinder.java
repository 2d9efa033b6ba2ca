package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the path of the records from the document, and explains a document that it cannot match. */
final class RecordFinder {
    private final Model model;
    private final State[] states;
    private final Engine engine;
    private final Decisions decisions;
    private final RecordFaults faults;
    private boolean anyRecord;
    private @Nullable XmlBindingException nearMiss;

    RecordFinder(Model model, Engine engine, Decisions decisions, RecordFaults faults) {
        this.decisions = decisions;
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
    int next(int parent, boolean atRoot) {
        if (atRoot) {
            // Each document of a sequence is judged by itself.
            reset();
        }
        int state;
        try {
            state = decisions.next(states[parent]);
        } catch (MalformedException undecided) {
            throw engine.errorAtElement(undecided.reason());
        }
        if (!anyRecord) {
            watch(states[parent], atRoot && state == State.NOWHERE, engine.namespace(), engine.localName());
            anyRecord = kind(state) >= 0 && !model.isOpening(kind(state));
        }
        return state;
    }

    int kind(int state) {
        return state == State.NOWHERE ? State.NO_RECORD : states[state].kind;
    }

    int trackOf(int state) {
        return states[state].track;
    }

    /** The state to give {@link #next} for the children of an element, or {@code NOWHERE} if no record can lie inside it. */
    int below(int state) {
        return state != State.NOWHERE && states[state].hasMoves ? state : State.NOWHERE;
    }

    void endDocument() {
        if (!anyRecord && nearMiss != null) {
            throw nearMiss;
        }
    }

    private void watch(State parent, boolean wrongRoot, String namespace, String local) {
        if (wrongRoot) {
            String wanted = Arrays.stream(parent.moves)
                    .map(move -> move.name() + (move.name().covers(namespace, local) ? " with other attributes" : ""))
                    .collect(Collectors.joining(" or "));
            throw faults.here("the root is " + new NamePattern(namespace, local) + ", but " + model.records()
                    + " needs " + wanted);
        } else if (nearMiss == null) {
            Optional<NamePattern> wanted = parent.nearMiss(namespace, local);
            if (wanted.isPresent()) {
                nearMiss = faults.here("the document has no record: this is " + new NamePattern(namespace, local)
                        + ", but " + model.records() + " needs " + wanted.get());
            }
        }
    }
}
