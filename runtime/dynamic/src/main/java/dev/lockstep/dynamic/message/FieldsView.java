package dev.lockstep.dynamic.message;

import dev.lockstep.generated.Slots;
import org.jspecify.annotations.Nullable;

/** Shows what a parser's slots now hold. */
final class FieldsView extends Fields {
    private final Slots slots;

    FieldsView(GenericType type, Slots slots) {
        super(type);
        this.slots = slots;
    }

    @Override
    public boolean has(int field) {
        return slots.has(field);
    }

    @Override
    public long bits(int field) {
        return slots.getLong(field);
    }

    @Override
    public Object item(int field) {
        GenericField own = generic().at(field);
        return own.dimensions() > 0 && !own.isOptional() ? slots.list(field) : slots.get(field);
    }

    @Override
    FieldsValue copy() {
        GenericType type = generic();
        long[] bits = new long[type.size()];
        @Nullable Object[] items = type.isFlat() ? FieldsValue.NO_ITEMS : new Object[bits.length];
        for (int i = 0; i < bits.length; i++) {
            GenericField field = type.at(i);
            if (field.isBits() && !field.isOptional()) {
                bits[i] = bits(i);
            } else if (field.isBits() && has(i)) {
                bits[i] = bits(i);
                items[i] = FieldsValue.PRESENT;
            } else if (!field.isOptional() || has(i)) {
                items[i] = field.copy(item(i), field.dimensions());
            }
        }
        return new FieldsValue(type, bits, items);
    }
}
