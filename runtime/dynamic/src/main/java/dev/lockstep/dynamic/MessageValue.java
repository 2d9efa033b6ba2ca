package dev.lockstep.dynamic;

import dev.lockstep.Bytes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The content of a message that has no Java type. A value is immutable, and equals those of its type that have the same
 * content. A view is valid only until its action returns, and equals only itself.
 *
 * <p>A getter throws {@link IllegalArgumentException} if the type has no such field or the field is of another kind, and
 * {@link java.util.NoSuchElementException} if the field is absent. Those that give a primitive allocate nothing.
 *
 * <p>This interface is not for applications to implement.
 */
public interface MessageValue {
    MessageType type();

    boolean has(MessageField field);

    default boolean has(String field) {
        return has(type().field(field));
    }

    /** An item in the class of its {@linkplain MessageField.Kind kind}, or a {@code List}. */
    Object get(MessageField field);

    default Object get(String field) {
        return get(type().field(field));
    }

    /** The same, or nothing if the field is absent. */
    default Optional<Object> find(String field) {
        return has(field) ? Optional.of(get(field)) : Optional.empty();
    }

    boolean getBoolean(MessageField field);

    default boolean getBoolean(String field) {
        return getBoolean(type().field(field));
    }

    /** Any integer. Of an {@code UNSIGNED_LONG} it gives the bits. */
    long getLong(MessageField field);

    default long getLong(String field) {
        return getLong(type().field(field));
    }

    /** A double or a float. */
    double getDouble(MessageField field);

    default double getDouble(String field) {
        return getDouble(type().field(field));
    }

    BigDecimal getDecimal(String field);

    /** A string, or the name of an enum's constant. */
    String getString(String field);

    Bytes getBytes(String field);

    /** A nested message, or the alternative of a choice. */
    MessageValue getMessage(String field);

    /** A list, given the class of its items. */
    <E> List<E> getList(String field, Class<E> item);

    /** A builder that starts with this content. */
    Builder toBuilder();

    /** Builds immutable values. It copies what it is given. */
    interface Builder {
        /**
         * Sets a field to what {@link MessageValue#get} would give. It also takes any integer class for a number that it
         * holds exactly, a {@code byte[]} for bytes, any {@code Iterable} for a list, and a builder for its value.
         *
         * @throws IllegalArgumentException if there is no such field, or it cannot hold the item
         */
        Builder set(String field, Object item);

        /** Takes a field away again. */
        Builder clear(String field);

        /**
         * The value, in which a list that was not set is empty, unless it is optional. The builder can be used again.
         *
         * @throws IllegalStateException if a required field was not set
         */
        MessageValue build();
    }
}
