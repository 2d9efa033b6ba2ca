package dev.lockstep.dynamic.message;

import dev.lockstep.Bytes;
import dev.lockstep.LongList;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks what a user gives against a type, and turns it into what a value keeps. */
final class ValueBuilder implements MessageValue.Builder {
    /** An item does not fit. Each list and message around it adds to the path. */
    private static final class Misfit extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final String path;
        private final String reason;

        Misfit(String path, String reason) {
            super(path + ": " + reason);
            this.path = path;
            this.reason = reason;
        }

        Misfit within(String outer) {
            return new Misfit(outer + path, reason);
        }
    }

    private final GenericType type;

    /** Bits are a {@code Long} here. */
    private final @Nullable Object[] kept;

    ValueBuilder(GenericType type) {
        this.type = type;
        this.kept = new Object[type.size()];
    }

    @Override
    public ValueBuilder set(String name, Object item) {
        GenericField field = type.field(name);
        try {
            kept[field.index()] = keep(field, item, field.dimensions());
        } catch (Misfit misfit) {
            throw misfit.within(name);
        }
        return this;
    }

    /** Throws {@link IllegalArgumentException} unless the source makes a whole value of this type. */
    ValueBuilder setAll(MessageValue source) {
        source.type().fields().stream().filter(source::has).forEach(field -> set(field.name(), source.get(field)));
        missing().ifPresent(complaint -> {
            throw new IllegalArgumentException(complaint);
        });
        return this;
    }

    @Override
    public ValueBuilder clear(String name) {
        kept[type.field(name).index()] = null;
        return this;
    }

    private Optional<String> missing() {
        String names = type.fields().stream()
                .filter(field -> !field.isOptional() && field.dimensions() == 0)
                .map(MessageField::name)
                .filter(name -> kept[type.field(name).index()] == null)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? Optional.empty() : Optional.of(type.name() + " needs a value for " + names + ".");
    }

    @Override
    public FieldsValue build() {
        missing().ifPresent(complaint -> {
            throw new IllegalStateException(complaint);
        });
        long[] bits = new long[kept.length];
        @Nullable Object[] items = kept.clone();
        for (int i = 0; i < kept.length; i++) {
            GenericField field = type.at(i);
            if (kept[i] instanceof Long number) {
                bits[i] = number;
                items[i] = field.isOptional() ? FieldsValue.PRESENT : null;
            } else if (kept[i] == null && !field.isOptional()) {
                items[i] = keep(field, List.of(), field.dimensions());
            }
        }
        return new FieldsValue(type, bits, type.isFlat() ? FieldsValue.NO_ITEMS : items);
    }

    private static Object keep(GenericField field, @Nullable Object item, int levels) {
        if (item == null) {
            throw new Misfit("", "it is null");
        } else if (levels > 0) {
            return list(field, as(Iterable.class, item), levels);
        }
        return switch (field.kind()) {
            case BOOLEAN -> as(Boolean.class, item) ? 1L : 0L;
            case INTEGER, UNSIGNED_LONG -> integer(((Scalar.Integral) field.innermost()), item);
            case FLOAT -> (long) Float.floatToRawIntBits(item instanceof Float single ? single : narrow(real(item)));
            case DOUBLE -> Double.doubleToRawLongBits(real(item));
            case DECIMAL -> item instanceof BigDecimal ? item : new BigDecimal(whole(item, "BigDecimal"));
            case STRING -> as(CharSequence.class, item).toString();
            case BYTES ->
                item instanceof byte[] array
                        ? Bytes.copyOf(array)
                        : as(Bytes.class, item).copy();
            case ENUM -> constant(field, item instanceof Enum<?> named ? named.name() : as(String.class, item));
            case MESSAGE, CHOICE ->
                nested(
                        field,
                        item instanceof MessageValue.Builder builder ? builder.build() : as(MessageValue.class, item));
        };
    }

    private static Object list(GenericField field, Iterable<?> items, int levels) {
        List<Object> copies = new ArrayList<>();
        for (Object item : items) {
            try {
                copies.add(keep(field, item, levels - 1));
            } catch (Misfit misfit) {
                throw misfit.within("[" + copies.size() + "]");
            }
        }
        return levels == 1 && field.hasBits()
                ? LongList.of(copies.stream().mapToLong(Long.class::cast).toArray())
                : List.copyOf(copies);
    }

    private static Fields nested(GenericField field, MessageValue value) {
        try {
            return Fields.of(field.type(value.type().name()), value).copy();
        } catch (Misfit misfit) {
            throw misfit.within(".");
        } catch (IllegalArgumentException other) {
            throw new Misfit("", String.valueOf(other.getMessage()));
        }
    }

    private static long constant(GenericField field, String name) {
        int ordinal = field.constants().indexOf(name);
        if (ordinal < 0) {
            throw new Misfit("", name + " is none of " + String.join(", ", field.constants()));
        }
        return ordinal;
    }

    private static long integer(Scalar.Integral type, Object item) {
        BigInteger number = whole(item, "an integer");
        if (!Interval.of(type.storage()).contains(number)) {
            throw new Misfit("", number + " is out of range");
        }
        return type.storage().bytes() == Long.BYTES ? number.longValue() : number.intValue();
    }

    private static BigInteger whole(Object item, String wanted) {
        if (item instanceof Long || item instanceof Integer || item instanceof Short || item instanceof Byte) {
            return BigInteger.valueOf(((Number) item).longValue());
        } else if (item instanceof BigInteger number) {
            return number;
        }
        throw mismatch(wanted, item);
    }

    private static double real(Object item) {
        if (item instanceof Double || item instanceof Float) {
            return ((Number) item).doubleValue();
        }
        BigInteger number = whole(item, "Double");
        double near = number.doubleValue();
        if (Double.isInfinite(near) || !new BigDecimal(near).toBigInteger().equals(number)) {
            throw new Misfit("", "a double cannot hold " + number + " exactly");
        }
        return near;
    }

    private static float narrow(double number) {
        if (Double.compare((float) number, number) != 0) {
            throw new Misfit("", "a float cannot hold " + number + " exactly; pass a Float");
        }
        return (float) number;
    }

    private static <T> T as(Class<T> wanted, Object item) {
        if (!wanted.isInstance(item)) {
            throw mismatch(wanted.getSimpleName(), item);
        }
        return wanted.cast(item);
    }

    private static Misfit mismatch(String wanted, Object item) {
        return new Misfit(
                "", "expected " + wanted + ", found " + item.getClass().getSimpleName());
    }
}
