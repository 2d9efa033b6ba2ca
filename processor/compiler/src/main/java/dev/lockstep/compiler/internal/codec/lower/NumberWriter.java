package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.inspect;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.intrinsic;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;
import static dev.lockstep.compiler.internal.codec.lower.Operands.unsignedLong;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.stream.LongStream;

/** Turns a value into its raw integer, and measures or stores that. */
final class NumberWriter {
    private static final int MOST_SCALE = 18;

    /** The scale is that of digits with a floating point, and otherwise means nothing. */
    record Raw(Ranged number, Operand scale) {
        Raw(Ranged number) {
            this(number, integer(0));
        }
    }

    /** Digits as they are sent: how many in all, and how many of them follow the point. */
    private record Digits(Operand isNegative, Operand magnitude, Operand count, Operand places) {}

    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Checks checks;

    NumberWriter(CodecBuilder codec, RoutineBuilder code, Checks checks) {
        this.codec = codec;
        this.code = code;
        this.checks = checks;
    }

    static Ranged tagOf(CodecBuilder codec, Meaning.Enumerated enumerated, Operand index) {
        Interval range = enumerated.constants().stream()
                .map(tags -> Interval.of(tags.firstNumber(), tags.firstNumber()))
                .reduce(Interval::or)
                .orElseThrow();
        return new Ranged(
                codec.lookUp(
                        enumerated.name() + "_tags",
                        enumerated.constants().stream().mapToLong(Tags::firstNumber),
                        index),
                range);
    }

    static Operand powerOfTen(CodecBuilder codec, Operand exponent) {
        return codec.lookUp(
                "powers_of_ten", LongStream.iterate(1, power -> power * 10).limit(MOST_SCALE + 1L), exponent);
    }

    /** An integer or a boolean, as its type holds it. */
    static Ranged integerAt(Place place) {
        Operand bits = inspect(Operand.Query.NUMBER, place);
        if (place.item() instanceof Scalar.Integral integral) {
            Interval range = Interval.of(integral.storage());
            return new Ranged(Interval.INT.contains(range) || range.hasNegatives() ? bits : unsignedLong(bits), range);
        }
        return Ranged.upTo(bits, 1);
    }

    /** The value of an integer field, once it is known to be one that the form can send. */
    Ranged value(Form.Numeric form, Place place, String name) {
        if (form.meaning() instanceof Meaning.Enumerated enumerated) {
            return tagOf(codec, enumerated, inspect(Operand.Query.NUMBER, place));
        }
        Meaning.Whole whole = (Meaning.Whole) form.meaning();
        return fitted(integerAt(place), form, whole.factor(), whole.offset(), name, true);
    }

    /** The raw integer of such a value. */
    static Raw raw(Form.Numeric form, Ranged value) {
        return new Raw(
                form.meaning() instanceof Meaning.Whole whole
                        ? unscaled(value, whole.factor(), whole.offset())
                        : value);
    }

    private static Ranged unscaled(Ranged value, long factor, long offset) {
        return value.apply(Operator.SUBTRACT, offset).apply(Operator.DIVIDE, factor);
    }

    private Ranged fitted(Ranged found, Form.Numeric form, long factor, long offset, String name, boolean isShown) {
        Interval allowed = form.raw().scaled(factor, offset);
        boolean isTested = checks.areMade() && (factor > 1 || !allowed.contains(found.range()));
        Ranged value = isTested && !(found.operand() instanceof Operand.Local) ? code.keep(name, found) : found;
        if (isShown) {
            checks.refuseIf(value.isOutside(allowed), FaultKind.RANGE, Reasons.outside(allowed), value);
        } else {
            checks.refuseIf(value.isOutside(allowed), FaultKind.RANGE, "the number is beyond the range of its format");
        }
        Ranged inside = value.within(allowed);
        if (factor > 1) {
            Ranged left = inside.apply(Operator.SUBTRACT, offset).apply(Operator.REMAINDER, factor);
            checks.refuseIf(
                    left.compareWith(Relation.NOT_EQUAL, Ranged.of(0)),
                    FaultKind.RANGE,
                    "the number falls between two that its format has");
        }
        return inside;
    }

