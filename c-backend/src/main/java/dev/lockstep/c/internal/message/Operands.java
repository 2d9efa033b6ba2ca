package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Prints the expressions of one routine. An INT or a LONG is held without a sign, so that its arithmetic wraps around as C
 * defines, and is cast where the sign matters. An INDEX never wraps, and keeps its sign.
 */
final class Operands {
    private final Unit unit;
    private final Scope scope;
    private final Places places;

    Operands(Unit unit, Scope scope, Places places) {
        this.unit = unit;
        this.scope = scope;
        this.places = places;
    }

    /** It ends in a space or a star, ready for a name. */
    static String type(Sort sort) {
        return switch (sort) {
            case BOOLEAN -> "bool ";
            case INT -> "uint32_t ";
            case LONG -> "uint64_t ";
            case INDEX -> "ptrdiff_t ";
            case BYTES -> "const uint8_t *";
            case ROOM -> "uint8_t *";
        };
    }

    /** Its type is that of its sort, or one that is {@linkplain #isNarrow narrower}. */
    Code value(Operand operand) {
        return switch (operand.kind()) {
            case LITERAL -> literal((Operand.Literal) operand);
            case LOCAL -> Code.of(scope.read(scope.name(operand)));
            case REGISTER -> {
                scope.context();
                yield Code.of(unit.rooms().register((Operand.Register) operand));
            }
            case MEMO ->
                Code.of(scope.context() + "->memo["
                        + value(((Operand.Memo) operand).index()).text() + "]");
            case LOAD -> load((Operand.Load) operand);
            case LOOKUP -> {
                Operand.Lookup lookup = (Operand.Lookup) operand;
                yield unit.helpers().lookUp(lookup.table(), value(lookup.index()));
            }
            case BINARY -> binary((Operand.Binary) operand);
            case COMPARE -> compare((Operand.Compare) operand);
            case LOGICAL -> {
                Operand.Logical logical = (Operand.Logical) operand;
                yield value(logical.left()).then(logical.isAnd() ? "&&" : "||", value(logical.right()));
            }
            case NOT -> Code.of("!" + value(((Operand.Not) operand).operand()).operand());
            case SELECT -> {
                Operand.Select select = (Operand.Select) operand;
                yield new Code(
                        value(select.condition()).operand() + " ? "
                                + exact(select.yes()).operand() + " : "
                                + exact(select.no()).operand(),
                        "?");
            }
            case CONVERT -> convert((Operand.Convert) operand);
            case CALL -> call((Operand.Call) operand);
            case INTRINSIC -> {
                Operand.Intrinsic intrinsic = (Operand.Intrinsic) operand;
                yield unit.helpers()
                        .call(
                                intrinsic.function().name().toLowerCase(Locale.ROOT),
                                intrinsic.arguments().stream().map(this::value).toArray(Code[]::new));
            }
            case INSPECT -> places.inspect((Operand.Inspect) operand);
        };
    }

    Code signed(Operand operand) {
        if (operand.sort() == Sort.INDEX) {
            return value(operand);
        } else if (operand instanceof Operand.Literal literal) {
            return Code.of(CLiterals.integer(Type.I64, signedValue(literal)));
        }
        return cut(operand, operand.sort() == Sort.INT ? "int32_t" : "int64_t");
    }

    /** Of an INDEX that is not negative. */
    Code size(Operand index) {
        return index instanceof Operand.Literal ? value(index) : value(index).cast("size_t");
    }

    Code address(Operand.Local array, Operand at) {
        return isZero(at) ? value(array) : Places.address(element(array, at));
    }

    Code element(Operand.Local array, Operand at) {
        return Code.of(value(array).text() + "[" + value(at).text() + "]");
    }

    /** Whether {@code left op= right} means the same as the operation does here. */
    static boolean isPlain(Operand.Binary binary) {
        return switch (binary.operator()) {
            case ADD, SUBTRACT -> !isNegative(binary.right());
            case MULTIPLY, AND, OR, XOR -> true;
            case SHIFT_LEFT -> binary.sort() != Sort.INDEX;
            case DIVIDE, REMAINDER, SHIFT_RIGHT ->
                binary.sort() == Sort.INDEX ? !binary.unsigned() : binary.unsigned() || hasNoSign(binary.left());
        };
    }

