package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.List;
import java.util.function.Consumer;

/**
 * A position in the message that a routine goes through. Fields of a fixed size only add to an offset that is known here, so
 * a row of them is loaded from {@code p + 2}, {@code p + 6} and so on, and {@code p} is moved once. Where the phase depends
 * on the message, a second local holds it.
 */
final class Cursor {
    /** What is known at one point, for the next branch to start from. */
    record Mark(long offset, Phase phase, long assured) {}

    private final RoutineBuilder code;
    private final Operand.Local p;
    private final Operand.Local bit;

    /** Bits beyond {@code p}, and beyond {@code bit} if the phase is not known. */
    private long offset;

    private Phase phase;

    /** Bits from here on that are known to be there. */
    private long assured;

    Cursor(RoutineBuilder code, Operand.Local p, Operand.Local bit, Phase phase) {
        this.code = code;
        this.p = p;
        this.bit = bit;
        this.phase = phase;
        this.offset = Math.max(0, phase.bits());
    }

    /** At the beginning of a routine, which takes it as its next parameters. */
    static Cursor given(RoutineBuilder code, Phase phase) {
        Operand.Local p = code.parameter("p", Sort.INDEX);
        return new Cursor(
                code, p, phase.isKnown() ? code.local("bit", Sort.INT) : code.parameter("bit", Sort.INT), phase);
    }

    static Cursor at(RoutineBuilder code, String name, Operand position) {
        return new Cursor(code, code.let(name, position), code.local("bit", Sort.INT), Phase.ALIGNED);
    }

    Phase phase() {
        return phase;
    }

    /** The byte that it is in. */
    Operand here() {
        return phase.isKnown() ? plus(p, offset / Byte.SIZE) : settled();
    }

    /** The bits of that byte that are used, as an INT. */
    Operand used() {
        if (phase.isKnown()) {
            return integer(phase.bits());
        }
        settled();
        return bit;
    }

    void advance(long bits, BitOrder order) {
        offset += bits;
        assured = Math.max(0, assured - bits);
        phase = phase.plus(bits, order);
    }

    void advance(long bytes) {
        advance(bytes * Byte.SIZE, phase.order());
    }

    void advance(Operand bytes) {
        if (bytes instanceof Operand.Literal constant) {
            advance(constant.value());
        } else {
            code.increase(moving(), bytes);
        }
    }

    void align() {
        if (phase.isKnown()) {
            advance(-phase.bits() & 7, phase.order());
        } else {
            code.when(compare(used(), Relation.NOT_EQUAL, 0), () -> code.increase(p, 1));
            phase = Phase.ALIGNED;
            assured = 0;
        }
    }

    /** The local, brought up to the byte that it is in. */
    Operand.Local settled() {
        if (phase.isKnown()) {
            code.increase(p, offset / Byte.SIZE);
            offset %= Byte.SIZE;
        } else if (offset > 0) {
            code.increase(p, offset / Byte.SIZE);
            code.increase(bit, offset % Byte.SIZE);
            code.increase(p, shiftRight(bit, 3));
            code.set(bit, mask(bit, 3));
            offset = 0;
        }
        return p;
    }

    /** The same, for code that will move it by an amount that is not known here. */
    Operand.Local moving() {
        assured = 0;
        return settled();
    }

    /** On a byte. */
    void jumpTo(Operand position) {
        code.set(p, position);
        offset = 0;
        assured = 0;
    }

    /** Takes the form that all ways into one point must share. */
    void conform(Phase target) {
        moving();
        if (phase.isKnown() && !target.isKnown()) {
            code.set(bit, integer(phase.bits()));
        }
        assume(target);
    }

    /** After code of its own has moved the locals. */
    void assume(Phase target) {
        phase = target;
        offset = Math.max(0, target.bits());
        assured = 0;
    }

    Mark mark() {
        return new Mark(offset, phase, assured);
    }

    void reset(Mark mark) {
        offset = mark.offset();
        phase = mark.phase();
        assured = mark.assured();
    }

    /** Lowers both ways through a test, which then meet in a phase. */
    void branch(Operand condition, Runnable then, Runnable otherwise, Phase exit) {
        Mark start = mark();
        code.branch(
                condition,
                () -> {
                    then.run();
                    conform(exit);
                },
                () -> {
                    reset(start);
                    otherwise.run();
                    conform(exit);
                });
    }

    boolean isAssured(long bits) {
        return assured >= bits;
    }

    /** For where the end is about to be another. */
    void forget() {
        assured = 0;
    }

    void assure(long bits) {
        assured = Math.max(assured, bits);
    }

    /** What a routine takes to go on from here. */
    List<Argument> arguments() {
        return phase.isKnown() ? List.of(moving()) : List.of(moving(), bit);
    }

    /** A routine that ends in a phase that is not known gives its position in bits. */
    static Sort resultFor(Phase exit) {
        return exit.isKnown() ? Sort.INDEX : Sort.LONG;
    }

    void giveAs(Phase exit) {
        if (exit.isKnown()) {
            code.give(here());
        } else {
            code.give(plus(shiftLeft(convert(Sort.LONG, here()), 3), convert(Sort.LONG, used())));
        }
    }

    /** Goes on from where a call ends. The test of its result may stop the routine. */
    void follow(Operand.Call call, Phase exit, Consumer<Operand> test) {
        if (exit.isKnown()) {
            code.set(p, call);
            test.accept(p);
        } else {
            Operand.Local position = code.let("position", call);
            test.accept(position);
            code.set(p, convert(Sort.INDEX, shiftRight(position, 3)));
            code.set(bit, mask(convert(Sort.INT, position), 3));
        }
        assume(exit);
    }

    /** For the memo of a skim. */
    List<Operand.Local> locals() {
        return phase.isKnown() ? List.of(p) : List.of(p, bit);
    }
}
