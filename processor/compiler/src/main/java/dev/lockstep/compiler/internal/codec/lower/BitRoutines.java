package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.model.Operator;

/** Loads and stores bit fields a byte at a time, where the phase is not known or one word would not hold them. */
final class BitRoutines {
    /** One turn takes the bits of a field that lie in one byte, of which so many are below them. */
    private interface Turn {
        void take(Operand.Local taken, Operand below, Operand place);
    }

    private BitRoutines() {}

    /** A call that gives the field as a LONG with no sign. */
    static Operand get(CodecBuilder codec, BitOrder order, Operand.Local array, Operand at, Operand used, int width) {
        return codec.pure(
                "get_bits",
                order,
                Sort.LONG,
                code -> {
                    Operand.Local in = code.parameter("in", Sort.BYTES);
                    Operand.Local p = code.parameter("p", Sort.INDEX);
                    Operand.Local bit = code.parameter("bit", Sort.INT);
                    Operand.Local bits = code.parameter("width", Sort.INT);
                    Operand.Local field = code.let("field", literal(Sort.LONG, 0));
                    turns(code, order, p, bit, bits, (taken, below, place) -> {
                        Operand piece = lowest(binary(Operator.SHIFT_RIGHT, byteAt(in, p), below), taken);
                        code.set(field, bitOr(field, binary(Operator.SHIFT_LEFT, convert(Sort.LONG, piece), place)));
                    });
                    code.give(field);
                },
                array,
                at,
                used,
                integer(width));
    }

    /** A call that gives the byte in which the next field begins. Only a value of 0 can have more than 64 bits. */
    static Operand put(
            CodecBuilder codec,
            BitOrder order,
            Operand.Local array,
            Operand at,
            Operand used,
            long width,
            Operand value) {
        return codec.pure(
                "put_bits",
                order,
                Sort.INDEX,
                code -> {
                    Operand.Local out = code.parameter("out", Sort.ROOM);
                    Operand.Local p = code.parameter("p", Sort.INDEX);
                    Operand.Local bit = code.parameter("bit", Sort.INT);
                    Operand.Local bits = code.parameter("width", Sort.INT);
                    Operand.Local field = code.parameter("field", Sort.LONG);
                    turns(code, order, p, bit, bits, (taken, below, place) -> {
                        Operand piece = lowest(
                                convert(Sort.INT, binary(Operator.SHIFT_RIGHT, true, field, mask(place, 6))), taken);
                        Operand kept = select(is(bit, 0), integer(0), byteAt(out, p));
                        code.putByte(out, p, bitOr(kept, binary(Operator.SHIFT_LEFT, piece, below)));
                    });
                    code.give(p);
                },
                array,
                at,
                used,
                integer(width),
                convert(Sort.LONG, value));
    }

    private static Operand lowest(Operand bits, Operand count) {
        return binary(Operator.AND, bits, plus(binary(Operator.SHIFT_LEFT, integer(1), count), -1));
    }

    private static void turns(
            RoutineBuilder code, BitOrder order, Operand.Local p, Operand.Local bit, Operand.Local width, Turn turn) {
        Operand.Local done = code.let("done", integer(0));
        code.loop(less(done, width), () -> {
            Operand free = minus(integer(Byte.SIZE), bit);
            Operand.Local taken = code.let("taken", select(less(minus(width, done), free), minus(width, done), free));
            if (order == BitOrder.HIGHEST_FIRST) {
                turn.take(taken, minus(free, taken), minus(minus(width, done), taken));
            } else {
                turn.take(taken, bit, done);
            }
            code.increase(done, taken);
            code.increase(bit, taken);
            code.increase(p, shiftRight(bit, 3));
            code.set(bit, mask(bit, 3));
        });
    }
}
