package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBindingException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one bound element. Frames are reused, but beyond a document only if nobody was shown their views. */
final class Frame extends Slots {
    final Model.Shape shape;
    final State[] states;
    final FieldSlot[] slots;
    /** Whether it makes a Java record, and so has no view. */
    final boolean makesRecord;

    /** The frame of the record that this is in, or is. */
    final Frame record;
    /** How many frames lie between this and its record. */
    final int nesting;
    /** In the frame of a record that is to be skipped, its first fault. */
    @Nullable
    XmlBindingException fault;

    Frame(Model.Shape shape, @Nullable Frame parent) {
        this(shape, parent, slotsOf(shape.fields()));
    }

    private static FieldSlot[] slotsOf(BoundField[] fields) {
        FieldSlot[] slots = new FieldSlot[fields.length];
        Arrays.setAll(slots, field -> new FieldSlot(fields[field]));
        return slots;
    }

    private Frame(Model.Shape shape, @Nullable Frame parent, FieldSlot[] slots) {
        super(slots, shape.view());
        this.shape = shape;
        this.makesRecord = shape.view() instanceof RecordMaker;
        this.states = shape.states();
        this.record = parent == null ? this : parent.record;
        this.nesting = parent == null ? 0 : parent.nesting + 1;
        this.slots = slots;
    }

    boolean isDoomed() {
        return record.fault != null;
    }
}
