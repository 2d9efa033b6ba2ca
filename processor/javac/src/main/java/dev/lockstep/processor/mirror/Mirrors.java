package dev.lockstep.processor.mirror;

import dev.lockstep.compiler.internal.mirror.Unresolved;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Small questions about elements and their annotations. */
public final class Mirrors {
    private Mirrors() {}

    public static Optional<AnnotationMirror> find(Element element, Class<? extends Annotation> annotation) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> name(mirror.getAnnotationType()).equals(annotation.getName()))
                .map(AnnotationMirror.class::cast)
                .findFirst();
    }

    public static boolean has(Element element, Class<? extends Annotation> annotation) {
        return find(element, annotation).isPresent();
    }

    public static Optional<AnnotationValue> value(AnnotationMirror mirror, String member) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
                .<AnnotationValue>map(Map.Entry::getValue)
                .findFirst();
    }

    /**
     * The annotation, if the element has it.
     *
     * @throws Unresolved if a value is missing, or is a constant that the compiler does not know
     */
    public static <A extends Annotation> Optional<A> read(Element element, Class<A> annotation) {
        return find(element, annotation).map(mirror -> {
            for (ExecutableElement member : ElementFilter.methodsIn(
                    mirror.getAnnotationType().asElement().getEnclosedElements())) {
                boolean known = value(mirror, member.getSimpleName().toString())
                        .map(Mirrors::isResolved)
                        .orElse(member.getDefaultValue() != null);
                if (!known) {
                    throw new Unresolved("the " + member.getSimpleName() + " of @" + annotation.getSimpleName() + " on "
                            + element.getSimpleName());
                }
            }
            return element.getAnnotation(annotation);
        });
    }

    /** Compilers stand in the string {@code <error>} for a value that they could not work out. */
    private static boolean isResolved(AnnotationValue value) {
        return value.getValue() instanceof List<?> items
                ? items.stream().allMatch(item -> isResolved((AnnotationValue) item))
                : !"<error>".equals(value.getValue());
    }

    /** Whether the class path, or the module of a type, has another type. */
    public static boolean sees(Elements elements, TypeElement type, String other) {
        ModuleElement module = elements.getModuleOf(type);
        return (module == null ? elements.getTypeElement(other) : elements.getTypeElement(module, other)) != null;
    }

    public static TypeElement element(TypeMirror declared) {
        return (TypeElement) ((DeclaredType) declared).asElement();
    }

    public static String name(TypeMirror declared) {
        return element(declared).getQualifiedName().toString();
    }

    /** The types around an element, and itself if it is one, innermost first. */
    public static List<TypeElement> nesting(Element element) {
        List<TypeElement> types = new ArrayList<>();
        for (Element next = element; next != null; next = next.getEnclosingElement()) {
            if (next instanceof TypeElement type) {
                types.add(type);
            }
        }
        return types;
    }

    public static String outermostName(Element element) {
        List<TypeElement> types = nesting(element);
        return types.get(types.size() - 1).getQualifiedName().toString();
    }
}
