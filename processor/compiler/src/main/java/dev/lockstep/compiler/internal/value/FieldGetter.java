package dev.lockstep.compiler.internal.value;

import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;

/**
 * The Java method of a field.
 *
 * @param item the type of one item: {@code int} for {@code int} and {@code OptionalInt}, {@code Integer} for
 *     {@code Optional<Integer>} and {@code List<Integer>}, and the sealed interface for a choice
 */
public record FieldGetter(Field field, JavaMethod method, JavaType item) {
    /** The method of the run time's {@code Slots} that a view calls for it. Those for primitives box nothing. */
    public String slotsMethod() {
        return switch (field.count()) {
            case LIST -> "list";
            case OPTIONAL ->
                switch (item.name()) {
                    case "int" -> "optionalInt";
                    case "long" -> "optionalLong";
                    case "double" -> "optionalDouble";
                    default -> "optional";
                };
            case ONE ->
                switch (item.name()) {
                    case "boolean" -> "getBoolean";
                    case "float" -> "getFloat";
                    case "double" -> "getDouble";
                    case "byte", "short", "char", "int", "long" -> "getLong";
                    default -> "get";
                };
        };
    }
}
