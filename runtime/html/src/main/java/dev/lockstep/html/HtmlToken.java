package dev.lockstep.html;

import org.jspecify.annotations.Nullable;

/** A reused view of the token that a handler is being given. Strings are made only when they are asked for. */
@SuppressWarnings("exports")
public interface HtmlToken {
    /** What a token is. */
    enum Kind {
        DOCTYPE,
        START_TAG,
        END_TAG,
        /** A run of text comes in any number of pieces, each of whole characters. */
        TEXT,
        COMMENT,
        PROCESSING_INSTRUCTION
    }

    Kind kind();

    /** The lower-case name of a tag or DOCTYPE, or the target of a processing instruction. Otherwise empty. */
    String name();

    /** Whether this is a start tag of this lower-case ASCII name. It makes no string. */
    boolean isStartTag(String name);

    /** Whether this is an end tag of this lower-case ASCII name. It makes no string. */
    boolean isEndTag(String name);

    /** Decoded text, or the data of a comment or processing instruction. Otherwise empty. */
    String text();

    /** Whether a tag ends in {@code />}. That closes only an element of SVG or MathML. */
    boolean isSelfClosing();

    /** Those of a start tag, where only the first of each name counts. Otherwise 0. */
    int attributeCount();

    /** In lower case. */
    String attributeName(int index);

    /** With character references replaced. */
    String attributeValue(int index);

    /** The decoded value of the attribute with this name, in any ASCII case. */
    @Nullable
    String attribute(String name);

    /** That of a DOCTYPE, or null if there is none. */
    @Nullable
    String publicId();

    /** That of a DOCTYPE, or null if there is none. */
    @Nullable
    String systemId();

    /** Whether this is a DOCTYPE so malformed that it puts the document in quirks mode. */
    boolean forcesQuirks();

    /** The token as it is written in the page. */
    String originalText();

    /** Where the token starts in the input as it was given: in bytes, or {@code char}s if it was text. */
    long offset();

    /** Where the next token could start. */
    long endOffset();

    /** Counted from 1. */
    long line();

    /** In code points, counted from 1. */
    long column();
}
