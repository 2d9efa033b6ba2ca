package dev.lockstep.cli.bind.read;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Shows one file to XSOM as SAX events from our own reader, so that the library opens and expands nothing. */
final class SchemaEvents {
    /** Sees each element of XML Schema outside annotations, and may change its attributes. */
    @FunctionalInterface
    interface Censor {
        /** Whether XSOM is to see the element. */
        boolean admits(XmlNode element, AttributesImpl attributes) throws IOException;
    }

    /** XSOM recurses on a schema's elements. */
    private static final int MAX_DEPTH = 500;

    /** XSOM knows only XML Schema 1.0. These parts of 1.1 narrow what is valid, and a binding does not validate. */
    private static final Set<String> CONSTRAINTS = Set.of("assert", "assertion", "explicitTimezone");

    private final XmlReader reader;
    private final ContentHandler handler;
    private final Censor censor;
    private final LocatorImpl place = new LocatorImpl();
    private final Deque<List<String>> declared = new ArrayDeque<>();

    SchemaEvents(XmlReader reader, String systemId, ContentHandler handler, Censor censor) {
        this.reader = reader;
        this.handler = handler;
        this.censor = censor;
        place.setSystemId(systemId);
    }

    void send() throws IOException, SAXException {
        handler.setDocumentLocator(place);
        handler.startDocument();
        int annotation = Integer.MAX_VALUE;
        while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
            switch (reader.kind()) {
                case START_ELEMENT -> {
                    if (declared.size() <= annotation) {
                        annotation = reader.localName().equals("annotation") ? declared.size() : Integer.MAX_VALUE;
                    }
                    start(declared.size() > annotation);
                }
                case END_ELEMENT -> end();
                case TEXT, CDATA -> {
                    char[] text = reader.text().toString().toCharArray();
                    handler.characters(text, 0, text.length);
                }
                default -> {}
            }
        }
        handler.endDocument();
    }

    static XmlException error(XmlNode at, String reason) {
        return new XmlException(reason, at.systemId().orElse(null), at.line(), at.column(), at.offset());
    }

    private void start(boolean inAnnotation) throws IOException, SAXException {
        boolean ours = !inAnnotation && reader.namespace().equals(W3C_XML_SCHEMA_NS_URI);
        if (declared.isEmpty() && !(ours && reader.localName().equals("schema"))) {
            throw error(reader, "this is not an XML Schema: its root is <" + reader.name() + ">");
        } else if (declared.size() == MAX_DEPTH) {
            throw error(reader, "a schema's elements may be nested at most " + MAX_DEPTH + " deep");
        }
        place.setLineNumber((int) reader.line());
        place.setColumnNumber((int) reader.column());
        AttributesImpl attributes = new AttributesImpl();
        for (int i = 0; i < reader.attributeCount(); i++) {
            String value = reader.attributeValue(i).toString();
            attributes.addAttribute(
                    reader.attributeNamespace(i),
                    reader.attributeLocalName(i),
                    reader.attributeName(i),
                    "CDATA",
                    value);
        }
        if (ours && (CONSTRAINTS.contains(reader.localName()) || !censor.admits(reader, attributes))) {
            skip();
            return;
        }
        List<String> prefixes = new ArrayList<>();
        for (int i = 0; i < reader.declarationCount(); i++) {
            prefixes.add(reader.declaredPrefix(i));
            handler.startPrefixMapping(reader.declaredPrefix(i), reader.declaredNamespace(i));
        }
        declared.push(prefixes);
        handler.startElement(reader.namespace(), reader.localName(), reader.name(), attributes);
    }

    private void end() throws SAXException {
        handler.endElement(reader.namespace(), reader.localName(), reader.name());
        for (String prefix : declared.pop()) {
            handler.endPrefixMapping(prefix);
        }
    }

    private void skip() throws IOException {
        for (int open = 1; open > 0; ) {
            XmlNode.Kind kind = reader.next();
            open += kind == XmlNode.Kind.START_ELEMENT ? 1 : kind == XmlNode.Kind.END_ELEMENT ? -1 : 0;
        }
    }
}
