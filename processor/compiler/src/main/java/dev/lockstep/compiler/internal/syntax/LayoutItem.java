package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What follows the colon of a field, as written. Tables, names of types and capacities are for messages with no Java type. */
public sealed interface LayoutItem {
    Location at();

    /** The tags of one alternative or enum constant. */
    record Row(Tags tags, Term.Name name) {}

    /** The number stands for {@code raw * factor / divisor + offset}. */
    record Scale(long factor, long divisor, long offset) {
        public static final Scale NONE = new Scale(1, 1, 0);
    }

    record Numeric(
            Encoding encoding,
            boolean isFloat,
            Scale scale,
            Optional<Term.Numeral> constant,
            List<Row> table,
            Location at)
            implements LayoutItem {
        /** Whether it is an integer that means just itself. */
        public boolean isPlain() {
            return !isFloat
                    && scale.equals(Scale.NONE)
                    && !(encoding instanceof Encoding.Digits digits && digits.point() != Encoding.Digits.Point.NONE);
        }
    }

    /** Whether it is text matters only where no getter says. */
    record Text(Reach reach, boolean isText, OptionalInt max, List<Row> table, Location at) implements LayoutItem {}

    sealed interface Reach {
        record Counted(Term count, OptionalInt filler) implements Reach {}

        record Prefixed(Numeric count) implements Reach {}

        record Rest() implements Reach {}

        record Until(String mark) implements Reach {}

        record Matched(Term.Slashed regex) implements Reach {}
    }

    record Nested(Optional<Term.Name> type, Location at) implements LayoutItem {}

    /**
     * A list. It has a count, or a mark, or neither.
     *
     * @param isAny whether it goes on only while the next byte could begin an item
     */
    record Repeat(
            Optional<Term> count, Optional<String> mark, boolean isAny, OptionalInt max, LayoutItem item, Location at)
            implements LayoutItem {}

    /** It has either the form of a tag that stands here, or a formula for an earlier one. */
    record Choice(Optional<LayoutItem> here, Optional<Term> earlier, List<Row> table, Location at)
            implements LayoutItem {}

    record Prefixed(LayoutStep.Literal prefix, LayoutItem item, Location at) implements LayoutItem {}

    record Tag(OptionalInt max, Location at) implements LayoutItem {}

    record Salt(Location at) implements LayoutItem {}
}
