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
    /** What a view throws when it is asked for its bean properties, unless each getter is one. */
    public static final String VIEW_IS_NO_BEAN = "A view has no fields to show. Use the value that copyOf makes of it.";

    /** The bean property of a view that throws that. */
    public static final String VIEW_PROPERTY = "getLockstepView";

    /**
     * Whether libraries such as Jackson take it for a property. They would pass over any other getter in silence, so for
     * those a value has a public field.
     */
    public boolean isBeanProperty() {
        boolean isBoolean = method.returns().boxedName().equals("java.lang.Boolean");
        return field.name().matches(isBoolean ? "(get|is)\\p{Lu}.*" : "get\\p{Lu}.*");
    }

    /** Whether it returns an {@code IntList} or one of its kin. */
    public boolean isPrimitiveList() {
        return field.isList() && item instanceof JavaType.Primitive && !(field.item() instanceof ItemType.ListOf);
    }

    /** Whether it returns a {@code Map} from strings. Its field is then the list of that map's values. */
    public boolean isMap() {
        return FieldRules.isMap(method, field.count());
    }

    /** The method of the run time's {@code Slots} that a view calls for it. Those for primitives box nothing. */
    public String slotsMethod() {
        return switch (field.count()) {
            case LIST -> isPrimitiveList() ? item.name() + "List" : isMap() ? "map" : "list";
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
