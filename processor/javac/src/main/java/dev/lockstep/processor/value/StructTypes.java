package dev.lockstep.processor.value;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.processor.mirror.ElementClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** All the user's types in a model, each once, and names for generated members that hide none of them. */
public final class StructTypes {
    /** Library types that generated code names in expressions, where a variable would hide them. */
    private static final List<String> CALLED = List.of("Bytes", "List", "Optional", "Values", "dev", "java");

    private static final String COPIER = "COPIER";

    private final ProcessingEnvironment environment;
    private final ValueModel model;
    private final ClassName outer;
    private final Set<String> reserved = new TreeSet<>(CALLED);
    private final Set<String> inherited = new TreeSet<>();
    private final NameAllocator emptyScope = new NameAllocator();
    private final NameAllocator members;
    private final Map<TypeName, StructType> byName = new HashMap<>();
    private final List<StructType> structs = new ArrayList<>();
    private final Map<ClassName, List<ClassName>> choices = new LinkedHashMap<>();

    /**
     * Names the classes that will be nested in a generated class.
     *
     * @param others any more of the user's types that its code will name
     */
    public StructTypes(ProcessingEnvironment environment, ValueModel model, ClassName outer, List<JavaClass> others) {
        this.environment = environment;
        this.model = model;
        this.outer = outer;
        reserve(outer);
        reserve(rootName());
        others.forEach(type -> reserve(nameOf(type)));
        model.structs().forEach(this::reserveNamesOf);
        reserved.forEach(emptyScope::newName);
        this.members = newScope();
        model.choice().ifPresent(choice -> choices.put(rootName(), namesOf(model.outermost())));
        model.distinct().forEach(this::add);
        structs.forEach(type -> byName.put(type.name(), type));
    }

    /** The generated class. */
    public ClassName outer() {
        return outer;
    }

    /** The outermost type, which may be a sealed interface. */
    public ClassName rootName() {
        return ClassName.get(rootElement());
    }

    TypeElement rootElement() {
        return ElementClass.elementOf(model.root());
    }

    private List<ClassName> namesOf(List<Integer> numbers) {
        return numbers.stream().map(model::type).map(StructTypes::nameOf).toList();
    }

    /** Only where the outermost type is not sealed. */
    public StructType root() {
        return structs().get(0);
    }

    /** The outermost first. */
    public List<StructType> structs() {
        return Collections.unmodifiableList(structs);
    }

    /** Whether each struct that a field can hold is a record. */
    boolean holdsOnlyRecords(Field field) {
        return field.structs().stream().allMatch(struct -> model.type(struct).kind() == JavaClass.Kind.RECORD);
    }

    /** The function that gives slots their view, or for a record makes one of them. */
    public CodeBlock viewMaker(StructType type) {
        return type.isRecord() ? CodeBlock.of("$T::make", type.value()) : CodeBlock.of("$T::new", type.view());
    }

    /** The class whose {@code copyOf} takes a type. A record has its own, as javac is slow to choose among hundreds. */
    ClassName copierOf(TypeName type) {
        StructType struct = byName.get(type);
        return struct != null && struct.isRecord() ? struct.value() : outer;
    }

    /** The function that copies a struct or a choice. Javac takes far longer over a method reference than over a constant. */
    CodeBlock copyFunction(TypeName type) {
        StructType struct = byName.get(type);
        return struct == null
                ? CodeBlock.of("$T::copyOf", outer)
                : CodeBlock.of("$T.$N", struct.isRecord() ? struct.value() : struct.view(), COPIER);
    }

    /** Declares that constant, for the maker of a record or the view of an interface. */
    FieldSpec copyConstant(StructType type) {
        return FieldSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(UnaryOperator.class), type.name()),
                        COPIER,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .initializer("$T::copyOf", copierOf(type.name()))
                .build();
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
        return emptyScope.clone();
    }

    private void reserveNamesOf(ValueModel.JavaStruct type) {
        TypeElement element = ElementClass.elementOf(type.type());
        reserve(ClassName.get(element));
        type.getters().stream()
                .flatMap(getter -> getter.item().declaration().stream())
                .forEach(named -> reserve(nameOf(named)));
        // Only where they occur, since a reserved name renames the field that a serialised value has for such a getter.
        if (type.getters().stream()
                .anyMatch(getter -> getter.item() instanceof JavaType.Primitive
                        && getter.field().content() instanceof ItemType.ListOf)) {
            reserved.addAll(List.of("DoubleList", "FloatList", "IntList", "LongList"));
        }
        if (element.getKind() == ElementKind.RECORD) {
            return;
        }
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

    private void add(int struct) {
        TypeElement element = ElementClass.elementOf(model.type(struct));
        List<Property> properties = new ArrayList<>();
        for (FieldGetter getter : model.structs().get(struct).getters()) {
            properties.add(property(element, properties.size(), getter));
            if (getter.field().item().innermost() instanceof ItemType.Choice) {
                choices.putIfAbsent(
                        nameOf(getter.item().declaration().orElseThrow()), namesOf(model.inTestOrder(getter.field())));
            }
        }
        structs.add(new StructType(
                element,
                model.type(struct).components().stream().map(JavaMethod::name).toList(),
                struct,
                List.copyOf(properties),
                outer.nestedClass(newMember(element.getSimpleName() + "View")),
                outer.nestedClass(
                        newMember(element.getSimpleName() + (model.type(struct).isRecord() ? "Maker" : "Value")))));
    }

    public static ClassName nameOf(JavaClass type) {
        return ClassName.get(ElementClass.elementOf(type));
    }

    private Property property(TypeElement owner, int index, FieldGetter getter) {
        TypeMirror method = environment.getTypeUtils().asMemberOf((DeclaredType) owner.asType(), (Element)
                getter.method().origin());
        TypeMirror returned = ((ExecutableType) method).getReturnType();
        TypeName type = TypeName.get(returned);
        TypeName item = getter.field().count() == Field.Count.ONE ? type : Property.itemOf(type, getter);
        return new Property(index, getter, type, item);
    }
}
