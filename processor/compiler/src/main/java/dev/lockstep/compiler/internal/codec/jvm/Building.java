package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.BYTE_ARRAY;
import static dev.lockstep.compiler.internal.codec.jvm.Library.ITEMS;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.asObject;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_Float;
import static java.lang.constant.ConstantDescs.CD_List;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_float;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Lowers what a reader puts in a value to the making of the user's records, with no slots between. Each field is a variable
 * until its routine ends. The routine then gives the record, and leaves its position in a register.
 *
 * <p>This is only a head start. It gives null for any fault, and the routines that fill slots then read the message again.
 */
final class Building {
    static final JvmExpr POSITION = Library.inheritedField("number", CD_long);

    private static final ClassDesc OBJECTS = CD_Object.arrayType();
    private static final ClassDesc BIG_DECIMAL = ClassDesc.of("java.math.BigDecimal");

    /** The most alternatives of a choice and constants of an enum, so that no method grows too long to be compiled. */
    private static final int MOST_ARMS = 64;

    private final UserTypes types;
    private final Assignments assignments;
    private final int struct;

    /** Where each struct or list goes once it is made. */
    private final Map<Place.Handle, Place> targets = new HashMap<>();

    /** The record, if this routine has handed its own value to another. */
    private Optional<JvmExpr> passedOn = Optional.empty();

    Building(UserTypes types, Assignments assignments, Place.Handle value) {
        this.types = types;
        this.assignments = assignments;
        this.struct = ((ItemType.Nested) value.item()).struct();
    }

    /** Under a checksum, a constructor would be given bytes that have yet to be verified. */
    static boolean suits(Codec codec, ValueModel values) {
        return codec.layout().bodies().stream()
                        .flatMap(body -> Part.all(body.parts()))
                        .noneMatch(Part.Checked.class::isInstance)
                && values.structs().stream()
                        .allMatch(each -> each.type().kind() == JavaClass.Kind.RECORD
                                && each.getters().stream().allMatch(Building::suits));
    }

    private static boolean suits(FieldGetter getter) {
        Field field = getter.field();
        boolean isUnboxedList =
                field.content() instanceof ItemType.ListOf && getter.item() instanceof JavaType.Primitive;
        int arms = field.item().innermost() instanceof Scalar.Enumeration constants
                ? constants.constants().size()
                : field.structs().size();
        return !isUnboxedList && arms <= MOST_ARMS;
    }

    /** No routine has a capital in its name. */
    static String nameOf(String routine) {
        return routine + "_Record";
    }

    JvmStatement giveUp() {
        return give(new JvmExpr.Null(CD_Object));
    }

    List<JvmStatement> finish(JvmExpr position) {
        if (passedOn.isPresent()) {
            return List.of(give(passedOn.get()));
        }
        List<JvmExpr> components = types.components(struct).stream()
                .<JvmExpr>map(getter -> assignments.read(variable(getter)))
                .toList();
        return List.of(
                set(POSITION, as(CD_long, position)),
                give(new JvmExpr.New(types.of(types.struct(struct)), components)));
    }

    /** A call of the routine that makes what a handle stands for, whose position goes to a target. */
    List<JvmStatement> nested(Place.Handle handle, JvmExpr call, JvmExpr target) {
        JvmExpr.Local made = assignments.write(new JvmExpr.Local(handle.name(), CD_Object));
        List<JvmStatement> code = new ArrayList<>(List.of(
                set(made, call), when(Library.isNull(made), giveUp()), set(target, as(target.type(), POSITION))));
        if (targets.containsKey(handle)) {
            code.add(put(targets.get(handle), made));
        } else {
            passedOn = Optional.of(made);
        }
        return code;
    }

    List<JvmStatement> open(Place.Handle handle, Place place, JvmExpr expected) {
        targets.put(handle, place);
        return handle.item() instanceof ItemType.ListOf
                ? List.of(set(assignments.write(items(handle)), call(ITEMS, "room", OBJECTS, expected)))
                : List.of();
    }

    JvmStatement close(Place.Handle list, JvmExpr count) {
        return put(Objects.requireNonNull(targets.get(list)), call(ITEMS, "listOf", CD_List, items(list), count));
    }

    JvmStatement clear(Place.Member member) {
        JvmExpr.Local optional = assignments.write(variable(getterOf(member)));
        return set(optional, call(optional.type(), "empty", optional.type()));
    }

    JvmStatement putNumber(Place place, JvmExpr bits) {
        ItemType type = place.item();
        JavaType declared = getterOf(place).item();
        if (type instanceof Scalar.Enumeration) {
            return put(place, types.constant(declared, bits));
        }
        JvmExpr value = type == Scalar.Plain.BOOLEAN
                ? new JvmExpr.Compare(Relation.NOT_EQUAL, bits, number(0))
                : type == Scalar.Plain.FLOAT
                        ? call(CD_Float, "intBitsToFloat", CD_float, bits)
                        : type == Scalar.Plain.DOUBLE
                                ? call(CD_Double, "longBitsToDouble", CD_double, bits)
                                : as(Fetching.primitiveOf(type), bits);
        return put(
                place,
                declared instanceof JavaType.Primitive
                        ? value
                        : call(types.of(declared), "valueOf", types.of(declared), value));
    }

    JvmStatement putDecimal(Place place, JvmExpr unscaled, JvmExpr scale) {
        return put(place, call(BIG_DECIMAL, "valueOf", BIG_DECIMAL, unscaled, scale));
    }

    JvmStatement putBytes(Place place, JvmExpr array, JvmExpr from, JvmExpr to) {
        ClassDesc type = types.of(getterOf(place).item());
        String maker = type.equals(CD_String) ? "stringOf" : type.equals(BYTE_ARRAY) ? "copyOf" : "bytesOf";
        return put(place, call(ITEMS, maker, type, array, from, to));
    }

    private JvmStatement put(Place place, JvmExpr item) {
        if (place instanceof Place.Element element) {
            JvmExpr.Local items = items(element.list());
            return set(
                    items,
                    call(ITEMS, "with", OBJECTS, items, OperandLowering.variable(element.index()), asObject(item)));
        }
        JvmExpr.Local field = assignments.write(variable(getterOf(place)));
        if (((Place.Member) place).field().count() == Field.Count.OPTIONAL) {
            return set(
                    field, call(field.type(), "of", field.type(), item.type().isPrimitive() ? item : asObject(item)));
        }
        return set(field, as(field.type(), item));
    }

    private static JvmExpr.Local items(Place.Handle list) {
        return new JvmExpr.Local(list.name(), OBJECTS);
    }

    /** No other variable has a capital in its name. */
    private JvmExpr.Local variable(FieldGetter getter) {
        return new JvmExpr.Local(
                getter.field().name() + "_Field", types.of(getter.method().returns()));
    }

    private FieldGetter getterOf(Place place) {
        return place instanceof Place.Element element
                ? getterOf(Objects.requireNonNull(targets.get(element.list())))
                : types.getter(struct, ((Place.Member) place).index());
    }
}
