package dev.lockstep.processor.binding;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.processor.mirror.ElementClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** All the user's types in a binding, each once, and names for generated members that hide none of them. */
final class BoundTypes {
    /** Library types that generated code names in expressions, where a variable would hide them. */
    private static final List<String> CALLED = List.of("Bytes", "List", "Optional", "Values", "dev", "java");

    private final ProcessingEnvironment environment;
    private final ClassName outer;
    private final Set<String> reserved = new TreeSet<>(CALLED);
    private final Set<String> inherited = new TreeSet<>();
    private final NameAllocator members;
    private final Map<Element, BoundType> interfaces = new LinkedHashMap<>();
    private final Map<ClassName, Set<TypeElement>> choices = new LinkedHashMap<>();
    private final Map<String, ClassName> enums = new LinkedHashMap<>();
    private final Map<String, ClassName> converters = new LinkedHashMap<>();

    BoundTypes(ProcessingEnvironment environment, BoundInterface bound, ClassName outer) {
        this.environment = environment;
        this.outer = outer;
        reserve(outer);
        bound.shapes().forEach(this::reserveNamesOf);
        this.members = newScope();
        for (int i = 0; i < bound.shapes().size(); i++) {
            add(bound, bound.binding().shapes().get(i), bound.shapes().get(i));
        }
    }

    /** The generated class. */
    ClassName outer() {
        return outer;
    }

    BoundType root() {
        return interfaces().get(0);
    }

    /** The record's first. */
    List<BoundType> interfaces() {
        return List.copyOf(interfaces.values());
    }

    /** The sealed interfaces. */
    Set<ClassName> choices() {
        return Collections.unmodifiableSet(choices.keySet());
    }

    /** The subtypes of a choice, each before any that it extends, which is the order to test them in. */
    List<ClassName> alternatives(ClassName choice) {
        List<TypeElement> ordered = new ArrayList<>();
        for (TypeElement type : Objects.requireNonNull(choices.get(choice))) {
            int place = 0;
            while (place < ordered.size()
                    && !environment
                            .getTypeUtils()
                            .isSubtype(type.asType(), ordered.get(place).asType())) {
                place++;
            }
            ordered.add(place, type);
        }
        return ordered.stream().map(ClassName::get).toList();
    }

    /** By the model's name for each. */
    Map<String, ClassName> enums() {
        return Collections.unmodifiableMap(enums);
    }

    /** By the model's name for each. */
    Map<String, ClassName> converters() {
        return Collections.unmodifiableMap(converters);
    }

    /** The names of constants and nested types, which hide imports in a class that implements their interface. */
    Set<String> inheritedNames() {
        return Collections.unmodifiableSet(inherited);
    }

    /** A free name for a field or nested class of the generated class. */
    String newMember(String suggestion) {
        return members.newName(suggestion);
    }

    /** For the fields and variables of one nested class. */
    NameAllocator newScope() {
        NameAllocator scope = new NameAllocator();
        reserved.forEach(scope::newName);
        return scope;
    }

    private void reserveNamesOf(BoundInterface.Type type) {
        TypeElement element = (TypeElement) type.declaration().origin();
        reserve(ClassName.get(element));
        type.getters().stream()
                .flatMap(getter -> Stream.concat(getter.item().stream(), getter.converter().stream()))
                .forEach(named -> reserve(nameOf(named)));
        environment.getElementUtils().getAllMembers(element).stream()
                .filter(member ->
                        member instanceof TypeElement || member.getKind().isField())
                .forEach(member -> inherited.add(member.getSimpleName().toString()));
        reserved.addAll(inherited);
    }

    private void reserve(ClassName type) {
        reserved.add(type.topLevelClassName().simpleName());
        reserved.add(type.canonicalName().split("\\.", 2)[0]);
    }

    private void add(BoundInterface bound, Shape shape, BoundInterface.Type type) {
        TypeElement element = (TypeElement) type.declaration().origin();
        List<Property> properties = new ArrayList<>();
        for (int i = 0; i < shape.fields().size(); i++) {
            BoundInterface.Getter getter = type.getters().get(i);
            properties.add(property(element, i, shape.fields().get(i), getter));
            shape.fields().get(i).sources().forEach(source -> noteTypes(bound, source, getter));
        }
        interfaces.computeIfAbsent(
                element,
                unused -> new BoundType(
                        element,
                        shape.javaType(),
                        List.copyOf(properties),
                        outer.nestedClass(newMember(element.getSimpleName() + "View")),
                        outer.nestedClass(newMember(element.getSimpleName() + "Value"))));
    }

    private void noteTypes(BoundInterface bound, Field.Source source, BoundInterface.Getter getter) {
        if (source instanceof Field.Nested nested) {
            JavaClass subtype = bound.shapes().get(nested.shape()).declaration();
            JavaClass item = getter.item().orElseThrow();
            if (!item.equals(subtype)) {
                choices.computeIfAbsent(nameOf(item), unused -> new LinkedHashSet<>())
                        .add(ElementClass.elementOf(subtype));
            }
        } else if (((Field.Value) source).scalar() instanceof Scalar.Enumeration choice) {
            enums.put(choice.javaType(), nameOf(getter.item().orElseThrow()));
        } else if (((Field.Value) source).scalar() instanceof Scalar.Converted converted) {
            converters.put(converted.converterType(), nameOf(getter.converter().orElseThrow()));
        }
    }

    private static ClassName nameOf(JavaClass type) {
        return ClassName.get(ElementClass.elementOf(type));
    }

    private Property property(TypeElement owner, int index, Field field, BoundInterface.Getter getter) {
        TypeMirror method = environment.getTypeUtils().asMemberOf((DeclaredType) owner.asType(), (Element)
                getter.method().origin());
        TypeMirror returned = ((ExecutableType) method).getReturnType();
        TypeName type = TypeName.get(returned);
        return new Property(
                index, field, type, field.count() == Field.Count.ONE ? type : item((DeclaredType) returned, getter));
    }

    private static TypeName item(DeclaredType container, BoundInterface.Getter getter) {
        if (container.getTypeArguments().isEmpty()) {
            return switch (getter.itemType()) {
                case "int" -> TypeName.INT;
                case "long" -> TypeName.LONG;
                default -> TypeName.DOUBLE;
            };
        }
        TypeMirror argument = container.getTypeArguments().get(0);
        return TypeName.get(argument instanceof WildcardType wildcard ? wildcard.getExtendsBound() : argument);
    }
}
