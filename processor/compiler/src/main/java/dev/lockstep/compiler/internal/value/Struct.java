package dev.lockstep.compiler.internal.value;

import java.util.List;

/**
 * A type that is made of fields.
 *
 * @param javaType its canonical name. One Java type gives several structs if a format lays it out in several ways
 * @param fields sorted by name, which serialised values and the members of C structs rely on
 */
public record Struct(String javaType, List<Field> fields) {
    /** The Java type of each entry of a map. Its fields are the key and the value. */
    public static final String ENTRY = "java.util.Map.Entry";
}
