package dev.lockstep.compiler.internal.value;

import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;

/**
 * The Java method of a field.
 *
 * @param item the type of one innermost item: {@code int} for {@code int} and {@code OptionalInt}, {@code Integer} for
 *     {@code Optional<Integer>} and {@code List<Integer>}, and the sealed interface for a choice
 */
public record FieldGetter(Field field, JavaMethod method, JavaType item) {
    /** Whether it returns an {@code IntList} or one of its kin. */
    public boolean isPrimitiveList() {
        return field.isList() && item instanceof JavaType.Primitive && !(field.item() instanceof ItemType.ListOf);
    }

    /** The method of the run time's {@code Slots} that a view calls for it. Those for primitives box nothing. */
    public String slotsMethod() {
        return switch (field.count()) {
            case LIST -> isPrimitiveList() ? item.name() + "List" : "list";
            case OPTIONAL ->
                switch (field.item() instanceof ItemType.ListOf ? "" : item.name()) {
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
