package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Symbols;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads the raw integer of a number. Those of no fixed size have routines of their own, which leave it in a register. */
final class NumberReader {
    private static final int MOST_SCALE = 18;

    /** The start is good until the cursor is next settled. */
    record Found(Operand start, Ranged raw) {}

    private final Input input;
    private final Blame blame;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Cursor cursor;

    NumberReader(Input input, Blame blame) {
        this.input = input;
        this.blame = blame;
        this.codec = input.codec();
        this.code = input.code();
        this.cursor = input.cursor();
    }

    /** Unless it is kept in a local, it must be used at once, and once. */
    Found read(Form.Numeric form, String name, boolean keep) {
        Encoding encoding = form.encoding();
        Operand start;
        Operand bits;
        if (encoding instanceof Encoding.Binary || encoding instanceof Encoding.Bits) {
            input.wantBits(blame, encoding.fixedBits().orElseThrow());
            start = cursor.here();
            bits = encoding instanceof Encoding.Binary binary ? binary(binary) : bitField((Encoding.Bits) encoding);
        } else {
            start = code.let("start", cursor.here());
            String routine = codec.routine(
                    List.of(encoding, input.isBlock()),
                    "read_" + encoding.text(),
                    Routine.Side.READER,
                    Sort.INDEX,
                    other -> routine(other, encoding));
            cursor.follow(
                    new Operand.Call(routine, Sort.INDEX, List.of(input.array(), cursor.moving(), input.end())),
                    Phase.ALIGNED,
                    blame::propagate);
            bits = Operand.Register.NUMBER;
        }
        Ranged found = new Ranged(bits, encoding.range());
        boolean isChecked = !form.raw().contains(encoding.range());
        Ranged raw = keep || isChecked || form.meaning() instanceof Meaning.Enumerated ? code.keep(name, found) : found;
        FaultKind kind = form.raw().isConstant() ? FaultKind.MISMATCH : FaultKind.RANGE;
        blame.failIf(raw.isOutside(form.raw()), kind, start, Reasons.outside(form.raw()), raw);
        return new Found(start, raw.within(form.raw()));
    }

    private Operand binary(Encoding.Binary format) {
        Operand load = new Operand.Load(
                input.array(),
                cursor.here(),
                format.bytes(),
                format.bigEndian(),
                format.signed(),
                Ranged.sortFor(format.range()));
        cursor.advance(format.bytes());
        return load;
    }

    private Operand bitField(Encoding.Bits format) {
        int width = format.width();
        int used = cursor.phase().bits();
        int bytes = (used + width + 7) / 8;
        boolean highestFirst = format.order() == BitOrder.HIGHEST_FIRST;
        Operand word;
        int below = 0;
        if (cursor.phase().isKnown() && bytes <= Long.BYTES) {
            boolean isNarrow = bytes <= Integer.BYTES && Interval.INT.contains(format.range());
            word = new Operand.Load(
                    input.array(), cursor.here(), bytes, highestFirst, false, isNarrow ? Sort.INT : Sort.LONG);
            below = highestFirst ? bytes * Byte.SIZE - used - width : used;
        } else {
            Operand here = cursor.here();
            word = code.let("bits", BitRoutines.get(codec, format.order(), input.array(), here, cursor.used(), width));
        }
        boolean isTop = !(word instanceof Operand.Load) || below + width == bytes * Byte.SIZE;
        cursor.advance(width, format.order());
        if (format.signed()) {
            int size = word.sort() == Sort.INT ? Integer.SIZE : Long.SIZE;
            return Operands.binary(Operator.SHIFT_RIGHT, shiftLeft(word, size - below - width), size - width);
        }
        return isTop ? shiftRight(word, below) : mask(shiftRight(word, below), width);
    }

    private void routine(RoutineBuilder other, Encoding encoding) {
        Operand.Local array = other.parameter("in", Sort.BYTES);
        Cursor position = Cursor.given(other, Phase.ALIGNED);
        Input bytes = new Input(codec, other, array, position, other.parameter("end", Sort.INDEX), input.isBlock());
        NumberReader inner = new NumberReader(bytes, new Blame(codec, other));
        if (encoding instanceof Encoding.Varint varint) {
            inner.varint(varint);
        } else {
            inner.digits((Encoding.Digits) encoding);
        }
        other.give(position.here());
    }

    private void varint(Encoding.Varint format) {
        Operand.Local p = cursor.moving();
        Operand.Local start = code.let("start", p);
        Sort sort = format.maxBytes() <= 4 ? Sort.INT : Sort.LONG;
        Operand.Local number = code.let("number", literal(sort, 0));
        Operand.Local shift = code.let("shift", integer(0));
        code.loop(TRUE, () -> {
            input.want(blame, start, p, index(1));
            Operand.Local next = code.let("next", byteAt(input.array(), p));
            Operand isLast = is(shift, 7L * (format.maxBytes() - 1));
            blame.failIf(
                    and(isLast, above(next, format.maxBytes() == 10 ? 1 : 0x7f)),
                    FaultKind.RANGE,
                    start,
                    "the number is too long for " + format.text());
            code.set(number, bitOr(number, Operands.binary(Operator.SHIFT_LEFT, convert(sort, mask(next, 7)), shift)));
            code.increase(p, 1);
            code.breakIf(not(above(next, 0x7f)));
            code.increase(shift, 7);
        });
        Operand result =
                format.zigzag() ? xor(shiftRight(number, 1), minus(literal(sort, 0), mask(number, 1))) : number;
        code.set(Operand.Register.NUMBER, convert(Sort.LONG, result));
    }

