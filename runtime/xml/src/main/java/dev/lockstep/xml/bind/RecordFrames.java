package dev.lockstep.xml.bind;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The frames of the open records: a stack, which keeps a frame of each kind for each depth of records in records. */
final class RecordFrames {
    private final Model model;
    private final int kinds;
    private @Nullable Frame[] made;

    /** The index in {@link #made} of each open record. */
    private int[] open = new int[1];

    private int size;

    RecordFrames(Model model) {
        this.model = model;
        this.kinds = model.openings().length;
        this.made = new Frame[kinds];
    }

    void reset() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Opens an empty record. */
    Frame push(int kind) {
        if (size == open.length) {
            open = Arrays.copyOf(open, 2 * size);
            made = Arrays.copyOf(made, 2 * size * kinds);
        }
        int index = size * kinds + kind;
        open[size++] = index;
        Frame record = made[index];
        if (record == null) {
            record = new Frame(model.shapes().get(kind));
            made[index] = record;
        }
        record.clear();
        record.forgetFaults();
        return record;
    }

    Frame top() {
        return Objects.requireNonNull(made[open[size - 1]]);
    }

    Frame pop() {
        Frame record = top();
        size--;
        return record;
    }
}
