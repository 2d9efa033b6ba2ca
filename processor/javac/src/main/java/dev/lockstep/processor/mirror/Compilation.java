package dev.lockstep.processor.mirror;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.Locale;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;

/**
 * The types of one run of a Java compiler.
 *
 * @param beingCompiled whether an element comes from a source file of this run, and not from a class file
 */
public record Compilation(ProcessingEnvironment environment, Predicate<Element> beingCompiled) {
    public JavaClass read(TypeElement type) {
        return new ElementClass(type, this);
    }

    JavaType read(TypeMirror type) {
        return switch (type.getKind()) {
            case BOOLEAN, BYTE, SHORT, INT, LONG, CHAR, FLOAT, DOUBLE, VOID ->
                new JavaType.Primitive(type.getKind().name().toLowerCase(Locale.ROOT));
            case ARRAY -> new JavaType.Array(read(((ArrayType) type).getComponentType()));
            case DECLARED ->
                new JavaType.Declared(
                        read(Mirrors.element(type)),
                        ((DeclaredType) type)
                                .getTypeArguments().stream().map(this::read).toList());
            case TYPEVAR ->
                new JavaType.Variable(
                        ((TypeVariable) type).asElement().getSimpleName().toString(),
                        read(environment.getTypeUtils().erasure(type)).erasure());
            case WILDCARD -> wildcard((WildcardType) type);
            default -> new JavaType.Missing(type.toString());
        };
    }

    private JavaType wildcard(WildcardType type) {
        TypeMirror bound = type.getSuperBound() != null ? type.getSuperBound() : type.getExtendsBound();
        return new JavaType.Wildcard(
                bound != null
                        ? read(bound)
                        : read(elements().getTypeElement("java.lang.Object")).raw(),
                type.getSuperBound() != null);
    }

    Elements elements() {
        return environment.getElementUtils();
    }
}
