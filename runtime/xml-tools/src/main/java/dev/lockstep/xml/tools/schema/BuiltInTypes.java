package dev.lockstep.xml.tools.schema;

import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Asks the JDK whether a text is a value of a built-in type. It serves one document. */
final class BuiltInTypes extends DefaultHandler {
    private static final Set<String> ANY_TEXT = Set.of("anySimpleType", "string", "normalizedString", "token");

    private final Schema schema;
    private @Nullable ValidatorHandler validator;
    private boolean refused;

    /** Any schema will do, since all have these types. */
    BuiltInTypes(Schema schema) {
        this.schema = schema;
    }

    boolean accepts(String type, String value) {
        if (ANY_TEXT.contains(type)) {
            return true;
        }
        AttributesImpl typed = new AttributesImpl();
        typed.addAttribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", "xsi:type", "CDATA", "xs:" + type);
        try {
            if (validator == null) {
                validator = schema.newValidatorHandler();
                validator.setErrorHandler(this);
            }
            refused = false;
            validator.startDocument();
            validator.startPrefixMapping("xs", XMLConstants.W3C_XML_SCHEMA_NS_URI);
            validator.startElement(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "value", "xsi:value", typed);
            validator.characters(value.toCharArray(), 0, value.length());
            validator.endElement(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "value", "xsi:value");
            validator.endDocument();
            return !refused;
        } catch (SAXException impossible) {
            throw new IllegalStateException("The JDK's validator gave up on a value", impossible);
        }
    }

    @Override
    public void error(SAXParseException error) {
        refused = true;
    }
}