    /** Of a float, a double or an exact decimal. */
    Raw fraction(Form.Numeric form, Place place, String name) {
        Meaning meaning = form.meaning();
        if (meaning instanceof Meaning.Ieee ieee) {
            Operand bits = inspect(Operand.Query.NUMBER, place);
            Operand sent = ieee.isWidened() ? intrinsic(Operand.Function.NARROW, bits) : bits;
            checks.refuseIf(
                    ieee.isWidened() ? differ(intrinsic(Operand.Function.WIDEN, sent), bits) : FALSE,
                    FaultKind.RANGE,
                    "a float cannot hold the number exactly");
            return new Raw(new Ranged(sent, form.raw()));
        } else if (meaning instanceof Meaning.Quotient quotient) {
            Ranged numerator = numerator(
                    code.let(name, inspect(Operand.Query.NUMBER, place)), literal(Sort.LONG, quotient.divisor()));
            return new Raw(unscaled(
                    fitted(numerator, form, quotient.factor(), quotient.offset(), name, false),
                    quotient.factor(),
                    quotient.offset()));
        } else if (meaning instanceof Meaning.Real real && !real.isExact()) {
            Operand.Local bits = code.let(name, inspect(Operand.Query.NUMBER, place));
            Operand.Local scale = code.let("scale", leastScale(bits));
            return new Raw(fitted(numerator(bits, powerOfTen(codec, scale)), form, 1, 0, name, false), scale);
        }
        Ranged scale = code.keep("scale", new Ranged(inspect(Operand.Query.SCALE, place), Interval.INT));
        Meaning.Decimal decimal = meaning instanceof Meaning.Decimal fixed ? fixed : new Meaning.Decimal(1, 0, 0);
        Interval scales = Interval.of(decimal.scale(), meaning instanceof Meaning.Real ? MOST_SCALE : decimal.scale());
        checks.refuseIf(
                scale.isOutside(scales),
                FaultKind.RANGE,
                Reasons.outside(scales).replace("number", "scale"),
                scale);
        Ranged digits = new Ranged(inspect(Operand.Query.UNSCALED, place), Interval.LONG);
        return new Raw(
                unscaled(
                        fitted(digits, form, decimal.factor(), decimal.offset(), name, false),
                        decimal.factor(),
                        decimal.offset()),
                scale.operand());
    }

    private Ranged numerator(Operand bits, Operand divisor) {
        Operand.Local numerator = code.let("numerator", intrinsic(Operand.Function.ROUNDED_PRODUCT, bits, divisor));
        checks.refuseIf(
                differ(intrinsic(Operand.Function.QUOTIENT, numerator, divisor), bits),
                FaultKind.RANGE,
                "the number would not read back equal: round it to one that its format has");
        return new Ranged(numerator, Interval.LONG);
    }

    /** If none reads back the same, it is the greatest. */
    private Operand leastScale(Operand number) {
        return codec.pure(
                "least_scale",
                "",
                Sort.INT,
                other -> {
                    Operand.Local bits = other.parameter("number", Sort.LONG);
                    other.count("scale", integer(MOST_SCALE), scale -> {
                        Operand.Local power = other.let("power", powerOfTen(codec, scale));
                        Operand back = intrinsic(
                                Operand.Function.QUOTIENT,
                                intrinsic(Operand.Function.ROUNDED_PRODUCT, bits, power),
                                power);
                        other.when(not(differ(back, bits)), () -> other.give(scale));
                    });
                    other.give(integer(MOST_SCALE));
                },
                number);
    }

