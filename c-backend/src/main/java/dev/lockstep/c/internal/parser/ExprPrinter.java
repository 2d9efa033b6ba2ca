package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Expr.Binary;
import dev.lockstep.compiler.internal.model.Expr.Compare;
import dev.lockstep.compiler.internal.model.Expr.Constant;
import dev.lockstep.compiler.internal.model.Expr.Convert;
import dev.lockstep.compiler.internal.model.Expr.Input;
import dev.lockstep.compiler.internal.model.Expr.Load;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Prints expressions.
 *
 * <p>No result depends on C's promotions: each operand of arithmetic is first cast to its exact type, and whatever can
 * overflow is computed unsigned.
 */
final class ExprPrinter {
    private final Unit unit;
    private final Arithmetic arithmetic;
    private final Map<Expr, String> substitutes;

    /** The substitutes are the code for the input, and for variables that live in locals. */
    ExprPrinter(Unit unit, Map<Expr, String> substitutes) {
        this.unit = unit;
        this.arithmetic = new Arithmetic(unit.support());
        this.substitutes = substitutes;
    }

    ExprPrinter with(Map<Expr, String> more) {
        Map<Expr, String> all = new HashMap<>(substitutes);
        all.putAll(more);
        return new ExprPrinter(unit, all);
    }

    /** Whether the code has the cursor {@code p}. */
    boolean seesInput() {
        return substitutes.containsKey(Input.CURRENT);
    }

    String place(Variable variable) {
        String local = substitutes.get(new Load(variable));
        return local != null ? local : unit.struct().place(variable);
    }

    /** The value, in its own type or a narrower one. */
    Code value(Expr expr) {
        return natural(Tautologies.removed(expr));
    }

    /** The low bits of an integer, as this type. */
    String narrowed(Expr expr, Storage.Int storage) {
        Expr simple = Tautologies.removed(expr);
        if (simple instanceof Constant constant) {
            return CLiterals.integer(storage.type(), storage.wrap(constant.value()));
        } else if (hasType(simple, storage)) {
            return natural(simple).text();
        } else if (wraps(simple) && 8 * storage.bytes() <= simple.type().bits()) {
            boolean same =
                    !storage.signed() && 8 * storage.bytes() == simple.type().bits();
            return (same ? unsigned(simple) : unsigned(simple).cast(CLiterals.type(storage))).text();
        }
        return natural(simple).cast(CLiterals.type(storage)).text();
    }

    /** The right side of an assignment. */
    String stored(Expr expr, Variable target) {
        if (target.storage() instanceof Storage.Int integer) {
            return narrowed(expr, integer);
        } else if (target.storage() instanceof Storage.Bool) {
            return value(expr).text();
        }
        return enumerator(target, expr)
                .orElseGet(() -> value(expr).cast(unit.struct().type(target)).text());
    }

    private boolean hasType(Expr expr, Storage.Int storage) {
        if (expr instanceof Load load) {
            return load.variable().storage().equals(storage);
        } else if (expr instanceof Convert) {
            return storage.bytes() >= 4 && storage.type() == expr.type();
        }
        return (expr == Input.CURRENT || expr instanceof Expr.ByteAt) && storage.equals(Buffers.BYTE);
    }

    private Code natural(Expr expr) {
        return switch (expr.kind()) {
            case CONSTANT -> Code.of(CLiterals.integer(expr.type(), ((Constant) expr).value()));
            case INPUT, POSITION ->
                Code.of(Objects.requireNonNull(substitutes.get(expr), () -> "There is no " + expr + " here"));
            case LOAD -> load(((Load) expr).variable());
            case LENGTH -> {
                Buffer buffer = ((Expr.Length) expr).buffer();
                Code counter = Code.of(StateStruct.counter(buffer));
                yield StateStruct.counterStorage(buffer).bytes() < 4 ? counter : counter.cast("int32_t");
            }
            case CAPACITY -> Code.of("(int32_t)" + new Buffers(unit).capacity(((Expr.Capacity) expr).buffer()));
            case BYTE_AT -> {
                Expr.ByteAt read = (Expr.ByteAt) expr;
                yield Code.call(
                        new Buffers(unit).reader(read.buffer(), read.index()),
                        Code.of("state"),
                        unsigned(read.index()));
            }
            case LOOKUP ->
                new Constants(unit)
                        .element(
                                ((Expr.Lookup) expr).table(),
                                natural(((Expr.Lookup) expr).index()).text());
            case AHEAD -> Code.of(new Words(unit).at((Expr.Ahead) expr));
            case AVAILABLE -> new Code("end - p >= " + ((Expr.Available) expr).bytes(), ">=");
            case SUM_STEP -> {
                Expr.SumStep step = (Expr.SumStep) expr;
                yield Code.call(
                        new SumRoutines(unit).step(step),
                        exact(step.sum()),
                        Code.of(narrowed(step.input(), Buffers.BYTE)));
            }
            case ELEMENT -> element(unit.struct().place(((Expr.Element) expr).slots()), ((Expr.Element) expr).index());
            case CONVERT ->
                expr.type().isUnsigned()
                        ? unsigned(expr)
                        : natural(((Convert) expr).operand()).cast(CLiterals.type(expr.type()));
            case BINARY -> binary((Binary) expr);
            case COMPARE, BOTH, EITHER, NOT -> condition(expr, false);
        };
    }

