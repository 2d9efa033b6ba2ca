package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.REALS;
import static dev.lockstep.compiler.internal.codec.jvm.Library.UTF8;
import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.codec.jvm.Library.inheritedField;
import static dev.lockstep.compiler.internal.codec.jvm.Library.typeOf;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.bool;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static java.lang.constant.ConstantDescs.CD_Integer;
import static java.lang.constant.ConstantDescs.CD_Long;
import static java.lang.constant.ConstantDescs.CD_int;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import java.lang.constant.ClassDesc;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Lowers the operands of one routine. */
final class OperandLowering {
    private final Routine.Side side;
    private final Map<String, Routine> routines;
    private final Assignments assignments;
    private final Fetcher fetching;

    OperandLowering(Routine.Side side, Map<String, Routine> routines, UserTypes types, Assignments assignments) {
        this.side = side;
        this.routines = routines;
        this.assignments = assignments;
        this.fetching = types.isGeneric() ? new GenericFetching(this::lower) : new Fetching(types, this::lower);
    }

    Fetcher fetching() {
        return fetching;
    }

    static JvmExpr.Self accessOf(Routine routine) {
        return routine.side() == Routine.Side.PURE ? JvmExpr.Self.PRIVATE_STATIC : JvmExpr.Self.PRIVATE;
    }

    static JvmExpr.Local variable(Operand.Local local) {
        return new JvmExpr.Local(local.name(), typeOf(local.sort()));
    }

    JvmExpr.Local parameter(Argument argument) {
        if (argument instanceof Place.Handle handle) {
            return side == Routine.Side.WRITER ? fetching.local(handle) : Filling.local(handle);
        }
        return variable((Operand.Local) argument);
    }

    JvmExpr lower(Operand operand) {
        return switch (operand.kind()) {
            case LITERAL -> literal((Operand.Literal) operand);
            case LOCAL -> assignments.read(variable((Operand.Local) operand));
            case REGISTER ->
                inheritedField(((Operand.Register) operand).name().toLowerCase(Locale.ROOT), typeOf(operand.sort()));
            case MEMO ->
                new JvmExpr.Element(
                        inheritedField("memo", CD_int.arrayType()), lower(((Operand.Memo) operand).index()));
            case LOAD -> {
                Operand.Load load = (Operand.Load) operand;
                yield Accesses.load(load, lower(load.array()), lower(load.at()));
            }
            case LOOKUP ->
                Accesses.lookUp(((Operand.Lookup) operand).table(), lower(((Operand.Lookup) operand).index()));
            case BINARY -> arithmetic((Operand.Binary) operand);
            case COMPARE -> compare((Operand.Compare) operand);
            case LOGICAL -> {
                Operand.Logical logical = (Operand.Logical) operand;
                yield new JvmExpr.Logical(logical.isAnd(), lower(logical.left()), lower(logical.right()));
            }
            case NOT -> new JvmExpr.Not(lower(((Operand.Not) operand).operand()));
            case SELECT -> {
                Operand.Select select = (Operand.Select) operand;
                yield new JvmExpr.Conditional(lower(select.condition()), lower(select.yes()), lower(select.no()));
            }
            case CONVERT -> as(typeOf(operand.sort()), lower(((Operand.Convert) operand).operand()));
            case CALL -> routineCall((Operand.Call) operand);
            case INTRINSIC -> intrinsic((Operand.Intrinsic) operand);
            case INSPECT -> fetching.inspect(((Operand.Inspect) operand).query(), ((Operand.Inspect) operand).place());
        };
    }

    private static JvmExpr literal(Operand.Literal literal) {
        long value = literal.value();
        if (literal.sort() == Sort.BOOLEAN) {
            return bool(value != 0);
        } else if (literal.sort() == Sort.LONG) {
            return literal.isHex()
                    ? hex(Type.I64, value)
                    : new JvmExpr.Literal(Type.I64, value, JvmExpr.Literal.Notation.NUMBER);
        }
        return literal.isHex() ? hex(Type.I32, Integer.toUnsignedLong((int) value)) : number((int) value);
    }

    private JvmExpr arithmetic(Operand.Binary binary) {
        Operator operator = binary.operator();
        JvmExpr left = lower(binary.left());
        JvmExpr right = lower(binary.right());
        if (binary.unsigned() && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
            String name = operator == Operator.DIVIDE ? "divideUnsigned" : "remainderUnsigned";
            return call(boxOf(binary.sort()), name, typeOf(binary.sort()), left, right);
        }
        return new JvmExpr.Binary(operator, binary.unsigned() && operator == Operator.SHIFT_RIGHT, left, right);
    }

    private JvmExpr compare(Operand.Compare compare) {
        Relation relation = compare.relation();
        JvmExpr left = lower(compare.left());
        JvmExpr right = lower(compare.right());
        if (compare.unsigned() && relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
            JvmExpr order = call(boxOf(compare.left().sort()), "compareUnsigned", CD_int, left, right);
            return new JvmExpr.Compare(relation, order, number(0));
        }
        return new JvmExpr.Compare(relation, left, right);
    }

    private static ClassDesc boxOf(Sort sort) {
        return sort == Sort.LONG ? CD_Long : CD_Integer;
    }

    private JvmExpr routineCall(Operand.Call call) {
        return new JvmExpr.Call(
                accessOf(Objects.requireNonNull(routines.get(call.routine()))),
                call.routine(),
                typeOf(call.sort()),
                call.arguments().stream()
                        .map(argument -> argument instanceof Operand operand ? lower(operand) : parameter(argument))
                        .toList());
    }

    private JvmExpr intrinsic(Operand.Intrinsic intrinsic) {
        JvmExpr[] arguments = intrinsic.arguments().stream().map(this::lower).toArray(JvmExpr[]::new);
        ClassDesc type = typeOf(intrinsic.sort());
        return switch (intrinsic.function()) {
            case IS_UTF8 -> call(UTF8, "isWellFormed", type, arguments);
            case QUOTIENT -> call(REALS, "quotient", type, arguments);
            case ROUNDED_PRODUCT -> call(REALS, "roundedProduct", type, arguments);
            case WIDEN -> call(REALS, "widen", type, arguments);
            case NARROW -> call(REALS, "narrow", type, arguments);
        };
    }
}
