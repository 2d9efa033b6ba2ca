package dev.lockstep.xml.internal.produce;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import org.jspecify.annotations.Nullable;

/** A place in the true source of produced XML. Few are ever asked for their line, so it may be worked out then. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface Origin {
    long line();

    long column();

    long offset();

    /** Null if the place is in the source that the input itself names. */
    default @Nullable String systemId() {
        return null;
    }

    default XmlException error(String reason) {
        return new XmlException(reason, systemId(), line(), column(), offset());
    }

    default XmlValidityException invalid(String reason) {
        return new XmlValidityException(reason, systemId(), line(), column(), offset());
    }

    /** Where the current node starts. */
    static Origin of(XmlNode node) {
        return new At(node.line(), node.column(), node.offset(), node.systemId().orElse(null));
    }

    /** A place that is known already. */
    record At(long line, long column, long offset, @Nullable String systemId) implements Origin {}
}
