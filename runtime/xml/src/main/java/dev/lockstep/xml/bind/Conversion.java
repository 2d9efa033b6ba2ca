package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the text of one type is read into a slot, and how its items are written.
 *
 * @param constants of an enum
 * @param writer throws {@link IllegalArgumentException} for an item that has no text
 */
record Conversion(
        Slot.Kind kind, List<Optional<Object>> constants, Form form, Reader reader, Function<Object, String> writer) {
    /** Checks a text and stores it. Throws {@link dev.lockstep.generated.BadValue} or {@link Refusal}. */
    interface Reader {
        void read(Slot slot, int index, byte[] text, int from, int to);
    }

    /** How the text relates to the item. */
    enum Form {
        /** The item is the text: blanks are a value, and an element with children may give it. */
        VERBATIM,
        /** What is written reads back equal. */
        EXACT,
        /** What is written may read as another item, so a writer must try it. */
        LOSSY,
        /** By the user's converter, which may be lossy, and may be given the text of an element with children. */
        CONVERTED
    }

    /** A converter threw, which is the cause. The message is the reason. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason, RuntimeException cause) {
            super(reason, cause, false, false);
        }
    }

    boolean allowsChildren() {
        return form == Form.VERBATIM || form == Form.CONVERTED;
    }
}
