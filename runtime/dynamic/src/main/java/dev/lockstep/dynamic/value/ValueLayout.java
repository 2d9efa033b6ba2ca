package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.dynamic.bind.Access;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all the values of one interface share. */
public final class ValueLayout implements Serializable {
    private static final long serialVersionUID = 1;

    private final Class<?> type;
    private final StoredField[] getters;
    private final String[] names;

    /** A value that was read from a stream has none, and reaches default methods as this module can. */
    private final transient MethodHandles.@Nullable Lookup lookup;

    /** The getters are sorted by name. */
    public ValueLayout(Class<?> type, List<StoredField> getters, MethodHandles.@Nullable Lookup lookup) {
        this.type = type;
        this.getters = getters.toArray(StoredField[]::new);
        this.names = getters.stream().map(StoredField::name).toArray(String[]::new);
        this.lookup = lookup;
    }

    Class<?> type() {
        return type;
    }

    StoredField getter(int index) {
        return getters[index];
    }

    int indexOf(String getter) {
        return Arrays.binarySearch(names, getter);
    }

    @Nullable
    Object callDefault(Object value, Method method, @Nullable Object[] arguments) throws Throwable {
        Class<?> owner = method.getDeclaringClass();
        ValueLayout.class.getModule().addReads(owner.getModule());
        MethodHandles.Lookup inside =
                Access.within(owner, Objects.requireNonNullElseGet(lookup, MethodHandles::lookup));
        return inside.lookupClass() == owner
                ? inside.unreflectSpecial(method, owner)
                        .asFixedArity()
                        .bindTo(value)
                        .invokeWithArguments(arguments)
                : InvocationHandler.invokeDefault(value, method, arguments);
    }

    /** Refuses a stream from before the getters changed, as a generated value does. */
    public Object readResolve() throws ObjectStreamException {
        Set<String> now = ReflectedClass.of(type).members().stream()
                .filter(FieldRules::isGetter)
                .map(method -> method.returns().name() + " " + method.name())
                .collect(Collectors.toSet());
        if (!now.equals(Stream.of(getters)
                .map(getter -> getter.type() + " " + getter.name())
                .collect(Collectors.toSet()))) {
            throw new InvalidObjectException(
                    "The getters of " + type.getName() + " have changed since this was written.");
        }
        return this;
    }
}
