package dev.lockstep.xml.generated;

import dev.lockstep.generated.Slots;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.bind.FieldReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** The state of a builder. A view of it is copied to make a value, as a view of what was read is. */
public final class Draft implements Slots {
    private final String type;
    private final List<FieldReader> fields;
    private final List<List<Object>> items = new ArrayList<>();

    public Draft(String type, XmlBinder<?> binder, int shape) {
        this.type = type;
        this.fields = FieldReader.of(binder, shape);
        fields.forEach(unused -> items.add(new ArrayList<>()));
    }

    /** The copier keeps the item safe from later changes, such as the reuse of a view. */
    public <V> void set(int field, V item, UnaryOperator<V> copier) {
        setAll(field, Collections.singleton(item), copier);
    }

    public <V> void setAll(int field, Iterable<? extends V> all, UnaryOperator<V> copier) {
        List<Object> copies = new ArrayList<>();
        for (V item : present(field, all)) {
            copies.add(copier.apply(present(field, item)));
        }
        items.set(field, copies);
    }

    public <V> void add(int field, V item, UnaryOperator<V> copier) {
        items.get(field).add(copier.apply(present(field, item)));
    }

    public void clear(int field) {
        items.get(field).clear();
    }

    /** Throws {@link IllegalStateException}, naming every required value that is missing. */
    public Slots complete() {
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            FieldReader field = fields.get(i);
            if (items.get(i).isEmpty() && !field.isList() && !field.isOptional() && !field.hasDefault()) {
                missing.add(field.name() + "()");
            }
        }
        if (!missing.isEmpty()) {
            throw new IllegalStateException(
                    "Cannot build " + type + ": no value was given for " + String.join(", ", missing));
        }
        return this;
    }

    private <V> V present(int field, V given) {
        return Objects.requireNonNull(
                given, () -> type + "." + fields.get(field).name() + "() cannot hold null");
    }

    @Override
    public boolean getBoolean(int field) {
        return (Boolean) get(field);
    }

    @Override
    public long getLong(int field) {
        Object item = get(field);
        return item instanceof Character letter ? letter.charValue() : ((Number) item).longValue();
    }

    @Override
    public float getFloat(int field) {
        return (Float) get(field);
    }

    @Override
    public double getDouble(int field) {
        return (Double) get(field);
    }

    @Override
    public Object get(int field) {
        return items.get(field).isEmpty()
                ? fields.get(field).defaultValue()
                : items.get(field).get(0);
    }

    @Override
    public OptionalInt optionalInt(int field) {
        return Values.optional(this.<Integer>optional(field).orElse(null));
    }

    @Override
    public OptionalLong optionalLong(int field) {
        return Values.optional(this.<Long>optional(field).orElse(null));
    }

    @Override
    public OptionalDouble optionalDouble(int field) {
        return Values.optional(this.<Double>optional(field).orElse(null));
    }

    @Override
    public <V> Optional<V> optional(int field) {
        return this.<V>list(field).stream().findFirst();
    }

    @Override
    @SuppressWarnings("unchecked") // The view and the setter were made from the same getter.
    public <V> List<V> list(int field) {
        return (List<V>) items.get(field);
    }
}
