package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.LayoutItem;
import dev.lockstep.compiler.internal.syntax.Step;
import dev.lockstep.compiler.internal.syntax.Term;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits the format of a number to the type of its getter. */
final class NumberRules {
    /** A double holds every integer in here, with room to round the one that a writer computes. */
    private static final Interval EXACT_IN_DOUBLE = Interval.ofBits(52, true);

    private static final Interval DIGITS_OF_DOUBLE = Interval.of(-999_999_999_999_999L, 999_999_999_999_999L);
    private static final Interval DIGITS_OF_DECIMAL = Interval.of(-999_999_999_999_999_999L, 999_999_999_999_999_999L);
    private static final int MOST_SCALE = 18;

    /** The scalar is the getter's, but that a {@code long} is unsigned where the format needs all its bits. */
    record Fitted(Form.Numeric form, Scalar scalar) {}

    private final LayoutItem.Numeric number;
    private final MessageType.Holds.Leaf getter;
    private final Encoding encoding;

    private NumberRules(LayoutItem.Numeric number, MessageType.Holds.Leaf getter) {
        this.number = number;
        this.getter = getter;
        this.encoding = sized(number.encoding(), getter.scalar());
    }

    static Fitted fit(LayoutItem.Numeric number, MessageType.Holds.Leaf getter) {
        Fitted fitted = new NumberRules(number, getter).fit();
        return new Fitted(withConstant(fitted.form(), number), fitted.scalar());
    }

    /** A number that has no getter: a size, a tag, a constant or a checksum. */
    static Form.Numeric bare(LayoutItem.Numeric number) {
        if (!number.isPlain()) {
            throw new GrammarException(
                    Problem.TYPE,
                    number.at(),
                    "a size, a count, a tag or a checksum is a plain integer",
                    "Use a format such as u16be. A factor goes in the formula, as in [words * 4].");
        }
        Encoding encoding = sized(number.encoding(), new Scalar.Opaque());
        return withConstant(new Form.Numeric(encoding, encoding.range(), Meaning.PLAIN), number);
    }

    /** The raw integers of a number whose getter sets it no bound. */
    static Interval widest(LayoutItem.Numeric number) {
        return sized(number.encoding(), new Scalar.Opaque()).range();
    }

    /** All the values that formulas can see in a number, if they can name it. */
    static Optional<Interval> valuesOf(Form.Numeric form) {
        if (form.meaning() instanceof Meaning.Enumerated enumerated) {
            return enumerated.constants().stream()
                    .map(tags -> Interval.of(tags.firstNumber(), tags.firstNumber()))
                    .reduce(Interval::or);
        }
        return form.meaning() instanceof Meaning.Whole whole
                ? Optional.of(form.raw().scaled(whole.factor(), whole.offset()).wrapped())
                : Optional.empty();
    }

    private static Form.Numeric withConstant(Form.Numeric form, LayoutItem.Numeric number) {
        if (number.constant().isEmpty()) {
            return form;
        }
        Term.Numeral constant = number.constant().get();
        if (!form.meaning().equals(Meaning.PLAIN) || !number.isPlain()) {
            throw new GrammarException(
                    Problem.TYPE,
                    constant.at(),
                    "only a plain integer can be held to a constant",
                    "Remove it, or use 'check'.");
        } else if (!form.raw().contains(constant.value())) {
            throw new GrammarException(
                    Problem.VALUE,
                    constant.at(),
                    "this does not fit its field",
                    "Write a number from " + form.raw() + ".");
        }
        return new Form.Numeric(form.encoding(), new Interval(constant.value(), constant.value()), form.meaning());
    }

