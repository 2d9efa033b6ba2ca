package dev.lockstep.benchmarks.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Reads through one StAX factory. Text never becomes a string; an attribute's value can be had in no other way. */
final class StaxTallier {
    private final XMLInputFactory factory;

    StaxTallier(XMLInputFactory factory) {
        this.factory = factory;
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        if (factory instanceof XMLInputFactory2 tunable) {
            tunable.configureForSpeed();
        }
    }

    long read(InputStream document) throws XMLStreamException {
        long elements = 0;
        long attributes = 0;
        long names = 0;
        long values = 0;
        long text = 0;
        int depth = 0;
        XMLStreamReader reader = factory.createXMLStreamReader(document);
        for (int type = reader.next(); type != END_DOCUMENT; type = reader.next()) {
            if (type == START_ELEMENT) {
                int count = reader.getAttributeCount();
                depth++;
                elements++;
                attributes += count;
                names +=
                        length(reader.getNamespaceURI()) + reader.getLocalName().length();
                for (int i = 0; i < count; i++) {
                    names += length(reader.getAttributeNamespace(i))
                            + reader.getAttributeLocalName(i).length();
                    values += reader.getAttributeValue(i).length();
                }
            } else if (type == END_ELEMENT) {
                depth--;
            } else if (depth > 0 && (type == CHARACTERS || type == CDATA || type == SPACE)) {
                text += reader.getTextLength();
            }
        }
        reader.close(); // Gives the factory its buffers and symbols back.
        return new XmlTally(elements, attributes, names, values, text).answer();
    }

    private static int length(@Nullable String namespace) {
        return namespace == null ? 0 : namespace.length();
    }
}