    void measure(Encoding encoding, Raw raw, Cursor cursor) {
        if (encoding instanceof Encoding.Bits bits) {
            cursor.advance(bits.width(), bits.order());
        } else if (encoding.fixedBits().isPresent()) {
            cursor.advance(encoding.fixedBits().getAsInt() / Byte.SIZE);
        } else {
            cursor.advance(size(encoding, raw));
        }
    }

    /** Of one that has no fixed size, as an INT. */
    Operand size(Encoding encoding, Raw raw) {
        if (encoding instanceof Encoding.Varint varint) {
            return countDigits(unsigned(varint, raw), 128);
        }
        Digits digits = digits((Encoding.Digits) encoding, raw);
        Operand point = select(above(digits.places(), 0), integer(1), integer(0));
        return plus(plus(digits.count(), point), select(digits.isNegative(), integer(1), integer(0)));
    }

    private Operand unsigned(Encoding.Varint format, Raw raw) {
        Sort sort = format.maxBytes() <= 4 ? Sort.INT : Sort.LONG;
        Operand number = code.let("number", raw.number().as(sort));
        return format.zigzag()
                ? xor(shiftLeft(number, 1), binary(Operator.SHIFT_RIGHT, number, sort == Sort.INT ? 31 : 63))
                : number;
    }

    private Digits digits(Encoding.Digits format, Raw raw) {
        Ranged number = code.keep("number", raw.number());
        Operand isNegative = format.signed() ? number.isNegative() : FALSE;
        // With no sign in the format, a negative number is one of the highest that 64 bits hold.
        Operand bits = format.signed() || !number.range().hasNegatives() ? number.operand() : number.as(Sort.LONG);
        Operand magnitude = select(isNegative, minus(literal(bits.sort(), 0), bits), bits);
        boolean isFloating = format.point() == Encoding.Digits.Point.FLOATING;
        Operand places = isFloating ? raw.scale() : integer(format.places());
        Operand least = plus(places, format.least());
        if (format.least() == format.most() && !isFloating) {
            return new Digits(isNegative, magnitude, least, places);
        }
        Operand.Local count = countDigits(magnitude, format.radix());
        code.when(less(count, least), () -> code.set(count, least));
        checks.refuseIf(
                isFloating ? above(minus(count, places), format.most()) : FALSE,
                FaultKind.RANGE,
                "the number has too many digits for " + format.text());
        return new Digits(isNegative, magnitude, count, places);
    }

    private Operand.Local countDigits(Operand magnitude, int radix) {
        return code.let(
                "digits",
                codec.pure(
                        "count_digits",
                        List.of(radix, magnitude.sort()),
                        Sort.INT,
                        other -> {
                            Operand.Local rest = other.parameter("number", magnitude.sort());
                            Operand.Local count = other.let("count", integer(1));
                            other.loop(compare(rest, Relation.AT_LEAST, true, literal(rest.sort(), radix)), () -> {
                                other.set(rest, withoutLast(rest, radix));
                                other.increase(count, 1);
                            });
                            other.give(count);
                        },
                        magnitude));
    }

    private static Operand withoutLast(Operand number, int radix) {
        return radix == 10
                ? binary(Operator.DIVIDE, true, number, literal(number.sort(), radix))
                : shiftRight(number, Integer.numberOfTrailingZeros(radix));
    }

    void store(Encoding encoding, Raw raw, Operand.Local out, Cursor cursor) {
        if (encoding instanceof Encoding.Binary binary) {
            Operand bits = raw.number().as(binary.bytes() > Integer.BYTES ? Sort.LONG : Sort.INT);
            code.add(new Instruction.Store(out, cursor.here(), binary.bytes(), binary.bigEndian(), bits));
            cursor.advance(binary.bytes());
        } else if (encoding instanceof Encoding.Bits bits) {
            storeBits(bits.width(), bits.order(), raw.number(), out, cursor);
        } else if (encoding instanceof Encoding.Varint varint) {
            Operand.Local rest = code.let("rest", unsigned(varint, raw));
            Operand.Local p = cursor.moving();
            code.loop(compare(rest, Relation.GREATER, true, literal(rest.sort(), 0x7f)), () -> {
                code.putByte(out, p, bitOr(convert(Sort.INT, rest), hex(Sort.INT, 0x80)));
                code.set(rest, shiftRight(rest, 7));
                code.increase(p, 1);
            });
            code.putByte(out, p, convert(Sort.INT, rest));
            cursor.advance(1);
        } else {
            storeDigits((Encoding.Digits) encoding, digits((Encoding.Digits) encoding, raw), out, cursor);
        }
    }

