package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.TypeInfoProvider;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** One document's validation against an XML Schema. */
final class XsdCheck extends NodeEvents {
    /** The JDK tells of a bad value twice: first why it is bad, then with one of these codes whose it is. */
    private static final Pattern OWNER_OF_VALUE =
            Pattern.compile("cvc-(attribute\\.3|type\\.3\\.1\\.3|complex-type\\.2\\.2):");

    private static final Pattern REASON_OF_VALUE = Pattern.compile("cvc-([a-zA-Z]+-valid|id\\.2)|Undeclared");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final String DANGLING = "cvc-id.1:";
    private static final String IDENTITY_CONSTRAINTS =
            "http://apache.org/xml/features/validation/identity-constraint-checking";

    private final ValidatorHandler validator;
    private final XMLFilterImpl filter;

    /** Whether the last error was about a stand-in, so that one which only names its owner is too. */
    private boolean afterStandIn;

    /** The first reference to each ID. The JDK finds those that dangle only at the end, and keeps no positions. */
    private final Map<String, Origin> references = new HashMap<>();

    XsdCheck(
            Schema schema,
            @Nullable Declarations declarations,
            boolean lengthsHidden,
            Consumer<XmlValidityException> errors) {
        super(errors);
        validator = schema.newValidatorHandler();
        filter = declarations == null
                ? new XMLFilterImpl()
                : new ValueFilter(declarations, new BuiltInTypes(schema), lengthsHidden, this);
        filter.setContentHandler(validator);
        validator.setErrorHandler(this);
        validator.setContentHandler(new References());
        try {
            validator.setProperty(Xsd.LOCALE, Locale.ROOT);
            validator.setFeature(IDENTITY_CONSTRAINTS, declarations == null);
        } catch (SAXException impossible) {
            throw new IllegalStateException("The JDK's validator lacks a setting", impossible);
        }
    }

    @Override
    ContentHandler content() {
        return filter;
    }

    @Override
    void declareEntity(String name) throws SAXException {
        ((DTDHandler) validator).unparsedEntityDecl(name, null, "", "");
    }

    @Override
    public void error(SAXParseException error) {
        String reason = String.valueOf(error.getMessage());
        boolean dropped = afterStandIn && reason.startsWith("cvc-complex-type.2.2:");
        afterStandIn = reason.contains(ValueFilter.STAND_IN)
                && REASON_OF_VALUE.matcher(reason).lookingAt();
        if (dropped || reason.contains(ValueFilter.STAND_IN)) {
            return;
        }
        Origin at = place;
        if (reason.startsWith(DANGLING)) {
            at = references.getOrDefault(reason.substring(reason.indexOf('\'') + 1, reason.lastIndexOf('\'')), place);
        } else if (OWNER_OF_VALUE.matcher(reason).lookingAt()
                && !found.isEmpty()
                && REASON_OF_VALUE.matcher(found.get(found.size() - 1).reason()).lookingAt()) {
            reason += " " + found.remove(found.size() - 1).reason();
        }
        found.add(at.invalid(reason));
    }

    private final class References extends DefaultHandler {
        private final StringBuilder text = new StringBuilder();
        private boolean inReference;

        @Override
        public void startElement(String namespace, String localName, String name, Attributes given) {
            TypeInfoProvider types = validator.getTypeInfoProvider();
            for (int i = 0; i < given.getLength(); i++) {
                if (isReference(types.getAttributeTypeInfo(i))) {
                    note(given.getValue(i));
                }
            }
            inReference = isReference(types.getElementTypeInfo());
            text.setLength(0);
        }

        @Override
        public void characters(char[] chars, int start, int length) {
            if (inReference) {
                text.append(chars, start, length);
            }
        }

        @Override
        public void endElement(String namespace, String localName, String name) {
            if (inReference) {
                note(text);
                inReference = false;
            }
        }

        private void note(CharSequence ids) {
            BLANKS.splitAsStream(ids).forEach(id -> references.putIfAbsent(id, place));
        }

        private static boolean isReference(@Nullable TypeInfo type) {
            int anyWay = TypeInfo.DERIVATION_RESTRICTION | TypeInfo.DERIVATION_EXTENSION | TypeInfo.DERIVATION_LIST;
            return type != null && type.isDerivedFrom(XMLConstants.W3C_XML_SCHEMA_NS_URI, "IDREF", anyWay);
        }
    }
}
