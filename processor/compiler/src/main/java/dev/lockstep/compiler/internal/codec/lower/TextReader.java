package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.startsWith;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Lengths;
import java.util.OptionalInt;

/** Finds how far some bytes or text reach, and moves the cursor past them. */
final class TextReader {
    /** The value's bytes, and where its field starts. They are good until the cursor is next settled. */
    record Span(Operand start, Operand from, Operand to) {
        Operand length() {
            return minus(to, from);
        }
    }

    private final StructReader reader;
    private final Input input;
    private final Blame blame;
    private final RoutineBuilder code;
    private final Cursor cursor;
    private final int window;

    TextReader(StructReader reader, Input input, Blame blame) {
        this.reader = reader;
        this.input = input;
        this.blame = blame;
        this.code = input.code();
        this.cursor = input.cursor();
        this.window = input.codec().layout().window();
    }

    Span read(Form.Text form) {
        Extent extent = form.extent();
        OptionalInt capacity = form.capacity();
        if (extent instanceof Extent.Counted counted) {
            return counted(cursor.here(), reader.amount(counted.count(), cursor.here(), blame), capacity);
        } else if (extent instanceof Extent.Prefixed prefixed) {
            NumberReader.Found count = new NumberReader(input, blame).read(prefixed.count(), "length", true);
            Ranged length = count.raw().wrapped();
            blame.failIf(length.isNegative(), FaultKind.RANGE, count.start(), "the length {} is negative", length);
            return counted(code.let("start", count.start()), length.within(Interval.UNSIGNED_LONG), capacity);
        } else if (extent instanceof Extent.Padded padded) {
            return padded(padded, capacity);
        } else if (extent instanceof Extent.Until until) {
            return until(until.mark(), capacity);
        } else if (extent instanceof Extent.Matched matched) {
            return matched(matched, capacity);
        }
        reader.wantEnd(input, blame);
        Operand.Local from = code.let("from", cursor.here());
        requireRoom(Ranged.upTo(minus(input.end(), from), window), capacity, from, blame);
        cursor.jumpTo(input.end());
        return new Span(from, from, input.end());
    }

    static void requireRoom(Ranged length, OptionalInt capacity, Operand start, Blame blame) {
        capacity.ifPresent(
                room -> blame.failIf(length.isAbove(room), FaultKind.CAPACITY, start, Reasons.tooMany(room, "bytes")));
    }

    private Span counted(Operand start, Ranged count, OptionalInt capacity) {
        requireRoom(count, capacity, start, blame);
        Operand length = input.want(blame, start, capacity.isPresent() ? count.atMost(capacity.getAsInt()) : count);
        Operand from = length instanceof Operand.Literal ? cursor.here() : code.let("from", cursor.here());
        Operand first = start.equals(cursor.here()) ? from : start;
        cursor.advance(length);
        return new Span(first, from, cursor.here());
    }

    private Span padded(Extent.Padded padded, OptionalInt capacity) {
        Span whole = counted(cursor.here(), reader.amount(padded.count(), cursor.here(), blame), OptionalInt.empty());
        if (reader.mode() == Readers.Mode.SKIM && input.isBlock()) {
            return whole;
        }
        Operand.Local to = code.let("to", padded.filler() == 0 ? whole.from() : whole.to());
        if (padded.filler() == 0) {
            code.loop(and(less(to, whole.to()), not(is(byteAt(input.array(), to), 0))), () -> code.increase(to, 1));
        } else {
            code.loop(
                    and(less(whole.from(), to), is(byteAt(input.array(), plus(to, -1)), padded.filler())),
                    () -> code.increase(to, -1));
        }
        Span span = new Span(whole.start(), whole.from(), to);
        long most = Math.min(window, Lengths.most(padded.count().formula().range()));
        requireRoom(Ranged.upTo(span.length(), most), capacity, span.start(), blame);
        return span;
    }

    private Span until(String mark, OptionalInt capacity) {
        Operand.Local p = cursor.moving();
        Operand.Local from = code.let("from", p);
        Runnable save = reader.resumable(input, code.let("unused", integer(0)), capacity.orElse(window));
        code.loop(TRUE, () -> {
            requireRoom(Ranged.upTo(minus(p, from), window), capacity, from, blame);
            input.want(blame, from, p, index(mark.length()));
            code.breakIf(startsWith(input.array(), p, mark));
            code.increase(p, 1);
            save.run();
        });
        cursor.advance(mark.length());
        return new Span(from, from, p);
    }

    private Span matched(Extent.Matched matched, OptionalInt capacity) {
        Operand.Local p = cursor.moving();
        Operand.Local from = code.let("from", p);
        PatternScan pattern = new PatternScan(input.codec(), code, matched.automaton());
        long most = Math.min(pattern.most(), capacity.isPresent() ? capacity.getAsInt() + 1L : Lengths.ENDLESS);
        Operand stop = most >= window
                ? input.end()
                : code.let("stop", select(above(minus(input.end(), p), most), plus(p, most), input.end()));
        Runnable save = reader.resumable(input, pattern.state(), Math.min(most, Lengths.longest(matched.automaton())));
        pattern.scan(input.array(), p, stop, save);
        Ranged length = Ranged.upTo(minus(p, from), Math.min(most, window));
        requireRoom(length, capacity, from, blame);
        input.look(blame, from, p, pattern.goesOn(length));
        code.when(not(pattern.accepts(length)), () -> {
            input.want(blame, from, p, index(1));
            blame.failIf(TRUE, FaultKind.MISMATCH, from, "expected text that matches " + matched.text());
        });
        return new Span(from, from, p);
    }
}
