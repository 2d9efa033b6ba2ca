package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.declaration.Interface;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** What the rules ask about Java. {@code E} stands for a type, a method or an enum constant. */
public interface Mirror<E> {
    /** An enum constant. */
    record Constant<E>(E origin, String name) {}

    Interface<E> declaration(E type);

    /** The names of an interface's own methods in the order of its source, unless that cannot be known. */
    Optional<List<String>> declaredOrder(E type);

    TypeUse<E> use(E type);

    /** What a method returns, as a member of an interface that declares or inherits it. */
    TypeUse<E> returned(E heir, E method);

    /** The direct subtypes of a sealed interface. */
    List<E> permitted(E type);

    /** In the order declared. */
    List<Constant<E>> constants(E type);

    <A extends Annotation> Optional<A> annotation(E element, Class<A> annotation);

    /** The class in a method's {@code @Convert}. */
    Optional<Converter<E>> converter(E method);
}
