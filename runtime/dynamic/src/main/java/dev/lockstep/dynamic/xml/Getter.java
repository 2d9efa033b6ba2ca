package dev.lockstep.dynamic.xml;

import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.xml.generated.Values;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One getter of a bound interface, and how a value keeps its result: an optional as its item or null, since no optional is
 * serializable.
 *
 * @param type what it returns, in full
 * @param converted whether a converter makes its items
 */
record Getter(String name, String type, Holder holder, boolean converted) implements Serializable {
    enum Holder {
        NONE,
        OPTIONAL,
        OPTIONAL_INT,
        OPTIONAL_LONG,
        OPTIONAL_DOUBLE,
        LIST
    }

    static Getter of(Field field, BoundInterface.Getter getter) {
        Holder holder =
                switch (field.count()) {
                    case ONE -> Holder.NONE;
                    case LIST -> Holder.LIST;
                    case OPTIONAL ->
                        switch (getter.itemType()) {
                            case "int" -> Holder.OPTIONAL_INT;
                            case "long" -> Holder.OPTIONAL_LONG;
                            case "double" -> Holder.OPTIONAL_DOUBLE;
                            default -> Holder.OPTIONAL;
                        };
                };
        return new Getter(
                field.name(),
                getter.method().returns().name(),
                holder,
                getter.converter().isPresent());
    }

    @Nullable
    Object keep(@Nullable Object result, Function<Object, Object> copyItem) {
        Object given = Objects.requireNonNull(result, name);
        return switch (holder) {
            case NONE -> copyItem.apply(given);
            case OPTIONAL -> ((Optional<?>) given).map(copyItem).orElse(null);
            case OPTIONAL_INT -> Values.orNull((OptionalInt) given);
            case OPTIONAL_LONG -> Values.orNull((OptionalLong) given);
            case OPTIONAL_DOUBLE -> Values.orNull((OptionalDouble) given);
            case LIST -> List.copyOf(((List<?>) given).stream().map(copyItem).toList());
        };
    }

    /** Only arrays need to be copied on the way out. */
    Object give(@Nullable Object kept) {
        return switch (holder) {
            case NONE -> unshared(Objects.requireNonNull(kept));
            case OPTIONAL -> Optional.ofNullable(kept).map(Getter::unshared);
            case OPTIONAL_INT -> Values.optional((Integer) kept);
            case OPTIONAL_LONG -> Values.optional((Long) kept);
            case OPTIONAL_DOUBLE -> Values.optional((Double) kept);
            case LIST -> {
                List<?> items = (List<?>) Objects.requireNonNull(kept);
                yield type.endsWith("<byte[]>")
                        ? items.stream().map(Getter::unshared).toList()
                        : items;
            }
        };
    }

    static Object unshared(Object item) {
        return item instanceof byte[] array ? array.clone() : item;
    }
}
