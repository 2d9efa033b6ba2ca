package dev.lockstep.xml.stax;

import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import org.jspecify.annotations.Nullable;

/** A DOCTYPE, with its entities and notations. */
final class DoctypeEvent extends AbstractEvent implements DTD {
    private final String text;
    private final List<EntityDeclaration> entities;
    private final List<NotationDeclaration> notations;

    DoctypeEvent(
            String text, List<EntityDeclaration> entities, List<NotationDeclaration> notations, Location location) {
        super(XMLStreamConstants.DTD, location);
        this.text = text;
        this.entities = entities;
        this.notations = notations;
    }

    @Override
    public String getDocumentTypeDeclaration() {
        return text;
    }

    @Override
    public @Nullable Object getProcessedDTD() {
        return null;
    }

    @Override
    public List<EntityDeclaration> getEntities() {
        return entities;
    }

    @Override
    public List<NotationDeclaration> getNotations() {
        return notations;
    }

    @Override
    public String toString() {
        return text;
    }
}
