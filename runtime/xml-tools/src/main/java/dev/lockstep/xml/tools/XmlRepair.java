package dev.lockstep.xml.tools;

import java.util.Optional;

/**
 * One change that {@link XmlRecovery} made. The position is in the broken source, and counts as the parser's do.
 *
 * @param reason what was wrong and what was done, in words
 * @param text the source that was dropped or replaced; empty if something was only added
 */
public record XmlRepair(
        Kind kind, String reason, String text, Optional<String> systemId, long line, long column, long offset) {
    /** What was wrong. */
    public enum Kind {
        TEXT_BEFORE_ROOT,
        TEXT_AFTER_ROOT,
        /** An XML declaration or a DOCTYPE is malformed or out of place. */
        BAD_DECLARATION,
        /** The declared encoding is unknown, or is not that of the bytes. */
        WRONG_ENCODING,
        /** Bytes are not in the document's encoding. */
        STRAY_BYTE,
        FORBIDDEN_CHARACTER,
        BARE_AMPERSAND,
        /** A {@code <} starts no markup, or a {@code ]]>} ends none. */
        BARE_BRACKET,
        HTML_ENTITY,
        /** A reference is misspelt, or names an entity that neither the DTD nor HTML has. */
        BAD_REFERENCE,
        /** An element has no end tag, or has it after its parent's. */
        UNCLOSED_ELEMENT,
        STRAY_END_TAG,
        /** A tag, a comment or an instruction is misspelt. */
        BAD_MARKUP,
        /** An attribute lacks a quote, a value or the space before it. */
        BAD_ATTRIBUTE,
        REPEATED_ATTRIBUTE,
        UNDECLARED_PREFIX,
        /** A name or a declaration breaks the rules of namespaces. */
        BAD_NAMESPACE,
        CUT_OFF
    }

    /** The position and the reason, as in an error of the parser. */
    @Override
    public String toString() {
        return systemId.map(id -> id + ": ").orElse("") + "line " + line + ", column " + column + ": " + reason;
    }
}
