package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.BYTE_ARRAY;
import static dev.lockstep.compiler.internal.codec.jvm.Library.ITEMS;
import static dev.lockstep.compiler.internal.codec.jvm.Library.UTF8;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.callInterface;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.bool;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static java.lang.constant.ConstantDescs.CD_List;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Asks the run-time loader's generic values, whose fields go by number. They keep a boolean, a float and an enum as bits,
 * like any integer, and never hold a null or an item of the wrong type.
 */
record GenericFetching(Function<Operand, JvmExpr> operands) implements Fetcher {
    private static final ClassDesc FIELDS = ClassDesc.of("dev.lockstep.dynamic.message.Fields");
    private static final ClassDesc BYTES = ClassDesc.of("dev.lockstep.Bytes");
    private static final ClassDesc DECIMAL = ClassDesc.of("java.math.BigDecimal");

    /** The outermost value, given what the application passed. */
    static JvmExpr message(JvmExpr value) {
        return call(FIELDS, "of", FIELDS, JvmCodec.GENERIC_TYPE, value);
    }

    @Override
    public JvmExpr.Local local(Place.Handle handle) {
        return new JvmExpr.Local(handle.name(), typeOf(handle.item()));
    }

    @Override
    public JvmStatement fetch(Place.Handle handle, Place place) {
        return set(local(handle), itemAt(place));
    }

    @Override
    public JvmExpr inspect(Operand.Query query, Place place) {
        boolean isString = place.item() == Scalar.Plain.STRING;
        return switch (query) {
            case PRESENT -> ask((Place.Member) place, "has", CD_boolean);
            case INVALID -> bool(false);
            case MALFORMED -> isString ? call(UTF8, "isMalformed", CD_boolean, itemAt(place)) : bool(false);
            case NUMBER -> as(Library.typeOf(Operand.sortOf(place.item())), itemAt(place));
            case UNSCALED -> call(ITEMS, "unscaled", CD_long, itemAt(place));
            case SCALE -> call(itemAt(place), "scale", CD_int);
            case LENGTH ->
                isString
                        ? call(UTF8, "length", CD_int, itemAt(place))
                        : callInterface(
                                itemAt(place), place.item() instanceof ItemType.ListOf ? "size" : "length", CD_int);
            case ALTERNATIVE -> {
                // A string is the one table that needs no member: it has a character for the struct of each
                // alternative.
                String structs = ((ItemType.Choice) place.item())
                        .alternatives().stream().map(Character::toString).collect(Collectors.joining());
                yield call(new JvmExpr.Text(structs), "indexOf", CD_int, call(itemAt(place), "struct", CD_int));
            }
        };
    }

    @Override
    public JvmStatement copyOut(Place.Handle source, JvmExpr target, JvmExpr at) {
        return new JvmStatement.Perform(
                source.item() == Scalar.Plain.STRING
                        ? call(UTF8, "encode", CD_void, local(source), target, at)
                        : callInterface(local(source), "copyTo", CD_void, target, at));
    }

    @Override
    public List<JvmStatement> expose(Place.Handle source, JvmExpr array, JvmExpr from) {
        JvmExpr item = local(source);
        return source.item() == Scalar.Plain.STRING
                ? List.of(set(array, inherited("encoded", BYTE_ARRAY, item)), set(from, number(0)))
                : List.of(
                        set(array, call(ITEMS, "arrayOf", BYTE_ARRAY, item)),
                        set(from, call(ITEMS, "offsetOf", CD_int, item)));
    }

    private JvmExpr itemAt(Place place) {
        ClassDesc type = typeOf(place.item());
        if (place instanceof Place.Handle handle) {
            return local(handle);
        } else if (place instanceof Place.Member member) {
            return type.isPrimitive() ? ask(member, "bits", type) : as(type, ask(member, "item", CD_Object));
        }
        Place.Element element = (Place.Element) place;
        JvmExpr index = operands.apply(element.index());
        return type.isPrimitive()
                ? call(ITEMS, "bits", type, local(element.list()), index)
                : as(type, callInterface(local(element.list()), "get", CD_Object, index));
    }

    private JvmExpr ask(Place.Member member, String method, ClassDesc result) {
        return call(local(member.struct()), method, result, number(member.index()));
    }

    private static ClassDesc typeOf(ItemType item) {
        if (!(item instanceof Scalar scalar)) {
            return item instanceof ItemType.ListOf ? CD_List : FIELDS;
        } else if (scalar.hasLength()) {
            return scalar == Scalar.Plain.STRING ? CD_String : BYTES;
        }
        return scalar == Scalar.Plain.BIG_DECIMAL ? DECIMAL : CD_long;
    }
}
