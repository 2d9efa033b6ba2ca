package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlValidator;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Compiles XML Schema with the JDK. */
final class Xsd {
    /** The JDK's messages are in English, like ours, whatever the default locale. */
    static final String LOCALE = "http://apache.org/xml/properties/locale";

    private Xsd() {}

    static XmlValidator compile(SchemaFile root, SchemaFiles files) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        // Otherwise a second import of a namespace is dropped without a word.
        factory.setFeature("http://apache.org/xml/features/honour-all-schemaLocations", true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(LOCALE, Locale.ROOT);
        factory.setErrorHandler(files);
        factory.setResourceResolver((type, namespace, publicId, location, base) ->
                location == null ? null : input(files.referredTo(location, base), files));
        Schema schema = factory.newSchema(new StreamSource(new StringReader(root.text()), files.alias(root)));
        return errors -> new XsdCheck(schema.newValidatorHandler(), errors);
    }

    private static LSInput input(SchemaFile file, SchemaFiles files) {
        try {
            DOMImplementationLS dom = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            LSInput input = dom.createLSInput();
            input.setCharacterStream(new StringReader(file.text()));
            input.setSystemId(files.alias(file));
            return input;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException("The JDK has no DOM", impossible);
        }
    }
}
