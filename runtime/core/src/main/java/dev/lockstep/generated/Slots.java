package dev.lockstep.generated;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The fields of one value that is being read or built, by number. The caller knows the types. */
public interface Slots {
    boolean getBoolean(int field);

    /** For every integer type, and {@code char}. */
    long getLong(int field);

    float getFloat(int field);

    double getDouble(int field);

    /** A required value of any type, boxed if it is primitive. */
    Object get(int field);

    OptionalInt optionalInt(int field);

    OptionalLong optionalLong(int field);

    OptionalDouble optionalDouble(int field);

    <V> Optional<V> optional(int field);

    <V> List<V> list(int field);
}
