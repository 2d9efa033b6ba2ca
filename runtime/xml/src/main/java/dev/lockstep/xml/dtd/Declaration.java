package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlResolver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a DTD says. Of an entity or an attribute that is declared twice, only the first declaration is listed.
 *
 * <p>Entities are named as in SAX: {@code %name} is a parameter entity, and {@code [dtd]} the external subset. System
 * identifiers are as written, and public ones normalised.
 */
public sealed interface Declaration {
    String EXTERNAL_SUBSET = "[dtd]";

    record Element(String name, ContentModel model, DeclarationPosition origin) implements Declaration {}

    /**
     * One attribute of an {@code ATTLIST}.
     *
     * @param values the choices of an enumeration or a notation type
     * @param defaultValue normalised
     */
    record Attribute(
            String element,
            String name,
            Type type,
            List<String> values,
            Presence presence,
            @Nullable String defaultValue,
            DeclarationPosition origin)
            implements Declaration {
        public enum Type {
            CDATA,
            ID,
            IDREF,
            IDREFS,
            ENTITY,
            ENTITIES,
            NMTOKEN,
            NMTOKENS,
            NOTATION,
            ENUMERATION
        }

        public enum Presence {
            REQUIRED,
            IMPLIED,
            FIXED,
            DEFAULTED
        }

        /** As SAX declares it: {@code ID}, {@code (a|b)} or {@code NOTATION (a|b)}. */
        public String typeText() {
            return switch (type) {
                case ENUMERATION -> "(" + String.join("|", values) + ")";
                case NOTATION -> "NOTATION (" + String.join("|", values) + ")";
                default -> type.name();
            };
        }

        /** {@code #REQUIRED}, {@code #IMPLIED}, {@code #FIXED}, or null for a plain default. */
        public @Nullable String mode() {
            return presence == Presence.DEFAULTED ? null : "#" + presence;
        }
    }

    /** The value is the replacement text. */
    record InternalEntity(String name, String value) implements Declaration {}

    record ExternalEntity(String name, XmlResolver.Request request) implements Declaration {}

    record UnparsedEntity(String name, XmlResolver.Request request, String notation, DeclarationPosition origin)
            implements Declaration {}

    /** It has at least one of the two identifiers. */
    record Notation(
            String name,
            @Nullable String publicId,
            @Nullable String systemId,
            @Nullable String baseUri,
            DeclarationPosition origin)
            implements Declaration {}

    record Comment(String text) implements Declaration {}

    record Instruction(String target, String data) implements Declaration {}

    /** Of the external subset, or of a parameter entity that is referred to between declarations. */
    record StartEntity(String name) implements Declaration {}

    record EndEntity(String name) implements Declaration {}

    /** An entity that was not read: the resolver did not open it, or it is undeclared and that is no fatal error. */
    record SkippedEntity(String name) implements Declaration {}
}
