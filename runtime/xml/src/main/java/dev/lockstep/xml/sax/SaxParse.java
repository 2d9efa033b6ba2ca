package dev.lockstep.xml.sax;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.dtd.UnreadReason;
import dev.lockstep.xml.engine.DtdPolicy;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.jaxp.CharDecoder;
import dev.lockstep.xml.jaxp.ElementContent;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.jaxp.Positions;
import dev.lockstep.xml.jaxp.ResolverException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;

/** Turns the nodes of one document into calls of the handlers. */
final class SaxParse {
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private final EngineLease lease;
    private final Engine engine;
    private final CharDecoder chars;
    private final SaxSettings settings;
    private final Handlers handlers;
    private final SaxResolver resolution;
    private final EngineLocator position;
    private final TagAttributes attributes;
    private final boolean namespaces;
    private @Nullable SchemaFilter filter;

    /** Until the root: the DTD's errors, while it is open whether the document is for a DTD or a schema. Otherwise null. */
    private @Nullable List<XmlException> undecided;

    private boolean heedsDtd = true;

    /** Null without a DTD. */
    private @Nullable ElementContent elementContent;

    private boolean inCdata;

    /** Whether the latest skipped entity is one that a DTD which was read in full does not declare. */
    private boolean undeclared;

    SaxParse(
            EngineLease lease, SaxSettings settings, Handlers handlers, InputSource source, @Nullable String systemId) {
        this.lease = lease;
        this.engine = lease.engine();
        this.chars = lease.chars();
        this.settings = settings;
        this.handlers = handlers;
        this.resolution = new SaxResolver(settings, handlers, source, systemId);
        this.position = new EngineLocator(engine, resolution, source.getPublicId());
        this.attributes = new TagAttributes(engine, settings);
        this.namespaces = settings.has(Feature.NAMESPACES);
        Schema schema = settings.schema();
        this.filter = schema == null ? null : new SchemaFilter(schema, handlers);
    }

    void run(XmlInput document) throws IOException, SAXException {
        try {
            lease.open(document, resolution);
            engine.follow(new DtdPolicy(true, true, this::skips, resolution));
            if (settings.wantsXmlSchema()) {
                validateAgainstXmlSchema();
            }
            if (settings.has(Feature.VALIDATION) && heedsDtd) {
                engine.validate(this::invalid);
            }
            content().setDocumentLocator(position);
            content().startDocument();
            for (XmlNode.Kind node = next(); node != XmlNode.Kind.END_DOCUMENT; node = next()) {
                switch (node) {
                    case START_ELEMENT -> startElement();
                    case END_ELEMENT -> endElement();
                    case TEXT -> text();
                    default -> rare(node);
                }
            }
            content().endDocument();
        } catch (ResolverException fromSchema) {
            if (fromSchema.getCause() instanceof IOException unreadable) {
                throw unreadable;
            }
            SAXException failure = fromSchema.carried(SAXException.class);
            if (failure instanceof SAXParseException fatal) {
                handlers.errors().fatalError(fatal);
            }
            throw failure;
        } finally {
            position.detach();
            attributes.detach();
        }
    }

    /** As in the JDK, {@code schemaLanguage} puts the schema in the DTD's place. The feature leaves it to the document. */
    private void validateAgainstXmlSchema() throws IOException, SAXException {
        SchemaRequest request = settings.schemaRequest();
        heedsDtd = !request.hasLanguage() && !request.hasSource();
        if (namespaces) {
            SchemaDocuments documents = new SchemaDocuments(settings, resolution, position);
            filter = new SchemaFilter(request.schema(documents), handlers).resolvingThrough(documents);
            undecided = heedsDtd ? new ArrayList<>() : null;
        } else if (!heedsDtd) {
            throw new SAXNotSupportedException("A schema needs namespaces; call setNamespaceAware(true)");
        }
    }

    /** A document is held to its DTD if it has one, and then to a schema only if its root names one. */
    private void decide(List<XmlException> errors) throws SAXException {
        undecided = null;
        heedsDtd = engine.dtd() != Dtd.NONE;
        if (heedsDtd) {
            for (XmlException error : errors) {
                handlers.errors().error(translated(error));
            }
            Attributes root = attributes.ofCurrentTag();
            if (root.getIndex(XSI, "schemaLocation") < 0 && root.getIndex(XSI, "noNamespaceSchemaLocation") < 0) {
                filter = null;
            }
        }
    }

    /** Most handlers ignore {@code skippedEntity}, so it stands for lost text only if the application has chosen that. */
    private boolean skips(UnreadReason gap) {
        undeclared = gap == UnreadReason.UNDECLARED;
        return switch (gap) {
            case UNREAD_ENTITY -> !settings.has(Feature.EXTERNAL_GENERAL_ENTITIES);
            case UNREAD_DECLARATION ->
                !settings.has(Feature.EXTERNAL_PARAMETER_ENTITIES) || !settings.loadsExternalDtd();
            // XML forbids a fatal error here, so the error handler decides.
            case UNDECLARED -> handlers.errors != null;
        };
    }

