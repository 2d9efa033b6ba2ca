package dev.lockstep.compiler.internal.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of grammar text.
 *
 * @param expandedAt the macro call that brought this text in, if one did
 */
public record Location(
        Source source, int start, int end, @Nullable Location expandedAt) {
    public Location(Source source, int start, int end) {
        this(source, start, end, null);
    }

    /** The same text, as a macro call brought it in. */
    public Location within(@Nullable Location call) {
        return new Location(source, start, end, call);
    }

    /** From the start of this to the end of a later stretch, in the innermost text that holds or brings in both. */
    public Location to(Location last) {
        Location from = this;
        Location until = last;
        while (!from.source.equals(until.source)) {
            boolean deeper = from.source.depth() > until.source.depth();
            Optional<Source.Origin> origin = (deeper ? from : until).source.origin();
            if (origin.isEmpty()) {
                return this;
            } else if (deeper) {
                from = origin.get().at();
            } else {
                until = origin.get().at();
            }
        }
        return new Location(from.source, from.start, until.end, expandedAt);
    }

    /** This, or else the nearest macro call, include or use of a define that brings it into a text. */
    public Optional<Location> seenFrom(Source text) {
        for (Location call = this; call != null; call = call.expandedAt) {
            Location at = call;
            while (at.source.origin().isPresent()) {
                at = at.source.origin().orElseThrow().at();
            }
            if (at.source.equals(text)) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    /** A stretch inside this one, by offsets from its start. */
    public Location part(int from, int to) {
        return new Location(source, start + from, start + to, expandedAt);
    }

    public int line() {
        return source.lineAt(start);
    }

    /** Counted in characters, from 1. */
    public int column() {
        return source.text().codePointCount(source.startOfLine(line()), start) + 1;
    }

    public String text() {
        return source.text().substring(start, end);
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }
}
