package dev.lockstep.workbench.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Bytes;
import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import dev.lockstep.workbench.tools.Reflection;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns values into objects of the user's Java types, and back. */
public final class JavaValues {
    private static final Map<Class<?>, Class<?>> PRIMITIVES = Map.of(
            IntList.class, int.class,
            LongList.class, long.class,
            FloatList.class, float.class,
            DoubleList.class, double.class);

    private final List<Struct> structs;
    private final List<Class<?>> types;

    public JavaValues(List<Struct> structs, ClassLoader classes) {
        this.structs = structs;
        this.types = structs.stream()
                .<Class<?>>map(struct -> Reflection.type(classes, struct.javaType()))
                .toList();
    }

    /** A record, or the user's own implementation of an interface. */
    public Object object(Value message) {
        Value.Fields struct = (Value.Fields) message;
        Class<?> type = types.get(struct.struct());
        Map<String, Object> fields = new HashMap<>();
        for (Field field : structs.get(struct.struct()).fields()) {
            fields.put(
                    field.name(),
                    field(
                            Reflection.method(type, field.name()).getGenericReturnType(),
                            struct.fields().get(field.name())));
        }
        if (type.isInterface()) {
            return Proxy.newProxyInstance(
                    type.getClassLoader(), new Class<?>[] {type}, (self, getter, none) -> fields.get(getter.getName()));
        }
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<Class<?>> parameters =
                components.stream().<Class<?>>map(RecordComponent::getType).toList();
        return Reflection.construct(
                Stream.of(type.getDeclaredConstructors())
                        .filter(each -> List.of(each.getParameterTypes()).equals(parameters))
                        .findFirst()
                        .orElseThrow(),
                components.stream().map(each -> fields.get(each.getName())).toArray());
    }

    /** The value is null if it is absent. */
    private Object field(Type type, @Nullable Value value) {
        if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) item(int.class, value));
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) item(long.class, value));
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) item(double.class, value));
        } else if (type instanceof ParameterizedType holder && holder.getRawType() == Optional.class) {
            return Optional.ofNullable(value).map(present -> item(holder.getActualTypeArguments()[0], present));
        }
        return item(type, Objects.requireNonNull(value));
    }

    private Object item(Type type, Value value) {
        if (value instanceof Value.Items list) {
            return list(type, list.items());
        } else if (value instanceof Value.Whole whole) {
            return number((Class<?>) type, whole.number());
        } else if (value instanceof Value.Data data) {
            byte[] bytes = Octets.array(data.bytes());
            return type == String.class ? text(data.bytes()) : type == Bytes.class ? Bytes.copyOf(bytes) : bytes;
        } else if (value instanceof Value.Float32 single) {
            return single.number();
        } else if (value instanceof Value.Float64 real) {
            return real.number();
        }
        return value instanceof Value.Decimal exact ? exact.number() : object(value);
    }

    /** For bytes that are not UTF-8, a string that is not Unicode and is as long. */
    public static String text(String bytes) {
        return Octets.isUtf8(bytes)
                ? new String(Octets.array(bytes), UTF_8)
                : "\ud800" + "a".repeat(Math.max(0, bytes.length() - 3));
    }

    private static Object number(Class<?> type, BigInteger number) {
        if (type.isEnum()) {
            return type.getEnumConstants()[number.intValue()];
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "boolean" -> number.signum() != 0;
            case "byte" -> number.byteValue();
            case "short" -> number.shortValue();
            case "int", "integer" -> number.intValue();
            default -> number.longValue();
        };
    }

    private Object list(Type type, List<Value> items) {
        if (type instanceof ParameterizedType list) {
            return items.stream()
                    .map(each -> item(list.getActualTypeArguments()[0], each))
                    .toList();
        }
        Class<?> primitive = Objects.requireNonNull(PRIMITIVES.get(type));
        Object array = Array.newInstance(primitive, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, item(primitive, items.get(i)));
        }
        return Reflection.get(Reflection.method((Class<?>) type, "of", array.getClass()), null, array);
    }

    public Value value(Object object, ItemType item) {
        if (item instanceof ItemType.ListOf list) {
            Collection<?> items = object instanceof Map<?, ?> map ? map.entrySet() : (List<?>) object;
            return new Value.Items(
                    items.stream().map(each -> value(each, list.item())).toList());
        } else if (item instanceof ItemType.Choice choice) {
            int struct = choice.alternatives().stream()
                    .filter(index -> types.get(index).isInstance(object))
                    .findFirst()
                    .orElseThrow();
            return value(object, new ItemType.Nested(struct));
        } else if (item instanceof ItemType.Nested nested) {
            Value.Fields struct = new Value.Fields(nested.struct());
            for (Field field : structs.get(nested.struct()).fields()) {
                present(get(object, nested.struct(), field))
                        .ifPresent(content -> struct.fields().put(field.name(), value(content, field.content())));
            }
            return struct;
        }
        return scalar(object, item);
    }

    private Object get(Object object, int struct, Field field) {
        if (object instanceof Map.Entry<?, ?> entry
                && structs.get(struct).javaType().equals(Struct.ENTRY)) {
            return field.name().equals("key") ? entry.getKey() : entry.getValue();
        }
        return Reflection.get(Reflection.method(types.get(struct), field.name()), object);
    }

    private static Optional<?> present(Object got) {
        if (got instanceof OptionalInt number) {
            return number.stream().boxed().findFirst();
        } else if (got instanceof OptionalLong number) {
            return number.stream().boxed().findFirst();
        } else if (got instanceof OptionalDouble number) {
            return number.stream().boxed().findFirst();
        }
        return got instanceof Optional<?> optional ? optional : Optional.of(got);
    }

    public static Value scalar(Object object, ItemType item) {
        List<Compounds.Member> members = Compounds.membersOf(item);
        if (!members.isEmpty()) {
            return new Value.Items(members.stream()
                    .<Value>map(member -> Value.Whole.of(member.inJava().applyAsLong(object)))
                    .toList());
        } else if (object instanceof Float single) {
            return new Value.Float32(single);
        } else if (object instanceof Double real) {
            return new Value.Float64(real);
        } else if (object instanceof BigDecimal exact) {
            return new Value.Decimal(exact);
        } else if (object instanceof Number number) {
            return Value.Whole.stored(number.longValue(), item);
        } else if (object instanceof Boolean flag) {
            return Value.Whole.of(flag ? 1 : 0);
        } else if (object instanceof Enum<?> constant) {
            return Value.Whole.of(((Scalar.Enumeration) item).constants().indexOf(constant.name()));
        } else if (object instanceof String text) {
            return new Value.Data(Octets.of(text.getBytes(UTF_8)));
        } else if (object instanceof Bytes bytes) {
            return new Value.Data(Octets.of(bytes.toByteArray()));
        }
        // C has none of the other types. What a converter makes may not even be equal to itself.
        return object instanceof byte[] bytes
                ? new Value.Data(Octets.of(bytes))
                : scalar(item instanceof Scalar.Opaque ? object.getClass().getName() : object.toString(), item);
    }
}
