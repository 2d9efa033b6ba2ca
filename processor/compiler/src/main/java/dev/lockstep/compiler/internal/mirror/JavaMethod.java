package dev.lockstep.compiler.internal.mirror;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A method, or a constructor, which is called {@code <init>} and returns {@code void}.
 *
 * @param owner the class that declares it
 */
public record JavaMethod(
        Object origin,
        Annotations annotations,
        JavaClass owner,
        Set<Modifier> modifiers,
        List<String> typeParameters,
        JavaType returns,
        String name,
        List<JavaType> parameters,
        List<JavaType> thrown)
        implements Declaration {

    /** What decides overriding, as in {@code feed(byte[],int,int)}. */
    public String signature() {
        return parameters.stream().map(type -> type.erasure().name()).collect(Collectors.joining(",", name + "(", ")"));
    }

    public boolean isDefault() {
        return modifiers.contains(Modifier.DEFAULT);
    }

    public boolean isGeneric() {
        return !typeParameters.isEmpty();
    }

    public boolean isVisibleFrom(String packageName) {
        return Modifier.allowAccess(modifiers, owner.packageName().equals(packageName));
    }

    public List<JavaType> checkedExceptions() {
        return thrown.stream()
                .filter(type -> type.erasure().declaration().stream()
                        .noneMatch(raw ->
                                raw.isSubtypeOf("java.lang.RuntimeException") || raw.isSubtypeOf("java.lang.Error")))
                .toList();
    }

    /** Throws {@link Unresolved} if it mentions a type that is missing. */
    public void requireResolved() {
        Stream.of(List.of(returns), parameters, thrown)
                .flatMap(List::stream)
                .forEach(type -> type.requireResolved(name));
    }

    /** Java does not pass the annotations of a record's component to an accessor that is written out, so this does. */
    public JavaMethod asAccessorOf(Annotations component) {
        return new JavaMethod(
                origin,
                new Merged(annotations, component),
                owner,
                modifiers,
                typeParameters,
                returns,
                name,
                parameters,
                thrown);
    }

    /** With its owner's type arguments filled in. */
    JavaMethod asMemberOf(JavaType.Declared type) {
        UnaryOperator<JavaType> fill = written -> type.fillIn(written, typeParameters);
        return new JavaMethod(
                origin,
                annotations,
                owner,
                modifiers,
                typeParameters,
                fill.apply(returns),
                name,
                parameters.stream().map(fill).toList(),
                thrown.stream().map(fill).toList());
    }
}
