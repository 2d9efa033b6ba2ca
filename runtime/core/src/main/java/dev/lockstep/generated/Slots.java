package dev.lockstep.generated;

import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The storage behind a view: a slot for each field of a struct, by number. The caller knows the types.
 *
 * <p>The number of each field that is not a list lies in one flat array, where its getter finds it with one load.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public class Slots {
    final long[] numbers;
    private final @Nullable Slot[] slots;

    /** What the getters read: the same array, until a field is borrowed. */
    private @Nullable Slot[] shown;

    private final Function<Slots, ?> newView;
    private @Nullable Object view;
    private Optional<Object> presentView = Optional.empty();

    /**
     * Takes over some new slots.
     *
     * @param slots a required primitive needs none
     * @param newView for a record, which can have no view, it makes the record
     */
    public Slots(@Nullable Slot[] slots, Function<Slots, ?> newView) {
        this.numbers = new long[slots.length];
        this.slots = slots;
        this.shown = slots;
        this.newView = newView;
        for (int field = 0; field < slots.length; field++) {
            Slot slot = slots[field];
            if (slot != null) {
                slot.startIn(numbers, field);
            }
        }
    }

    final Slot slot(int field) {
        return Objects.requireNonNull(shown[field]);
    }

    /** Shows a field of another struct as one of these, with no copy. That must not change for as long as it is shown. */
    public final void borrow(int field, Slots lender, int lent) {
        if (shown == slots) {
            shown = slots.clone();
        }
        Slot slot = lender.slot(lent);
        slot.rewind();
        shown[field] = slot;
        numbers[field] = slot.number(0);
    }

    final void rewind() {
        for (Slot slot : slots) {
            if (slot != null) {
                slot.rewind();
            }
        }
    }

    public final void clear() {
        for (Slot slot : slots) {
            if (slot != null) {
                slot.clear();
            }
        }
    }

    /** The one view of these slots, or a new record of what they now hold. */
    public final Object view() {
        if (view != null) {
            return view;
        }
        Object made = newView.apply(this);
        if (!(made instanceof Record)) {
            view = made;
        }
        return made;
    }

    /** Makes the record of what these now hold, which {@link #view} then gives until this is called again. */
    public final void keepRecord() {
        view = newView.apply(this);
    }

    /** The same in an optional, which is kept here so that a choice allocates none when its alternative changes. */
    final Optional<Object> presentView() {
        Object shown = view();
        if (presentView.orElse(null) != shown) {
            presentView = Optional.of(shown);
        }
        return presentView;
    }

    /** Whether an optional field is present. */
    public final boolean has(int field) {
        return slot(field).size() > 0;
    }

    public final boolean getBoolean(int field) {
        return getLong(field) != 0;
    }

    /** For every integer type, and {@code char}. */
    public final long getLong(int field) {
        return numbers[field];
    }

    public final float getFloat(int field) {
        return Float.intBitsToFloat((int) getLong(field));
    }

    public final double getDouble(int field) {
        return Double.longBitsToDouble(getLong(field));
    }

    /** A required value of any type, boxed if it is primitive. */
    public final Object get(int field) {
        return slot(field).item(0);
    }

    public final OptionalInt optionalInt(int field) {
        return slot(field).size() == 0 ? OptionalInt.empty() : OptionalInt.of((int) getLong(field));
    }

    public final OptionalLong optionalLong(int field) {
        return slot(field).size() == 0 ? OptionalLong.empty() : OptionalLong.of(getLong(field));
    }

    public final OptionalDouble optionalDouble(int field) {
        return slot(field).size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(getDouble(field));
    }

    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public final <V> Optional<V> optional(int field) {
        return (Optional<V>) slot(field).optional();
    }

    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public final <V> List<V> list(int field) {
        return (List<V>) slot(field).list();
    }

    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public final <V> Map<String, V> map(int field) {
        return (Map<String, V>) slot(field).map();
    }

    public final IntList intList(int field) {
        return (IntList) slot(field).list(Slot.Kind.INT);
    }

    public final LongList longList(int field) {
        return (LongList) slot(field).list(Slot.Kind.LONG);
    }

    public final FloatList floatList(int field) {
        return (FloatList) slot(field).list(Slot.Kind.FLOAT);
    }

    public final DoubleList doubleList(int field) {
        return (DoubleList) slot(field).list(Slot.Kind.DOUBLE);
    }
}
