package dev.lockstep.benchmarks.xml;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads through one SAX parser. */
final class SaxTallier extends DefaultHandler {
    private final XMLReader parser;
    private final long unreported;
    private long elements;
    private long attributes;
    private long names;
    private long values;
    private long text;
    private int depth;

    /** {@code unreported} is the length of the namespaces that the parser is known to leave out. */
    SaxTallier(XMLReader parser, long unreported) {
        this.unreported = unreported;
        this.parser = parser;
        parser.setContentHandler(this);
        parser.setEntityResolver((publicId, systemId) -> new InputSource(InputStream.nullInputStream()));
    }

    long read(InputStream document) throws IOException, SAXException {
        elements = 0;
        attributes = 0;
        names = unreported;
        values = 0;
        text = 0;
        parser.parse(new InputSource(document));
        return new XmlTally(elements, attributes, names, values, text).answer();
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes all) {
        int count = all.getLength();
        depth++;
        elements++;
        attributes += count;
        names += length(namespace) + localName.length();
        for (int i = 0; i < count; i++) {
            names += length(all.getURI(i)) + all.getLocalName(i).length();
            values += all.getValue(i).length();
        }
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        depth--;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text += depth > 0 ? length : 0;
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }

    private static int length(@Nullable String namespace) {
        return namespace == null ? 0 : namespace.length();
    }
}
