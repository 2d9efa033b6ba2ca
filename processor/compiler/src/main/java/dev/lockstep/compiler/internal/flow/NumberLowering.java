package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.flow.StatementBuilder.BYTE;
import static dev.lockstep.compiler.internal.flow.StatementBuilder.load;
import static dev.lockstep.compiler.internal.model.Exprs.binary;
import static dev.lockstep.compiler.internal.model.Exprs.compare;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Writes the reading of a number as simpler statements. The magnitude builds up in unsigned scratch space, and each byte is
 * checked before it is added, so an overflow is raised on the byte that causes it and nothing ever wraps.
 */
final class NumberLowering {
    private static final Symbols DIGITS = Symbols.range('0', '9');
    private static final Symbols HEX_DIGITS = DIGITS.or(Symbols.range('a', 'f')).or(Symbols.range('A', 'F'));
    private static final Variable NEGATIVE = Variable.hidden("negative", new Storage.Int(1, false));
    private static final Variable SHIFT = Variable.hidden("shift", new Storage.Int(1, false));

    private final StatementBuilder script;
    private final Variable target;
    private final Storage.Int storage;
    private final Variable number;
    private final Expr value;
    private final Type type;

    private NumberLowering(Statement.ReadNumber read) {
        this.script = new StatementBuilder(read.at());
        this.target = read.target();
        this.storage = target.storage() instanceof Storage.Real real ? real.bits() : (Storage.Int) target.storage();
        this.number = StatementBuilder.scratch("number", storage.bytes() == 8);
        this.value = load(number);
        this.type = value.type();
    }

    static List<Statement> read(Statement.ReadNumber read) {
        NumberLowering numbers = new NumberLowering(read);
        if (read.format() instanceof NumberFormat.Binary binary) {
            return numbers.fixedWidth(binary, numbers.target);
        } else if (read.format() instanceof NumberFormat.Ieee ieee) {
            return ieee.bytes() == numbers.storage.bytes()
                    ? numbers.fixedWidth(ieee.bits(), numbers.target)
                    : numbers.floatAsDouble(ieee);
        }
        return read.format() instanceof NumberFormat.Varint varint
                ? numbers.varint(varint)
                : numbers.digits((NumberFormat.Digits) read.format());
    }

    private List<Statement> fixedWidth(NumberFormat.Binary format, Variable into) {
        List<Statement> steps = new ArrayList<>();
        Expr result = value;
        for (int i = 0; i < format.bytes(); i++) {
            int shift = 8 * (format.bigEndian() ? format.bytes() - 1 - i : i);
            Expr bits = shift == 0 ? widened(BYTE) : binary(Operator.SHIFT_LEFT, widened(BYTE), shift);
            result = i == 0 ? bits : binary(Operator.OR, value, bits);
            steps.add(script.one(Symbols.BYTES));
            if (i < format.bytes() - 1) {
                steps.add(script.set(number, result));
            }
        }
        if (format.signed() && format.bytes() < storage.bytes()) {
            long sign = 1L << (8 * format.bytes() - 1);
            result = binary(Operator.SUBTRACT, binary(Operator.XOR, result, sign), sign);
        }
        steps.add(script.set(into, result));
        return steps;
    }

