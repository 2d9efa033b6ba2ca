package dev.lockstep.xml.sax;

import dev.lockstep.xml.jaxp.Encodings;
import dev.lockstep.xml.jaxp.ResolverException;
import dev.lockstep.xml.jaxp.SystemIds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Gives the JDK's schema compiler what the application supplies. The compiler itself may open nothing. */
record SchemaDocuments(SaxSettings settings, SaxResolver resolution, Locator position) implements LSResourceResolver {
    /** A schema that is made of whatever a document's {@code xsi:schemaLocation} hints resolve to. */
    Schema hinted() throws SAXException {
        return factory().newSchema();
    }

    Schema compile(List<InputSource> documents) throws IOException, SAXException {
        List<Source> sources = new ArrayList<>();
        for (InputSource document : documents) {
            String name = document.getSystemId();
            InputSource answer = name == null || hasStream(document) ? null : resolution.ask(null, null, null, name);
            sources.add(streamSource(opened(answer == null ? document : answer, name)));
        }
        return factory().newSchema(sources.toArray(Source[]::new));
    }

    @Override
    public @Nullable LSInput resolveResource(
            String type,
            @Nullable String namespace,
            @Nullable String publicId,
            @Nullable String systemId,
            @Nullable String base) {
        if (systemId == null) {
            return null;
        }
        try {
            boolean isSchema = XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type);
            return input(referenced(isSchema, publicId, systemId, base));
        } catch (IOException | SAXException failure) {
            throw new ResolverException(failure);
        }
    }

    private InputSource referenced(boolean isSchema, @Nullable String publicId, String systemId, @Nullable String base)
            throws IOException, SAXException {
        String absolute = SystemIds.resolve(base, systemId);
        InputSource answer = resolution.ask(null, publicId, base, systemId);
        if (answer == null && isSchema) {
            throw new SAXParseException(
                    "the schema " + absolute + " was not read; supply it through an EntityResolver", position);
        } else if (answer == null) {
            // Many schemas name XMLSchema.dtd, and need nothing from it.
            answer = new InputSource(new StringReader(""));
        } else if (!hasStream(answer) && answer.getSystemId() != null) {
            String refusal = settings.refusal(
                    answer.getSystemId(),
                    isSchema ? XMLConstants.ACCESS_EXTERNAL_SCHEMA : XMLConstants.ACCESS_EXTERNAL_DTD);
            if (refusal != null) {
                throw new SAXParseException(refusal, position);
            }
        }
        return opened(answer, absolute);
    }

    /** The fallback only names the source, and is never opened. */
    private static InputSource opened(InputSource source, @Nullable String fallbackId)
            throws IOException, SAXException {
        String name = source.getSystemId() == null ? fallbackId : source.getSystemId();
        InputSource opened = new InputSource(name == null ? null : SystemIds.absolute(name));
        opened.setEncoding(source.getEncoding());
        if (hasStream(source)) {
            opened.setByteStream(source.getByteStream());
            opened.setCharacterStream(source.getCharacterStream());
        } else if (source.getSystemId() == null) {
            throw new SAXException("The InputSource of a schema has no character stream, byte stream or system id");
        } else {
            // The compiler would not close a stream that it finds it has no need of.
            try (InputStream bytes = SystemIds.open(source.getSystemId())) {
                opened.setByteStream(new ByteArrayInputStream(bytes.readAllBytes()));
            }
        }
        return opened;
    }

    /** The compiler would read a SAXSource without asking the resolver for its DTD. */
    private static Source streamSource(InputSource opened) throws IOException {
        if (opened.getCharacterStream() != null) {
            return new StreamSource(opened.getCharacterStream(), opened.getSystemId());
        } else if (opened.getEncoding() != null) {
            Reader decoded = new InputStreamReader(
                    opened.getByteStream(),
                    Encodings.named(opened.getEncoding()).newDecoder());
            return new StreamSource(decoded, opened.getSystemId());
        }
        return new StreamSource(opened.getByteStream(), opened.getSystemId());
    }

    private static boolean hasStream(InputSource source) {
        return source.getByteStream() != null || source.getCharacterStream() != null;
    }

    private SchemaFactory factory() throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setFeature(Feature.SCHEMA_FULL_CHECKING.uri, settings.has(Feature.SCHEMA_FULL_CHECKING));
        factory.setResourceResolver(this);
        return factory;
    }

    private static LSInput input(InputSource source) throws SAXException {
        try {
            var dom = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            LSInput input = ((DOMImplementationLS) dom).createLSInput();
            input.setSystemId(source.getSystemId());
            input.setEncoding(source.getEncoding());
            input.setByteStream(source.getByteStream());
            input.setCharacterStream(source.getCharacterStream());
            return input;
        } catch (ParserConfigurationException broken) {
            throw new SAXException(broken);
        }
    }
}
