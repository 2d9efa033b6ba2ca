package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A binding, as the binder runs it. Nothing writes to its arrays once it is read.
 *
 * @param records the path of the records, for messages
 * @param finder runs from the document, and has a goal where a record starts
 * @param shapes the record's first
 */
@SuppressWarnings("ArrayRecordComponent") // They are indexed for every tag, and never compared.
public record Model(String records, State[] finder, List<Shape> shapes) {
    /** A bound interface. State 0 is its own element. */
    record Shape(Function<Slots, ?> view, boolean strict, Field[] fields, State[] states) {}

    enum Count {
        ONE,
        OPTIONAL,
        LIST
    }

    /** Only a choice has several sources. The default is UTF-8. */
    record Field(String name, Count count, byte @Nullable [] defaultText, List<Source> sources) {
        /** Null if the items are frames. */
        @Nullable
        Conversion conversion() {
            Source first = sources.get(0);
            return first instanceof Content content
                    ? content.conversion()
                    : first instanceof Attribute attribute ? attribute.conversion() : null;
        }

        /** Whether blank text counts as no value. Only for a scalar. */
        boolean ignoresBlanks() {
            return (count == Count.OPTIONAL || defaultText != null)
                    && Objects.requireNonNull(conversion()).form() != Conversion.Form.VERBATIM;
        }
    }

    /** Where a field's values come from. The path is for messages. */
    sealed interface Source {
        String path();
    }

    /** The index is this source's among those of its field. */
    record Nested(String path, int field, int index, int shape) implements Source {}

    /** All the text in an element if it is {@code deep}, and otherwise the element's own. */
    record Content(String path, int field, boolean deep, Conversion conversion) implements Source {}

    record Attribute(String path, int field, NamePattern name, Conversion conversion) implements Source {}
}
