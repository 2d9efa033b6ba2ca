package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.BYTE_ARRAY;
import static dev.lockstep.compiler.internal.codec.jvm.Library.ITEMS;
import static dev.lockstep.compiler.internal.codec.jvm.Library.SYSTEM;
import static dev.lockstep.compiler.internal.codec.jvm.Library.UTF8;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.asObject;
import static dev.lockstep.compiler.internal.codec.jvm.Library.callInterface;
import static dev.lockstep.compiler.internal.codec.jvm.Library.isNegative;
import static dev.lockstep.compiler.internal.codec.jvm.Library.isNull;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.binary;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.bool;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_Float;
import static java.lang.constant.ConstantDescs.CD_List;
import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_float;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_short;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.lang.constant.ClassDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Lowers what one routine of a writer asks of the user's values to calls of their getters. */
final class Fetching implements Fetcher {
    private final UserTypes types;
    private final Function<Operand, JvmExpr> operands;
    /** Where each handle was fetched from. */
    private final Map<Place.Handle, Place> sources = new HashMap<>();

    Fetching(UserTypes types, Function<Operand, JvmExpr> operands) {
        this.types = types;
        this.operands = operands;
    }

    @Override
    public JvmExpr.Local local(Place.Handle handle) {
        return new JvmExpr.Local(handle.name(), types.of(typeAt(handle)));
    }

    @Override
    public JvmStatement fetch(Place.Handle handle, Place place) {
        sources.put(handle, place);
        JvmExpr.Local local = local(handle);
        JvmExpr item = itemAt(place);
        return set(
                local, local.type().equals(CD_List) ? call(ITEMS, "indexed", CD_List, item) : as(local.type(), item));
    }

    @Override
    public JvmExpr inspect(Operand.Query query, Place place) {
        return switch (query) {
            case PRESENT -> {
                JvmExpr optional = returned((Place.Member) place);
                yield new JvmExpr.Logical(
                        true, new JvmExpr.Not(isNull(optional)), call(optional, "isPresent", CD_boolean));
            }
            case INVALID -> isInvalid(place);
            case MALFORMED ->
                place.item() == Scalar.Plain.STRING
                        ? call(UTF8, "isMalformed", CD_boolean, itemAt(place))
                        : bool(false);
            case NUMBER -> numberAt(place);
            case UNSCALED -> call(ITEMS, "unscaled", CD_long, itemAt(place));
            case SCALE -> call(itemAt(place), "scale", CD_int);
            case LENGTH -> length(place);
            case ALTERNATIVE ->
                types.alternativeOf(itemAt(place), getterOf(place).field());
        };
    }

    @Override
    public JvmStatement copyOut(Place.Handle source, JvmExpr target, JvmExpr at) {
        JvmExpr item = local(source);
        if (source.item() == Scalar.Plain.STRING) {
            return new JvmStatement.Perform(call(UTF8, "encode", CD_void, item, target, at));
        }
        return new JvmStatement.Perform(
                item.type().isArray()
                        ? call(
                                SYSTEM,
                                "arraycopy",
                                CD_void,
                                asObject(item),
                                number(0),
                                asObject(target),
                                at,
                                length(source))
                        : callInterface(item, "copyTo", CD_void, target, at));
    }

    @Override
    public List<JvmStatement> expose(Place.Handle source, JvmExpr array, JvmExpr from) {
        JvmExpr item = local(source);
        if (source.item() == Scalar.Plain.STRING) {
            return List.of(set(array, inherited("encoded", BYTE_ARRAY, item)), set(from, number(0)));
        }
        return item.type().isArray()
                ? List.of(set(array, item), set(from, number(0)))
                : List.of(
                        set(array, call(ITEMS, "arrayOf", BYTE_ARRAY, item)),
                        set(from, call(ITEMS, "offsetOf", CD_int, item)));
    }

    private JvmExpr isInvalid(Place place) {
        if (place.item() instanceof ItemType.Choice) {
            return isNegative(inspect(Operand.Query.ALTERNATIVE, place));
        } else if (typeAt(place) instanceof JavaType.Primitive) {
            return bool(false);
        }
        return place instanceof Place.Element element
                ? call(ITEMS, "isNull", CD_boolean, local(element.list()), operands.apply(element.index()))
                : isNull(itemAt(place));
    }

    private JvmExpr length(Place place) {
        JvmExpr item = itemAt(place);
        if (place.item() instanceof ItemType.ListOf) {
            return callInterface(item, "size", CD_int);
        } else if (place.item() == Scalar.Plain.STRING) {
            return call(UTF8, "length", CD_int, item);
        }
        return item.type().isArray() ? call(ITEMS, "length", CD_int, item) : callInterface(item, "length", CD_int);
    }