    /** Widens in integers, because a processor's own conversion changes a signalling NaN, and may flush subnormals. */
    private List<Statement> floatAsDouble(NumberFormat.Ieee format) {
        int fractionBits = 52;
        int moreFractionBits = fractionBits - 23;
        long moreBias = 1023 - 127;
        Variable wide = StatementBuilder.scratch("magnitude", true);
        Expr magnitude = load(wide);

        // A subnormal float is a normal double: its leading bit moves up into the exponent, where it counts as 1.
        List<Statement> subnormal = new ArrayList<>(List.of(script.set(SHIFT, 0)));
        for (int by = 16; by > 0; by /= 2) {
            subnormal.add(script.when(
                    compare(Relation.LESS, magnitude, 1L << (fractionBits + 1 - by)),
                    script.set(wide, binary(Operator.SHIFT_LEFT, magnitude, by)),
                    script.set(SHIFT, binary(Operator.ADD, load(SHIFT), by))));
        }
        Expr exponent = binary(Operator.SUBTRACT, Exprs.constant(type, moreBias), widened(load(SHIFT)));
        subnormal.add(
                script.set(wide, binary(Operator.ADD, magnitude, binary(Operator.SHIFT_LEFT, exponent, fractionBits))));
        Statement finite = script.when(
                compare(Relation.AT_LEAST, magnitude, 1L << fractionBits),
                List.of(script.set(wide, binary(Operator.ADD, magnitude, moreBias << fractionBits))),
                List.of(script.when(compare(Relation.NOT_EQUAL, magnitude, 0), subnormal, List.of())));

        List<Statement> steps = fixedWidth(format.bits(), number);
        steps.add(script.set(
                wide, binary(Operator.SHIFT_LEFT, binary(Operator.AND, value, Integer.MAX_VALUE), moreFractionBits)));
        steps.add(script.when(
                compare(Relation.AT_LEAST, magnitude, 0xffL << fractionBits),
                List.of(script.set(wide, binary(Operator.OR, magnitude, 0x7ffL << fractionBits))),
                List.of(finite)));
        Expr sign = binary(Operator.SHIFT_LEFT, binary(Operator.SHIFT_RIGHT, value, Float.SIZE - 1), Double.SIZE - 1);
        steps.add(script.set(target, binary(Operator.OR, sign, magnitude)));
        return steps;
    }

    private List<Statement> varint(NumberFormat.Varint format) {
        long max = format.zigzag() ? 2 * storage.max() + 1 : storage.max();
        int lastShift = 7 * (format.maxBytes() - 1);
        long lastByte = Long.compareUnsigned(max >>> lastShift, 0x7f) > 0 ? 0x7f : max >>> lastShift;
        Expr tooLarge =
                Exprs.both(compare(Relation.EQUAL, load(SHIFT), lastShift), compare(Relation.GREATER, BYTE, lastByte));
        Expr bits = binary(Operator.SHIFT_LEFT, widened(binary(Operator.AND, BYTE, 0x7f)), load(SHIFT));
        Expr unfolded =
                binary(Operator.XOR, binary(Operator.SHIFT_RIGHT, value, 1), negated(binary(Operator.AND, value, 1)));
        return List.of(
                script.set(number, 0),
                script.set(SHIFT, 0),
                script.loop(
                        script.one(Symbols.BYTES),
                        script.overflowIf(
                                tooLarge,
                                "a varint of at most " + format.maxBytes() + " bytes that fits " + target.name()),
                        script.set(number, binary(Operator.OR, value, bits)),
                        script.breakIf(compare(Relation.LESS, BYTE, 0x80)),
                        script.set(SHIFT, binary(Operator.ADD, load(SHIFT), 7))),
                script.set(target, format.zigzag() ? unfolded : value));
    }

    private List<Statement> digits(NumberFormat.Digits format) {
        List<Statement> steps = new ArrayList<>(List.of(script.set(number, 0)));
        Expr max = Exprs.constant(type, storage.max());
        if (format.signed()) {
            Expr isMinus = Exprs.convert(Type.I32, compare(Relation.EQUAL, BYTE, '-'));
            steps.add(script.set(NEGATIVE, 0));
            steps.add(script.maybe(script.one(Symbols.of('+').or(Symbols.of('-'))), script.set(NEGATIVE, isMinus)));
            max = binary(Operator.ADD, max, widened(load(NEGATIVE)));
        }
        steps.add(wholePart(format));
        if (format.fraction().isPresent()) {
            steps.addAll(fraction(format.fraction().get(), max, alwaysFits(format)));
        }
        Statement plain = script.set(target, value);
        steps.add(
                format.signed()
                        ? script.when(
                                compare(Relation.NOT_EQUAL, load(NEGATIVE), 0),
                                List.of(script.set(target, negated(value))),
                                List.of(plain))
                        : plain);
        return steps;
    }

