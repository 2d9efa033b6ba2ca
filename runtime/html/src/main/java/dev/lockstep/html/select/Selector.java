package dev.lockstep.html.select;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test of one element. Combinators and {@code :has} are both {@link Related}: they differ only in their direction. */
public sealed interface Selector {
    /** The name is in lower case. */
    record Type(String name) implements Selector {}

    /** {@code #id} or {@code .class}, which ignore case in quirks mode. */
    record Label(Attribute exact, Attribute inQuirksMode) implements Selector {}

    /** The name is in lower case. */
    record Attribute(String name, Operator operator, String value, Case valueCase) implements Selector {}

    /** With no parts, this is {@code *}. */
    record All(List<Selector> parts) implements Selector {}

    record Any(List<Selector> choices) implements Selector {}

    record Not(Selector negated) implements Selector {}

    /** Some element on the axis passes the test. */
    record Related(Axis axis, Selector test) implements Selector {}

    /** The position is {@code step * n + offset}, among all siblings, those of the same type or those that pass a test. */
    record Nth(
            int step,
            int offset,
            boolean fromEnd,
            boolean ofType,
            @Nullable Selector among) implements Selector {
        public boolean includes(int position) {
            long distance = (long) position - offset;
            return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
        }
    }

    enum Keyword implements Selector {
        ROOT,
        SCOPE,
        EMPTY
    }

    enum Operator {
        PRESENT,
        EQUALS,
        WORD,
        DASH,
        PREFIX,
        SUFFIX,
        SUBSTRING
    }

    enum Case {
        EXACT,
        IGNORED,
        IGNORED_IN_HTML
    }

    enum Axis {
        PARENT,
        ANCESTOR,
        PREVIOUS,
        PRECEDING,
        CHILD,
        DESCENDANT,
        NEXT,
        FOLLOWING;

        Axis reversed() {
            return switch (this) {
                case PARENT -> CHILD;
                case ANCESTOR -> DESCENDANT;
                case PREVIOUS -> NEXT;
                case PRECEDING -> FOLLOWING;
                case CHILD -> PARENT;
                case DESCENDANT -> ANCESTOR;
                case NEXT -> PREVIOUS;
                case FOLLOWING -> PRECEDING;
            };
        }
    }
}
