package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.workbench.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From raw integers and tags to values, and back. */
public final class Meanings {
    private Meanings() {}

    /** Nothing, if no enum constant has the tag. */
    public static Optional<Value> value(Form.Numeric form, Raw raw) {
        Meaning meaning = form.meaning();
        if (meaning instanceof Meaning.Whole whole) {
            return Optional.of(new Value.Whole(scaled(raw, whole.factor(), whole.offset())));
        } else if (meaning instanceof Meaning.Enumerated enumerated) {
            return owner(enumerated.constants(), new Value.Whole(raw.integer())).map(Value.Whole::of);
        } else if (meaning instanceof Meaning.Quotient quotient) {
            return Optional.of(new Value.Float64(
                    scaled(raw, quotient.factor(), quotient.offset()).doubleValue() / (double) quotient.divisor()));
        } else if (meaning instanceof Meaning.Decimal decimal) {
            return Optional.of(new Value.Decimal(
                    new BigDecimal(scaled(raw, decimal.factor(), decimal.offset()), decimal.scale())));
        } else if (meaning instanceof Meaning.Real real) {
            BigDecimal exact = new BigDecimal(raw.integer(), raw.scale());
            return Optional.of(
                    real.isExact()
                            ? new Value.Decimal(exact)
                            : new Value.Float64(Double.parseDouble(exact.toString())));
        } else if (isDouble(form)) {
            return Optional.of(
                    new Value.Float64(Double.longBitsToDouble(raw.integer().longValue())));
        }
        float single = Float.intBitsToFloat(raw.integer().intValue());
        return Optional.of(
                ((Meaning.Ieee) meaning).isWidened()
                        ? new Value.Float64(Float.isNaN(single) ? Double.NaN : single)
                        : new Value.Float32(single));
    }

    private static boolean isDouble(Form.Numeric form) {
        return form.encoding().range().most().bitLength() > Integer.SIZE;
    }

    private static BigInteger scaled(Raw raw, long factor, long offset) {
        return raw.integer().multiply(BigInteger.valueOf(factor)).add(BigInteger.valueOf(offset));
    }

    /** Guesses, and keeps the first guess that a reader would take for the value. */
    static Optional<Raw> raw(Form.Numeric form, Value value) {
        return guesses(form, value)
                .filter(raw -> raw.fits(form) && value(form, raw).equals(Optional.of(value)))
                .findFirst();
    }

    private static Stream<Raw> guesses(Form.Numeric form, Value value) {
        Meaning meaning = form.meaning();
        if (meaning instanceof Meaning.Whole whole) {
            return unscaled(((Value.Whole) value).number(), whole.factor(), whole.offset());
        } else if (meaning instanceof Meaning.Enumerated) {
            return readings(number(form, value)).map(Raw::new);
        } else if (value instanceof Value.Decimal exact) {
            BigInteger digits = exact.number().unscaledValue();
            return meaning instanceof Meaning.Decimal decimal
                    ? unscaled(digits, decimal.factor(), decimal.offset())
                    : Stream.of(new Raw(digits, exact.number().scale()));
        } else if (value instanceof Value.Float32 single) {
            return Stream.of(new Raw(BigInteger.valueOf(Float.floatToRawIntBits(single.number()))));
        }
        double number = ((Value.Float64) value).number();
        if (meaning instanceof Meaning.Ieee) {
            return Stream.of(new Raw(BigInteger.valueOf(
                    isDouble(form) ? Double.doubleToRawLongBits(number) : Float.floatToIntBits((float) number))));
        } else if (!Double.isFinite(number)) {
            return Stream.empty();
        } else if (meaning instanceof Meaning.Quotient quotient) {
            return unscaled(
                    nearest(number, BigDecimal.valueOf(quotient.divisor())), quotient.factor(), quotient.offset());
        }
        return IntStream.rangeClosed(0, Raw.MOST_SCALE)
                .mapToObj(scale -> new Raw(nearest(number, BigDecimal.TEN.pow(scale)), scale));
    }

    private static BigInteger nearest(double number, BigDecimal factor) {
        return new BigDecimal(number)
                .multiply(factor)
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
    }

    private static Stream<Raw> unscaled(BigInteger number, long factor, long offset) {
        return Stream.of(new Raw(number.subtract(BigInteger.valueOf(offset)).divide(BigInteger.valueOf(factor))));
    }

    /** The integers that 64 bits can stand for. */
    static Stream<BigInteger> readings(long bits) {
        return Stream.of(BigInteger.valueOf(bits), new BigInteger(Long.toUnsignedString(bits)));
    }

    /** What a formula sees of a field. */
    public static long number(Form form, Value value) {
        if (form instanceof Form.Prefixed prefixed) {
            return number(prefixed.item(), value);
        }
        long number = ((Value.Whole) value).number().longValue();
        return form instanceof Form.Numeric numeric && numeric.meaning() instanceof Meaning.Enumerated enumerated
                ? enumerated.constants().get((int) number).firstNumber()
                : number;
    }

    /** The index of those that have a number or a word. */
    public static Optional<Integer> owner(List<Tags> all, Value tag) {
        return IntStream.concat(
                        IntStream.range(0, all.size()).filter(i -> has(all.get(i), tag)),
                        IntStream.range(0, all.size()).filter(i -> all.get(i).isOther()))
                .boxed()
                .findFirst();
    }

    private static boolean has(Tags tags, Value tag) {
        return tag instanceof Value.Whole whole
                ? tags.numbers().stream()
                        .anyMatch(range ->
                                range.contains(BigInteger.valueOf(whole.number().longValue())))
                : tags.words().contains(((Value.Data) tag).bytes());
    }

    public static List<Tags> tags(Form.Choice choice) {
        return choice.alternatives().stream().map(Form.Alternative::tags).toList();
    }
}
