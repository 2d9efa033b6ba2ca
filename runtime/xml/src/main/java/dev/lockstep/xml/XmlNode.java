package dev.lockstep.xml;

import dev.lockstep.Bytes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The node that a parser is at. It is a view: it changes when the parser moves, and so do the {@link Bytes} that it gives,
 * which are UTF-8. Names are strings that the parser reuses, so nothing here allocates unless it says so.
 *
 * <p>What does not apply to a node is empty: a comment's name, an element's text, an absent prefix or namespace.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface XmlNode {
    /** What a node is. */
    enum Kind {
        /** {@code <?xml version="1.0"?>}, if the document has one. */
        XML_DECLARATION,
        DOCTYPE,
        START_ELEMENT,
        /** Also follows the start of an empty element, {@code <a/>}. */
        END_ELEMENT,
        /** With references replaced. Long text comes in several nodes. White space outside the root is not reported. */
        TEXT,
        /** A long section comes in several nodes. */
        CDATA,
        COMMENT,
        PROCESSING_INSTRUCTION,
        /**
         * A reference whose text is unknown, because the entity or its declaration is external and was not read. It is
         * reported only if {@linkplain XmlOptions#withSkippedEntities the options ask for it}, or once validation has
         * given it to the validity handler. One in an attribute's value comes just before its element.
         */
        SKIPPED_ENTITY,
        /** The text of an entity begins. Reported only if the options ask for it. */
        START_ENTITY,
        END_ENTITY,
        END_DOCUMENT
    }

    Kind kind();

    /** How many elements enclose the node: 0 for the root's start and end, and 1 for what is directly inside it. */
    int depth();

    /** As written, with any prefix: an element's, an entity's, the DOCTYPE's, or an instruction's target. */
    String name();

    String localName();

    String prefix();

    /** The URI of an element's namespace. */
    String namespace();

    /** Of text, CDATA or a comment; the data of an instruction or of the XML declaration; all of a DOCTYPE. */
    Bytes text();

    /** Whether the next node carries on this text or CDATA section, which was too long for one. */
    boolean textContinues();

    /** If the node is an entity that was skipped in the start tag to come, the name of the attribute that it is in. */
    default Optional<String> attributeOfEntity() {
        return Optional.empty();
    }

    /** Whether the text is nothing but white space. */
    boolean isWhitespace();

    /** Whether the element was written as {@code <a/>}. */
    boolean isEmptyElement();

    /** On a start tag, with the DTD's defaults and without the declarations of namespaces. Otherwise 0. */
    int attributeCount();

    /** As written, with any prefix. The index is below {@link #attributeCount()}. */
    String attributeName(int index);

    String attributeLocalName(int index);

    String attributePrefix(int index);

    String attributeNamespace(int index);

    /** Normalised, with references replaced. */
    Bytes attributeValue(int index);

    /** As the DTD declares it, in SAX's words; {@code CDATA} if it does not. */
    String attributeType(int index);

    /** False for a default from the DTD. */
    boolean isAttributeSpecified(int index);

    /** By the name as written, or -1. */
    int attributeIndex(String name);

    /** By namespace, which is empty for an attribute without a prefix, or -1. */
    int attributeIndex(String namespace, String localName);

    /** The value as a new string. */
    default Optional<String> attribute(String name) {
        int index = attributeIndex(name);
        return index < 0 ? Optional.empty() : Optional.of(attributeValue(index).toString());
    }

    /** The value as a new string. */
    default Optional<String> attribute(String namespace, String localName) {
        int index = attributeIndex(namespace, localName);
        return index < 0 ? Optional.empty() : Optional.of(attributeValue(index).toString());
    }

    /** How many namespaces this element declares, at its start and at its end. */
    int declarationCount();

    /** Empty for the default namespace. */
    String declaredPrefix(int index);

    /** The URI that {@link #declaredPrefix} stands for. */
    String declaredNamespace(int index);

    /** The namespace that a prefix stands for here, or null. The empty prefix gives the default namespace, or "". */
    @Nullable
    String lookupNamespace(String prefix);

    /** The prefixes that stand for a namespace here, innermost first, as a new list. */
    List<String> lookupPrefixes(String namespace);

    /** The {@code xml:lang} in force. */
    String language();

    /** The entity's URI with each {@code xml:base} in force applied, as a new string. */
    Optional<String> baseUri();

    /** The document or external entity that the position is in, if it has a name. */
    Optional<String> systemId();

    /** Where the node starts, from 1. A node from an internal entity is placed at the end of the reference. */
    long line();

    /** Counted in characters, from 1. */
    long column();

    /** Counted in bytes of the input, from 0. */
    long offset();
}