    /** A number that is too large is still read to its end, so that the fault does not depend on where the input is cut. */
    private void digits(Encoding.Digits format) {
        Operand.Local p = cursor.moving();
        Operand.Local start = code.let("start", p);
        Operand.Local isNegative = code.let("negative", FALSE);
        if (format.signed()) {
            input.want(blame, start, p, index(1));
            code.set(isNegative, is(byteAt(input.array(), p), '-'));
            code.when(or(isNegative, is(byteAt(input.array(), p), '+')), () -> code.increase(p, 1));
        }
        boolean isFloating = format.point() == Encoding.Digits.Point.FLOATING;
        BigInteger top = BigInteger.valueOf(format.radix()).pow(format.most() + format.places());
        Accumulator number =
                new Accumulator(format.radix(), isFloating ? BigInteger.ONE.shiftLeft(Long.SIZE + 1) : top);
        Operand.Local count = digitRun(start, format.radix(), format.most(), (digit, unused) -> number.append(digit));
        code.when(compare(count, Relation.LESS, format.least()), () -> {
            input.want(blame, start, p, index(1));
            blame.failIf(
                    TRUE,
                    FaultKind.MISMATCH,
                    start,
                    "expected " + (format.least() == 1 ? "a digit" : format.least() + " digits"));
        });
        if (format.point() != Encoding.Digits.Point.NONE) {
            fraction(format, start, number);
        }
        Operand magnitude = convert(Sort.LONG, number.value);
        Operand most = select(isNegative, hex(Sort.LONG, Long.MIN_VALUE), hex(Sort.LONG, Long.MAX_VALUE));
        Operand isBeyondSign = format.signed() && number.mayPass(Long.SIZE - 1)
                ? compare(magnitude, Relation.GREATER, true, most)
                : FALSE;
        blame.failIf(or(number.isLost, isBeyondSign), FaultKind.RANGE, start, "the number has too many digits");
        code.set(
                Operand.Register.NUMBER,
                format.signed() ? select(isNegative, minus(literal(Sort.LONG, 0), magnitude), magnitude) : magnitude);
    }

    private void fraction(Encoding.Digits format, Operand start, Accumulator number) {
        Operand.Local p = cursor.moving();
        boolean isFloating = format.point() == Encoding.Digits.Point.FLOATING;
        int kept = isFloating ? MOST_SCALE : format.places();
        Operand.Local places = code.let("places", integer(0));
        code.when(input.comesNext(blame, start, p, Symbols.of('.')), () -> {
            code.increase(p, 1);
            Operand.Local count = digitRun(
                    start,
                    10,
                    Encoding.MOST_DIGITS,
                    (digit, place) -> code.branch(
                            compare(place, Relation.LESS, kept),
                            () -> number.append(digit),
                            () -> code.when(
                                    format.point() == Encoding.Digits.Point.TRUNCATED
                                            ? FALSE
                                            : isFloating ? TRUE : above(digit, 0),
                                    () -> code.set(number.isLost, TRUE))));
            code.set(places, count);
        });
        if (isFloating) {
            code.set(Operand.Register.SCALE, places);
        } else {
            code.loop(compare(places, Relation.LESS, kept), () -> {
                number.append(integer(0));
                code.increase(places, 1);
            });
        }
    }

    /** Gives each digit and its place to some code, and then the count. */
    private Operand.Local digitRun(Operand start, int radix, int most, BiConsumer<Operand, Operand> each) {
        Operand.Local p = cursor.moving();
        Operand.Local count = code.let("count", integer(0));
        code.loop(compare(count, Relation.LESS, most), () -> {
            input.look(blame, start, p, TRUE);
            code.breakIf(not(less(p, input.end())));
            Operand.Local digit = code.let("digit", plus(byteAt(input.array(), p), -'0'));
            code.when(compare(digit, Relation.GREATER, true, integer(9)), () -> {
                code.breakIf(radix == 10 ? TRUE : FALSE);
                code.set(digit, plus(bitOr(byteAt(input.array(), p), hex(Sort.INT, 0x20)), -'a'));
                code.breakIf(compare(digit, Relation.GREATER, true, integer(5)));
                code.increase(digit, 10);
            });
            each.accept(digit, count);
            code.increase(p, 1);
            code.increase(count, 1);
        });
        return count;
    }

    /** A number with no sign that grows by digits, and stays below some bound unless that is beyond 64 bits. */
    private final class Accumulator {
        private final int radix;
        private final BigInteger bound;
        private final Operand.Local value;
        private final Operand.Local isLost = code.let("lost", FALSE);

        Accumulator(int radix, BigInteger bound) {
            this.radix = radix;
            this.bound = bound;
            this.value = code.let("number", literal(mayPass(Integer.SIZE - 1) ? Sort.LONG : Sort.INT, 0));
        }

        boolean mayPass(int bits) {
            return bound.subtract(BigInteger.ONE).bitLength() > bits;
        }

        void append(Operand digit) {
            if (mayPass(Long.SIZE)) {
                Operand edge = literal(Sort.LONG, Long.divideUnsigned(-1L, radix));
                Operand isFull = or(
                        compare(value, Relation.GREATER, true, edge),
                        and(not(differ(value, edge)), above(digit, Long.remainderUnsigned(-1L, radix))));
                code.when(isFull, () -> code.set(isLost, TRUE));
            }
            code.set(value, plus(Operands.binary(Operator.MULTIPLY, value, radix), convert(value.sort(), digit)));
        }
    }
}
