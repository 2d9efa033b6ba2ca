package dev.lockstep.dynamic;

import java.util.List;
import java.util.OptionalInt;

/** A field of a {@link MessageType}. To read a value through it saves the look-up of a name. */
public interface MessageField {
    /** What an item is, and the class in which {@link MessageValue#get} gives it. Later releases may add kinds. */
    enum Kind {
        /** A {@code Boolean}. */
        BOOLEAN,
        /** A {@code Long}. */
        INTEGER,
        /** A {@code BigInteger}, since it can pass the greatest long. */
        UNSIGNED_LONG,
        /** A {@code Float}. */
        FLOAT,
        /** A {@code Double}. */
        DOUBLE,
        /** A {@code BigDecimal}. */
        DECIMAL,
        /** A {@code String}. */
        STRING,
        /** A {@code Bytes}. */
        BYTES,
        /** A {@code String} that is one of the {@link MessageField#constants}. */
        ENUM,
        /** A {@link MessageValue} of the field's one type. */
        MESSAGE,
        /** A {@link MessageValue} of any of the field's types. The name of its type is that of the alternative. */
        CHOICE
    }

    String name();

    /** That of the field, or of the items in its innermost list. */
    Kind kind();

    /** 0 for one item, 1 for a list, 2 for a list of lists, and so on. */
    int dimensions();

    /** Whether it can be absent. */
    boolean isOptional();

    /** Those of an enum, and otherwise none. */
    List<String> constants();

    /** The scale that a decimal must have to be written, if the layout fixes one. */
    OptionalInt scale();

    /** The type of a nested message, the alternatives of a choice, and otherwise none. */
    List<MessageType> types();

    /** One of those. Throws {@link IllegalArgumentException}, with the names that there are, if none has the name. */
    MessageType type(String name);
}
