package dev.lockstep.dynamic;

import dev.lockstep.Bytes;
import java.util.List;

/**
 * Reads one output from any parser of the grammar that resolved it, whatever that parser's hooks are bound to. A handle is
 * immutable. Its {@code get} allocates nothing, and throws {@link IllegalArgumentException} for another grammar's parser.
 */
public interface OutputHandle {
    String name();

    /** The type as a grammar declares it, such as {@code int{unsigned, size 2}} or {@code str[16]}. */
    String type();

    /** A {@code boolean}. */
    interface OfBoolean extends OutputHandle {
        boolean get(DynamicParser parser);
    }

    /** An integer whose every value an {@code int} holds. */
    interface OfInt extends OutputHandle {
        int get(DynamicParser parser);
    }

    /** Any integer. */
    interface OfLong extends OutputHandle {
        long get(DynamicParser parser);

        /** Whether the output is unsigned. One of eight bytes comes as its bits, for {@link Long#toUnsignedString}. */
        boolean isUnsigned();
    }

    /** A {@code float}, with the bits that were read. */
    interface OfFloat extends OutputHandle {
        float get(DynamicParser parser);
    }

    /** A {@code double}, with the bits that were read, or a {@code float} as Java widens it. */
    interface OfDouble extends OutputHandle {
        double get(DynamicParser parser);
    }

    /** A string or a raw output. */
    interface OfBytes extends OutputHandle {
        /** A view that is valid until the next feed. */
        Bytes get(DynamicParser parser);
    }

    /** An enum, whose values are given as their names or as the constants of a Java enum. */
    interface OfEnum<T> extends OutputHandle {
        T get(DynamicParser parser);

        /** In the grammar's order. */
        List<T> values();
    }
}
