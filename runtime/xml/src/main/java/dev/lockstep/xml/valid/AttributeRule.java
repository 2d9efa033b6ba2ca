package dev.lockstep.xml.valid;

import dev.lockstep.xml.dtd.Declaration.Attribute;
import dev.lockstep.xml.syntax.Characters;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared attribute, with the form that its type demands of a value. */
record AttributeRule(Attribute declaration, Set<String> choices) {
    AttributeRule(Attribute declaration) {
        this(declaration, new HashSet<>(declaration.values()));
    }

    /** The names in a normalised value. */
    List<String> tokens(String value) {
        return isList() ? List.of(value.split(" ", -1)) : List.of(value);
    }

    /** What the value should have been, or null if it has the right form. */
    @Nullable
    String expectedInsteadOf(String value, boolean namespaces) {
        return switch (declaration.type()) {
            case CDATA -> null;
            case ENUMERATION, NOTATION -> choices.contains(value) ? null : listedChoices();
            case NMTOKEN, NMTOKENS ->
                tokens(value).stream().allMatch(AttributeRule::isNameToken) ? null : form("name token");
            case ID, IDREF, IDREFS, ENTITY, ENTITIES -> {
                if (!tokens(value).stream().allMatch(Characters::isName)) {
                    yield form("name");
                }
                yield namespaces && value.indexOf(':') >= 0 ? form("name") + " without a colon" : null;
            }
        };
    }

    private String listedChoices() {
        return MessageParts.oneOf(declaration.values().stream()
                .limit(MessageParts.MOST_CHOICES + 1)
                .map(MessageParts::quoted)
                .toList());
    }

    private String form(String token) {
        return (isList() ? "one or more " + token + "s" : "a " + token) + " (" + declaration.type() + ")";
    }

    private boolean isList() {
        Attribute.Type type = declaration.type();
        return type == Attribute.Type.IDREFS || type == Attribute.Type.ENTITIES || type == Attribute.Type.NMTOKENS;
    }

    private static boolean isNameToken(String token) {
        return !token.isEmpty() && token.codePoints().allMatch(Characters::isNamePart);
    }
}
