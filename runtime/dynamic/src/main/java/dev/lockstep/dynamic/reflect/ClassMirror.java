package dev.lockstep.dynamic.reflect;

import dev.lockstep.annotations.Convert;
import dev.lockstep.compiler.internal.binding.rules.Converter;
import dev.lockstep.compiler.internal.binding.rules.Mirror;
import dev.lockstep.compiler.internal.binding.rules.TypeUse;
import dev.lockstep.compiler.internal.declaration.Interface;
import dev.lockstep.xml.XmlConverter;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers the rules of XML bindings by reflection. A type is its {@code Class}, and a getter its {@code Method}. */
public final class ClassMirror implements Mirror<AnnotatedElement> {
    private final Class<?> outermost;
    private final Map<AnnotatedElement, Interface<AnnotatedElement>> declarations = new HashMap<>();

    public ClassMirror(Class<?> outermost) {
        this.outermost = outermost;
    }

    @Override
    public Interface<AnnotatedElement> declaration(AnnotatedElement type) {
        return declarations.computeIfAbsent(type, unused -> InterfaceReader.of((Class<?>) type));
    }

    /** Reflection keeps no order, and a binding that is made at run time has no writer. So any fixed order will do. */
    @Override
    public Optional<List<String>> declaredOrder(AnnotatedElement type) {
        return Optional.of(Stream.of(((Class<?>) type).getDeclaredMethods())
                .map(Method::getName)
                .sorted()
                .toList());
    }

    @Override
    public TypeUse<AnnotatedElement> use(AnnotatedElement type) {
        return use((Class<?>) type, new Generics(Object.class));
    }

    @Override
    public TypeUse<AnnotatedElement> returned(AnnotatedElement heir, AnnotatedElement method) {
        return use(((Method) method).getGenericReturnType(), new Generics((Class<?>) heir));
    }

    private TypeUse<AnnotatedElement> use(Type written, Generics generics) {
        Type type = generics.resolve(written);
        Class<?> raw = generics.erase(type);
        if (raw.isPrimitive() || raw.isArray() || type instanceof WildcardType || type instanceof TypeVariable<?>) {
            return TypeUse.plain(generics.name(type));
        }
        Stream<Type> arguments =
                type instanceof ParameterizedType given ? Stream.of(given.getActualTypeArguments()) : Stream.empty();
        return new TypeUse<>(
                kindOf(raw),
                generics.name(type),
                arguments.map(argument -> use(argument, generics)).toList(),
                Optional.of(raw),
                generics.classes(type).allMatch(this::isVisible));
    }

    private static TypeUse.Kind kindOf(Class<?> type) {
        if (type.isInterface() && !type.isAnnotation()) {
            return type.isSealed() ? TypeUse.Kind.SEALED_INTERFACE : TypeUse.Kind.INTERFACE;
        }
        return type.isEnum() ? TypeUse.Kind.ENUM : TypeUse.Kind.OTHER;
    }

    @Override
    public List<AnnotatedElement> permitted(AnnotatedElement type) {
        return List.of(((Class<?>) type).getPermittedSubclasses());
    }

    @Override
    public List<Constant<AnnotatedElement>> constants(AnnotatedElement type) {
        Class<?> owner = (Class<?>) type;
        Map<String, AnnotatedElement> fields = Stream.of(owner.getFields())
                .filter(field -> field.isEnumConstant())
                .collect(Collectors.toMap(field -> field.getName(), field -> field));
        return Stream.of(owner.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name())
                .map(name -> new Constant<>(Objects.requireNonNull(fields.get(name)), name))
                .toList();
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(AnnotatedElement element, Class<A> annotation) {
        return Optional.ofNullable(element.getAnnotation(annotation));
    }

    @Override
    public Optional<Converter<AnnotatedElement>> converter(AnnotatedElement method) {
        return annotation(method, Convert.class).map(convert -> describe(convert.value()));
    }

    private Converter<AnnotatedElement> describe(Class<?> type) {
        Generics generics = new Generics(type);
        return new Converter<>(
                type,
                generics.name(type),
                XmlConverter.class.isAssignableFrom(type)
                        ? Optional.of(generics.name(XmlConverter.class.getTypeParameters()[0]))
                        : Optional.empty(),
                isConstructible(type),
                XmlConverter.TwoWay.class.isAssignableFrom(type));
    }

    private boolean isConstructible(Class<?> type) {
        return isVisible(type)
                && type.getTypeParameters().length == 0
                && !Modifier.isAbstract(type.getModifiers())
                && Stream.of(type.getDeclaredConstructors())
                        .filter(constructor -> constructor.getParameterCount() == 0)
                        .filter(constructor ->
                                Stream.of(constructor.getExceptionTypes()).allMatch(ClassMirror::isUnchecked))
                        .anyMatch(constructor -> isVisible(type, constructor.getModifiers()));
    }

    private static boolean isUnchecked(Class<?> thrown) {
        return RuntimeException.class.isAssignableFrom(thrown) || Error.class.isAssignableFrom(thrown);
    }

    private boolean isVisible(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getDeclaringClass)
                .allMatch(around -> isVisible(around, around.getModifiers()));
    }

    private boolean isVisible(Class<?> owner, int modifiers) {
        return Modifier.isPublic(modifiers)
                || (!Modifier.isPrivate(modifiers) && owner.getPackageName().equals(outermost.getPackageName()));
    }
}
