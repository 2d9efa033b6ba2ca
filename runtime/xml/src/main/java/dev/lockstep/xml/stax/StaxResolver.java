package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.jaxp.ResolverException;
import dev.lockstep.xml.jaxp.SystemIds;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.stream.StreamSource;

/** Asks the application's resolver for external entities. Unlike in other parsers, a null answer leaves the entity unread. */
record StaxResolver(Configuration configuration) implements XmlResolver {
    @Override
    public Optional<XmlInput> resolve(Request request) {
        XMLResolver resolver = configuration.resolver();
        if (resolver == null
                || !configuration.isOn(XMLInputFactory.SUPPORT_DTD)
                || !configuration.isOn(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES)) {
            return Optional.empty();
        }
        try {
            Object answer = resolver.resolveEntity(request.publicId(), request.systemId(), request.baseUri(), null);
            return answer == null ? Optional.empty() : Optional.of(inputOf(answer));
        } catch (XMLStreamException fromResolver) {
            throw new ResolverException(fromResolver);
        }
    }

    private XmlInput inputOf(Object answer) throws XMLStreamException {
        if (answer instanceof InputStream stream) {
            return XmlInput.of(stream);
        } else if (answer instanceof Reader reader) {
            return XmlInput.of(reader);
        } else if (answer instanceof StreamSource source) {
            return open(source);
        } else if (answer instanceof XMLStreamReader reader) {
            return written(EventReader.of(reader, new EventAllocator()));
        } else if (answer instanceof XMLEventReader events) {
            return written(events);
        }
        throw new MalformedException("the resolver gave a " + answer.getClass().getName()
                + ", and must give an InputStream, Reader, StreamSource, XMLStreamReader or XMLEventReader");
    }

    private XmlInput open(StreamSource source) throws XMLStreamException {
        if (source.getReader() == null && source.getInputStream() == null && source.getSystemId() != null) {
            String refusal = SystemIds.refusal(
                    source.getSystemId(), XMLConstants.ACCESS_EXTERNAL_DTD, configuration.allowedProtocols());
            if (refusal != null) {
                throw new MalformedException(refusal);
            }
        }
        return StaxSource.of(source).input();
    }

    private static XmlInput written(XMLEventReader events) throws XMLStreamException {
        StringWriter xml = new StringWriter();
        XMLEventWriter writer = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(xml);
        while (events.hasNext()) {
            XMLEvent event = events.nextEvent();
            if (!event.isStartDocument() && event.getEventType() != XMLStreamConstants.DTD) {
                writer.add(event);
            }
        }
        writer.close();
        events.close();
        return XmlInput.ofText(xml.toString());
    }
}
