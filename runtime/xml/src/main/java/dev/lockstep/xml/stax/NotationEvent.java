package dev.lockstep.xml.stax;

import javax.xml.stream.Location;
import javax.xml.stream.events.NotationDeclaration;
import org.jspecify.annotations.Nullable;

/** The declaration of a notation. */
final class NotationEvent extends AbstractEvent implements NotationDeclaration {
    private final String name;
    private final @Nullable String publicId;
    private final @Nullable String systemId;

    NotationEvent(String name, @Nullable String publicId, @Nullable String systemId, Location location) {
        super(NOTATION_DECLARATION, location);
        this.name = name;
        this.publicId = publicId;
        this.systemId = systemId;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public @Nullable String getPublicId() {
        return publicId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }

    @Override
    public String toString() {
        return "<!NOTATION " + name + ' ' + externalId(publicId, systemId) + '>';
    }
}
