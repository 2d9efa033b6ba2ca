package dev.lockstep.generated;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The view of one entry of a map: a struct whose first field is a string, the key, and whose second is the value. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class EntryView implements Map.Entry<String, Object> {
    private final Slots slots;

    public EntryView(Slots slots) {
        this.slots = slots;
    }

    @Override
    public String getKey() {
        return (String) slots.get(0);
    }

    @Override
    public Object getValue() {
        return slots.get(1);
    }

    @Override
    public Object setValue(Object value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry
                && getKey().equals(entry.getKey())
                && getValue().equals(entry.getValue());
    }

    @Override
    public int hashCode() {
        return getKey().hashCode() ^ getValue().hashCode();
    }

    @Override
    public String toString() {
        return getKey() + "=" + getValue();
    }
}
