package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.syntax.Characters;
import org.jspecify.annotations.Nullable;

/** One entity that is being read, and the tokens at the place reached. No token runs past the end of its entity. */
final class EntityFrame {
    static final int END = -1;

    /** Where a parameter entity was referred to. */
    enum Use {
        /** Its text must be whole declarations, as must a subset's. */
        BETWEEN_DECLARATIONS,
        IN_DECLARATION,
        IN_LITERAL
    }

    /** As SAX names entities; empty for the DOCTYPE. */
    final String name;

    final Use use;
    final String text;
    final int depth;

    /** Null for a subset. */
    final @Nullable EntityFrame outer;

    /** The innermost entity, this or one around it, that must hold whole declarations and conditional sections. */
    final EntityFrame whole;

    int at;

    /** Where the latest reference to a parameter entity began. */
    int reference;

    int openSections;

    /** An internal entity has no positions of its own, and takes those of the reference to it in this frame. */
    private final EntityFrame located;

    private final EntityText source;

    /** For the DOCTYPE, or an external entity. */
    EntityFrame(String name, EntityText source, Use use, @Nullable EntityFrame outer) {
        this.name = name;
        this.use = use;
        this.text = source.text;
        this.depth = outer == null ? 0 : outer.depth + 1;
        this.outer = outer;
        this.whole = outer == null || use == Use.BETWEEN_DECLARATIONS ? this : outer.whole;
        this.located = this;
        this.source = source;
    }

    EntityFrame(Declaration.InternalEntity entity, Use use, EntityFrame outer) {
        this.name = entity.name();
        this.use = use;
        this.text = entity.value();
        this.depth = outer.depth + 1;
        this.outer = outer;
        this.whole = use == Use.BETWEEN_DECLARATIONS ? this : outer.whole;
        this.located = outer.located;
        this.source = outer.source;
    }

    boolean isDoctype() {
        return name.isEmpty();
    }

    boolean isInternal() {
        return located != this;
    }

    /** Whether this is the internal subset, or is reached from it through internal entities alone. */
    boolean inInternalSubset() {
        return located.isDoctype();
    }

    int peek() {
        return at < text.length() ? text.codePointAt(at) : END;
    }

    /** The next character, with a line end as one line feed. In an internal entity, a carriage return was a reference. */
    int take() {
        int c = peek();
        at += Character.charCount(c);
        if (c == '\r' && !isInternal()) {
            skip("\n");
            return '\n';
        }
        return c;
    }

    boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    boolean skipBlanks() {
        int from = at;
        while (Characters.isBlank(peek())) {
            at++;
        }
        return at > from;
    }

    /** As many name characters as there are, perhaps none. */
    String word() {
        int from = at;
        for (int c = peek(); Characters.isNamePart(c); c = peek()) {
            at += Character.charCount(c);
        }
        return text.substring(from, at);
    }

    /** With line ends as {@link #take} gives them. */
    String between(int from, int to) {
        String part = text.substring(from, to);
        return isInternal() ? part : part.replace("\r\n", "\n").replace('\r', '\n');
    }

    DeclarationPosition origin(int index) {
        return source.locate(isInternal() ? located.reference : index, !isDoctype());
    }

    XmlException errorAt(int index, String reason) {
        return origin(index).error(isInternal() ? reason + " (in the text of " + name + ";)" : reason);
    }

    XmlException expected(String what) {
        int from = at;
        String word = word();
        at = from;
        String found;
        if (peek() == END) {
            found = "the end of " + description();
        } else if (word.isEmpty()) {
            found = Characters.describe(peek());
        } else {
            found = "'" + (word.length() > 40 ? word.substring(0, word.offsetByCodePoints(0, 20)) + "..." : word) + "'";
        }
        return errorAt(at, "expected " + what + ", but found " + found);
    }

    /** For saying what has ended too soon. A DOCTYPE that lacks its end runs to the end of the document. */
    String description() {
        return isDoctype() ? "the document" : outer == null ? "the external DTD" : "the entity " + name + ";";
    }
}
