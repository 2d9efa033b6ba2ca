package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static java.lang.constant.ConstantDescs.CD_int;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.plan.jvm.Jvm;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The user's classes as the JVM names them, and the methods that tell alternatives apart and find enum constants. */
final class UserTypes {
    private static final Map<String, String> DESCRIPTORS =
            Map.of("boolean", "Z", "byte", "B", "short", "S", "int", "I", "long", "J", "float", "F", "double", "D");

    /** Each test for an interface that fails costs more than to look a class up. */
    private static final int MOST_INTERFACE_TESTS = 2;

    private record Choice(ClassDesc type, List<Integer> structs) {}

    private final ValueModel values;
    private final Map<ClassDesc, JavaClass> classes = new HashMap<>();
    private final Map<Choice, JvmClass.Method> classifiers = new LinkedHashMap<>();
    private final Map<Choice, JvmClass.Method> recollections = new LinkedHashMap<>();
    private final Map<ClassDesc, JvmClass.Method> constants = new LinkedHashMap<>();

    UserTypes(ValueModel values) {
        this.values = values;
    }

    Map<ClassDesc, JavaClass> classes() {
        return Map.copyOf(classes);
    }

    /** Those that the calls given out so far need. */
    List<JvmClass.Method> methods() {
        return Stream.of(classifiers, recollections, constants)
                .flatMap(methods -> methods.values().stream())
                .toList();
    }

    /** Those of a record, in the order of its constructor. */
    List<FieldGetter> components(int struct) {
        List<String> order =
                values.type(struct).components().stream().map(JavaMethod::name).toList();
        return values.structs().get(struct).getters().stream()
                .sorted(Comparator.comparingInt(
                        getter -> order.indexOf(getter.field().name())))
                .toList();
    }

    /** The constant of an enum that has some index. {@code values()} would copy them all. */
    JvmExpr constant(JavaType type, JvmExpr index) {
        JvmClass.Method method = constants.computeIfAbsent(of(type), result -> {
            JvmExpr.Local ordinal = new JvmExpr.Local("ordinal", CD_int);
            List<String> names = type.declaration().orElseThrow().constantNames();
            List<JvmStatement.Arm> arms = IntStream.range(1, names.size())
                    .mapToObj(i -> new JvmStatement.Arm(
                            List.of(number(i)), List.of(give(new JvmExpr.EnumConstant(result, names.get(i))))))
                    .toList();
            JvmStatement first = give(new JvmExpr.EnumConstant(result, names.get(0)));
            List<JvmStatement> body =
                    arms.isEmpty() ? List.of(first) : List.of(new JvmStatement.Switch(ordinal, arms), first);
            return new JvmClass.Method(
                    JvmExpr.Self.PRIVATE_STATIC, "constantOf" + (constants.size() + 1), result, List.of(ordinal), body);
        });
        return new JvmExpr.Call(method.access(), method.name(), method.result(), List.of(index));
    }

    /** Whether the user has none. */
    boolean isGeneric() {
        return values.structs().isEmpty();
    }

    JavaType struct(int struct) {
        return values.type(struct).raw();
    }

    FieldGetter getter(int struct, int field) {
        return values.structs().get(struct).getters().get(field);
    }

    /** Its erasure. */
    ClassDesc of(JavaType type) {
        JavaType erased = type.erasure();
        if (erased instanceof JavaType.Array array) {
            return of(array.component()).arrayType();
        } else if (erased instanceof JavaType.Primitive) {
            return ClassDesc.ofDescriptor(DESCRIPTORS.getOrDefault(erased.name(), "C"));
        }
        JavaClass declared = erased.declaration().orElseThrow();
        ClassDesc descriptor = ClassDesc.of(declared.binaryName());
        classes.put(descriptor, declared);
        return descriptor;
    }

    /** The index of an item's alternative, or -1 if it has none. */
    JvmExpr alternativeOf(JvmExpr item, Field field) {
        Choice choice = new Choice(item.type(), field.structs());
        JvmClass.Method method = classifiers.computeIfAbsent(choice, unused -> classifier(item.type(), field));
        long interfaces = field.structs().stream()
                .filter(struct -> values.type(struct).kind() == JavaClass.Kind.INTERFACE)
                .count();
        if (interfaces > MOST_INTERFACE_TESTS) {
            JvmClass.Method search = method;
            method = recollections.computeIfAbsent(choice, unused -> recollection(search));
        }
        return new JvmExpr.Call(method.access(), method.name(), CD_int, List.of(item));
    }

    /** Searches only once for each class. */
    private JvmClass.Method recollection(JvmClass.Method search) {
        JvmExpr.Local item = search.parameters().get(0);
        JvmExpr.Local known = new JvmExpr.Local("known", CD_int);
        JvmExpr choice = number(recollections.size());
        JvmExpr found = new JvmExpr.Call(search.access(), search.name(), CD_int, List.of(item));
        List<JvmStatement> body = List.of(
                Jvm.set(known, Jvm.inherited("recall", CD_int, choice, Library.asObject(item))),
                when(
                        Library.isNegative(known),
                        give(Jvm.inherited("remember", CD_int, choice, Library.asObject(item), found))),
                give(known));
        return new JvmClass.Method(JvmExpr.Self.PRIVATE, search.name() + "Class", CD_int, List.of(item), body);
    }

    private JvmClass.Method classifier(ClassDesc type, Field field) {
        JvmExpr.Local item = new JvmExpr.Local("item", type);
        List<Integer> structs = field.structs();
        List<JvmStatement> body = new ArrayList<>();
        for (int struct : values.inTestOrder(field)) {
            body.add(when(new JvmExpr.InstanceOf(item, of(struct(struct))), give(number(structs.indexOf(struct)))));
        }
        body.add(give(number(-1)));
        // No routine has a capital in its name.
        String name = "alternativeOf" + (classifiers.isEmpty() ? "" : classifiers.size() + 1);
        return new JvmClass.Method(JvmExpr.Self.PRIVATE_STATIC, name, CD_int, List.of(item), body);
    }
}
