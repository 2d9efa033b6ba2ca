package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What the compiler knows about the bytes that a lookahead has taken from the input and that are now read again.
 *
 * @param bytes the values that each could have. The first is the byte before them all, for the sake of {@code $last}
 * @param next the index of the first that has not been matched
 */
record Window(List<Symbols> bytes, int next, Phase phase) {
    static final Window EMPTY = new Window(List.of(Symbols.BYTES), 1, Phase.UNMATCHED);

    /** The machine's phases of the cursor, for a cursor that is in the window. */
    enum Phase {
        UNMATCHED,
        MATCHED,
        /** An open pattern ended before the next byte. */
        CLOSED,
        /** At the limit of a block. */
        BETWEEN
    }

    /** How many bytes are still to be matched. */
    int lag() {
        return bytes.size() - next;
    }

    /** The index of the byte that {@code $last} means. */
    int last() {
        return phase == Phase.UNMATCHED ? next : next - 1;
    }

    Window taken() {
        return phase == Phase.BETWEEN ? this : new Window(bytes, next + 1, Phase.MATCHED);
    }

    Window closed() {
        return phase == Phase.BETWEEN ? this : in(Phase.CLOSED);
    }

    /** After an action's error, which gives a matched byte back. */
    Window released() {
        return phase == Phase.BETWEEN
                ? this
                : new Window(bytes, phase == Phase.MATCHED ? next - 1 : next, Phase.UNMATCHED);
    }

    Window in(Phase newPhase) {
        return new Window(bytes, next, newPhase);
    }

    /** As a state finds it: what has been matched can no longer be given back, so all but its last byte is forgotten. */
    Window settled() {
        return new Window(List.copyOf(bytes.subList(next - 1, bytes.size())), 1, Phase.UNMATCHED);
    }

    /** With more known about a byte, or with one more at the end. */
    Window with(int index, Symbols values) {
        List<Symbols> changed = new ArrayList<>(bytes);
        if (index == bytes.size()) {
            changed.add(values);
        } else {
            changed.set(index, values);
        }
        return new Window(changed, next, phase);
    }

    /** With nothing known about the bytes from one index up to another. */
    Window forgetting(int from, int to) {
        List<Symbols> changed = new ArrayList<>(bytes);
        Collections.fill(changed.subList(from, to), Symbols.BYTES);
        return new Window(changed, next, phase);
    }
}
