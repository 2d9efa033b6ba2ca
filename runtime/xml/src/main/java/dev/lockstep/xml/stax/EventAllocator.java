package dev.lockstep.xml.stax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.NotationDeclaration;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.XMLEventAllocator;
import javax.xml.stream.util.XMLEventConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the events of one reader, with the JDK's event factory wherever that can say all there is to say. */
final class EventAllocator implements XMLEventAllocator {
    private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    private final Deque<FixedContext> open = new ArrayDeque<>();
    private final Map<String, EntityDeclaration> entities = new HashMap<>();

    @Override
    public XMLEventAllocator newInstance() {
        return new EventAllocator();
    }

    @Override
    public void allocate(XMLStreamReader reader, XMLEventConsumer consumer) throws XMLStreamException {
        consumer.add(allocate(reader));
    }

    @Override
    public XMLEvent allocate(XMLStreamReader reader) throws XMLStreamException {
        Location at = FixedLocation.copyOf(reader.getLocation());
        events.setLocation(at);
        return switch (reader.getEventType()) {
            case XMLStreamConstants.START_ELEMENT -> startElement(reader, at);
            case XMLStreamConstants.END_ELEMENT -> endElement(reader);
            case XMLStreamConstants.CHARACTERS -> events.createCharacters(reader.getText());
            case XMLStreamConstants.CDATA -> events.createCData(reader.getText());
            case XMLStreamConstants.SPACE -> events.createIgnorableSpace(reader.getText());
            case XMLStreamConstants.COMMENT -> events.createComment(reader.getText());
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                events.createProcessingInstruction(reader.getPITarget(), reader.getPIData());
            case XMLStreamConstants.ENTITY_REFERENCE ->
                events.createEntityReference(reader.getLocalName(), entities.get(reader.getLocalName()));
            case XMLStreamConstants.DTD -> doctype(reader, at);
            case XMLStreamConstants.START_DOCUMENT -> new StartDocumentEvent(reader, at);
            case XMLStreamConstants.END_DOCUMENT -> events.createEndDocument();
            default -> throw StaxErrors.expected("an event of a document", reader.getEventType(), at);
        };
    }

    private XMLEvent startElement(XMLStreamReader reader, Location at) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.add(new AttributeEvent(
                    reader.getAttributeName(i),
                    reader.getAttributeValue(i),
                    reader.getAttributeType(i),
                    reader.isAttributeSpecified(i),
                    at));
        }
        List<Namespace> namespaces = namespaces(reader);
        Map<String, String> declared = new LinkedHashMap<>();
        namespaces.forEach(namespace -> declared.put(namespace.getPrefix(), namespace.getNamespaceURI()));
        FixedContext scope = (open.isEmpty() ? outerScope(reader) : open.element()).with(declared);
        open.push(scope);
        QName name = reader.getName();
        return events.createStartElement(
                name.getPrefix(),
                name.getNamespaceURI(),
                name.getLocalPart(),
                attributes.iterator(),
                namespaces.iterator(),
                scope);
    }

    /** Events may begin in the middle of a document. */
    private static FixedContext outerScope(XMLStreamReader reader) {
        return reader.getNamespaceContext() instanceof LiveContext live
                ? live.reader().outerScope()
                : FixedContext.EMPTY;
    }

    private XMLEvent endElement(XMLStreamReader reader) {
        open.poll();
        return events.createEndElement(reader.getName(), namespaces(reader).iterator());
    }

    private List<Namespace> namespaces(XMLStreamReader reader) {
        List<Namespace> namespaces = new ArrayList<>();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            String prefix = reader.getNamespacePrefix(i);
            String uri = Objects.requireNonNullElse(reader.getNamespaceURI(i), "");
            namespaces.add(
                    prefix == null || prefix.isEmpty()
                            ? events.createNamespace(uri)
                            : events.createNamespace(prefix, uri));
        }
        return namespaces;
    }

    private XMLEvent doctype(XMLStreamReader reader, Location at) {
        List<EntityDeclaration> declared = listOf(EntityDeclaration.class, reader.getProperty(StreamReader.ENTITIES));
        declared.forEach(entity -> entities.put(entity.getName(), entity));
        return new DoctypeEvent(
                reader.getText(),
                declared,
                listOf(NotationDeclaration.class, reader.getProperty(StreamReader.NOTATIONS)),
                at);
    }

    private static <T> List<T> listOf(Class<T> type, @Nullable Object property) {
        return property instanceof List<?> list ? list.stream().map(type::cast).toList() : List.of();
    }
}
