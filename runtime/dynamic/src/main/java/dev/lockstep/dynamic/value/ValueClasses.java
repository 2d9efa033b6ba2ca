package dev.lockstep.dynamic.value;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.generated.Slots;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a generated class has for each struct of a model: a view, a way to call its getters, and a copier to values. */
public final class ValueClasses {
    /**
     * Where a field comes from.
     *
     * @param getter takes and returns an {@code Object}
     * @param nested the interfaces that its items may have, in the order to test them in; none for a scalar
     */
    private record Source(MethodHandle getter, List<Class<?>> nested) {}

    private record Implementation(ValueLayout layout, List<Source> sources, Function<Slots, Object> newView) {}

    private final Map<Class<?>, Implementation> byType = new HashMap<>();

    /** Throws {@link ReflectiveOperationException} if the lookup cannot reach a getter. */
    public ValueClasses(MethodHandles.Lookup lookup, ValueModel model) throws ReflectiveOperationException {
        for (int struct : model.distinct()) {
            Class<?> type = (Class<?>) model.type(struct).origin();
            List<FieldGetter> getters = model.structs().get(struct).getters();
            List<Source> sources = new ArrayList<>();
            for (FieldGetter getter : getters) {
                sources.add(new Source(
                        Access.method(lookup, type, (Method) getter.method().origin())
                                .asType(MethodType.genericMethodType(1)),
                        model.inTestOrder(getter.field()).stream()
                                .<Class<?>>map(
                                        nested -> (Class<?>) model.type(nested).origin())
                                .toList()));
            }
            byType.put(
                    type,
                    new Implementation(
                            new ValueLayout(
                                    type, getters.stream().map(StoredField::of).toList(), lookup),
                            sources,
                            ViewClass.define(lookup, type, getters, view -> copy(type, view))));
        }
    }

    public Function<Slots, Object> newView(Class<?> type) {
        return implementation(type).newView();
    }

    /** Calls a getter of any implementation. */
    public Object get(Class<?> type, Object owner, int field) {
        return Handles.call(implementation(type).sources().get(field).getter(), owner);
    }

    /** An immutable value with the content of a view, or of any other implementation. */
    public Object copy(Class<?> type, Object original) {
        if (ValueHandler.behind(original, type) != null) {
            return original;
        }
        Implementation made = implementation(type);
        @Nullable Object[] fields = new Object[made.sources().size()];
        for (int i = 0; i < fields.length; i++) {
            Source source = made.sources().get(i);
            fields[i] = made.layout()
                    .getter(i)
                    .keep(Handles.call(source.getter(), original), item -> copyItem(source.nested(), item));
        }
        return ValueHandler.of(made.layout(), fields);
    }

    private Object copyItem(List<Class<?>> nested, Object item) {
        if (nested.isEmpty()) {
            return item instanceof Bytes bytes ? bytes.copy() : ValueHandler.unshared(item);
        }
        for (Class<?> type : nested) {
            if (type.isInstance(item)) {
                return copy(type, item);
            }
        }
        throw new IllegalArgumentException("Not a bound subtype: " + item);
    }

    private Implementation implementation(Class<?> type) {
        return Objects.requireNonNull(byType.get(type));
    }
}
