package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.word;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.Map;
import java.util.function.Consumer;

/** Undoes stuffing or trimming, and reads a block from the result. Where there is nothing to undo, it reads in place. */
final class LayerReader {
    private final StructReader reader;
    private final Input input;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Operand.Local in;
    private final Operand.Local p;
    private final Operand.Local start;
    private final Blame blame;

    LayerReader(StructReader reader, Input input, Blame blame) {
        this.reader = reader;
        this.input = input;
        this.codec = input.codec();
        this.code = input.code();
        this.in = input.array();
        this.p = input.cursor().moving();
        this.start = code.let("start", p);
        this.blame = blame;
    }

    void trimmed(Part.Trimmed block) {
        code.comment("trimmed");
        reader.wantEnd(input, blame);
        Operand size = index(block.size());
        Operand.Local sent = code.let("sent", select(less(minus(input.end(), p), size), minus(input.end(), p), size));
        code.increase(p, sent);
        content(block, size, less(sent, size), Instruction.Layer.TRIMMED, block.size(), room -> {
            if (codec.isSmall()) {
                code.count("i", size, i -> {
                    Operand at = plus(start, i);
                    code.putByte(room, i, select(less(at, input.end()), byteAt(in, at), integer(0)));
                });
            } else {
                code.add(new Instruction.Copy(in, start, room, index(0), sent));
                code.add(new Instruction.Fill(room, sent, minus(size, sent), 0));
            }
        });
    }

    void stuffed(Part.Stuffed block) {
        code.comment("stuffed");
        if (block.stuffing() instanceof Stuffing.Escaped escaped) {
            escaped(block, escaped);
        } else {
            cobs(block);
        }
    }

    private void escaped(Part.Stuffed block, Stuffing.Escaped stuffing) {
        String mark = stuffing.mark();
        Operand last = word(mark.substring(mark.length() - 1));
        Operand.Local length = code.let("length", index(0));
        Runnable save = reader.resumable(input, length, block.most());
        code.loop(TRUE, () -> {
            input.want(blame, start, p, index(1));
            Operand.Local next = code.let("next", byteAt(in, p));
            code.breakIf(mark.length() == 1 ? not(differ(next, last)) : FALSE);
            code.when(is(next, stuffing.escape()), () -> {
                input.want(blame, start, p, index(2));
                code.set(next, byteAt(in, plus(p, 1)));
                code.breakIf(mark.length() == 2 ? not(differ(next, last)) : FALSE);
                Symbols known = stuffing.xor() != 0
                        ? Symbols.of(mark.charAt(mark.length() - 1)).otherBytes()
                        : stuffing.codes().values().stream().map(Symbols::of).reduce(Symbols.NONE, Symbols::or);
                blame.failIf(
                        not(codec.isIn(known, next)),
                        FaultKind.STUFFING,
                        start,
                        "an escape is followed by the byte {}, which is no code",
                        Ranged.upTo(next, 0xff));
                code.increase(p, 1);
            });
            code.increase(p, 1);
            code.increase(length, 1);
            tooLongIf(above(length, block.most()), block);
            save.run();
        });
        content(block, length, differ(length, minus(p, start)), Instruction.Layer.STUFFED, block.most(), room -> {
            Operand.Local from = code.let("from", start);
            code.count("i", length, i -> {
                Operand.Local next = code.let("next", byteAt(in, from));
                code.when(is(next, stuffing.escape()), () -> {
                    code.increase(from, 1);
                    code.set(next, byteAt(in, from));
                    code.set(next, unescaped(stuffing, next));
                });
                code.putByte(room, i, next);
                code.increase(from, 1);
            });
        });
        input.cursor().advance(mark.length());
    }

    private static Operand unescaped(Stuffing.Escaped stuffing, Operand escapeCode) {
        Operand plain = xor(escapeCode, hex(Sort.INT, stuffing.xor()));
        for (Map.Entry<Integer, Integer> pair : stuffing.codes().entrySet()) {
            if ((pair.getKey() ^ stuffing.xor()) != pair.getValue()) {
                plain = select(is(escapeCode, pair.getValue()), hex(Sort.INT, pair.getKey()), plain);
            }
        }
        return plain;
    }

    private void cobs(Part.Stuffed block) {
        long most = Stuffing.Cobs.encoded(block.most());
        Operand.Local length = code.let("length", index(0));
        Runnable save = reader.resumable(input, length, most);
        code.loop(TRUE, () -> {
            input.want(blame, start, p, index(1));
            code.breakIf(is(byteAt(in, p), 0));
            code.increase(p, 1);
            code.increase(length, 1);
            tooLongIf(above(length, most), block);
            save.run();
        });
        blame.failIf(is(length, 0), FaultKind.STUFFING, start, "the block has no group of bytes");
        content(block, length, TRUE, Instruction.Layer.STUFFED, (int) most, room -> {
            Operand.Local from = code.let("from", start);
            code.set(length, index(0));
            code.loop(less(from, p), () -> {
                Operand.Local group = code.let("group", convert(Sort.INDEX, byteAt(in, from)));
                blame.failIf(
                        less(minus(p, from), group),
                        FaultKind.STUFFING,
                        start,
                        "a group of bytes passes the end of the block");
                code.add(new Instruction.Copy(in, plus(from, 1), room, length, plus(group, -1)));
                code.increase(length, plus(group, -1));
                code.increase(from, group);
                code.when(and(compare(group, Relation.LESS, 0xff), less(from, p)), () -> {
                    code.putByte(room, length, integer(0));
                    code.increase(length, 1);
                });
            });
            tooLongIf(above(length, block.most()), block);
        });
        input.cursor().advance(1);
    }

    private void tooLongIf(Operand condition, Part.Stuffed block) {
        blame.failIf(condition, FaultKind.CAPACITY, start, Reasons.tooMany(block.most(), "bytes in the block"));
    }

    /** Reads the parts, from a copy that some code makes if it is needed. */
    private void content(
            Part block,
            Operand length,
            Operand needsCopy,
            Instruction.Layer layer,
            int most,
            Consumer<Operand.Local> copy) {
        if (reader.isSkipped(block)) {
            return;
        }
        Operand.Local array = code.local("content", Sort.BYTES);
        Cursor cursor = Cursor.at(code, "q", index(0));
        code.branch(
                codec.isSmall() ? TRUE : needsCopy,
                () -> {
                    Operand.Local room = code.local("room", Sort.ROOM);
                    code.add(new Instruction.Scratch(room, layer, length, Math.max(1, most)));
                    copy.accept(room);
                    code.set(array, room);
                },
                () -> {
                    code.set(array, in);
                    cursor.jumpTo(start);
                });
        Operand.Local limit = code.let("limit", plus(cursor.here(), length));
        Blame inside = blame.inLayer(start);
        cursor.assure(block instanceof Part.Trimmed trimmed ? 8L * trimmed.size() : 0);
        reader.parts(block.parts(), new Input(codec, code, array, cursor, limit, true), inside);
        if (block instanceof Part.Stuffed) {
            StructReader.requireUsedUp(cursor, limit, inside);
        }
    }
}
