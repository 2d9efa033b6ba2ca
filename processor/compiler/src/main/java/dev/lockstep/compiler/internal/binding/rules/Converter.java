package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.Convert;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.mirror.Modifier;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import java.util.Optional;

/** A class that {@code @Convert} names. */
public record Converter(JavaType type) {
    /** The interface of converters, which the compiler does not depend on. */
    public static final String INTERFACE = "dev.lockstep.xml.XmlConverter";

    static Optional<Converter> of(JavaMethod getter) {
        Optional<JavaType> named = getter.annotations().classIn(Convert.class);
        if (named.filter(JavaType.Missing.class::isInstance).isPresent()) {
            throw new Unresolved("the converter of " + getter.name());
        }
        return named.map(Converter::new);
    }

    String name() {
        return type.name();
    }

    /** In full, the type argument that it gives to {@code XmlConverter}, if it implements that. */
    Optional<String> makes() {
        return type.declaration()
                .flatMap(converter -> converter.supertype(INTERFACE))
                .flatMap(given -> given.arguments().stream().findFirst())
                .map(JavaType::name);
    }

    boolean writes() {
        return type.declaration().orElseThrow().isSubtypeOf(INTERFACE + ".TwoWay");
    }

    /** Whether code in a package can make one without arguments. */
    boolean isConstructibleFrom(String packageName) {
        JavaClass converter = type.declaration().orElseThrow();
        return converter.isVisibleFrom(packageName)
                && converter.typeParameters().isEmpty()
                && !converter.modifiers().contains(Modifier.ABSTRACT)
                && (converter.enclosing().isEmpty() || converter.modifiers().contains(Modifier.STATIC))
                && converter.constructors().stream()
                        .anyMatch(constructor -> constructor.parameters().isEmpty()
                                && constructor.checkedExceptions().isEmpty()
                                && constructor.isVisibleFrom(packageName));
    }
}
