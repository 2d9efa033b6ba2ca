package dev.lockstep.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For the fields of immutable values. An optional field is null when it is empty, since no optional is serializable. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Values {
    private Values() {}

    public static <V> V required(V value, String name) {
        return Objects.requireNonNull(value, name);
    }

    public static <V> List<V> copyEach(List<V> items, UnaryOperator<V> copier) {
        return switch (items.size()) {
            case 0 -> List.of();
            case 1 -> List.of(copier.apply(items.get(0)));
            default -> {
                List<V> copies = new ArrayList<>(items);
                copies.replaceAll(copier);
                yield List.copyOf(copies);
            }
        };
    }

    /** An immutable map in the same order. */
    public static <V> Map<String, V> copyEntries(Map<String, V> entries, UnaryOperator<V> copier) {
        if (entries.isEmpty()) {
            return Collections.emptyMap();
        }
        Map<String, V> copies = new LinkedHashMap<>();
        entries.forEach((key, item) -> copies.put(required(key, "key"), copier.apply(required(item, key))));
        return Collections.unmodifiableMap(copies);
    }

    /** The copier of a list, given that of its items. */
    public static <V> UnaryOperator<List<V>> each(UnaryOperator<V> copier) {
        return items -> copyEach(items, copier);
    }

    public static @Nullable Integer orNull(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : null;
    }

    public static @Nullable Long orNull(OptionalLong value) {
        return value.isPresent() ? value.getAsLong() : null;
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    public static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    public static OptionalLong optional(@Nullable Long value) {
        return value == null ? OptionalLong.empty() : OptionalLong.of(value);
    }

    public static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public static boolean same(boolean one, boolean other) {
        return one == other;
    }

    public static boolean same(long one, long other) {
        return one == other;
    }

    /** As in a record, NaN is the same as itself, and the two zeros differ. */
    public static boolean same(double one, double other) {
        return Double.compare(one, other) == 0;
    }

    /** Arrays are compared by content, in lists and maps too. */
    public static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one instanceof List<?> ones && other instanceof List<?> others && mayHoldArrays(ones)) {
            return ones.size() == others.size()
                    && IntStream.range(0, ones.size()).allMatch(i -> same(ones.get(i), others.get(i)));
        }
        if (one instanceof Map<?, ?> ones && other instanceof Map<?, ?> others && holdsArrays(ones)) {
            return ones.size() == others.size()
                    && ones.entrySet().stream().allMatch(entry -> same(entry.getValue(), others.get(entry.getKey())));
        }
        return Objects.deepEquals(one, other);
    }

    public static int hash(int soFar, boolean value) {
        return 31 * soFar + Boolean.hashCode(value);
    }

    public static int hash(int soFar, long value) {
        return 31 * soFar + Long.hashCode(value);
    }

    public static int hash(int soFar, double value) {
        return 31 * soFar + Double.hashCode(value);
    }

    public static int hash(int soFar, @Nullable Object value) {
        if (value instanceof List<?> items && mayHoldArrays(items)) {
            int hash = 1;
            for (Object item : items) {
                hash = hash(hash, item);
            }
            return 31 * soFar + hash;
        }
        if (value instanceof Map<?, ?> entries && holdsArrays(entries)) {
            return 31 * soFar
                    + entries.entrySet().stream()
                            .mapToInt(entry -> hash(Objects.hashCode(entry.getKey()), entry.getValue()))
                            .sum();
        }
        return 31 * soFar + (value instanceof byte[] array ? Arrays.hashCode(array) : Objects.hashCode(value));
    }

    /** As a record prints itself, given each getter's name and then its result. Arrays are in hexadecimal. */
    public static String describe(String type, Object... namesAndValues) {
        StringJoiner text = new StringJoiner(", ", type + "[", "]");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            text.add(namesAndValues[i] + "=" + printable(namesAndValues[i + 1]));
        }
        return text.toString();
    }

    private static Object printable(Object value) {
        if (value instanceof byte[] array) {
            return HexFormat.of().formatHex(array);
        } else if (value instanceof List<?> items && mayHoldArrays(items)) {
            return items.stream().map(Values::printable).toList();
        } else if (value instanceof Map<?, ?> entries && holdsArrays(entries)) {
            Map<Object, Object> shown = new LinkedHashMap<>();
            entries.forEach((key, item) -> shown.put(key, printable(item)));
            return shown;
        }
        return value instanceof Optional<?> optional ? optional.map(Values::printable) : value;
    }

    private static boolean holdsArrays(Map<?, ?> entries) {
        return !entries.isEmpty() && entries.values().iterator().next() instanceof byte[];
    }

    private static boolean mayHoldArrays(List<?> items) {
        return !items.isEmpty() && (items.get(0) instanceof byte[] || items.get(0) instanceof List);
    }
}
