package dev.lockstep.xml.tools.schema;

import com.sun.xml.xsom.parser.XMLParser;
import com.sun.xml.xsom.parser.XSOMParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Has XSOM read the files that the JDK has compiled. */
final class XsomReader extends XMLFilterImpl {
    /** XSOM takes only URLs. It opens none of them. */
    private static final String URL = "file:/";

    private static final String LOCATION = "schemaLocation";

    private final SchemaFiles files;
    private final String alias;

    /** The depth within an element that XSOM is not shown. */
    private int hidden;

    private XsomReader(SchemaFiles files, String alias) {
        this.files = files;
        this.alias = alias;
    }

    /** Nothing for a schema that XSOM cannot follow, such as one that refers to the schema for schemas. */
    static Optional<Declarations> read(List<SchemaFile> roots, SchemaFiles files) {
        XMLParser fromFiles = (source, handler, unusedErrors, unusedResolver) -> parse(source, handler, files);
        XSOMParser parser = new XSOMParser(fromFiles);
        parser.setErrorHandler(new DefaultHandler());
        try {
            for (SchemaFile root : roots) {
                parser.parse(new InputSource(URL + files.alias(root)));
            }
            return Optional.ofNullable(parser.getResult()).map(Declarations::new);
        } catch (SAXException | InternalError unresolved) {
            return Optional.empty();
        }
    }

    private static void parse(InputSource source, ContentHandler handler, SchemaFiles files)
            throws IOException, SAXException {
        String alias = source.getSystemId().substring(URL.length());
        // Only XSOM's own schema of the built-in types comes as a stream.
        if (source.getByteStream() == null) {
            source.setCharacterStream(new StringReader(files.file(alias).text()));
        }
        XsomReader reader = new XsomReader(files, alias);
        try {
            reader.setParent(
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException("The JDK has no SAX", impossible);
        }
        reader.setContentHandler(handler);
        reader.parse(source);
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes given) throws SAXException {
        String location = given.getValue(LOCATION);
        boolean opensNothing = localName.equals("import")
                && (location == null || XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(given.getValue("namespace")));
        if (hidden > 0 || opensNothing || localName.equals("annotation")) {
            hidden++;
            return;
        }
        AttributesImpl attributes = new AttributesImpl(given);
        if (location != null) {
            attributes.setValue(
                    attributes.getIndex(LOCATION), URL + files.alias(files.referredTo(location.strip(), alias)));
        }
        super.startElement(namespace, localName, name, attributes);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        // Only annotations have text.
    }

    @Override
    public void endElement(String namespace, String localName, String name) throws SAXException {
        if (hidden > 0) {
            hidden--;
        } else {
            super.endElement(namespace, localName, name);
        }
    }
}