    private Statement wholePart(NumberFormat.Digits format) {
        int radix = format.radix();
        long scale = format.fraction().map(NumberLowering::scale).orElse(1L);
        long max = Long.divideUnsigned(storage.max(), scale);
        Expr low = binary(Operator.AND, BYTE, 0xf);
        Expr digit = radix == 10
                ? low
                : binary(Operator.ADD, low, binary(Operator.MULTIPLY, binary(Operator.SHIFT_RIGHT, BYTE, 6), 9));
        // The least value is one further from zero than the greatest. No power of two ends in 0, so only the last digit
        // differs, and with a fraction that digit is not in this part.
        Expr lastDigit = Exprs.integer((int) Long.remainderUnsigned(max, radix));
        if (format.signed() && scale == 1) {
            lastDigit = binary(Operator.ADD, lastDigit, load(NEGATIVE));
        }
        long safe = Long.divideUnsigned(max, radix);
        Expr tooLarge = Exprs.both(
                compare(Relation.AT_LEAST, value, safe),
                Exprs.either(compare(Relation.GREATER, value, safe), compare(Relation.GREATER, digit, lastDigit)));
        return script.each(
                radix == 10 ? DIGITS : HEX_DIGITS,
                format.minDigits(),
                format.maxDigits(),
                script.overflowIf(alwaysFits(format) ? Exprs.FALSE : tooLarge, fitting()),
                script.set(number, binary(Operator.ADD, binary(Operator.MULTIPLY, value, radix), widened(digit))));
    }

    private List<Statement> fraction(NumberFormat.Fraction fraction, Expr max, boolean fits) {
        Variable unit = StatementBuilder.scratch("unit", type.isWide());
        Expr worth = binary(Operator.MULTIPLY, widened(binary(Operator.AND, BYTE, 0xf)), load(unit));
        Expr tooFine = Exprs.both(compare(Relation.EQUAL, load(unit), 0), compare(Relation.NOT_EQUAL, BYTE, '0'));
        Statement digits = script.each(
                DIGITS,
                0,
                Regex.Repeat.UNBOUNDED,
                script.overflowIf(
                        fraction.truncated() ? Exprs.FALSE : tooFine,
                        "at most " + fraction.places() + " decimal places in " + target.name()),
                script.overflowIf(
                        fits ? Exprs.FALSE : compare(Relation.GREATER, worth, binary(Operator.SUBTRACT, max, value)),
                        fitting()),
                script.set(number, binary(Operator.ADD, value, worth)),
                script.set(unit, binary(Operator.DIVIDE, load(unit), 10)));
        return List.of(
                script.set(number, binary(Operator.MULTIPLY, value, scale(fraction))),
                script.maybe(
                        script.one(Symbols.of('.')),
                        script.set(unit, Long.divideUnsigned(scale(fraction), 10)),
                        digits));
    }

    /** Whether the target holds the largest number that has so few digits. */
    private boolean alwaysFits(NumberFormat.Digits format) {
        if (format.maxDigits() == Regex.Repeat.UNBOUNDED || format.maxDigits() > Long.SIZE) {
            return false;
        }
        BigInteger largest = BigInteger.valueOf(format.radix())
                .pow(format.maxDigits()
                        + format.fraction().map(NumberFormat.Fraction::places).orElse(0))
                .subtract(BigInteger.ONE);
        return largest.compareTo(new BigInteger(Long.toUnsignedString(storage.max()))) <= 0;
    }

    private static long scale(NumberFormat.Fraction fraction) {
        return LongStream.range(0, fraction.places()).reduce(1, (product, unused) -> product * 10);
    }

    private String fitting() {
        return "a number that fits " + target.name();
    }

    private Expr widened(Expr small) {
        return Exprs.convert(type, small);
    }

    private Expr negated(Expr magnitude) {
        return binary(Operator.SUBTRACT, Exprs.constant(type, 0), magnitude);
    }
}
