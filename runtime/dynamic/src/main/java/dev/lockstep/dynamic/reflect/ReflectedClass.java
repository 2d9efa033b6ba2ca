package dev.lockstep.dynamic.reflect;

import dev.lockstep.compiler.internal.mirror.ClassFile;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.mirror.Modifier;
import dev.lockstep.dynamic.bytecode.Handles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class as reflection shows it. The origin of each declaration is its {@code Class}, {@code Method} and so on. */
public final class ReflectedClass extends JavaClass {
    private final Class<?> type;

    private ReflectedClass(Class<?> type) {
        this.type = type;
    }

    public static JavaClass of(Class<?> type) {
        return new ReflectedClass(type);
    }

    /** The class of the erasure of a type that was read by reflection. */
    public static Class<?> classOf(JavaType type) {
        JavaType erased = type.erasure();
        if (erased instanceof JavaType.Array array) {
            return classOf(array.component()).arrayType();
        } else if (erased instanceof JavaType.Declared declared) {
            return (Class<?>) declared.type().origin();
        }
        return Stream.of(
                        boolean.class,
                        byte.class,
                        short.class,
                        int.class,
                        long.class,
                        char.class,
                        float.class,
                        double.class)
                .filter(primitive -> type.is(primitive.getName()))
                .<Class<?>>map(primitive -> primitive)
                .findFirst()
                .orElse(void.class);
    }

    @Override
    public Object origin() {
        return type;
    }

    @Override
    public String name() {
        return Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    }

    @Override
    public Annotations annotations() {
        return new ReflectedAnnotations(type);
    }

    @Override
    public String simpleName() {
        return type.getSimpleName();
    }

    @Override
    public String packageName() {
        return type.getPackageName();
    }

    @Override
    public Kind kind() {
        if (type.isInterface()) {
            return type.isAnnotation() ? Kind.ANNOTATION : Kind.INTERFACE;
        } else if (type.isEnum()) {
            return Kind.ENUM;
        }
        return type.isRecord() ? Kind.RECORD : Kind.CLASS;
    }

    @Override
    public Set<Modifier> modifiers() {
        return modifiers(type.getModifiers(), type.isSealed() ? " sealed" : "");
    }

    @Override
    public List<String> typeParameters() {
        return typeParametersOf(type);
    }

    @Override
    public List<JavaType> supertypes() {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(ReflectedClass::read)
                .toList();
    }

    @Override
    public Optional<JavaClass> enclosing() {
        return Optional.ofNullable(type.getDeclaringClass()).map(ReflectedClass::of);
    }

    @Override
    public List<JavaClass> nested() {
        return Stream.of(type.getDeclaredClasses()).map(ReflectedClass::of).toList();
    }

    @Override
    public List<JavaClass> permitted() {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses())
                        .map(ReflectedClass::of)
                        .toList()
                : List.of();
    }

    @Override
    public List<Constant> constants() {
        if (!type.isEnum()) {
            return List.of();
        }
        Map<String, Field> fields = Stream.of(type.getFields())
                .filter(Field::isEnumConstant)
                .collect(Collectors.toMap(Field::getName, field -> field));
        return Stream.of(type.getEnumConstants())
                .map(constant -> Objects.requireNonNull(fields.get(((Enum<?>) constant).name())))
                .map(field -> new Constant(field, new ReflectedAnnotations(field), field.getName()))
                .toList();
    }

    @Override
    public List<JavaMethod> components() {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(component ->
                                read(component.getAccessor()).asAccessorOf(new ReflectedAnnotations(component)))
                        .toList()
                : List.of();
    }

    @Override
    public List<JavaMethod> constructors() {
        return Stream.of(type.getDeclaredConstructors())
                .map(each -> read(each, void.class, "<init>", ""))
                .toList();
    }

    @Override
    public Optional<List<String>> methodOrder() {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(ClassFile.read(file).methods());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    protected List<JavaMethod> declaredMethods() {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(this::read)
                .toList();
    }

    private JavaMethod read(Method method) {
        return read(method, method.getGenericReturnType(), method.getName(), method.isDefault() ? " default" : "");
    }

    private JavaMethod read(Executable method, Type returns, String name, String keywords) {
        return new JavaMethod(
                method,
                new ReflectedAnnotations(method),
                this,
                modifiers(method.getModifiers(), keywords),
                typeParametersOf(method),
                read(returns),
                name,
                read(method.getGenericParameterTypes()),
                read(method.getGenericExceptionTypes()));
    }

    private static List<JavaType> read(Type[] types) {
        return Stream.of(types).map(ReflectedClass::read).toList();
    }

    private static JavaType read(Type type) {
        if (type instanceof ParameterizedType generic) {
            return new JavaType.Declared(of((Class<?>) generic.getRawType()), read(generic.getActualTypeArguments()));
        } else if (type instanceof GenericArrayType array) {
            return new JavaType.Array(read(array.getGenericComponentType()));
        } else if (type instanceof TypeVariable<?> variable) {
            // The bound's arguments are left unread, since they may mention the variable.
            Type bound = variable.getBounds()[0];
            return new JavaType.Variable(
                    variable.getName(),
                    read(bound instanceof ParameterizedType generic ? generic.getRawType() : bound)
                            .erasure());
        } else if (type instanceof WildcardType wildcard) {
            boolean isLower = wildcard.getLowerBounds().length > 0;
            return new JavaType.Wildcard(
                    read((isLower ? wildcard.getLowerBounds() : wildcard.getUpperBounds())[0]), isLower);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isArray()) {
            return new JavaType.Array(read(plain.getComponentType()));
        }
        return plain.isPrimitive()
                ? new JavaType.Primitive(plain.getName())
                : of(plain).raw();
    }

    private static List<String> typeParametersOf(GenericDeclaration declaration) {
        return Stream.of(declaration.getTypeParameters())
                .map(TypeVariable::getName)
                .toList();
    }

    /** The keywords are those that have no flag. */
    private static Set<Modifier> modifiers(int flags, String keywords) {
        return Modifier.among(List.of((java.lang.reflect.Modifier.toString(flags) + keywords).split(" ")));
    }

    private record ReflectedAnnotations(AnnotatedElement element) implements Annotations {
        @Override
        public <A extends Annotation> Optional<A> find(Class<A> annotation) {
            return Optional.ofNullable(element.getAnnotation(annotation));
        }

        @Override
        public Optional<JavaType> classIn(Class<? extends Annotation> annotation) {
            return find(annotation)
                    .map(found -> read((Class<?>) Handles.call(
                            Handles.link(() -> MethodHandles.publicLookup().unreflect(annotation.getMethod("value")))
                                    .asType(MethodType.genericMethodType(1)),
                            found)));
        }
    }
}
