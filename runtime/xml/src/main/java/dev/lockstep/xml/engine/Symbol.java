package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import dev.lockstep.xml.dtd.AttributeList;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name or a namespace that the parser has seen, with all that it would otherwise have to look up by that name. */
final class Symbol {
    /** What it is, as an attribute's name, to a parser with namespaces. */
    enum Role {
        PLAIN,
        PREFIXED,
        /** {@code xmlns} or {@code xmlns:p}. */
        DECLARATION,
        LANGUAGE,
        SPACE,
        BASE
    }

    final byte[] bytes;

    /** The first eight bytes, which for most names is all of them. */
    final long head;

    final int length;
    final int hash;
    final String text;

    // Set when it is first used as the name of an element or attribute.
    boolean isTagName;
    Role role = Role.PLAIN;
    Symbol prefix = this;
    Symbol local = this;
    String localText;

    /** As an element's name: whether a start tag has had it, and what is remembered of its tags. */
    boolean hasOpened;

    Stretch opening = Stretch.NONE;
    Stretch closing = Stretch.NONE;

    /** As a prefix: the namespace that it stands for now. */
    @Nullable
    String namespace;

    /** As an attribute's name: the number of the last tag that had it. */
    long lastTag;

    /** As an element's name: what this document's DTD says of its attributes, once that has been looked up. */
    @Nullable
    AttributeList attributes;

    /** The names of those that have defaults. */
    List<Symbol> defaultNames = List.of();

    Symbol(byte[] bytes, long head, int hash) {
        this.bytes = bytes;
        this.head = head;
        this.length = bytes.length;
        this.hash = hash;
        this.text = new String(bytes, StandardCharsets.UTF_8).intern();
        this.localText = text;
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // Every namespace is a symbol's text, and interned.
    boolean standsFor(String other) {
        return namespace == other;
    }

    void forgetMarkup() {
        opening = Stretch.NONE;
        closing = Stretch.NONE;
    }

    /** Compares all but the head of a name of more than eight bytes. */
    boolean hasTailAt(byte[] array, int from) {
        int at = length - Long.BYTES;
        while (Words.get8(bytes, at) == Words.get8(array, from + at)) {
            if (at <= Long.BYTES) {
                return true;
            }
            at -= Long.BYTES;
        }
        return false;
    }
}
