package dev.lockstep.compiler.internal.mirror;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type where it is used, as in a method's signature. */
public sealed interface JavaType {
    /** A primitive type, or {@code void}. */
    record Primitive(String name) implements JavaType {
        @Override
        public String boxedName() {
            return switch (name) {
                case "int" -> "java.lang.Integer";
                case "char" -> "java.lang.Character";
                default -> "java.lang." + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            };
        }
    }

    record Array(JavaType component) implements JavaType {
        @Override
        public String name() {
            return component.name() + "[]";
        }
    }

    /** A class, interface, enum or record. It has no arguments if it is raw. */
    record Declared(JavaClass type, List<JavaType> arguments) implements JavaType {
        @Override
        public String name() {
            return arguments.isEmpty()
                    ? type.name()
                    : arguments.stream().map(JavaType::name).collect(Collectors.joining(", ", type.name() + "<", ">"));
        }

        /** A type that is written in its class, as it is here: for {@code List<String>}, {@code E[]} is {@code String[]}. */
        JavaType fillIn(JavaType written, List<String> shadowed) {
            List<String> parameters = type.typeParameters();
            if (arguments.size() < parameters.size()) {
                return written.erasure();
            }
            return written.substitute(
                    variable -> parameters.contains(variable.name) && !shadowed.contains(variable.name)
                            ? arguments.get(parameters.indexOf(variable.name))
                            : variable);
        }
    }

    record Variable(String name, JavaType erasure) implements JavaType {}

    /** A bare {@code ?} has the upper bound {@code Object}. */
    record Wildcard(JavaType bound, boolean isLower) implements JavaType {
        @Override
        public String name() {
            if (isLower) {
                return "? super " + bound.name();
            }
            return bound.is("java.lang.Object") ? "?" : "? extends " + bound.name();
        }

        boolean contains(JavaType argument) {
            JavaType sub = (isLower ? bound : argument).erasure();
            JavaType sup = (isLower ? argument : bound).erasure();
            return sup.is("java.lang.Object")
                    || sub.equals(sup)
                    || sub.declaration()
                            .filter(type -> type.isSubtypeOf(sup.name()))
                            .isPresent();
        }
    }

    /** One that a compiler cannot find. Another processor may yet generate it. */
    record Missing(String name) implements JavaType {}

    /** As Java source would write it in full, with no annotations. */
    String name();

    default boolean is(String name) {
        return name().equals(name);
    }

    default String boxedName() {
        return name();
    }

    default String rawName() {
        return declaration().map(JavaClass::name).orElseGet(this::name);
    }

    default List<JavaType> arguments() {
        return List.of();
    }

    default Optional<JavaClass> declaration() {
        return this instanceof Declared declared ? Optional.of(declared.type) : Optional.empty();
    }

    default boolean is(JavaClass.Kind kind) {
        return declaration().filter(type -> type.kind() == kind).isPresent();
    }

    default JavaType erasure() {
        if (this instanceof Array array) {
            return new Array(array.component.erasure());
        }
        return declaration().map(JavaClass::raw).orElse(this);
    }

    /** Whether code in a package can write it. */
    default boolean isVisibleFrom(String packageName) {
        return parts().flatMap(part -> part.declaration().stream()).allMatch(type -> type.isVisibleFrom(packageName));
    }

    /** Throws {@link Unresolved} if any part of it is missing. The user is the declaration that it is written in. */
    default JavaType requireResolved(String user) {
        if (parts().anyMatch(Missing.class::isInstance)) {
            // Javac forgets the name of a missing type that has type arguments.
            throw new Unresolved((is("<any>") ? "a generic type" : "the type " + name()) + ", which " + user + " uses");
        }
        return this;
    }

    /** Itself, and all the types that are written inside it. */
    private Stream<JavaType> parts() {
        Stream<JavaType> inside = arguments().stream();
        if (this instanceof Array array) {
            inside = Stream.of(array.component);
        } else if (this instanceof Wildcard wildcard) {
            inside = Stream.of(wildcard.bound);
        }
        return Stream.concat(Stream.of(this), inside.flatMap(JavaType::parts));
    }

    private JavaType substitute(Function<Variable, JavaType> value) {
        if (this instanceof Array array) {
            return new Array(array.component.substitute(value));
        } else if (this instanceof Wildcard wildcard) {
            return new Wildcard(wildcard.bound.substitute(value), wildcard.isLower);
        } else if (this instanceof Declared declared) {
            return new Declared(
                    declared.type,
                    arguments().stream()
                            .map(argument -> argument.substitute(value))
                            .toList());
        }
        return this instanceof Variable variable ? value.apply(variable) : this;
    }
}
