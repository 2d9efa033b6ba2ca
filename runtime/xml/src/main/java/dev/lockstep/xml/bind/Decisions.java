package dev.lockstep.xml.bind;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.TagShape;
import java.util.Arrays;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * What states make of the names in the current start tag. Where the engine remembers the tag, the answers hang on its
 * {@link TagShape}, so that names are compared once and not at each tag.
 */
final class Decisions {
    /** Ends the pairs that {@link #takings} gives. */
    static final int END = -1;

    private static final NamePattern NIL = NamePattern.of(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");

    /** For more states than this, a search of what was decided would cost more than deciding again. */
    private static final int MAX_STATES = 16;

    /** In place of a target: it depends on the values of attributes. */
    private static final int BY_VALUES = -2;

    /** Of one state and one shape. Those of a shape form a chain, whose oldest is its head. */
    private static final class Decision {
        final State state;
        final int target;
        final int[] takings;
        final int nil;

        @Nullable
        Decision next;

        Decision(State state, int target, int[] takings, int nil) {
            this.state = state;
            this.target = target;
            this.takings = takings;
            this.nil = nil;
        }
    }

    private final Engine engine;
    private int[] pairs = new int[1];

    Decisions(Engine engine) {
        this.engine = engine;
    }

    /** The state of the element, given its parent's. Throws as {@link State.Move#target} does. */
    int next(State parent) {
        Decision decided = of(parent);
        return decided == null || decided.target == BY_VALUES ? search(parent) : decided.target;
    }

    private int search(State parent) {
        State.Move move = parent.move(engine.namespace(), engine.localName());
        return move == null ? State.NOWHERE : move.target(engine);
    }

    /** The index of each attribute that the element's state binds, each followed by its field. Valid until the next call. */
    int[] takings(State state) {
        Decision decided = of(state);
        if (decided != null) {
            return decided.takings;
        }
        findTakings(state);
        return pairs;
    }

    /** The index of {@code xsi:nil}, or -1. */
    int nil() {
        TagShape shape = engine.shape();
        return shape != null && shape.decision instanceof Decision any ? any.nil : State.attributeIndex(engine, NIL);
    }

    private @Nullable Decision of(State state) {
        TagShape shape = engine.shape();
        if (shape == null) {
            return null;
        }
        for (Decision decision = (Decision) shape.decision; decision != null; decision = decision.next) {
            if (decision.state == state) {
                return decision;
            }
        }
        return remember(shape, state);
    }

    private @Nullable Decision remember(TagShape shape, State state) {
        Decision last = (Decision) shape.decision;
        for (int count = 1; last != null && last.next != null; last = last.next) {
            if (++count == MAX_STATES) {
                return null;
            }
        }
        int length = findTakings(state);
        State.Move move = state.move(engine.namespace(), engine.localName());
        int target = move == null ? State.NOWHERE : move.probes().length == 0 ? move.target(engine) : BY_VALUES;
        Decision decision = new Decision(state, target, Arrays.copyOf(pairs, length), nil());
        if (last == null) {
            shape.decision = decision;
        } else {
            last.next = decision;
        }
        return decision;
    }

    /** Gives the length that it has filled. */
    private int findTakings(State state) {
        int length = 0;
        for (int i = 0, count = engine.attributeCount(); i < count; i++) {
            String local = engine.attributeLocalName(i);
            for (Model.Attribute goal : state.attributes) {
                if (goal.name().isLocally(local) && goal.name().isIn(engine.attributeNamespace(i))) {
                    if (length + 2 >= pairs.length) {
                        pairs = Arrays.copyOf(pairs, 2 * length + 3);
                    }
                    pairs[length++] = i;
                    pairs[length++] = goal.field();
                }
            }
        }
        pairs[length] = END;
        return length + 1;
    }
}