    /** It keeps the bits before the field, and makes those after it in its last byte zeros. */
    void storeBits(long width, BitOrder order, Ranged value, Operand.Local out, Cursor cursor) {
        int used = cursor.phase().bits();
        long bytes = (used + width + 7) / 8;
        if (!cursor.phase().isKnown() || bytes > Long.BYTES) {
            Operand.Local p = cursor.moving();
            Operand before = cursor.used();
            code.set(p, BitRoutines.put(codec, order, out, p, before, width, value.operand()));
            if (before instanceof Operand.Local bit) {
                code.set(bit, mask(plus(bit, width % Byte.SIZE), 3));
            }
            cursor.assume(cursor.phase().plus(width, order));
            return;
        }
        Sort sort = bytes > Integer.BYTES ? Sort.LONG : Sort.INT;
        Operand field = value.range().hasNegatives() ? mask(value.as(sort), (int) width) : value.as(sort);
        Operand kept = used == 0 ? literal(sort, 0) : convert(sort, byteAt(out, cursor.here()));
        boolean highestFirst = order == BitOrder.HIGHEST_FIRST;
        int size = (int) bytes * Byte.SIZE;
        if (width > 0) {
            Operand word = highestFirst
                    ? bitOr(shiftLeft(field, size - used - (int) width), shiftLeft(kept, size - Byte.SIZE))
                    : bitOr(shiftLeft(field, used), kept);
            code.add(new Instruction.Store(out, cursor.here(), (int) bytes, highestFirst, word));
        }
        cursor.advance(width, order);
    }

    private void storeDigits(Encoding.Digits format, Digits digits, Operand.Local out, Cursor cursor) {
        Operand.Local p = cursor.moving();
        code.when(digits.isNegative(), () -> {
            code.putByte(out, p, integer('-'));
            code.increase(p, 1);
        });
        Sort sort = digits.magnitude().sort();
        code.set(
                p,
                codec.pure(
                        "put_digits",
                        List.of(format.radix(), sort),
                        Sort.INDEX,
                        other -> {
                            Operand.Local room = other.parameter("out", Sort.ROOM);
                            Operand.Local at = other.parameter("p", Sort.INDEX);
                            Operand.Local rest = other.parameter("number", sort);
                            Operand.Local count = other.parameter("count", Sort.INT);
                            Operand.Local places = other.parameter("places", Sort.INT);
                            other.increase(at, plus(count, select(above(places, 0), integer(1), integer(0))));
                            Operand.Local end = other.let("end", at);
                            other.count("i", count, i -> {
                                other.when(and(above(i, 0), not(differ(i, places))), () -> {
                                    other.increase(at, -1);
                                    other.putByte(room, at, integer('.'));
                                });
                                Operand.Local before = other.let("before", withoutLast(rest, format.radix()));
                                Operand.Local digit = other.let(
                                        "digit",
                                        convert(
                                                Sort.INT,
                                                minus(rest, binary(Operator.MULTIPLY, before, format.radix()))));
                                other.increase(at, -1);
                                other.putByte(
                                        room,
                                        at,
                                        plus(
                                                digit,
                                                select(
                                                        format.radix() > 10 ? above(digit, 9) : FALSE,
                                                        integer('A' - 10),
                                                        integer('0'))));
                                other.set(rest, before);
                            });
                            other.give(end);
                        },
                        out,
                        p,
                        digits.magnitude(),
                        digits.count(),
                        digits.places()));
    }
}
