package dev.lockstep.processor.mirror;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.mirror.Modifier;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A class as a Java compiler shows it. The origin of each declaration is its {@code Element}. */
public final class ElementClass extends JavaClass {
    private final TypeElement element;
    private final Compilation compilation;

    ElementClass(TypeElement element, Compilation compilation) {
        this.element = element;
        this.compilation = compilation;
    }

    /** The element behind a class that was read from a compiler. */
    public static TypeElement elementOf(JavaClass type) {
        return (TypeElement) type.origin();
    }

    @Override
    public Object origin() {
        return element;
    }

    @Override
    public String name() {
        return element.getQualifiedName().toString();
    }

    @Override
    public Annotations annotations() {
        return new ElementAnnotations(element, compilation);
    }

    @Override
    public String simpleName() {
        return nameOf(element);
    }

    @Override
    public String packageName() {
        return compilation.elements().getPackageOf(element).getQualifiedName().toString();
    }

    @Override
    public Kind kind() {
        return switch (element.getKind()) {
            case INTERFACE -> Kind.INTERFACE;
            case ENUM -> Kind.ENUM;
            case RECORD -> Kind.RECORD;
            case ANNOTATION_TYPE -> Kind.ANNOTATION;
            default -> Kind.CLASS;
        };
    }

    @Override
    public Set<Modifier> modifiers() {
        return modifiersOf(element);
    }

    @Override
    public List<String> typeParameters() {
        element.getTypeParameters().forEach(parameter -> resolved(parameter.getBounds().stream()));
        return namesOf(element.getTypeParameters());
    }

    @Override
    public List<JavaType> supertypes() {
        return resolved(Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
                .filter(type -> type.getKind() != TypeKind.NONE));
    }

    @Override
    public Optional<JavaClass> enclosing() {
        return Mirrors.nesting(element).stream().skip(1).findFirst().map(compilation::read);
    }

    @Override
    public List<JavaClass> nested() {
        return ElementFilter.typesIn(element.getEnclosedElements()).stream()
                .map(compilation::read)
                .toList();
    }

    @Override
    public List<JavaClass> permitted() {
        return resolved(element.getPermittedSubclasses().stream()).stream()
                .flatMap(type -> type.declaration().stream())
                .toList();
    }

    @Override
    public List<Constant> constants() {
        List<String> order = new DeclaredOrder(compilation).ofConstants(element).orElse(List.of());
        return element.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .sorted(Comparator.comparingInt((Element member) -> order.indexOf(nameOf(member))))
                .map(member -> new Constant(member, new ElementAnnotations(member, compilation), nameOf(member)))
                .toList();
    }

    @Override
    public List<JavaMethod> components() {
        // Ecj fails if it is asked for those of any other class.
        if (kind() != Kind.RECORD) {
            return List.of();
        }
        Map<String, ExecutableElement> accessors = ElementFilter.methodsIn(element.getEnclosedElements()).stream()
                .filter(method -> method.getParameters().isEmpty())
                .collect(Collectors.toMap(ElementClass::nameOf, method -> method, (first, second) -> first));
        List<JavaMethod> components = element.getRecordComponents().stream()
                .flatMap(component -> Stream.ofNullable(accessors.get(nameOf(component)))
                        .map(accessor -> read(accessor).asAccessorOf(new ElementAnnotations(component, compilation))))
                .toList();
        components.forEach(JavaMethod::requireResolved);
        return components;
    }

    @Override
    public List<JavaMethod> constructors() {
        return ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                .map(this::read)
                .toList();
    }

    @Override
    public Optional<List<String>> methodOrder() {
        return new DeclaredOrder(compilation).ofMethods(element);
    }

    @Override
    protected List<JavaMethod> declaredMethods() {
        return ElementFilter.methodsIn(element.getEnclosedElements()).stream()
                .map(this::read)
                .toList();
    }

    private JavaMethod read(ExecutableElement method) {
        return new JavaMethod(
                method,
                new ElementAnnotations(method, compilation),
                this,
                modifiersOf(method),
                namesOf(method.getTypeParameters()),
                compilation.read(method.getReturnType()),
                nameOf(method),
                method.getParameters().stream()
                        .map(Element::asType)
                        .map(compilation::read)
                        .toList(),
                method.getThrownTypes().stream().map(compilation::read).toList());
    }

    private List<JavaType> resolved(Stream<? extends TypeMirror> types) {
        return types.map(type -> compilation.read(type).requireResolved(simpleName()))
                .toList();
    }

    private static Set<Modifier> modifiersOf(Element element) {
        return Modifier.among(
                element.getModifiers().stream().map(Object::toString).toList());
    }

    private static List<String> namesOf(List<? extends Element> elements) {
        return elements.stream().map(ElementClass::nameOf).toList();
    }

    private static String nameOf(Element element) {
        return element.getSimpleName().toString();
    }

    private record ElementAnnotations(Element element, Compilation compilation) implements Annotations {
        @Override
        public <A extends Annotation> Optional<A> find(Class<A> annotation) {
            return Mirrors.read(element, annotation);
        }

        @Override
        public Optional<JavaType> classIn(Class<? extends Annotation> annotation) {
            return Mirrors.find(element, annotation)
                    .map(mirror -> Mirrors.value(mirror, "value")
                                            .map(AnnotationValue::getValue)
                                            .orElse(null)
                                    instanceof TypeMirror type
                            ? compilation.read(type)
                            : new JavaType.Missing("<error>"));
        }
    }
}
