package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBindingException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one bound element. Frames are reused, but beyond a document only if nobody was shown their views. */
final class Frame extends Slots {
    final Model.Shape shape;
    final State[] states;
    final FieldSlot[] slots;
    /** Whether it makes a Java record, and so has no view. */
    final boolean makesRecord;

    /** Whether it is the key and the value of one entry of a map. */
    final boolean isEntry;

    /** The frame of the record that this is in, or is. */
    final Frame record;
    /** How many frames lie between this and its record. */
    final int nesting;
    /** In the frame of a record that is to be skipped, its first fault. */
    @Nullable
    XmlBindingException fault;

    /** In a record or a holder, whether a test that is still open may yet discard it, and its faults with it. */
    boolean isTentative;
    /** What has been dropped from it meanwhile, of which the handler has not heard. */
    @Nullable
    List<XmlBindingException> drops;

    /** The contexts that it has borrowed from meanwhile. */
    @Nullable
    List<Context> loans;

    boolean isHolder;

    /** The least that is lost if this is bad: the nearest frame that is optional or an item of a list, or else the record. */
    final Frame unit;
    /** In a unit that is not the record, whether it is to be taken out of its slot when it ends. */
    boolean isDropped;

    /** Set if it holds the values that an ancestor lends. */
    @Nullable
    Context context;

    private final @Nullable FieldSlot home;
    final int alternative;

    /** That of a record. */
    Frame(Model.Shape shape) {
        this(shape, null, null, 0);
    }

    Frame(Model.Shape shape, @Nullable Frame parent, @Nullable FieldSlot home, int alternative) {
        this(shape, parent, home, alternative, slotsOf(shape.fields()), parent == null ? 0 : parent.nesting + 1);
    }

    /** Stands in for a frame, but has only one of its fields, and is a record as far as faults go. */
    static Frame holderFor(Frame owner, int field) {
        FieldSlot[] slots = new FieldSlot[field + 1];
        Arrays.fill(slots, new FieldSlot(owner.slots[field].field));
        Frame holder = new Frame(owner.shape, null, null, 0, slots, owner.nesting);
        holder.isHolder = true;
        return holder;
    }

    void forgetFaults() {
        fault = null;
        isTentative = false;
        if (drops != null) {
            drops = null;
        }
        if (loans != null) {
            loans.clear();
        }
    }

    private static FieldSlot[] slotsOf(BoundField[] fields) {
        FieldSlot[] slots = new FieldSlot[fields.length];
        Arrays.setAll(slots, field -> new FieldSlot(fields[field]));
        return slots;
    }

    private Frame(
            Model.Shape shape,
            @Nullable Frame parent,
            @Nullable FieldSlot home,
            int alternative,
            FieldSlot[] slots,
            int nesting) {
        super(slots, shape.view());
        this.shape = shape;
        this.isEntry = shape.view() == JavaTypes.ENTRY;
        this.makesRecord = shape.view() instanceof RecordMaker;
        this.states = shape.states();
        this.record = parent == null ? this : parent.record;
        this.nesting = nesting;
        this.slots = slots;
        this.unit = parent != null && home != null && home.isRequired ? parent.unit : this;
        this.home = home;
        this.alternative = alternative;
    }

    /** For an entry that is complete. Says whether its key is new. */
    boolean joinMap() {
        return Objects.requireNonNull(home).indexEntry(this);
    }

    String mapName() {
        return Objects.requireNonNull(home).field.name();
    }

    boolean isDoomed() {
        return record.fault != null || unit.isDropped;
    }

    /** At its end tag. Only items that have ended can follow it in its slot, so no index that is still held moves. */
    void leaveIfDropped() {
        if (isDropped && home != null) {
            home.removeStruct(alternative, this);
        }
    }
}
