package dev.lockstep.xml;

import org.jspecify.annotations.Nullable;

/** A document is well-formed, but breaks a rule of its DTD or schema. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlValidityException extends XmlException {
    private static final long serialVersionUID = 1;

    public XmlValidityException(String reason, @Nullable String systemId, long line, long column, long offset) {
        super(reason, systemId, line, column, offset);
    }

    /** At the place where the node starts. */
    public XmlValidityException(String reason, XmlNode node) {
        this(reason, node.systemId().orElse(null), node.line(), node.column(), node.offset());
    }
}
