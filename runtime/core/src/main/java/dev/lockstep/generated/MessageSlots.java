package dev.lockstep.generated;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A struct that the reader of a message fills. It is never cleared as a whole: the reader overwrites each field. */
public final class MessageSlots extends Slots {
    MessageSlots(@Nullable Slot[] slots, Function<Slots, ?> newView) {
        super(slots, newView);
    }

    /** Sets a required number, boolean or enum. */
    public void put(int field, int value) {
        numbers[field] = value;
    }

    public void put(int field, long value) {
        numbers[field] = value;
    }

    /** Empties any other field, and gives its slot. */
    public MessageSlot renew(int field) {
        MessageSlot slot = (MessageSlot) slot(field);
        slot.clear();
        return slot;
    }
}
