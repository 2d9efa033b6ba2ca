package dev.lockstep.generated;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The storage behind a view: a slot for each field of a struct, by number. The caller knows the types. */
public class Slots {
    private final Slot[] slots;
    private final Function<Slots, ?> newView;
    private @Nullable Object view;

    public Slots(Slot[] slots, Function<Slots, ?> newView) {
        this.slots = slots;
        this.newView = newView;
    }

    public final void clear() {
        for (Slot slot : slots) {
            slot.clear();
        }
    }

    /** The one view of these slots. */
    public final Object view() {
        if (view == null) {
            view = newView.apply(this);
        }
        return view;
    }

    public final boolean getBoolean(int field) {
        return getLong(field) != 0;
    }

    /** For every integer type, and {@code char}. */
    public final long getLong(int field) {
        return slots[field].firstNumber();
    }

    public final float getFloat(int field) {
        return (float) getDouble(field);
    }

    public final double getDouble(int field) {
        return Double.longBitsToDouble(getLong(field));
    }

    /** A required value of any type, boxed if it is primitive. */
    public final Object get(int field) {
        return slots[field].item(0);
    }

    public final OptionalInt optionalInt(int field) {
        return slots[field].size() == 0 ? OptionalInt.empty() : OptionalInt.of((int) getLong(field));
    }

    public final OptionalLong optionalLong(int field) {
        return slots[field].size() == 0 ? OptionalLong.empty() : OptionalLong.of(getLong(field));
    }

    public final OptionalDouble optionalDouble(int field) {
        return slots[field].size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(getDouble(field));
    }

    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public final <V> Optional<V> optional(int field) {
        return (Optional<V>) slots[field].optional();
    }

    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public final <V> List<V> list(int field) {
        return (List<V>) slots[field].list();
    }
}
