package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlException;
import org.jspecify.annotations.Nullable;

/**
 * Where a declaration begins. For one in an internal parameter entity, that is where the entity was referred to.
 *
 * @param external whether it is in the external subset or in any parameter entity, so that a standalone document may not
 *     rely on it
 */
public record DeclarationPosition(@Nullable String systemId, long line, long column, long offset, boolean external) {
    public XmlException error(String reason) {
        return new XmlException(reason, systemId, line, column, offset);
    }
}