    /** As a type that is no wider than its sort, without the steps that only change bits beyond that type. */
    Code cut(Operand operand, String type) {
        int bits = type.matches("u?int(8|16|32|64)_t") ? Integer.parseInt(type.replaceAll("\\D", "")) : Integer.SIZE;
        long kept = -1L >>> (Long.SIZE - bits);
        if (operand instanceof Operand.Convert convert
                && (bits <= Integer.SIZE || convert.operand().sort() == Sort.LONG)) {
            return cut(convert.operand(), type);
        } else if (operand instanceof Operand.Binary binary
                && binary.operator() == Operator.AND
                && binary.right() instanceof Operand.Literal mask
                && (mask.value() & kept) == kept) {
            return cut(binary.left(), type);
        } else if (operand instanceof Operand.Load load && load.signed() && Byte.SIZE * load.bytes() >= bits) {
            return cut(
                    new Operand.Load(load.array(), load.at(), load.bytes(), load.bigEndian(), false, load.sort()),
                    type);
        }
        boolean isByte = (operand instanceof Operand.Load load && load.bytes() == 1 && !load.signed())
                || (operand instanceof Operand.Literal literal && literal.value() >= 0 && literal.value() <= 0xff);
        boolean fits = (isByte && type.startsWith("uint"))
                || type(operand.sort()).strip().equals(type);
        return fits ? value(operand) : value(operand).cast(type);
    }

    private Code exact(Operand operand) {
        return isNarrow(operand) ? value(operand).cast(type(operand.sort()).strip()) : value(operand);
    }

    private Code literal(Operand.Literal literal) {
        long value = signedValue(literal);
        if (literal.sort() == Sort.BOOLEAN) {
            return Code.of(String.valueOf(value != 0));
        } else if (literal.sort() == Sort.INDEX) {
            unit.rooms().index(value);
            return Code.of(String.valueOf(value));
        } else if (literal.isHex() || value == Long.MIN_VALUE || value == Integer.MIN_VALUE) {
            return Code.of(CLiterals.hex(literal.sort() == Sort.INT ? value & 0xffff_ffffL : value));
        }
        return value < 0
                ? Code.of(String.valueOf(value)).cast(type(literal.sort()).strip())
                : Code.of(value + "u");
    }

    private Code load(Operand.Load load) {
        int bytes = load.bytes();
        Code word = bytes == 1
                ? element(load.array(), load.at())
                : Code.call(unit.helpers().load(bytes, load.bigEndian()), address(load.array(), load.at()));
        String type = type(load.sort()).strip();
        if (!load.signed() || bytes == width(load.sort())) {
            return word;
        } else if (Integer.bitCount(bytes) == 1) {
            return word.cast("int" + Byte.SIZE * bytes + "_t").cast(type);
        }
        Code sign = Code.of(CLiterals.hex(1L << (Byte.SIZE * bytes - 1)));
        return word.cast(type).then("^", sign).then("-", sign);
    }

