package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.processor.mirror.ElementClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** All the user's types in a model, each once, and names for generated members that hide none of them. */
public final class StructTypes {
    /** Library types that generated code names in expressions, where a variable would hide them. */
    private static final List<String> CALLED = List.of("Bytes", "List", "Optional", "Values", "dev", "java");

    private final ProcessingEnvironment environment;
    private final ClassName outer;
    private final Set<String> reserved = new TreeSet<>(CALLED);
    private final Set<String> inherited = new TreeSet<>();
    private final NameAllocator members;
    private final List<StructType> interfaces = new ArrayList<>();
    private final Map<ClassName, List<ClassName>> choices = new LinkedHashMap<>();

    /**
     * Names the classes that will be nested in a generated class.
     *
     * @param others any more of the user's types that its code will name
     */
    public StructTypes(ProcessingEnvironment environment, ValueModel model, ClassName outer, List<JavaClass> others) {
        this.environment = environment;
        this.outer = outer;
        reserve(outer);
        others.forEach(type -> reserve(nameOf(type)));
        model.structs().forEach(this::reserveNamesOf);
        this.members = newScope();
        model.distinct().forEach(struct -> add(model, struct));
    }

    /** The generated class. */
    public ClassName outer() {
        return outer;
    }

    public StructType root() {
        return interfaces().get(0);
    }

    /** The outermost first. */
    public List<StructType> interfaces() {
        return Collections.unmodifiableList(interfaces);
    }

    /** The subtypes of each sealed interface, in the order to test them in. */
    Map<ClassName, List<ClassName>> choices() {
        return Collections.unmodifiableMap(choices);
    }

    /** The names of constants and nested types, which hide imports in a class that implements their interface. */
    Set<String> inheritedNames() {
        return Collections.unmodifiableSet(inherited);
    }

    /** A free name for a field or nested class of the generated class. */
    public String newMember(String suggestion) {
        return members.newName(suggestion);
    }

    /** For the fields and variables of one nested class. */
    public NameAllocator newScope() {
        NameAllocator scope = new NameAllocator();
        reserved.forEach(scope::newName);
        return scope;
    }

    private void reserveNamesOf(ValueModel.JavaStruct type) {
        TypeElement element = ElementClass.elementOf(type.type());
        reserve(ClassName.get(element));
        type.getters().stream()
                .flatMap(getter -> getter.item().declaration().stream())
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

    private void add(ValueModel model, int struct) {
        TypeElement element = ElementClass.elementOf(model.type(struct));
        List<Property> properties = new ArrayList<>();
        for (FieldGetter getter : model.structs().get(struct).getters()) {
            properties.add(property(element, properties.size(), getter));
            if (getter.field().item() instanceof ItemType.Choice) {
                choices.putIfAbsent(
                        nameOf(getter.item().declaration().orElseThrow()),
                        model.inTestOrder(getter.field()).stream()
                                .map(model::type)
                                .map(StructTypes::nameOf)
                                .toList());
            }
        }
        interfaces.add(new StructType(
                element,
                struct,
                List.copyOf(properties),
                outer.nestedClass(newMember(element.getSimpleName() + "View")),
                outer.nestedClass(newMember(element.getSimpleName() + "Value"))));
    }

    public static ClassName nameOf(JavaClass type) {
        return ClassName.get(ElementClass.elementOf(type));
    }

    private Property property(TypeElement owner, int index, FieldGetter getter) {
        TypeMirror method = environment.getTypeUtils().asMemberOf((DeclaredType) owner.asType(), (Element)
                getter.method().origin());
        TypeMirror returned = ((ExecutableType) method).getReturnType();
        TypeName type = TypeName.get(returned);
        return new Property(index, getter, type, getter.field().count() == Field.Count.ONE ? type : item(type, getter));
    }

    private static TypeName item(TypeName container, FieldGetter getter) {
        if (container instanceof ParameterizedTypeName generic) {
            TypeName argument = generic.typeArguments().get(0);
            return argument instanceof WildcardTypeName wildcard
                    ? wildcard.upperBounds().get(0)
                    : argument;
        }
        return switch (getter.item().name()) {
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            default -> TypeName.DOUBLE;
        };
    }
}
