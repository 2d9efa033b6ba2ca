package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import org.jspecify.annotations.Nullable;

/** A position in a document or a schema. */
record FilePosition(@Nullable String systemId, long line, long column, long offset) {
    static FilePosition of(XmlNode node) {
        return new FilePosition(node.systemId().orElse(null), node.line(), node.column(), node.offset());
    }

    XmlException fatal(String reason) {
        return new XmlException(reason, systemId, line, column, offset);
    }

    XmlValidityException invalid(String reason) {
        return new XmlValidityException(reason, systemId, line, column, offset);
    }
}
