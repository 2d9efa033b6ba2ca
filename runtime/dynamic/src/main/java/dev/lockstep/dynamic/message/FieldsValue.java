package dev.lockstep.dynamic.message;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable value. A field that is not in use in one of its arrays is 0 or null there. */
final class FieldsValue extends Fields {
    /** The item of optional bits that are present. */
    static final Object PRESENT = true;

    /** Those of a flat type. */
    static final @Nullable Object[] NO_ITEMS = {};

    private final long[] bits;
    private final @Nullable Object[] items;

    FieldsValue(GenericType type, long[] bits, @Nullable Object[] items) {
        super(type);
        this.bits = bits;
        this.items = items;
    }

    @Override
    public boolean has(int field) {
        return items[field] != null;
    }

    @Override
    public long bits(int field) {
        return bits[field];
    }

    @Override
    public Object item(int field) {
        return Objects.requireNonNull(items[field]);
    }

    @Override
    FieldsValue copy() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldsValue that
                && type().equals(that.type())
                && Arrays.equals(bits, that.bits)
                && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * struct() + Arrays.hashCode(bits)) + Arrays.hashCode(items);
    }
}
