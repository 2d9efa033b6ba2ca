package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import java.util.List;
import java.util.Optional;

/**
 * A checked binding, and the Java behind each part of it.
 *
 * @param shapes one for each of the binding's shapes, in the same order
 */
public record BoundInterface(XmlBinding binding, List<Type> shapes) {
    /**
     * The interface of a shape. It has no type parameters, and is not sealed.
     *
     * @param getters one for each of the shape's fields, in the same order
     */
    public record Type(JavaClass declaration, List<Getter> getters) {}

    /**
     * The method of a field.
     *
     * @param itemType in full, the type of one value: {@code int} for {@code int} and {@code OptionalInt},
     *     {@code java.lang.Integer} for {@code Optional<Integer>} and {@code List<Integer>}, and the sealed interface
     *     for a choice
     * @param item the class, enum or interface of that type, unless it is primitive or an array
     * @param converter the class that {@code @Convert} names
     */
    public record Getter(JavaMethod method, String itemType, Optional<JavaClass> item, Optional<JavaClass> converter) {}

    /** The interface of a record. */
    public JavaClass type() {
        return shapes.get(0).declaration();
    }
}
