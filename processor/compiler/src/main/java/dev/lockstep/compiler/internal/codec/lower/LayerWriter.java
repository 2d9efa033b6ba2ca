package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.Map;
import java.util.Optional;

/** Writes a block's content to a scratch array, and then stuffs or trims it. With no room to write in, it only counts. */
final class LayerWriter {
    /** The most bytes in one group of COBS. */
    private static final int FULL_GROUP = 254;

    private final StructWriter writer;
    private final RoutineBuilder code;
    private final Optional<Operand.Local> out;
    private final Cursor cursor;

    LayerWriter(StructWriter writer, Optional<Operand.Local> out, Cursor cursor) {
        this.writer = writer;
        this.code = writer.code();
        this.out = out;
        this.cursor = cursor;
    }

    private Operand.Local scratch(Instruction.Layer layer, Operand size, int most) {
        Operand.Local room = code.local("content", Sort.ROOM);
        code.add(new Instruction.Scratch(room, layer, size, Math.max(1, most)));
        return room;
    }

    private static void emit(StructWriter writer, Part block, Operand.Local room) {
        new Emitting(writer, room, Cursor.at(writer.code(), "q", index(0))).parts(block.parts());
    }

    /** Writes the whole block, and gives how much of it is to be sent. */
    private static Operand.Local trim(StructWriter writer, Part.Trimmed block, Operand.Local room) {
        RoutineBuilder code = writer.code();
        emit(writer, block, room);
        Operand.Local sent = code.let("sent", index(block.size()));
        code.loop(and(above(sent, block.least()), is(byteAt(room, plus(sent, -1)), 0)), () -> code.increase(sent, -1));
        return sent;
    }

    void trimmed(Part.Trimmed block) {
        Operand.Local content = scratch(Instruction.Layer.TRIMMED, index(block.size()), block.size());
        Operand.Local sent = writer.codec().isSmall() && writer.isSelfContained(block.parts())
                ? code.let("sent", writer.shared("trim", block, content, (other, room) -> trim(other, block, room)))
                : trim(writer, block, content);
        out.ifPresent(room -> code.add(new Instruction.Copy(content, index(0), room, cursor.here(), sent)));
        code.add(new Instruction.Release(content, Instruction.Layer.TRIMMED));
        cursor.advance(sent);
    }

    void stuffed(Part.Stuffed block) {
        Operand.Local size = writer.contentSize(block);
        Operand.Local content = scratch(Instruction.Layer.STUFFED, size, block.most());
        emit(writer, block, content);
        Operand.Local p = cursor.moving();
        if (block.stuffing() instanceof Stuffing.Escaped escaped) {
            escape(escaped, content, size, p);
        } else {
            cobs(content, size, p);
        }
        code.add(new Instruction.Release(content, Instruction.Layer.STUFFED));
    }

    private void send(Operand.Local p, Operand oneByte) {
        out.ifPresent(room -> code.putByte(room, p, oneByte));
        code.increase(p, 1);
    }

    private void escape(Stuffing.Escaped stuffing, Operand.Local content, Operand size, Operand.Local p) {
        Symbols escaped = stuffing.codes().keySet().stream().map(Symbols::of).reduce(Symbols.NONE, Symbols::or);
        code.count("i", size, i -> {
            Operand.Local next = code.let("next", byteAt(content, i));
            Operand escapeCode = xor(next, hex(Sort.INT, stuffing.xor()));
            for (Map.Entry<Integer, Integer> pair : stuffing.codes().entrySet()) {
                if ((pair.getKey() ^ stuffing.xor()) != pair.getValue()) {
                    escapeCode = select(is(next, pair.getKey()), hex(Sort.INT, pair.getValue()), escapeCode);
                }
            }
            Operand second = escapeCode;
            code.when(writer.codec().isIn(escaped, next), () -> {
                send(p, hex(Sort.INT, stuffing.escape()));
                out.ifPresent(unused -> code.set(next, second));
            });
            send(p, next);
        });
        stuffing.mark().chars().forEach(last -> send(p, hex(Sort.INT, last)));
    }

    /** Each group's count stands before it, and is filled in when the group ends. */
    private void cobs(Operand.Local content, Operand size, Operand.Local p) {
        Operand.Local group = code.let("group", p);
        Runnable close = () -> out.ifPresent(room -> code.putByte(room, group, convert(Sort.INT, minus(p, group))));
        code.increase(p, 1);
        code.count("i", size, i -> {
            Operand.Local next = code.let("next", byteAt(content, i));
            code.when(not(is(next, 0)), () -> send(p, next));
            code.when(or(is(next, 0), and(above(minus(p, group), FULL_GROUP), less(plus(i, 1), size))), () -> {
                close.run();
                code.set(group, p);
                code.increase(p, 1);
            });
        });
        close.run();
        send(p, integer(0));
    }
}