    private Code load(Variable variable) {
        return variable.storage() instanceof Storage.Real real
                ? Code.call(new Reals(unit).reader(real), Code.of("&" + place(variable)))
                : Code.of(place(variable));
    }

    private Code element(String array, Expr index) {
        return Code.of(array + "[" + natural(index).text() + "]");
    }

    /** In exactly the expression's type, unless it is a constant. */
    private Code exact(Expr expr) {
        boolean narrower = expr instanceof Input
                || expr instanceof Expr.Length
                || expr instanceof Expr.ByteAt
                || expr instanceof Expr.Lookup
                || (expr instanceof Expr.Ahead word && word.bytes() < 4)
                || expr instanceof Expr.Element
                || (expr instanceof Load load
                        && !(load.variable().storage() instanceof Storage.Int integer && integer.bytes() >= 4));
        return narrower ? natural(expr).cast(CLiterals.type(expr.type())) : natural(expr);
    }

    /** The same bits in the unsigned type of the same width. */
    private Code unsigned(Expr expr) {
        Type type = expr.type().isWide() ? Type.U64 : Type.U32;
        if (expr instanceof Constant constant) {
            return Code.of(CLiterals.integer(type, type.wrap(constant.value())));
        } else if (expr instanceof Convert convert) {
            Expr operand = convert.operand();
            return operand.type() != Type.BOOL && operand.type().bits() == type.bits()
                    ? unsigned(operand)
                    : toUnsigned(operand, type);
        } else if (expr instanceof Binary binary && wraps(binary)) {
            Code right = binary.operator().isShift() && binary.right() instanceof Constant
                    ? natural(binary.right())
                    : unsigned(binary.right());
            return unsigned(binary.left()).then(binary.operator().symbol(), right);
        }
        return expr.type() == type ? natural(expr) : toUnsigned(expr, type);
    }

    /** gcc looks through a cast that extends a sign, and warns of it. It does not look through a call. */
    private Code toUnsigned(Expr expr, Type type) {
        Code cast = natural(expr).cast(CLiterals.type(type));
        boolean extendsSign = expr instanceof Load load
                ? load.variable().storage() instanceof Storage.Int integer
                        && integer.signed()
                        && 8 * integer.bytes() < type.bits()
                : expr.type() == Type.I32 && type.isWide() && !isNeverNegative(expr);
        return extendsSign ? Code.call(arithmetic.identity(type), cast) : cast;
    }

    /** Whether C's own operator on unsigned operands gives the right bits. */
    private static boolean wraps(Expr expr) {
        if (!(expr instanceof Binary binary)) {
            return false;
        }
        return switch (binary.operator()) {
            case DIVIDE, REMAINDER -> false;
            case SHIFT_LEFT -> hasSafeCount(binary);
            case SHIFT_RIGHT -> hasSafeCount(binary) && isNeverNegative(binary.left());
            default -> true;
        };
    }

    /** A constant on the left would be shifted as an {@code int}, which may have 16 bits. */
    private static boolean hasSafeCount(Binary shift) {
        Expr most = shift.right() instanceof Binary masked && masked.operator() == Operator.AND
                ? masked.right()
                : shift.right();
        return !(shift.left() instanceof Constant)
                && most instanceof Constant count
                && count.value() >= 0
                && count.value() < shift.type().bits();
    }

