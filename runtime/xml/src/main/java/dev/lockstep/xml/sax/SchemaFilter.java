package dev.lockstep.xml.sax;

import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/** Puts the validator of a JAXP schema between one parse and the application's content handler. */
final class SchemaFilter {
    private final ValidatorHandler validator;
    private final Handlers handlers;

    SchemaFilter(Schema schema, Handlers handlers) {
        this.validator = schema.newValidatorHandler();
        this.handlers = handlers;
        forbid(XMLConstants.ACCESS_EXTERNAL_SCHEMA);
        forbid(XMLConstants.ACCESS_EXTERNAL_DTD);
    }

    /** Lets a document's hints name schemas, which only these documents supply. */
    SchemaFilter resolvingThrough(SchemaDocuments documents) {
        validator.setResourceResolver(documents);
        return this;
    }

    /** The application may have changed its handlers since the last event. */
    ContentHandler content() {
        validator.setContentHandler(handlers.content);
        if (!handlers.errors().equals(validator.getErrorHandler())) {
            validator.setErrorHandler(handlers.errors());
        }
        return validator;
    }

    void declareEntities(Dtd dtd) throws SAXException {
        for (Declaration declaration : dtd.declarations()) {
            if (declaration instanceof Declaration.UnparsedEntity entity && validator instanceof DTDHandler handler) {
                handler.unparsedEntityDecl(
                        entity.name(),
                        entity.request().publicId(),
                        entity.request().systemId(),
                        entity.notation());
            }
        }
    }

    /** Keeps a document's {@code schemaLocation} from opening anything. */
    private void forbid(String access) {
        try {
            validator.setProperty(access, "");
        } catch (SAXNotRecognizedException | SAXNotSupportedException ignored) {
            // A validator of another schema language has no such hints.
        }
    }
}