    /** A varint that does not say how long it may be gets what its getter needs. */
    private static Encoding sized(Encoding encoding, Scalar scalar) {
        if (encoding instanceof Encoding.Varint varint && varint.maxBytes() == Step.Read.AS_MANY_AS_FIT) {
            int bits = scalar instanceof Scalar.Integral integral
                    ? integral.storage().bytes() * Byte.SIZE
                    : Long.SIZE;
            return new Encoding.Varint(varint.zigzag(), (bits + 6) / 7);
        }
        return encoding;
    }

    private Fitted fit() {
        Scalar scalar = getter.scalar();
        boolean isFractional = scalar == Scalar.Plain.DOUBLE || scalar == Scalar.Plain.BIG_DECIMAL;
        if (number.isFloat()) {
            return floating();
        } else if (isFractional) {
            return new Fitted(fraction(scalar == Scalar.Plain.BIG_DECIMAL), scalar);
        } else if (number.scale().divisor() > 1 || point() == Encoding.Digits.Point.FLOATING) {
            throw mismatch("Make it a double or a BigDecimal.");
        } else if (scalar instanceof Scalar.Integral integral) {
            return integer(integral.storage());
        } else if (scalar instanceof Scalar.Enumeration && number.isPlain()) {
            List<Tags> tags = TagRules.numbers(getter.constants(), encoding.range(), encoding.text(), false);
            return new Fitted(
                    new Form.Numeric(encoding, encoding.range(), new Meaning.Enumerated(getter.typeName(), tags)),
                    scalar);
        } else if (scalar == Scalar.Plain.BOOLEAN
                && number.isPlain()
                && !encoding.range().hasNegatives()) {
            return new Fitted(new Form.Numeric(encoding, Interval.BIT, Meaning.PLAIN), scalar);
        }
        throw mismatch(
                scalar == Scalar.Plain.FLOAT
                        ? "Write f32be or f32le. For a scaled integer, make it a double."
                        : "Make it " + narrowest(encoding.range()) + ", or give it another form.");
    }

