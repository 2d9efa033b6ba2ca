package dev.lockstep.compiler.internal.mirror;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, enum or record as it is declared. Each part is read when it is asked for, since types refer to each
 * other in circles, and so any answer from a compiler may be an {@link Unresolved}.
 */
public abstract class JavaClass implements Declaration {
    public enum Kind {
        CLASS,
        INTERFACE,
        ENUM,
        RECORD,
        ANNOTATION
    }

    public record Constant(Object origin, Annotations annotations, String name) implements Declaration {}

    private final Map<JavaClass, JavaType.Declared> ancestors = new LinkedHashMap<>();
    private @Nullable List<JavaMethod> methods;

    /** In full, as source would write it. */
    @Override
    public abstract String name();

    public abstract String simpleName();

    public abstract String packageName();

    public abstract Kind kind();

    public abstract Set<Modifier> modifiers();

    public abstract List<String> typeParameters();

    /** Its superclass, unless it is an interface or {@code Object}, and then the interfaces that it names. */
    public abstract List<JavaType> supertypes();

    public abstract Optional<JavaClass> enclosing();

    /** In any order. */
    public abstract List<JavaClass> nested();

    /** The direct subtypes of a sealed type, in any order. */
    public abstract List<JavaClass> permitted();

    /** Those of an enum, in order. */
    public abstract List<Constant> constants();

    /** The accessors of a record's components, in order. They have the annotations of the header too. */
    public abstract List<JavaMethod> components();

    public abstract List<JavaMethod> constructors();

    /** The names of its methods in the order of its source, unless that cannot be known. */
    public abstract Optional<List<String>> methodOrder();

    /** All that its source declares or implies, in any order. */
    protected abstract List<JavaMethod> declaredMethods();

    /** As the JVM knows it, with a dollar sign before the name of a nested class. */
    public final String binaryName() {
        return enclosing()
                .map(around -> around.binaryName() + "$" + simpleName())
                .orElseGet(this::name);
    }

    public final JavaType raw() {
        return new JavaType.Declared(this, List.of());
    }

    public final boolean isRecord() {
        return kind() == Kind.RECORD;
    }

    public final boolean isSealed() {
        return modifiers().contains(Modifier.SEALED);
    }

    public final List<String> constantNames() {
        return constants().stream().map(Constant::name).toList();
    }

    public final boolean isVisibleFrom(String packageName) {
        return Modifier.allowAccess(modifiers(), packageName().equals(packageName))
                && enclosing().stream().allMatch(around -> around.isVisibleFrom(packageName));
    }

    /** Its own methods that are neither static nor private, in {@link #methodOrder} if there is one. */
    public final List<JavaMethod> methods() {
        if (methods == null) {
            Map<String, Integer> places = new HashMap<>();
            methodOrder().ifPresent(names -> names.forEach(name -> places.putIfAbsent(name, places.size())));
            List<JavaMethod> found = declaredMethods().stream()
                    .filter(method ->
                            Collections.disjoint(method.modifiers(), Set.of(Modifier.STATIC, Modifier.PRIVATE)))
                    .sorted(Comparator.comparing((JavaMethod method) -> places.getOrDefault(method.name(), 0))
                            .thenComparing(JavaMethod::signature))
                    .toList();
            // A default method may well mention the class that is about to be generated.
            found.stream().filter(method -> !method.isDefault()).forEach(JavaMethod::requireResolved);
            methods = found;
        }
        return methods;
    }

    /** The classes of its {@link #supertypes}. */
    public final List<JavaClass> parents() {
        return supertypes().stream()
                .flatMap(type -> type.declaration().stream())
                .toList();
    }

    /** All that it extends, each once and after all that it extends in turn. */
    public final List<JavaClass> ancestors() {
        return List.copyOf(ancestry().keySet());
    }

    /** Its ancestors, and then itself. */
    public final List<JavaClass> lineage() {
        return Stream.concat(ancestors().stream(), Stream.of(this)).toList();
    }

    /** The ancestor of some name, with the type arguments that this class gives it. */
    public final Optional<JavaType.Declared> supertype(String name) {
        return ancestry().values().stream()
                .filter(type -> type.rawName().equals(name))
                .findFirst();
    }

    public final boolean isSubtypeOf(String name) {
        return name().equals(name) || supertype(name).isPresent();
    }

    /** Whether a variable of some type can hold an instance. A wildcard's bound is compared by its erasure. */
    public final boolean isAssignableTo(JavaType target) {
        List<JavaType> given =
                supertype(target.rawName()).map(JavaType::arguments).orElse(List.of());
        return isSubtypeOf(target.rawName())
                && IntStream.range(0, Math.min(given.size(), target.arguments().size()))
                        .allMatch(i -> target.arguments().get(i) instanceof JavaType.Wildcard wildcard
                                ? wildcard.contains(given.get(i))
                                : target.arguments().get(i).equals(given.get(i)));
    }

    /**
     * Its methods, inherited ones too, sorted by signature. Unrelated ancestors may each give one of a signature.
     *
     * <p>Type arguments are filled in before signatures are compared. Given {@code A<T> { T get(); void put(T t); }} and
     * {@code B extends A<String> { void put(String s); }}, the members of B are A's {@code String get()} and B's own
     * {@code put}, which hides that of A.
     */
    public final List<JavaMethod> members() {
        return membersOf(this);
    }

    /** The members of its owner's parents that one of its members overrides. */
    public final List<JavaMethod> overriddenBy(JavaMethod member) {
        return member.owner().parents().stream()
                .flatMap(parent -> membersOf(parent).stream())
                .filter(inherited -> inherited.signature().equals(member.signature()))
                .toList();
    }

    /** Its own declarations of some kind, or else those of the nearest ancestors that have any. */
    public final <T> List<T> nearest(Function<JavaClass, List<T>> declared) {
        List<JavaClass> owners = lineage().stream()
                .filter(type -> !declared.apply(type).isEmpty())
                .toList();
        return unhidden(owners, owner -> owner)
                .flatMap(owner -> declared.apply(owner).stream())
                .toList();
    }

    private List<JavaMethod> membersOf(JavaClass ancestor) {
        return ancestor.lineage().stream()
                .flatMap(this::methodsFrom)
                .collect(Collectors.groupingBy(JavaMethod::signature, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(namesakes -> unhidden(namesakes, JavaMethod::owner))
                .toList();
    }

    private Stream<JavaMethod> methodsFrom(JavaClass owner) {
        JavaType.Declared inherited = ancestry().get(owner);
        return inherited == null
                ? methods().stream()
                : inherited.type().methods().stream().map(method -> method.asMemberOf(inherited));
    }

    /** Those whose owner is not an ancestor of another's. */
    private static <T> Stream<T> unhidden(List<T> candidates, Function<T, JavaClass> owner) {
        return candidates.stream()
                .filter(one -> candidates.stream()
                        .noneMatch(other -> owner.apply(other).ancestry().containsKey(owner.apply(one))));
    }

    private Map<JavaClass, JavaType.Declared> ancestry() {
        if (ancestors.isEmpty()) {
            supertypes().forEach(this::addAncestor);
        }
        return ancestors;
    }

    private void addAncestor(JavaType type) {
        if (type instanceof JavaType.Declared declared && !ancestors.containsKey(declared.type())) {
            declared.type().supertypes().forEach(parent -> addAncestor(declared.fillIn(parent, List.of())));
            ancestors.put(declared.type(), declared);
        }
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof JavaClass type && origin().equals(type.origin());
    }

    @Override
    public final int hashCode() {
        return origin().hashCode();
    }
}
