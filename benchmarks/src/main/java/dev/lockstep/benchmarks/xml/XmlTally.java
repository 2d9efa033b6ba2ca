package dev.lockstep.benchmarks.xml;

import static dev.lockstep.benchmarks.work.Answers.mix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.function.IntUnaryOperator;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What every contestant works out. Lengths are in UTF-16 units.
 *
 * @param names the length of the local names and namespaces of elements and attributes
 * @param values the length of the attributes' values
 * @param text the length of the text and CDATA inside the root
 */
record XmlTally(long elements, long attributes, long names, long values, long text) {
    long answer() {
        return mix(mix(mix(mix(elements, attributes), names), values), text);
    }

    /** Asks the JDK's SAX parser, with a handler that no contestant shares. */
    static XmlTally expectedOf(byte[] document) throws IOException, ParserConfigurationException, SAXException {
        return count(document, new Counter(unit -> 1));
    }

    /** The same, but with values and text in bytes of UTF-8. */
    static XmlTally expectedInBytesOf(byte[] document) throws IOException, ParserConfigurationException, SAXException {
        return count(
                document,
                new Counter(unit -> unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate((char) unit) ? 2 : 3));
    }

    /** The part of {@link #names} that is the namespaces of elements without a prefix. */
    static long defaultNamespacesOf(byte[] document) throws IOException, ParserConfigurationException, SAXException {
        Counter counter = new Counter(unit -> 1);
        count(document, counter);
        return counter.defaultNamespaces;
    }

    private static XmlTally count(byte[] document, Counter counter)
            throws IOException, ParserConfigurationException, SAXException {
        SAXParserFactory.newDefaultNSInstance().newSAXParser().parse(new ByteArrayInputStream(document), counter);
        return new XmlTally(counter.elements, counter.attributes, counter.names, counter.values, counter.text);
    }

    private static final class Counter extends DefaultHandler {
        private final IntUnaryOperator width;
        long elements;
        long attributes;
        long names;
        long defaultNamespaces;
        long values;
        long text;

        Counter(IntUnaryOperator width) {
            this.width = width;
        }

        @Override
        public void startElement(String namespace, String localName, String name, Attributes all) {
            elements++;
            attributes += all.getLength();
            names += namespace.length() + localName.length();
            defaultNamespaces += name.equals(localName) ? namespace.length() : 0;
            for (int i = 0; i < all.getLength(); i++) {
                names += all.getURI(i).length() + all.getLocalName(i).length();
                values += all.getValue(i).chars().map(width).sum();
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text += CharBuffer.wrap(characters, start, length)
                    .chars()
                    .map(width)
                    .sum();
        }

        @Override
        public void ignorableWhitespace(char[] characters, int start, int length) {
            characters(characters, start, length);
        }

        @Override
        public InputSource resolveEntity(String publicId, String systemId) {
            return new InputSource(new StringReader(""));
        }
    }
}