    private Fitted floating() {
        boolean isSingle = Interval.INT.contains(encoding.range());
        if (!number.scale().equals(LayoutItem.Scale.NONE)) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    number.at(),
                    "a scaled float would not read back equal",
                    "Remove the scale, and apply it in a method of your own.");
        } else if (getter.scalar() != Scalar.Plain.DOUBLE && !(isSingle && getter.scalar() == Scalar.Plain.FLOAT)) {
            throw mismatch("Make it a " + (isSingle ? "float." : "double."));
        }
        Meaning meaning = new Meaning.Ieee(isSingle && getter.scalar() == Scalar.Plain.DOUBLE);
        return new Fitted(new Form.Numeric(encoding, encoding.range(), meaning), getter.scalar());
    }

    private Fitted integer(Storage.Int declared) {
        LayoutItem.Scale scale = number.scale();
        boolean keepsBits = declared.bytes() == Long.BYTES
                && !Interval.LONG.contains(encoding.range())
                && scale.equals(LayoutItem.Scale.NONE)
                && !(encoding instanceof Encoding.Digits digits && digits.radix() == 10);
        Storage.Int storage = keepsBits ? new Storage.Int(Long.BYTES, false) : declared;
        Interval room = scale.equals(LayoutItem.Scale.NONE)
                ? Interval.of(storage)
                : Interval.of(storage).and(Interval.ofBits(Long.SIZE - 1, true));
        if (encoding.range().hasNegatives() && !storage.signed()) {
            throw mismatch("It can be negative, so remove @Unsigned.");
        }
        Interval raw = fitting(
                room,
                scale.factor(),
                scale.offset(),
                "Make it " + narrowest(values(scale.factor(), scale.offset())) + ".");
        return new Fitted(
                new Form.Numeric(encoding, raw, new Meaning.Whole(scale.factor(), scale.offset())),
                new Scalar.Integral(storage));
    }

    private Form.Numeric fraction(boolean isExact) {
        LayoutItem.Scale scale = number.scale();
        if (point() == Encoding.Digits.Point.FLOATING) {
            if (!scale.equals(LayoutItem.Scale.NONE)) {
                throw new GrammarException(
                        Problem.TYPE, number.at(), "'real' cannot be scaled", "Remove the scale, or use 'fixed'.");
            }
            Interval raw = encoding.range().and(isExact ? DIGITS_OF_DECIMAL : DIGITS_OF_DOUBLE);
            return new Form.Numeric(encoding, raw, new Meaning.Real(isExact));
        } else if (point() == Encoding.Digits.Point.NONE && scale.divisor() == 1) {
            throw mismatch(
                    encoding instanceof Encoding.Digits
                            ? "For digits with a point, write 'real' or 'fixed 2'."
                            : "Give a scale, as in " + encoding.text() + " / 100, or write f32be or its kin.");
        }
        BigInteger divisor = BigInteger.valueOf(scale.divisor())
                .multiply(BigInteger.TEN.pow(encoding instanceof Encoding.Digits digits ? digits.places() : 0));
        int places = isExact ? decimalPlaces(divisor) : 0;
        BigInteger unit = isExact ? BigInteger.TEN.pow(places) : divisor;
        BigInteger factor = BigInteger.valueOf(scale.factor()).multiply(unit).divide(divisor);
        BigInteger offset = BigInteger.valueOf(scale.offset()).multiply(unit);
        Interval room = isExact ? DIGITS_OF_DECIMAL : EXACT_IN_DOUBLE;
        if (!room.contains(factor) || !room.contains(offset) || (!isExact && !room.contains(unit))) {
            throw mismatch("The scale is too fine for it. Keep the number as an integer.");
        }
        Interval raw =
                fitting(room, factor.longValue(), offset.longValue(), "It has too many digits. Keep it as an integer.");
        return new Form.Numeric(
                encoding,
                raw,
                isExact
                        ? new Meaning.Decimal(factor.longValue(), offset.longValue(), places)
                        : new Meaning.Quotient(factor.longValue(), offset.longValue(), unit.longValue()));
    }

    private int decimalPlaces(BigInteger divisor) {
        return IntStream.rangeClosed(0, MOST_SCALE)
                .filter(places -> BigInteger.TEN.pow(places).mod(divisor).signum() == 0)
                .findFirst()
                .orElseThrow(() -> mismatch(
                        "A division by " + divisor + " has no exact decimal of up to 18 places. Make it a double."));
    }

    private Interval values(long factor, long offset) {
        return encoding.range().scaled(factor, offset);
    }

    /** The raw integers whose values have room. Where the format has a fixed width, that must be all of them. */
    private Interval fitting(Interval room, long factor, long offset, String remedy) {
        if (room.contains(values(factor, offset))) {
            return encoding.range();
        } else if (encoding instanceof Encoding.Binary
                || encoding instanceof Encoding.Bits
                || !room.contains(BigInteger.valueOf(offset))) {
            throw new GrammarException(
                    Problem.TYPE,
                    number.at(),
                    getter.typeName() + " is too narrow for " + number.at().text() + ", which holds "
                            + values(factor, offset),
                    remedy);
        }
        Interval shifted = room.scaled(1, -offset);
        BigInteger by = BigInteger.valueOf(factor);
        return encoding.range()
                .and(new Interval(shifted.least().divide(by), shifted.most().divide(by)));
    }

    private static String narrowest(Interval values) {
        return Interval.INT.contains(values)
                ? "an int"
                : Interval.LONG.or(Interval.UNSIGNED_LONG).contains(values) ? "a long" : "unscaled";
    }

    private Encoding.Digits.Point point() {
        return encoding instanceof Encoding.Digits digits ? digits.point() : Encoding.Digits.Point.NONE;
    }

    private GrammarException mismatch(String remedy) {
        return new GrammarException(
                Problem.TYPE,
                number.at(),
                "the getter gives " + getter.typeName() + ", which cannot hold this number",
                remedy);
    }
}
