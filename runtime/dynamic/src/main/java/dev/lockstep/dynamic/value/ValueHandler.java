package dev.lockstep.dynamic.value;

import dev.lockstep.generated.Values;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable value. It is a proxy because a proxy can be read from a stream in a JVM that has made no binder yet. */
public final class ValueHandler implements InvocationHandler, Serializable {
    private static final long serialVersionUID = 1;

    private final ValueLayout layout;

    @SuppressWarnings("serial") // Only what a converter makes may not be serializable.
    private final @Nullable Object[] fields;

    public ValueHandler(ValueLayout layout, @Nullable Object[] fields) {
        this.layout = layout;
        this.fields = fields;
    }

    static Object of(ValueLayout layout, @Nullable Object[] fields) {
        return Proxy.newProxyInstance(
                layout.type().getClassLoader(), new Class<?>[] {layout.type()}, new ValueHandler(layout, fields));
    }

    /** What is behind an object, if it is a value of this type. */
    static @Nullable ValueHandler behind(@Nullable Object object, Class<?> type) {
        return object instanceof Proxy
                        && Proxy.isProxyClass(object.getClass())
                        && Proxy.getInvocationHandler(object) instanceof ValueHandler value
                        && value.layout.type() == type
                ? value
                : null;
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        if (method.isDefault()) {
            return layout.callDefault(self, method, arguments == null ? new Object[0] : arguments);
        } else if (method.getDeclaringClass() != Object.class) {
            int index = layout.indexOf(method.getName());
            return layout.getter(index).give(fields[index]);
        }
        return switch (method.getName()) {
            case "equals" -> {
                Object other = Objects.requireNonNull(arguments)[0];
                yield other != null && hasContentOf(behind(ValueClass.twinOf(other), layout.type()));
            }
            case "hashCode" -> hash();
            default -> describe();
        };
    }

    private boolean hasContentOf(@Nullable ValueHandler other) {
        return other != null
                && IntStream.range(0, fields.length).allMatch(i -> Values.same(fields[i], other.fields[i]));
    }

    private int hash() {
        int hash = 1;
        for (Object field : fields) {
            hash = Values.hash(hash, field);
        }
        return hash;
    }

    private String describe() {
        Object[] namesAndValues = IntStream.range(0, fields.length)
                .boxed()
                .flatMap(
                        i -> Stream.of(layout.getter(i).name(), layout.getter(i).give(fields[i])))
                .toArray();
        return Values.describe(layout.type().getSimpleName(), namesAndValues);
    }

    private static boolean hasArrays(Object item) {
        return item instanceof byte[]
                || (item instanceof List<?> items && items.stream().anyMatch(ValueHandler::hasArrays));
    }

    /** Only an array can be changed by whoever holds it. */
    static Object unshared(Object item) {
        if (item instanceof List<?> items && items.stream().anyMatch(ValueHandler::hasArrays)) {
            return items.stream().map(ValueHandler::unshared).toList();
        }
        if (item instanceof Map<?, ?> entries
                && entries.values().stream().findFirst().orElse(null) instanceof byte[]) {
            return Values.copyEntries(Copiers.map(entries), ValueHandler::unshared);
        }
        return item instanceof byte[] array ? array.clone() : item;
    }
}
