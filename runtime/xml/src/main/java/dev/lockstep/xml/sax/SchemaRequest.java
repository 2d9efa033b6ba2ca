package dev.lockstep.xml.sax;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotSupportedException;

/** JAXP's properties {@code schemaLanguage} and {@code schemaSource}, which ask a validating parser for XML Schema. */
final class SchemaRequest {
    static final String LANGUAGE = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
    static final String SOURCE = "http://java.sun.com/xml/jaxp/properties/schemaSource";

    private @Nullable Object language;
    private @Nullable Object source;
    private List<InputSource> documents = List.of();

    /** Kept for the next document, since a stream can be read only once. */
    private @Nullable Schema compiled;

    static boolean knows(String property) {
        return property.equals(LANGUAGE) || property.equals(SOURCE);
    }

    @Nullable
    Object get(String property) {
        return property.equals(LANGUAGE) ? language : source;
    }

    void set(String property, @Nullable Object value) throws SAXNotSupportedException {
        if (property.equals(SOURCE)) {
            InputSource[] given = new InputSource[value instanceof Object[] many ? many.length : value == null ? 0 : 1];
            for (int i = 0; i < given.length; i++) {
                given[i] = document(value instanceof Object[] many ? many[i] : value);
            }
            documents = Arrays.asList(given);
            source = value;
            compiled = null;
        } else if (value == null || value.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
            language = value;
        } else {
            throw new SAXNotSupportedException(
                    LANGUAGE + " must be " + XMLConstants.W3C_XML_SCHEMA_NS_URI + ", not " + value);
        }
    }

    boolean hasLanguage() {
        return language != null;
    }

    boolean hasSource() {
        return !documents.isEmpty();
    }

    /** Without a source it follows one document's hints, and is not kept: that document must not choose for the next. */
    Schema schema(SchemaDocuments loader) throws IOException, SAXException {
        if (!hasSource()) {
            return loader.hinted();
        } else if (compiled == null) {
            compiled = loader.compile(documents);
        }
        return compiled;
    }

    private static InputSource document(@Nullable Object given) throws SAXNotSupportedException {
        if (given instanceof InputSource document) {
            return document;
        } else if (given instanceof String uri) {
            return new InputSource(uri);
        } else if (given instanceof File file) {
            return new InputSource(file.toURI().toString());
        } else if (given instanceof InputStream stream) {
            return new InputSource(stream);
        }
        throw new SAXNotSupportedException(
                SOURCE + " must be a URI as a String, a File, an InputStream, an InputSource or an array of those, not "
                        + given);
    }
}
