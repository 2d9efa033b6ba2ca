package dev.lockstep.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The state of a builder. A view of it is copied to make a value, as a view of what was read is. */
public final class Draft<T> {
    private final Class<T> type;
    private final String[] names;
    private final Slot[] slots;
    private final Slots storage;
    /** For the fields that have not been set. Each value gets its own, since a default may be mutable. */
    private final Map<Integer, Supplier<?>> defaults = new TreeMap<>();

    public Draft(Class<T> type, Function<Slots, T> newView, String... fieldNames) {
        this.type = type;
        this.names = fieldNames;
        this.slots = new Slot[fieldNames.length];
        Arrays.setAll(slots, unused -> new Slot(Slot.Kind.OBJECT, List.of(), 0));
        this.storage = new Slots(slots, newView);
    }

    public void setDefault(int field, Supplier<?> item) {
        defaults.put(field, item);
    }

    /** The copier keeps the item safe from later changes, such as the reuse of a view. */
    public <V> void set(int field, V item, UnaryOperator<V> copier) {
        setAll(field, Collections.singleton(item), copier);
        defaults.remove(field);
    }

    public <V> void setAll(int field, Iterable<? extends V> all, UnaryOperator<V> copier) {
        List<Object> copies = new ArrayList<>();
        for (V item : present(field, all)) {
            copies.add(copier.apply(present(field, item)));
        }
        replace(field, copies);
    }

    public <V> void add(int field, V item, UnaryOperator<V> copier) {
        V copy = copier.apply(present(field, item));
        slots[field].putObject(slots[field].add(), copy);
    }

    public <V> void put(int field, String key, V item, UnaryOperator<V> copier) {
        slots[field].entries().put(present(field, key), copier.apply(present(field, item)));
    }

    public <V> void setEntries(int field, Map<String, ? extends V> all, UnaryOperator<V> copier) {
        Map<String, V> copies = new LinkedHashMap<>();
        present(field, all).forEach((key, item) -> copies.put(present(field, key), copier.apply(present(field, item))));
        replace(field, List.of(copies));
    }

    public void clear(int field) {
        slots[field].clear();
    }

    /** A view of what has been set, or the record. Throws {@link IllegalStateException}, naming every required field that is empty. */
    public T complete(int... required) {
        List<String> missing = Arrays.stream(required)
                .filter(field -> slots[field].size() == 0)
                .mapToObj(field -> names[field] + "()")
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalStateException(
                    "Cannot build " + type.getSimpleName() + ": no value was given for " + String.join(", ", missing));
        }
        defaults.forEach((field, item) -> replace(field, List.of(item.get())));
        return type.cast(storage.view());
    }

    private void replace(int field, List<?> items) {
        clear(field);
        items.forEach(item -> slots[field].putObject(slots[field].add(), item));
    }

    private <V> V present(int field, V given) {
        return Objects.requireNonNull(given, () -> type.getSimpleName() + "." + names[field] + "() cannot hold null");
    }
}