    private XmlNode.Kind next() throws IOException, SAXException {
        try {
            engine.advance();
            return engine.kind();
        } catch (XmlException error) {
            throw fatal(error);
        } catch (ResolverException tunnel) {
            throw tunnel.carried(SAXException.class);
        }
    }

    private ContentHandler content() {
        return filter == null ? handlers.content() : filter.content();
    }

    private void invalid(XmlException error) {
        try {
            if (undecided != null) {
                undecided.add(error);
            } else if (heedsDtd) {
                handlers.errors().error(translated(error));
            }
        } catch (SAXException fromHandler) {
            throw new ResolverException(fromHandler);
        }
    }

    private SAXParseException fatal(XmlException error) throws SAXException {
        SAXParseException fatal = translated(error);
        handlers.errors().fatalError(fatal);
        return fatal;
    }

    private SAXParseException translated(XmlException error) {
        String systemId = error.systemId().orElse(null);
        return new SAXParseException(
                error.reason(),
                resolution.publicIdOf(systemId, position.getPublicId()),
                systemId,
                Positions.narrow(error.line()),
                Positions.narrow(error.column()));
    }

    private void startElement() throws SAXException {
        if (elementContent == null && engine.dtd() != Dtd.NONE) {
            // The resolver has supplied a DTD to a document without a DOCTYPE.
            doctype();
        }
        if (undecided != null) {
            decide(undecided);
        }
        if (elementContent != null) {
            elementContent.enter(engine);
        }
        for (int i = 0; i < engine.declarationCount(); i++) {
            if (isMapping(i)) {
                content().startPrefixMapping(engine.declaredPrefix(i), engine.declaredNamespace(i));
            }
        }
        content().startElement(engine.namespace(), localName(), engine.name(), attributes.ofCurrentTag());
    }

    private void endElement() throws SAXException {
        content().endElement(engine.namespace(), localName(), engine.name());
        for (int i = 0; i < engine.declarationCount(); i++) {
            if (isMapping(i)) {
                content().endPrefixMapping(engine.declaredPrefix(i));
            }
        }
    }

    /** SAX never reports a mapping of the prefix xml. */
    private boolean isMapping(int declaration) {
        return !engine.declaredPrefix(declaration).equals(XMLConstants.XML_NS_PREFIX);
    }

    private String localName() {
        return namespaces ? engine.localName() : "";
    }

    private void text() throws SAXException {
        int length = chars.decode(engine);
        if (elementContent != null && elementContent.isIgnorable(engine)) {
            content().ignorableWhitespace(chars.array(), 0, length);
        } else {
            content().characters(chars.array(), 0, length);
        }
    }

    private void rare(XmlNode.Kind node) throws SAXException {
        switch (node) {
            case CDATA -> cdata();
            case COMMENT -> comment();
            case DOCTYPE -> doctype();
            case PROCESSING_INSTRUCTION ->
                content().processingInstruction(engine.name(), engine.text().toString());
            case SKIPPED_ENTITY -> skippedEntity();
            case START_ENTITY -> handlers.lexical().startEntity(engine.name().intern());
            case END_ENTITY -> handlers.lexical().endEntity(engine.name().intern());
            default -> {
                // The locator tells of the XML declaration.
            }
        }
    }

    private void skippedEntity() throws SAXException {
        if (undeclared && !(settings.has(Feature.VALIDATION) && heedsDtd)) {
            String reason =
                    engine.dtd().refusal(engine.name(), UnreadReason.UNDECLARED).reason();
            handlers.errors().error(translated(errorHere(reason)));
        }
        content().skippedEntity(engine.name().intern());
    }

    private XmlException errorHere(String reason) {
        return new XmlException(reason, position.getSystemId(), engine.line(), engine.column(), engine.offset());
    }

    private void cdata() throws SAXException {
        if (!inCdata) {
            handlers.lexical().startCDATA();
        }
        int length = chars.decode(engine);
        if (length > 0) {
            content().characters(chars.array(), 0, length);
        }
        inCdata = engine.textContinues();
        if (!inCdata) {
            handlers.lexical().endCDATA();
        }
    }

    private void comment() throws SAXException {
        if (handlers.lexical != null) {
            int length = chars.decode(engine);
            handlers.lexical().comment(chars.array(), 0, length);
        }
    }

    private void doctype() throws SAXException {
        if (settings.has(Feature.DISALLOW_DOCTYPE)) {
            String reason = "a DOCTYPE is not allowed, since the feature " + Feature.DISALLOW_DOCTYPE.uri + " is on";
            throw fatal(errorHere(reason));
        }
        if (filter != null) {
            filter.declareEntities(engine.dtd());
        }
        elementContent = new ElementContent();
        new DtdEvents(settings, handlers).report(engine.dtd(), resolution.subsetId(engine.dtd()));
    }
}
