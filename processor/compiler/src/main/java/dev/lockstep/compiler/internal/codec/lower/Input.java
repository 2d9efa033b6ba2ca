package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.Optional;

/**
 * The bytes that a reader is going through, and how it asks for more.
 *
 * @param isBlock whether the end is certain. In the open, more may come
 */
record Input(
        CodecBuilder codec,
        RoutineBuilder code,
        Operand.Local array,
        Cursor cursor,
        Operand.Local end,
        boolean isBlock) {
    Input block(Operand.Local limit) {
        return new Input(codec, code, array, cursor, limit, true);
    }

    /** Stops the routine, as so many bytes from a field's start are not there. */
    void lack(Blame blame, Operand start, Operand wanted) {
        if (isBlock) {
            blame.fail(FaultKind.OVERRUN, start, "this passes the end of its block", Optional.empty());
        } else {
            blame.starve(start, wanted);
        }
    }

    /** Wants some bytes from a position in a field that began earlier. */
    void want(Blame blame, Operand start, Operand from, Operand count) {
        code.when(less(minus(end, from), count), () -> lack(blame, start, plus(count, minus(from, start))));
    }

    /** Wants some bits from the cursor on. */
    void wantBits(Blame blame, long bits) {
        if (cursor.isAssured(bits)) {
            return;
        }
        Phase phase = cursor.phase();
        Ranged used = phase.isKnown() ? Ranged.of(phase.bits()) : Ranged.upTo(cursor.used(), 7);
        want(blame, cursor.here(), used.apply(Operator.ADD, bits + 7).apply(Operator.SHIFT_RIGHT, 3));
        cursor.assure(bits);
    }

    /** Wants a number of bytes from the cursor on, which is not negative but may be absurd. It is given back as an INDEX. */
    Operand want(Blame blame, Operand start, Ranged count) {
        int window = codec.layout().window();
        if (count.operand() instanceof Operand.Literal constant
                && constant.value() <= window
                && cursor.isAssured(constant.value() * Byte.SIZE)) {
            return count.as(Sort.INDEX);
        } else if (isBlock && count.operand().sort() == Sort.INT && !(count.operand() instanceof Operand.Literal)) {
            code.when(
                    less(convert(Sort.INT, minus(end, cursor.here())), count.operand()),
                    () -> lack(blame, start, start));
            return count.as(Sort.INDEX);
        }
        refuseIf(blame, start, count.isAbove(window));
        Operand bytes = count.atMost(window).as(Sort.INDEX);
        want(blame, start, cursor.here(), bytes);
        return bytes;
    }

    /** For a size that no message can have. */
    void refuseIf(Blame blame, Operand start, Operand isAbsurd) {
        if (isBlock) {
            code.when(isAbsurd, () -> lack(blame, start, start));
        } else {
            blame.tooLongIf(isAbsurd, start);
        }
    }

    /** After this, a position that is at the end is at the true one. */
    void look(Blame blame, Operand start, Operand at, Operand isNeeded) {
        if (!isBlock) {
            code.when(
                    and(and(compare(at, Relation.AT_LEAST, end), isNeeded), not(Operand.Register.ENDED)),
                    () -> blame.starve(start, plus(minus(at, start), 1)));
        }
    }

    /** Whether there is a next byte, and it is in a set. */
    Operand comesNext(Blame blame, Operand start, Operand at, Symbols set) {
        look(blame, start, at, TRUE);
        return and(less(at, end), codec.isIn(set, byteAt(array, at)));
    }

    void wantEnd(Blame blame) {
        look(blame, cursor.here(), end, TRUE);
    }
}
