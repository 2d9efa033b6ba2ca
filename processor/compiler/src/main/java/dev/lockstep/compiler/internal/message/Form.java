package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Symbols;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** How one item lies on the wire: all that follows the colon. */
public sealed interface Form {
    enum Kind {
        NUMBER,
        TEXT,
        NESTED,
        REPEAT,
        CHOICE,
        PREFIXED,
        TAG,
        SALT
    }

    Kind kind();

    /** Itself, without any lists and constants around it. */
    default Form innermost() {
        if (this instanceof Repeat list) {
            return list.item().innermost();
        }
        return this instanceof Prefixed prefixed ? prefixed.item().innermost() : this;
    }

    /** Its formulas, and those of its items. */
    default Stream<Formula.Use> uses() {
        if (this instanceof Repeat list) {
            return Stream.concat(
                    list.ending() instanceof Ending.Counted counted ? Stream.of(counted.count()) : Stream.empty(),
                    list.item().uses());
        } else if (this instanceof Prefixed prefixed) {
            return prefixed.item().uses();
        } else if (this instanceof Choice choice) {
            return choice.selector() instanceof Selector.Here here
                    ? here.form().uses()
                    : Stream.of(((Selector.Earlier) choice.selector()).tag());
        } else if (this instanceof Text text && text.extent() instanceof Extent.Padded padded) {
            return Stream.of(padded.count());
        }
        return this instanceof Text text && text.extent() instanceof Extent.Counted counted
                ? Stream.of(counted.count())
                : Stream.empty();
    }

    /** Itself if it is a nested type, or the alternatives if it is a choice. */
    default List<Nested> held() {
        if (this instanceof Choice choice) {
            return choice.alternatives().stream().map(Alternative::nested).toList();
        }
        return this instanceof Nested nested ? List.of(nested) : List.of();
    }

    /**
     * The integer on the wire is <i>raw</i>. Its meaning gives the value.
     *
     * @param raw those that are allowed. Once all of a number has been read, any other is {@link FaultKind#RANGE}, or
     *     {@link FaultKind#MISMATCH} if only one is allowed
     */
    record Numeric(Encoding encoding, Interval raw, Meaning meaning) implements Form {
        @Override
        public Kind kind() {
            return Kind.NUMBER;
        }
    }

    /**
     * Bytes or text. A reader finds the extent, and then looks at the content.
     *
     * @param capacity the most bytes of the value. More are {@link FaultKind#CAPACITY}
     * @param isUtf8 whether anything else is {@link FaultKind#ENCODING}
     * @param words the tags of each constant if the value is an enum, and otherwise none
     */
    record Text(Extent extent, OptionalInt capacity, boolean isUtf8, List<Tags> words) implements Form {
        @Override
        public Kind kind() {
            return Kind.TEXT;
        }
    }

    /** The arguments are the variables that supply the struct's inputs. */
    record Nested(int struct, List<Integer> arguments) implements Form {
        @Override
        public Kind kind() {
            return Kind.NESTED;
        }
    }

    /**
     * A list. Only a counted one can have empty items, and then no more than 1,024.
     *
     * @param maxItems more are {@link FaultKind#CAPACITY}: at the list if it is counted, and otherwise at the first item too
     *     many, with the path of the list
     */
    record Repeat(Ending ending, OptionalInt maxItems, Form item) implements Form {
        @Override
        public Kind kind() {
            return Kind.REPEAT;
        }
    }

    /** What ends a list. The faults of an ending have the path of the list, and the offset at which it is tested. */
    sealed interface Ending {
        /**
         * A reader refuses a negative count ({@link FaultKind#RANGE}), then one above the most items. Then it wants the
         * least bits of all the items, before it reads any.
         */
        record Counted(Formula.Use count, long leastBits) implements Ending {}

        /** Another item follows if a look finds one of these bytes. For a list to the end of the block, that is any. */
        record While(Symbols first) implements Ending {}

        /**
         * Before each item a reader compares the next bytes with the mark, wanting each only if those before it agreed.
         * The mark is consumed. A writer refuses an item that begins like it ({@link FaultKind#MISMATCH}). It compares the
         * item's first number or text as far as both go, and at least one byte.
         */
        record Until(String mark) implements Ending {}
    }

    /** If no alternative has the tag, that is {@link FaultKind#UNKNOWN_TAG}. */
    record Choice(String name, Selector selector, List<Alternative> alternatives) implements Form {
        @Override
        public Kind kind() {
            return Kind.CHOICE;
        }
    }

    /** Where a choice has its tag. */
    sealed interface Selector {
        /** Before the alternative: a {@link Numeric} that is a plain integer, or a {@link Text} with no words. */
        record Here(Form form) implements Selector {}

        record Earlier(Formula.Use tag) implements Selector {}
    }

    /**
     * One struct of a choice.
     *
     * @param keeper its field of the form {@link Tag}, if it has one. A writer sends that, and refuses it if it is not one of
     *     this alternative's ({@link FaultKind#INCONSISTENT}). Without one it has a single tag, or other fields give it
     */
    record Alternative(Tags tags, Nested nested, Optional<Part.Field> keeper) {}

    /** A constant before the item. The item's own offset is after it. */
    record Prefixed(Part.Constant prefix, Form item) implements Form {
        @Override
        public Kind kind() {
            return Kind.PREFIXED;
        }
    }

    /**
     * Takes no room: the tag that chose this alternative, directly in its body. The range holds every number that can. A
     * reader checks text as for a {@link Text}, where it comes to this field and with the offset of the tag.
     */
    record Tag(Interval range, OptionalInt capacity, boolean isUtf8) implements Form {
        @Override
        public Kind kind() {
            return Kind.TAG;
        }
    }

    /** Takes no room: a {@link Part.Salt} that is not known. A reader takes the one byte that makes the checksum right. */
    record Salt() implements Form {
        @Override
        public Kind kind() {
            return Kind.SALT;
        }
    }
}
