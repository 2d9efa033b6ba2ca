package dev.lockstep.processor;

import dev.lockstep.annotations.Convert;
import dev.lockstep.compiler.internal.binding.rules.Converter;
import dev.lockstep.compiler.internal.binding.rules.Mirror;
import dev.lockstep.compiler.internal.binding.rules.TypeUse;
import dev.lockstep.compiler.internal.declaration.Interface;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Answers the rules of XML bindings from the Java compiler. Any answer may throw {@link Unresolved}. */
final class ElementMirror implements Mirror<Element> {
    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final Types types;
    private final TypeElement outermost;
    private final MethodOrder order;
    private final TypeReader typeReader;
    private final Map<Element, Interface<Element>> declarations = new HashMap<>();

    ElementMirror(ProcessingEnvironment environment, TypeElement outermost, MethodOrder order) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
        this.outermost = outermost;
        this.order = order;
        this.typeReader = new TypeReader(environment, outermost);
    }

    @Override
    public Interface<Element> declaration(Element type) {
        return declarations.computeIfAbsent(
                type, unused -> new InterfaceReader(environment, (TypeElement) type).read());
    }

    @Override
    public Optional<List<String>> declaredOrder(Element type) {
        return order.of((TypeElement) type);
    }

    @Override
    public TypeUse<Element> use(Element type) {
        return use(types.erasure(type.asType()));
    }

    @Override
    public TypeUse<Element> returned(Element heir, Element method) {
        return use(((ExecutableType) types.asMemberOf((DeclaredType) heir.asType(), method)).getReturnType());
    }

    private TypeUse<Element> use(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            return TypeUse.plain(typeReader.nameOf(type));
        }
        return new TypeUse<>(
                kindOf(Mirrors.element(type)),
                typeReader.nameOf(type),
                ((DeclaredType) type).getTypeArguments().stream().map(this::use).toList(),
                Optional.of(Mirrors.element(type)),
                typeReader.read(type).visible());
    }

    private static TypeUse.Kind kindOf(TypeElement type) {
        if (type.getKind() == ElementKind.INTERFACE) {
            return type.getModifiers().contains(Modifier.SEALED)
                    ? TypeUse.Kind.SEALED_INTERFACE
                    : TypeUse.Kind.INTERFACE;
        }
        return type.getKind() == ElementKind.ENUM ? TypeUse.Kind.ENUM : TypeUse.Kind.OTHER;
    }

    @Override
    public List<Element> permitted(Element type) {
        List<? extends TypeMirror> subtypes = ((TypeElement) type).getPermittedSubclasses();
        subtypes.forEach(subtype -> TypeReader.requireResolved(subtype, type));
        return subtypes.stream().<Element>map(Mirrors::element).toList();
    }

    @Override
    public List<Constant<Element>> constants(Element type) {
        return type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member ->
                        new Constant<Element>(member, member.getSimpleName().toString()))
                .toList();
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(Element element, Class<A> annotation) {
        return Mirrors.read(element, annotation);
    }

    @Override
    public Optional<Converter<Element>> converter(Element method) {
        return Mirrors.find(method, Convert.class).map(convert -> {
            Object value = Mirrors.value(convert, "value")
                    .map(AnnotationValue::getValue)
                    .orElse(null);
            if (!(value instanceof TypeMirror type) || !TypeReader.isResolved(type)) {
                throw new Unresolved("the converter of " + method.getSimpleName());
            } else if (type.getKind() != TypeKind.DECLARED) {
                return new Converter<>(method, typeReader.nameOf(type), Optional.empty(), false, false);
            }
            TypeElement converter = Mirrors.element(type);
            return new Converter<>(
                    converter,
                    typeReader.nameOf(type),
                    made(converter.asType(), converter),
                    isConstructible(converter),
                    writes(converter));
        });
    }

    private Optional<String> made(TypeMirror type, TypeElement converter) {
        TypeReader.requireResolved(type, converter);
        if (Mirrors.name(type).equals(Converter.INTERFACE)) {
            return ((DeclaredType) type)
                    .getTypeArguments().stream().map(typeReader::nameOf).findFirst();
        }
        Mirrors.element(type).getInterfaces().forEach(parent -> TypeReader.requireResolved(parent, converter));
        return types.directSupertypes(type).stream()
                .flatMap(parent -> made(parent, converter).stream())
                .findFirst();
    }

    private boolean isConstructible(TypeElement type) {
        boolean samePackage = elements.getPackageOf(type).equals(elements.getPackageOf(outermost));
        return typeReader.isVisible(type)
                && type.getTypeParameters().isEmpty()
                && !type.getModifiers().contains(Modifier.ABSTRACT)
                && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC))
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .filter(constructor -> constructor.getParameters().isEmpty())
                        .filter(constructor ->
                                constructor.getThrownTypes().stream().noneMatch(typeReader::isChecked))
                        .map(Element::getModifiers)
                        .anyMatch(given ->
                                given.contains(Modifier.PUBLIC) || (samePackage && !given.contains(Modifier.PRIVATE)));
    }

    private boolean writes(TypeElement converter) {
        return types.isSubtype(
                converter.asType(),
                types.erasure(elements.getTypeElement(Converter.TWO_WAY).asType()));
    }
}
