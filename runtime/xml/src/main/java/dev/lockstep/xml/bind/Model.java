package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A binding, as the binder runs it. Nothing writes to its arrays once it is read.
 *
 * @param records the path of the records, for messages
 * @param finder runs from the document, and has a goal where a record starts
 * @param openings for each kind of record, whether it is only the start tag of the element around the others
 * @param tracks of the finder
 * @param shapes first one for each kind
 * @param atCursor the same with a finder for one element at a reader's cursor, unless this is that
 */
@SuppressWarnings("ArrayRecordComponent") // They are indexed for every tag, and never compared.
public record Model(
        String records,
        boolean[] openings,
        State[] finder,
        Track[] tracks,
        List<Shape> shapes,
        List<Ancestors.Plan> contexts,
        @Nullable Model atCursor) {
    public BoundField[] fields(int shape) {
        return shapes.get(shape).fields();
    }

    public boolean isOpening(int kind) {
        return kind >= 0 && openings[kind];
    }

    boolean hasTracks() {
        return tracks.length > 0
                || shapes.stream().anyMatch(shape -> shape.tracks.length > 0)
                || contexts.stream().anyMatch(plan -> plan.values().tracks.length > 0);
    }

    /** A bound interface. State 0 is its own element. */
    record Shape(Function<Slots, ?> view, boolean strict, BoundField[] fields, State[] states, Track[] tracks) {}

    enum Count {
        ONE,
        OPTIONAL,
        LIST,
        /** A list whose items are all in one text, with blanks between them. */
        SPACED,
        /** Whatever a context lends. */
        BORROWED
    }

    /** Where a field's values come from. The path is for messages. */
    sealed interface Source {
        String path();
    }

    /** The index is this source's among those of its field. */
    record Nested(String path, int field, int index, int shape) implements Source {}

    /** An alternative that is a run of an element's own text. Its shape has one field, for the text. */
    record TextRun(String path, Nested item) implements Source {}

    /** The markup inside an element, and if it is {@code outer}, the element's own tags. */
    record Markup(String path, Content content, boolean outer) implements Source {}

    /** The only goal of a state, which counts where a track arrives. */
    record Gated(String path, int track, State goal) implements Source {}

    /** An element whose {@code xsi:type} selects no alternative of a field. The path lists the types that would. */
    record Unmatched(String path, int field) implements Source {}

    /** All the text in an element if it is {@code deep}, and otherwise the element's own. */
    record Content(String path, int field, boolean deep, Conversion conversion) implements Source {}

    record Attribute(String path, int field, NamePattern name, Conversion conversion) implements Source {}

    /** The local name of an element. */
    record ElementName(String path, int field, Conversion conversion) implements Source {}
}
