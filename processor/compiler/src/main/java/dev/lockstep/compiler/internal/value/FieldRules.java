package dev.lockstep.compiler.internal.value;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What makes a method a field, in any format. Each check throws {@link FaultException}. */
public final class FieldRules {
    /** The most that {@code @Capacity} and {@code @MaxItems} may say. */
    private static final int MOST_ROOM = 1 << 24;

    private static final Set<String> OF_OBJECT = Set.of("toString()", "hashCode()", "equals(java.lang.Object)");
    private static final Map<String, String> PRIMITIVE_OPTIONALS = Map.of(
            "java.util.OptionalInt", "int", "java.util.OptionalLong", "long", "java.util.OptionalDouble", "double");

    /** How many items a getter returns, and the type of one. */
    public record Items(Field.Count count, JavaType type) {
        public static Items of(JavaType returned) {
            String primitive = PRIMITIVE_OPTIONALS.get(returned.name());
            if (primitive != null) {
                return new Items(Field.Count.OPTIONAL, new JavaType.Primitive(primitive));
            }
            return switch (returned.arguments().isEmpty() ? "" : returned.rawName()) {
                case "java.util.Optional" ->
                    new Items(Field.Count.OPTIONAL, returned.arguments().get(0));
                case "java.util.List" ->
                    new Items(Field.Count.LIST, returned.arguments().get(0));
                default -> new Items(Field.Count.ONE, returned);
            };
        }
    }

    private FieldRules() {}

    /** Whether generated code, and not the user or {@code Object}, is to implement a member of an interface. */
    public static boolean isGetter(JavaMethod member) {
        return !member.isDefault() && !OF_OBJECT.contains(member.signature());
    }

    /** The methods that are the fields of a record or of an interface. */
    public static List<JavaMethod> gettersOf(JavaClass type) {
        return type.isRecord()
                ? type.components()
                : type.members().stream().filter(FieldRules::isGetter).toList();
    }

    /** Makes the field, with the capacities that the method's annotations give. */
    public static FieldGetter getter(JavaMethod method, Items items, ItemType item) {
        Field field = new Field(
                method.name(),
                items.count(),
                item,
                room(
                        "@Capacity",
                        method.annotation(Capacity.class).map(Capacity::value),
                        (item instanceof Scalar scalar && scalar.hasLength()) || isMap(method, items.count()),
                        "a String, Bytes or byte[]"),
                room(
                        "@MaxItems",
                        method.annotation(MaxItems.class).map(MaxItems::value),
                        items.count() == Field.Count.LIST,
                        "a List"));
        return new FieldGetter(field, method, items.type());
    }

    static boolean isMap(JavaMethod method, Field.Count count) {
        return count == Field.Count.LIST && method.returns().rawName().equals("java.util.Map");
    }

    private static OptionalInt room(String annotation, Optional<Integer> given, boolean applies, String home) {
        if (given.isPresent() && !applies) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    annotation + " means nothing for this type",
                    "Remove it: it belongs on " + home + ".");
        } else if (given.isPresent() && (given.get() < 1 || given.get() > MOST_ROOM)) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    annotation + " is " + given.get(),
                    String.format(Locale.ROOT, "Give a number from 1 to %,d.", MOST_ROOM));
        }
        return given.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }
}
