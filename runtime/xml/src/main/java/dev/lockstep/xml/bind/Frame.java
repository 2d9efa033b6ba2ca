package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBindingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The values of one bound element, and the view of them. Frames are reused within a document, and never shared beyond it. */
final class Frame implements Slots {
    final Model.Shape shape;
    final State[] states;
    final Slot[] slots;

    /** The frame of the record that this is in, or is. */
    final Frame record;

    /** How many frames lie between this and its record. */
    final int nesting;

    /** The first fault in a record that is to be skipped. */
    @Nullable
    XmlBindingException fault;

    private @Nullable Object view;

    Frame(Model.Shape shape, @Nullable Frame parent) {
        this.shape = shape;
        this.states = shape.states();
        this.record = parent == null ? this : parent.record;
        this.nesting = parent == null ? 0 : parent.nesting + 1;
        this.slots = Arrays.stream(shape.fields()).map(Slot::new).toArray(Slot[]::new);
    }

    void clear() {
        fault = null;
        for (Slot slot : slots) {
            slot.clear();
        }
    }

    boolean isDoomed() {
        return record.fault != null;
    }

    Object view() {
        if (view == null) {
            view = shape.view().apply(this);
        }
        return view;
    }

    @Override
    public boolean getBoolean(int field) {
        return getLong(field) != 0;
    }

    @Override
    public long getLong(int field) {
        return slots[field].numbers[0];
    }

    @Override
    public float getFloat(int field) {
        return (float) getDouble(field);
    }

    @Override
    public double getDouble(int field) {
        return Double.longBitsToDouble(getLong(field));
    }

    @Override
    public Object get(int field) {
        return slots[field].item(0);
    }

    @Override
    public OptionalInt optionalInt(int field) {
        return slots[field].size == 0 ? OptionalInt.empty() : OptionalInt.of((int) getLong(field));
    }

    @Override
    public OptionalLong optionalLong(int field) {
        return slots[field].size == 0 ? OptionalLong.empty() : OptionalLong.of(getLong(field));
    }

    @Override
    public OptionalDouble optionalDouble(int field) {
        return slots[field].size == 0 ? OptionalDouble.empty() : OptionalDouble.of(getDouble(field));
    }

    @Override
    @SuppressWarnings("unchecked") // The view and the model were made from the same getter.
    public <V> Optional<V> optional(int field) {
        return (Optional<V>) slots[field].optional();
    }

    @Override
    @SuppressWarnings("unchecked") // The view and the model were made from the same getter.
    public <V> List<V> list(int field) {
        return (List<V>) slots[field].list();
    }
}
