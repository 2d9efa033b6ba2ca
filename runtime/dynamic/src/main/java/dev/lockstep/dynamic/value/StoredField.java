package dev.lockstep.dynamic.value;

import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.generated.Values;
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
 * One getter of a struct, and how a value keeps its result: an optional as its item or null, since no optional is
 * serializable.
 *
 * @param type what it returns, in full
 */
public record StoredField(String name, String type, Holder holder) implements Serializable {
    public enum Holder {
        NONE,
        OPTIONAL,
        OPTIONAL_INT,
        OPTIONAL_LONG,
        OPTIONAL_DOUBLE,
        LIST
    }

    static StoredField of(FieldGetter getter) {
        Holder holder =
                switch (getter.slotsMethod()) {
                    case "list" -> Holder.LIST;
                    case "optional" -> Holder.OPTIONAL;
                    case "optionalInt" -> Holder.OPTIONAL_INT;
                    case "optionalLong" -> Holder.OPTIONAL_LONG;
                    case "optionalDouble" -> Holder.OPTIONAL_DOUBLE;
                    default -> Holder.NONE;
                };
        return new StoredField(getter.field().name(), getter.method().returns().name(), holder);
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
            case NONE -> ValueHandler.unshared(Objects.requireNonNull(kept));
            case OPTIONAL -> Optional.ofNullable(kept).map(ValueHandler::unshared);
            case OPTIONAL_INT -> Values.optional((Integer) kept);
            case OPTIONAL_LONG -> Values.optional((Long) kept);
            case OPTIONAL_DOUBLE -> Values.optional((Double) kept);
            case LIST -> {
                List<?> items = (List<?>) Objects.requireNonNull(kept);
                yield type.contains("<byte[]>")
                        ? items.stream().map(ValueHandler::unshared).toList()
                        : items;
            }
        };
    }
}
