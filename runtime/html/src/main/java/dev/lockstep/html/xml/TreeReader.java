package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** The handlers, features and properties of SAX, around some way to get a tree. The base class only keeps the handlers. */
public final class TreeReader extends XMLFilterImpl {
    /** Gives the tree of an input. */
    @FunctionalInterface
    public interface Trees {
        HtmlNode of(InputSource source, ErrorHandler errors) throws IOException, SAXException;
    }

    private static final String FEATURES = "http://xml.org/sax/features/";
    private static final String PREFIXES = FEATURES + "namespace-prefixes";
    private static final String LEXICAL = "http://xml.org/sax/properties/lexical-handler";
    private static final DefaultHandler2 NOBODY = new DefaultHandler2();
    private static final Map<String, Boolean> FIXED =
            Map.of(FEATURES + "validation", false, FEATURES + "string-interning", false);

    private final Trees trees;
    private final boolean namespaces;

    /** Callers set these as a habit. Only the reporting of declarations makes a difference to HTML. */
    private final Map<String, Boolean> features = new HashMap<>(Map.of(
            PREFIXES,
            false,
            FEATURES + "namespaces",
            true,
            FEATURES + "external-general-entities",
            false,
            FEATURES + "external-parameter-entities",
            false,
            XMLConstants.FEATURE_SECURE_PROCESSING,
            true));

    private final Map<String, @Nullable Object> properties = new HashMap<>();

    public TreeReader(Trees trees, boolean namespaces) {
        this.trees = trees;
        this.namespaces = namespaces;
        properties.put(LEXICAL, null);
        properties.put("http://xml.org/sax/properties/declaration-handler", null);
        properties.put(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        properties.put(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    }

    ContentHandler content() {
        return Objects.requireNonNullElse(getContentHandler(), NOBODY);
    }

    LexicalHandler lexical() {
        return properties.get(LEXICAL) instanceof LexicalHandler handler ? handler : NOBODY;
    }

    boolean reportsDeclarations() {
        return features.getOrDefault(PREFIXES, false) || !features.getOrDefault(FEATURES + "namespaces", true);
    }

    @Override
    public void parse(InputSource source) throws IOException, SAXException {
        HtmlNode root = trees.of(source, Objects.requireNonNullElse(getErrorHandler(), NOBODY));
        new SaxEvents(this, source).send(new Infoset(root, namespaces));
    }

    @Override
    public boolean getFeature(String name) throws SAXNotRecognizedException {
        Boolean value = features.getOrDefault(name, FIXED.get(name));
        if (value == null) {
            throw new SAXNotRecognizedException(name);
        }
        return value;
    }

    @Override
    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        if (features.replace(name, value) == null && getFeature(name) != value) {
            throw new SAXNotSupportedException(name + " cannot be " + value + " for HTML");
        }
    }

    @Override
    public @Nullable Object getProperty(String name) throws SAXNotRecognizedException {
        return properties.get(known(name));
    }

    @Override
    public void setProperty(String name, @Nullable Object value)
            throws SAXNotRecognizedException, SAXNotSupportedException {
        if (name.equals(LEXICAL) && value != null && !(value instanceof LexicalHandler)) {
            throw new SAXNotSupportedException(name + " must be a LexicalHandler");
        }
        properties.put(known(name), value);
    }

    private String known(String property) throws SAXNotRecognizedException {
        if (!properties.containsKey(property)) {
            throw new SAXNotRecognizedException(property);
        }
        return property;
    }
}
