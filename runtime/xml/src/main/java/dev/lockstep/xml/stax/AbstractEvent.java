package dev.lockstep.xml.stax;

import java.io.IOException;
import java.io.Writer;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** The base of the events that the JDK's factory cannot make in full: attributes, the DOCTYPE and its declarations. */
abstract class AbstractEvent implements XMLEvent {
    private final int type;
    private final Location location;

    AbstractEvent(int type, Location location) {
        this.type = type;
        this.location = location;
    }

    /** Quotes a value so that it reads back the same: each of the special characters becomes a reference. */
    static String quoted(String value, String special) {
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char next = value.charAt(i);
            if (next == '"' || special.indexOf(next) >= 0) {
                text.append("&#").append((int) next).append(';');
            } else {
                text.append(next);
            }
        }
        return text.append('"').toString();
    }

    static String externalId(@Nullable String publicId, @Nullable String systemId) {
        String keyword = publicId == null ? "SYSTEM" : "PUBLIC \"" + publicId + '"';
        if (systemId == null) {
            return keyword;
        }
        char quote = systemId.contains("\"") ? '\'' : '"';
        return keyword + ' ' + quote + systemId + quote;
    }

    /** The event as XML. */
    @Override
    public abstract String toString();

    @Override
    public void writeAsEncodedUnicode(Writer writer) throws XMLStreamException {
        try {
            writer.write(toString());
        } catch (IOException error) {
            throw new XMLStreamException(error);
        }
    }

    @Override
    public int getEventType() {
        return type;
    }

    @Override
    public Location getLocation() {
        return location;
    }

    @Override
    public @Nullable QName getSchemaType() {
        return null;
    }

    @Override
    public boolean isAttribute() {
        return type == ATTRIBUTE;
    }

    @Override
    public boolean isNamespace() {
        return false;
    }

    @Override
    public boolean isStartElement() {
        return false;
    }

    @Override
    public boolean isEndElement() {
        return false;
    }

    @Override
    public boolean isEntityReference() {
        return false;
    }

    @Override
    public boolean isProcessingInstruction() {
        return false;
    }

    @Override
    public boolean isCharacters() {
        return false;
    }

    @Override
    public boolean isStartDocument() {
        return false;
    }

    @Override
    public boolean isEndDocument() {
        return false;
    }

    @Override
    public StartElement asStartElement() {
        return (StartElement) this;
    }

    @Override
    public EndElement asEndElement() {
        return (EndElement) this;
    }

    @Override
    public Characters asCharacters() {
        return (Characters) this;
    }
}
