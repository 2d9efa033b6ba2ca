package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.interpret.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where a span is cut depends on the chunks. This takes the cuts out of a trace, so that traces can be compared. */
public final class Pieces {
    /** The pieces of a span that has yet to have its last. */
    private record Unfinished(String span, boolean first, StringBuilder bytes) {}

    private final List<Oracle.Timed> merged = new ArrayList<>();
    private final List<Unfinished> unfinished = new ArrayList<>();

    private Pieces() {}

    /** Joins each span's pieces between other events. Only a last piece keeps its offset, outputs and time. */
    public static List<Oracle.Timed> merge(List<Oracle.Timed> trace) {
        Pieces pieces = new Pieces();
        trace.forEach(pieces::add);
        pieces.flush();
        return pieces.merged;
    }

    public static List<Event> mergeEvents(List<Event> events) {
        return Oracle.events(
                merge(events.stream().map(event -> new Oracle.Timed(event, 0)).toList()));
    }

    /** The first rule about pieces that the events break. */
    public static Optional<String> breach(List<Event> events) {
        Set<String> open = new HashSet<>();
        for (Event event :
                events.stream().filter(any -> any.piece().isPresent()).toList()) {
            Event.Piece piece = event.piece().orElseThrow();
            if (piece.bytes().isEmpty() && !piece.last()) {
                return Optional.of("an empty piece is not the last: " + event);
            } else if (open.add(event.name()) && !piece.first()) {
                return Optional.of("a span begins without its mark: " + event);
            } else if (piece.last()) {
                open.remove(event.name());
            }
        }
        return Optional.empty();
    }

    private void add(Oracle.Timed timed) {
        Event event = timed.event();
        if (event.piece().isPresent()) {
            Event.Piece piece = event.piece().get();
            Unfinished span = continuedBy(event.name(), piece);
            span.bytes().append(piece.bytes());
            if (!piece.last()) {
                unfinished.add(span);
                return;
            }
            event = new Event(event.kind(), event.name(), event.offset(), 0, joined(span, true), event.outputs());
        }
        flush();
        merged.add(new Oracle.Timed(event, timed.seen()));
    }

    private Unfinished continuedBy(String span, Event.Piece piece) {
        for (int i = unfinished.size() - 1; i >= 0 && !piece.first(); i--) {
            if (unfinished.get(i).span().equals(span)) {
                return unfinished.remove(i);
            }
        }
        return new Unfinished(span, piece.first(), new StringBuilder());
    }

    private static Optional<Event.Piece> joined(Unfinished span, boolean last) {
        return Optional.of(new Event.Piece(span.bytes().toString(), span.first(), last));
    }

    private void flush() {
        unfinished.sort(Comparator.comparing(Unfinished::span));
        for (Unfinished span : unfinished) {
            merged.add(
                    new Oracle.Timed(new Event(Event.Kind.SPAN, span.span(), 0, 0, joined(span, false), Map.of()), 0));
        }
        unfinished.clear();
    }
}
