package dev.lockstep.dynamic.message;

import dev.lockstep.Bytes;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageField.Kind;
import dev.lockstep.dynamic.MessageType;
import dev.lockstep.dynamic.MessageValue;
import dev.lockstep.generated.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** A generic value or view. Users read it by name. The routines of a writer call the methods that take a number. */
public abstract sealed class Fields implements MessageValue permits FieldsValue, FieldsView {
    private final GenericType type;

    Fields(GenericType type) {
        this.type = type;
    }

    /** A message as one of a type. That of another version of the layout is taken field by field, if it fits. */
    public static Fields of(Object type, Object message) {
        return message instanceof Fields ours && ours.type.equals(type)
                ? ours
                : ((GenericType) type).builder().setAll((MessageValue) message).build();
    }

    public final int struct() {
        return type.struct();
    }

    /** Is asked only of an optional field. */
    public abstract boolean has(int field);

    public abstract long bits(int field);

    /** Any field that is present and is not bits. A list of bits is a {@code LongList}. */
    public abstract Object item(int field);

    abstract FieldsValue copy();

    @Override
    public final MessageType type() {
        return type;
    }

    final GenericType generic() {
        return type;
    }

    @Override
    public final boolean has(MessageField field) {
        GenericField own = own(field);
        return !own.isOptional() || has(own.index());
    }

    @Override
    public final Object get(MessageField field) {
        GenericField own = present(field, true, "");
        return own.isBits() ? own.show(bits(own.index())) : own.show(item(own.index()), own.dimensions());
    }

    @Override
    public final boolean getBoolean(MessageField field) {
        return bits(one(field, Kind.BOOLEAN, Kind.BOOLEAN).index()) != 0;
    }

    @Override
    public final long getLong(MessageField field) {
        GenericField own = one(field, Kind.INTEGER, Kind.UNSIGNED_LONG);
        return own.integer(bits(own.index()));
    }

    @Override
    public final double getDouble(MessageField field) {
        GenericField own = one(field, Kind.DOUBLE, Kind.FLOAT);
        long bits = bits(own.index());
        return own.kind() == Kind.FLOAT ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }

    @Override
    public final BigDecimal getDecimal(String field) {
        return (BigDecimal) get(one(type.field(field), Kind.DECIMAL, Kind.DECIMAL));
    }

    @Override
    public final String getString(String field) {
        return (String) get(one(type.field(field), Kind.STRING, Kind.ENUM));
    }

    @Override
    public final Bytes getBytes(String field) {
        return (Bytes) get(one(type.field(field), Kind.BYTES, Kind.BYTES));
    }

    @Override
    public final MessageValue getMessage(String field) {
        return (MessageValue) get(one(type.field(field), Kind.MESSAGE, Kind.CHOICE));
    }

    @Override
    @SuppressWarnings("unchecked") // All items are of the kind's class.
    public final <E> List<E> getList(String name, Class<E> item) {
        GenericField field = type.field(name);
        Class<?> items = field.dimensions() > 1 ? List.class : classOf(field.kind());
        boolean fits = field.dimensions() > 0 && item.isAssignableFrom(items);
        return (List<E>) get(present(field, fits, fits ? "" : "list of " + item.getSimpleName()));
    }

    private static Class<?> classOf(Kind kind) {
        return switch (kind) {
            case BOOLEAN -> Boolean.class;
            case INTEGER -> Long.class;
            case UNSIGNED_LONG -> BigInteger.class;
            case FLOAT -> Float.class;
            case DOUBLE -> Double.class;
            case DECIMAL -> BigDecimal.class;
            case STRING, ENUM -> String.class;
            case BYTES -> Bytes.class;
            case MESSAGE, CHOICE -> MessageValue.class;
        };
    }

    @Override
    public final Builder toBuilder() {
        return type.builder().setAll(this);
    }

    private GenericField own(MessageField field) {
        return field instanceof GenericField ours && ours.owner().equals(type) ? ours : type.field(field.name());
    }

    private GenericField one(MessageField field, Kind kind, Kind other) {
        GenericField own = own(field);
        return present(own, own.dimensions() == 0 && (own.kind() == kind || own.kind() == other), kind.name());
    }

    private GenericField present(MessageField field, boolean fits, String wanted) {
        GenericField own = own(field);
        if (!fits) {
            throw new IllegalArgumentException(
                    type.name() + "." + own.name() + " is " + own.description() + ", not " + wanted + ".");
        } else if (own.isOptional() && !has(own.index())) {
            throw new NoSuchElementException(type.name() + "." + own.name() + " is absent.");
        }
        return own;
    }

    @Override
    public final String toString() {
        return Values.describe(
                type.name(),
                type.fields().stream()
                        .filter(this::has)
                        .flatMap(field -> Stream.of(field.name(), get(field)))
                        .toArray());
    }
}