    private JvmExpr numberAt(Place place) {
        ItemType type = place.item();
        if (type instanceof Scalar.Enumeration) {
            return call(itemAt(place), "ordinal", CD_int);
        }
        ClassDesc primitive = primitiveOf(type);
        JvmExpr value;
        if (place instanceof Place.Element element && !(typeAt(place) instanceof JavaType.Primitive)) {
            // To get the item of a view's list would box it.
            JvmExpr bits = call(ITEMS, "bits", CD_long, local(element.list()), operands.apply(element.index()));
            value = as(type instanceof Scalar.Integral ? primitive : Library.typeOf(Operand.sortOf(type)), bits);
        } else {
            JvmExpr item = itemAt(place);
            value = item.type().isPrimitive() ? item : call(item, primitive.displayName() + "Value", primitive);
        }
        if (value.type().equals(CD_float)) {
            return call(CD_Float, "floatToRawIntBits", CD_int, value);
        } else if (value.type().equals(CD_double)) {
            return call(CD_Double, "doubleToRawLongBits", CD_long, value);
        } else if (value.type().equals(CD_boolean)) {
            return new JvmExpr.Conditional(value, number(1), number(0));
        } else if (type instanceof Scalar.Integral integral
                && integral.storage().bytes() < Integer.BYTES) {
            return integral.storage().signed()
                    ? new JvmExpr.Widened(CD_int, value)
                    : binary(
                            Operator.AND,
                            value,
                            hex(Type.I32, integral.storage().max()));
        }
        return value;
    }

    static ClassDesc primitiveOf(ItemType number) {
        if (number instanceof Scalar.Integral integral) {
            return List.of(CD_byte, CD_short, CD_int, CD_long)
                    .get(Integer.numberOfTrailingZeros(integral.storage().bytes()));
        }
        return number == Scalar.Plain.BOOLEAN ? CD_boolean : number == Scalar.Plain.FLOAT ? CD_float : CD_double;
    }

    private JvmExpr itemAt(Place place) {
        if (place instanceof Place.Handle handle) {
            return local(handle);
        }
        ClassDesc type = types.of(typeAt(place));
        if (place instanceof Place.Element element) {
            JvmExpr list = local(element.list());
            JvmExpr index = operands.apply(element.index());
            return type.isPrimitive()
                    ? callInterface(list, "get" + capitalised(type), type, index)
                    : as(type, callInterface(list, "get", CD_Object, index));
        }
        Place.Member member = (Place.Member) place;
        JvmExpr returned = returned(member);
        if (member.field().count() != Field.Count.OPTIONAL) {
            return returned;
        }
        return type.isPrimitive()
                ? call(returned, "getAs" + capitalised(type), type)
                : as(type, call(returned, "get", CD_Object));
    }

    private static String capitalised(ClassDesc primitive) {
        String name = primitive.displayName();
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** To the JVM, a getter returns the erasure of what its own interface declares, which may be a type variable. */
    private JvmExpr returned(Place.Member member) {
        JavaMethod method = getterOf(member).method();
        JavaType declared = method.owner().methods().stream()
                .filter(each ->
                        each.name().equals(method.name()) && each.parameters().isEmpty())
                .findFirst()
                .orElse(method)
                .returns();
        JvmExpr.Virtual owner = new JvmExpr.Virtual(
                local(member.struct()), typeAt(member.struct()).is(JavaClass.Kind.INTERFACE));
        return as(types.of(method.returns()), new JvmExpr.Call(owner, method.name(), types.of(declared), List.of()));
    }

    /** That of the field in which a place lies. */
    private FieldGetter getterOf(Place place) {
        if (place instanceof Place.Member member) {
            return types.getter(((ItemType.Nested) member.struct().item()).struct(), member.index());
        }
        return getterOf(
                place instanceof Place.Element element ? element.list() : Objects.requireNonNull(sources.get(place)));
    }

    private JavaType typeAt(Place place) {
        if (place.item() instanceof ItemType.Nested nested) {
            return types.struct(nested.struct());
        } else if (place instanceof Place.Handle) {
            return typeAt(Objects.requireNonNull(sources.get(place)));
        } else if (!(place.item() instanceof ItemType.ListOf)) {
            return getterOf(place).item();
        } else if (place instanceof Place.Element element) {
            return argumentOf(typeAt(element.list()));
        }
        JavaType returns = getterOf(place).method().returns();
        return ((Place.Member) place).field().isList() ? returns : argumentOf(returns);
    }

    private static JavaType argumentOf(JavaType container) {
        JavaType argument = container.arguments().get(0);
        return argument instanceof JavaType.Wildcard wildcard ? wildcard.bound() : argument;
    }
}
