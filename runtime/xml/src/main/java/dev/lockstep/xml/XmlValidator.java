package dev.lockstep.xml;

import java.util.function.Consumer;

/**
 * Rules that a document is checked against while it is parsed, such as a schema. Install one with {@link
 * XmlOptions#withValidator}. Parsers on several threads may share it.
 */
@FunctionalInterface
public interface XmlValidator {
    /** Starts on one document. What {@code errors} throws must be let through: it ends the parse. */
    Check begin(Consumer<XmlValidityException> errors);

    /** The validation of one document. */
    @FunctionalInterface
    interface Check {
        /** Sees each node before the application does, also those that it skips. The last is {@code END_DOCUMENT}. */
        void node(XmlNode node);

        /** Is told, before the root element, of each unparsed entity that the DTD declares. */
        default void unparsedEntity(String name) {}
    }
}
