package dev.lockstep.differential.messages.targets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Bytes;
import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.differential.messages.oracle.Octets;
import dev.lockstep.differential.messages.oracle.Value;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Turns the oracle's values into objects of a subject's Java types, and back. */
public final class JavaValues {
    private final Layout layout;
    private final ClassLoader classes;
    private final List<Class<?>> types;

    JavaValues(Layout layout, Class<?> outermost) {
        this.layout = layout;
        this.classes = outermost.getClassLoader();
        this.types = layout.structs().stream()
                .<Class<?>>map(struct -> Stream.of(outermost.getNestMembers())
                        .filter(member -> member.getCanonicalName().equals(struct.javaType()))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    static <T> Translator<T> of(Layout layout, Class<T> type) {
        JavaValues values = new JavaValues(layout, type);
        return new Translator<>() {
            @Override
            public T object(Value message) {
                return type.cast(values.object(message));
            }

            @Override
            public Value value(T message) {
                return values.value(message);
            }
        };
    }

    /** Passes on what the method throws. */
    public static Object call(Method method, Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A record, or the user's own implementation of an interface. */
    Object object(Value message) {
        Value.Fields struct = (Value.Fields) message;
        Class<?> type = types.get(struct.struct());
        Map<String, Object> fields = new HashMap<>();
        for (Field field : layout.structs().get(struct.struct()).fields()) {
            fields.put(
                    field.name(),
                    field(
                            method(type, field.name()).getGenericReturnType(),
                            struct.fields().get(field.name())));
        }
        if (type.isInterface()) {
            return Proxy.newProxyInstance(
                    classes, new Class<?>[] {type}, (self, getter, none) -> fields.get(getter.getName()));
        }
        try {
            return type.getConstructors()[0].newInstance(Stream.of(type.getRecordComponents())
                    .map(component -> fields.get(component.getName()))
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value is null if it is absent. */
    private Object field(Type type, Value value) {
        if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) item(int.class, value));
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) item(long.class, value));
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) item(double.class, value));
        } else if (type instanceof ParameterizedType holder && holder.getRawType() == Optional.class) {
            return Optional.ofNullable(value).map(present -> item(holder.getActualTypeArguments()[0], present));
        }
        return item(type, value);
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
    static String text(String bytes) {
        return Octets.isUtf8(bytes)
                ? new String(Octets.array(bytes), UTF_8)
                : "\ud800" + "a".repeat(Math.max(0, bytes.length() - 3));
    }

    private static Object number(Class<?> type, BigInteger number) {
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "boolean" -> number.signum() != 0;
            case "byte" -> number.byteValue();
            case "short" -> number.shortValue();
            case "int", "integer" -> number.intValue();
            case "long" -> number.longValue();
            default -> type.getEnumConstants()[number.intValue()];
        };
    }

    private Object list(Type type, List<Value> items) {
        if (type instanceof ParameterizedType list) {
            return items.stream()
                    .map(each -> item(list.getActualTypeArguments()[0], each))
                    .toList();
        }
        Class<?> primitive = Map.of(
                        IntList.class,
                        int.class,
                        LongList.class,
                        long.class,
                        FloatList.class,
                        float.class,
                        DoubleList.class,
                        double.class)
                .get(type);
        Object array = Array.newInstance(primitive, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, item(primitive, items.get(i)));
        }
        return call(method((Class<?>) type, "of", array.getClass()), null, array);
    }

    Value value(Object message) {
        return value(message, new ItemType.Nested(0));
    }

    private Value value(Object object, ItemType item) {
        if (item instanceof ItemType.ListOf list) {
            return new Value.Items(((List<?>) object)
                    .stream().map(each -> value(each, list.item())).toList());
        } else if (item instanceof ItemType.Choice choice) {
            int struct = choice.alternatives().stream()
                    .filter(index -> types.get(index).isInstance(object))
                    .findFirst()
                    .orElseThrow();
            return value(object, new ItemType.Nested(struct));
        } else if (item instanceof ItemType.Nested nested) {
            Value.Fields struct = new Value.Fields(nested.struct());
            for (Field field : layout.structs().get(nested.struct()).fields()) {
                present(call(method(types.get(nested.struct()), field.name()), object))
                        .ifPresent(content -> struct.fields().put(field.name(), value(content, field.content())));
            }
            return struct;
        }
        return scalar(object, item);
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

    static Value scalar(Object object, ItemType item) {
        if (object instanceof Float single) {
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
        }
        return new Value.Data(Octets.of(object instanceof Bytes bytes ? bytes.toByteArray() : (byte[]) object));
    }
}
