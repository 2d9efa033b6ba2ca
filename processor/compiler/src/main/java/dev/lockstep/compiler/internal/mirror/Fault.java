package dev.lockstep.compiler.internal.mirror;

import java.util.Locale;
import java.util.Optional;

/**
 * One message about a user's Java type, or the files around it. It is laid out as a {@code Diagnostic} is, which has a line
 * of grammar text to quote where this has a declaration.
 *
 * @param place empty until {@link Faults#attempt} gives it the declaration that was being checked
 */
public record Fault(Optional<Place> place, Tag tag, String message, String remedy) {
    /** It opens the message, and is stable so that people can search for it. */
    public enum Tag {
        INTERFACE,
        PATH,
        TYPE,
        VALUE,
        LIMIT,
        C,
        FILE,
        BINDING,
        SETUP,
        OUTPUT,
        UNRESOLVED,
        INTERNAL;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Fault(Place place, Tag tag, String message, String remedy) {
        this(Optional.of(place), tag, message, remedy);
    }

    public Fault at(Place other) {
        return new Fault(other, tag, message, remedy);
    }

    /** The origin of its place, which it must have by now. */
    public Object origin() {
        return place.orElseThrow().origin();
    }

    public String render() {
        return "[" + tag.text() + "] " + message + "\n" + remedy.indent(2).stripTrailing();
    }
}
