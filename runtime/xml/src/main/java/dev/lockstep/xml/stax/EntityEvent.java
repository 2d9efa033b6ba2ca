package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlResolver;
import javax.xml.stream.Location;
import javax.xml.stream.events.EntityDeclaration;
import org.jspecify.annotations.Nullable;

/** The declaration of a general entity, which has either a text or an external identifier. */
final class EntityEvent extends AbstractEvent implements EntityDeclaration {
    private final String name;
    private final @Nullable String text;
    private final XmlResolver.@Nullable Request external;
    private final @Nullable String notation;

    EntityEvent(
            String name,
            @Nullable String text,
            XmlResolver.@Nullable Request external,
            @Nullable String notation,
            Location location) {
        super(ENTITY_DECLARATION, location);
        this.name = name;
        this.text = text;
        this.external = external;
        this.notation = notation;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public @Nullable String getReplacementText() {
        return text;
    }

    @Override
    public @Nullable String getNotationName() {
        return notation;
    }

    @Override
    public @Nullable String getPublicId() {
        return external == null ? null : external.publicId();
    }

    @Override
    public @Nullable String getSystemId() {
        return external == null ? null : external.systemId();
    }

    @Override
    public @Nullable String getBaseURI() {
        return external == null ? null : external.baseUri();
    }

    @Override
    public String toString() {
        String definition = text == null ? externalId(getPublicId(), getSystemId()) : quoted(text, "%&\r");
        return "<!ENTITY " + name + ' ' + definition + (notation == null ? "" : " NDATA " + notation) + '>';
    }
}