    private static boolean isNeverNegative(Expr expr) {
        return expr.type().isUnsigned()
                || expr instanceof Input
                || expr instanceof Expr.ByteAt
                || expr instanceof Expr.Ahead
                || (expr instanceof Expr.Lookup lookup
                        && !lookup.table().element().signed());
    }

    private Code binary(Binary binary) {
        Type type = binary.type();
        Operator operator = binary.operator();
        if (wraps(binary)) {
            return type.isUnsigned() ? unsigned(binary) : unsigned(binary).cast(CLiterals.type(type));
        }
        Code left = exact(binary.left());
        if (!operator.isShift() && binary.right() instanceof Constant divisor && divisor.value() > 0) {
            return left.then(operator.symbol(), natural(binary.right()));
        }
        Code right = operator.isShift() ? unsigned(binary.right()) : exact(binary.right());
        if (operator.isShift() && binary.right().type().isWide()) {
            right = Code.call(arithmetic.narrowCount(), right);
        }
        return Code.call(arithmetic.function(operator, type), left, right);
    }

    private Code condition(Expr expr, boolean suspect) {
        if (expr instanceof Compare compare) {
            return comparison(compare, suspect);
        } else if (expr instanceof Expr.Not not) {
            return Code.of("!" + natural(not.operand()).operand());
        } else if (!(expr instanceof Expr.Condition) || expr instanceof Expr.Available) {
            return natural(expr);
        }
        boolean conjunction = expr instanceof Expr.Both;
        List<Expr> operands = new ArrayList<>();
        flatten(expr, conjunction, operands);
        boolean overlap = Tautologies.overlap(operands, conjunction);
        return operands.stream()
                .map(operand -> condition(operand, overlap))
                .reduce((left, right) -> left.then(conjunction ? "&&" : "||", right))
                .orElseThrow();
    }

    private static void flatten(Expr expr, boolean conjunction, List<Expr> operands) {
        if (conjunction && expr instanceof Expr.Both both) {
            flatten(both.left(), true, operands);
            flatten(both.right(), true, operands);
        } else if (!conjunction && expr instanceof Expr.Either either) {
            flatten(either.left(), false, operands);
            flatten(either.right(), false, operands);
        } else {
            operands.add(expr);
        }
    }

    /** The shapes that can draw no warning are printed plainly. In the rest, each side passes through a function. */
    private Code comparison(Compare compare, boolean suspect) {
        Expr left = compare.left();
        String relation = compare.relation().symbol();
        if (!suspect && compare.right() instanceof Constant constant) {
            boolean equality = compare.relation() == Relation.EQUAL || compare.relation() == Relation.NOT_EQUAL;
            if (left instanceof Input || left instanceof Expr.ByteAt) {
                return natural(left).then(relation, Code.of(CLiterals.character(constant.value())));
            } else if (left instanceof Load load && load.variable().storage() instanceof Storage.Choice) {
                Optional<String> name = enumerator(load.variable(), constant);
                if (equality && name.isPresent()) {
                    return natural(left).then(relation, Code.of(name.get()));
                }
            } else if (left instanceof Load
                    || left instanceof Expr.Ahead
                    || left instanceof Expr.Length
                    || left instanceof Expr.Lookup
                    || left instanceof Expr.Element) {
                return natural(left).then(relation, natural(constant));
            } else if (equality && constant.value() == 0 && isTableBit(left)) {
                return unsigned(left).then(relation, Code.of("0"));
            }
        }
        return opaque(left).then(relation, opaque(compare.right()));
    }

    private static boolean isTableBit(Expr expr) {
        return expr instanceof Binary binary
                && binary.operator() == Operator.AND
                && binary.left() instanceof Binary shifted
                && shifted.left() instanceof Expr.Lookup;
    }

    private Code opaque(Expr expr) {
        if (expr instanceof Constant) {
            return natural(expr);
        }
        Expr integer = expr.type() == Type.BOOL ? new Convert(Type.I32, expr) : expr;
        return Code.call(arithmetic.identity(integer.type()), exact(integer));
    }

    private Optional<String> enumerator(Variable variable, Expr value) {
        List<String> values = ((Storage.Choice) variable.storage()).values();
        return value instanceof Constant constant && constant.value() >= 0 && constant.value() < values.size()
                ? Optional.of(unit.names().enumerator(variable, values.get((int) constant.value())))
                : Optional.empty();
    }
}
