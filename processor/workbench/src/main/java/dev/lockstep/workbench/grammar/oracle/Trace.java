package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.workbench.grammar.oracle.Oracle.Timed;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The events so far, and the open spans, whose pending bytes go before any other event. */
final class Trace {
    private static final class OpenSpan {
        final String name;
        int delivered;
        boolean begun;

        OpenSpan(String name) {
            this.name = name;
        }
    }

    private final List<Timed> events = new ArrayList<>();
    private final Deque<OpenSpan> spans = new ArrayDeque<>();
    private final Tape tape;
    private final Cursor cursor;
    private final Memory memory;
    private final Iterator<Event> observedPauses;
    private boolean isKept = true;

    Trace(Tape tape, Cursor cursor, Memory memory, List<Event> observed) {
        this.tape = tape;
        this.cursor = cursor;
        this.memory = memory;
        this.observedPauses = observed.stream().filter(Verdicts::isPause).iterator();
    }

    /** Merges the pieces, and takes from the observed events what the language leaves open: unfinished checksums. */
    static List<Timed> settled(List<Timed> trace, List<Event> observed) {
        List<Timed> merged = Pieces.merge(trace);
        for (int i = 0; i < Math.min(merged.size(), observed.size()); i++) {
            Event event = merged.get(i).event();
            Map<String, String> outputs = new HashMap<>(observed.get(i).outputs());
            outputs.putAll(event.outputs());
            Event whole = new Event(event.kind(), event.name(), event.offset(), event.last(), event.piece(), outputs);
            merged.set(i, new Timed(whole, merged.get(i).seen()));
        }
        return merged;
    }

    List<Timed> events() {
        return events;
    }

    /** For a run whose events nobody will look at. */
    void discardEvents() {
        isKept = false;
    }

    void add(Event.Kind kind, String name) {
        if (!isKept) {
            return;
        }
        int last = kind == Event.Kind.HOOK ? cursor.last() : 0;
        spans.forEach(span -> deliver(span, false));
        events.add(new Timed(new Event(kind, name, cursor.consumed(), last, memory.snapshot()), cursor.seen()));
    }

    /** A matched byte is held back if a compiler sees that an error might follow, so the observed choice stands. */
    void pause() {
        boolean held = observedPauses.hasNext()
                && observedPauses.next().offset() == cursor.consumed() - 1
                && cursor.hasJustMatched();
        events.add(new Timed(
                new Event(Event.Kind.YIELD, "", cursor.consumed() - (held ? 1 : 0), 0, memory.snapshot()),
                cursor.seen()));
    }

    /** The trace that a mismatch here would leave. This one is unchanged. */
    List<Timed> ifFailedNow() {
        if (!isKept) {
            return List.of();
        }
        List<Timed> failed = new ArrayList<>(events);
        spans.stream()
                .filter(span -> span.delivered < cursor.offset())
                .forEach(span -> failed.add(new Timed(piece(span, false), cursor.seen())));
        failed.add(new Timed(
                new Event(Event.Kind.FAIL, ErrorKind.NO_MATCH.keyword(), cursor.consumed(), 0, memory.snapshot()),
                cursor.seen()));
        return failed;
    }

    void openSpan(String name) {
        OpenSpan span = new OpenSpan(name);
        span.delivered = cursor.offset();
        spans.push(span);
    }

    void closeSpan(boolean complete) {
        OpenSpan span = spans.pop();
        if (complete) {
            spans.forEach(outer -> deliver(outer, false));
        }
        deliver(span, complete);
    }

    private void deliver(OpenSpan span, boolean last) {
        if (isKept && (last || span.delivered < cursor.offset())) {
            events.add(new Timed(piece(span, last), cursor.seen()));
            span.delivered = cursor.offset();
            span.begun = true;
        }
    }

    private Event piece(OpenSpan span, boolean last) {
        String bytes = IntStream.range(span.delivered, cursor.offset())
                .mapToObj(at -> HexFormat.of().toHexDigits((byte) tape.symbol(at)))
                .collect(Collectors.joining());
        Optional<Event.Piece> piece = Optional.of(new Event.Piece(bytes, !span.begun, last));
        return new Event(Event.Kind.SPAN, span.name, cursor.consumed(), 0, piece, memory.snapshot());
    }
}