    private Code binary(Operand.Binary binary) {
        Operator operator = binary.operator();
        Operand left = binary.left();
        Operand right = binary.right();
        String symbol = operator.symbol();
        if (isPlain(binary)) {
            boolean widens = !isNarrow(binary) && (operator.isShift() || isNarrow(right));
            return (widens ? exact(left) : value(left)).then(symbol, value(right));
        } else if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            Operand opposite = new Operand.Literal(right.sort(), -signedValue((Operand.Literal) right), false);
            return exact(left).then(operator == Operator.ADD ? "-" : "+", value(opposite));
        } else if (binary.sort() == Sort.INDEX) {
            Code count = operator.isShift() ? value(right) : size(right);
            return value(left).cast("size_t").then(symbol, count).cast("ptrdiff_t");
        }
        return value(left)
                .cast(binary.sort() == Sort.INT ? "int32_t" : "int64_t")
                .then(symbol, operator.isShift() ? value(right) : signed(right))
                .cast(type(binary.sort()).strip());
    }

    private Code compare(Operand.Compare compare) {
        Operand left = compare.left();
        Operand right = compare.right();
        String symbol = compare.relation().symbol();
        boolean isEquality = compare.relation() == Relation.EQUAL || compare.relation() == Relation.NOT_EQUAL;
        if (left.sort() == Sort.INDEX && compare.unsigned() && !isEquality) {
            return value(left).cast("size_t").then(symbol, value(right).cast("size_t"));
        } else if (isEquality || compare.unsigned() || (hasNoSign(left) && hasNoSign(right))) {
            return related(value(left), symbol, value(right));
        }
        return related(signed(left), symbol, signed(right));
    }

    /** Nobody doubts that a sum is made before it is compared. */
    private static Code related(Code left, String relation, Code right) {
        UnaryOperator<Code> bare = side -> side.operator().matches("[-+*]") ? Code.of(side.text()) : side;
        return bare.apply(left).then(relation, bare.apply(right));
    }

    private Code convert(Operand.Convert convert) {
        Operand source = convert.operand();
        boolean extendsSign = source.sort() == Sort.INT && !hasNoSign(source);
        return (extendsSign ? signed(source) : value(source))
                .cast(type(convert.sort()).strip());
    }

    private Code call(Operand.Call call) {
        scope.call(call.routine());
        List<Code> arguments = new ArrayList<>();
        if (unit.codec().routines().stream()
                .anyMatch(each -> each.name().equals(call.routine()) && each.side() != Routine.Side.PURE)) {
            arguments.add(Code.of(scope.context()));
        }
        for (Argument argument : call.arguments()) {
            arguments.add(
                    argument instanceof Place.Handle handle
                            ? Code.of(places.pointer(handle))
                            : value((Operand) argument));
        }
        return Code.call(unit.names().routine(call.routine()), arguments.toArray(Code[]::new));
    }

    /** Whether its C type may have fewer bits than its sort. Then it is never negative in C, and arithmetic must widen it. */
    private static boolean isNarrow(Operand operand) {
        if (operand.sort() != Sort.INT && operand.sort() != Sort.LONG) {
            return false;
        } else if (operand instanceof Operand.Binary binary) {
            return binary.operator() == Operator.AND
                    && isNarrow(binary.left())
                    && binary.right() instanceof Operand.Literal
                    && hasNoSign(binary.right());
        } else if (operand instanceof Operand.Load load) {
            return !load.signed() && (load.bytes() == 1 || (load.bytes() <= Integer.BYTES && load.sort() == Sort.LONG));
        }
        return (operand instanceof Operand.Literal || operand instanceof Operand.Lookup) && hasNoSign(operand);
    }

    /** Whether its form shows that its highest bit is 0. */
    private static boolean hasNoSign(Operand operand) {
        if (operand instanceof Operand.Literal literal) {
            return signedValue(literal) >= 0;
        } else if (operand instanceof Operand.Load load) {
            return !load.signed() && load.bytes() < width(load.sort());
        } else if (operand instanceof Operand.Lookup lookup) {
            return lookup.table().bytes() < Integer.BYTES;
        } else if (operand instanceof Operand.Binary binary) {
            return binary.operator() == Operator.AND && (hasNoSign(binary.left()) || hasNoSign(binary.right()));
        }
        return operand instanceof Operand.Inspect inspect && inspect.query() == Operand.Query.LENGTH;
    }

    private static boolean isNegative(Operand operand) {
        return operand instanceof Operand.Literal literal && !literal.isHex() && signedValue(literal) < 0;
    }

    static boolean isZero(Operand operand) {
        return operand instanceof Operand.Literal literal && literal.value() == 0;
    }

    private static long signedValue(Operand.Literal literal) {
        return literal.sort() == Sort.INT ? (int) literal.value() : literal.value();
    }

    private static int width(Sort sort) {
        return sort == Sort.INT ? Integer.BYTES : Long.BYTES;
    }
}
