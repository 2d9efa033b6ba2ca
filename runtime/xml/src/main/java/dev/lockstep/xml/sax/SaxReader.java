package dev.lockstep.xml.sax;

import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.syntax.XmlDeclaration;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.ext.LexicalHandler;

/** Holds the configuration, and runs one {@link SaxParse} at a time. */
final class SaxReader implements XMLReader {
    private static final String IS_STANDALONE = "http://xml.org/sax/features/is-standalone";
    private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
    private static final String DECLARATION_HANDLER = "http://xml.org/sax/properties/declaration-handler";
    private static final String XML_VERSION = "http://xml.org/sax/properties/document-xml-version";
    private static final String DOM_NODE = "http://xml.org/sax/properties/dom-node";
    private static final String XML_STRING = "http://xml.org/sax/properties/xml-string";

    private final IdlePool<EngineLease> pool;
    private SaxSettings settings;
    private Handlers handlers = new Handlers();

    /** Null between parses. */
    private @Nullable EngineLease running;

    SaxReader(SaxSettings settings, IdlePool<EngineLease> pool) {
        this.settings = settings;
        this.pool = pool;
    }

    SaxSettings settings() {
        return settings;
    }

    void reset(SaxSettings initial) {
        settings = initial;
        handlers = new Handlers();
    }

    @Override
    public void parse(String systemId) throws IOException, SAXException {
        parse(new InputSource(systemId));
    }

    @Override
    @SuppressWarnings("try") // The resources are only there to be closed.
    public void parse(InputSource source) throws IOException, SAXException {
        if (running != null) {
            throw new SAXException("This parser is in the middle of a document; use another for a nested one");
        }
        try (OpenedSource document = OpenedSource.of(source, null)) {
            EngineLease lease = EngineLease.take(pool, settings.shape());
            try (Closeable release = lease::release) {
                running = lease;
                new SaxParse(lease, settings, handlers, source, document.systemId()).run(document.input());
            } finally {
                running = null;
            }
        }
    }

    @Override
    public boolean getFeature(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return name.equals(IS_STANDALONE) ? declaration(name).standalone().orElse(false) : settings.getFeature(name);
    }

    @Override
    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        if (name.equals(IS_STANDALONE)) {
            throw new SAXNotSupportedException(name + " can only be read");
        } else if (settings.getFeature(name) != value) {
            requireIdle(name);
            settings.setFeature(name, value);
        }
    }

    @Override
    public @Nullable Object getProperty(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return switch (name) {
            case LEXICAL_HANDLER -> handlers.lexical;
            case DECLARATION_HANDLER -> handlers.declarations;
            case XML_VERSION -> declaration(name).version().orElse("1.0");
            case DOM_NODE, XML_STRING -> throw new SAXNotSupportedException(name + " is not available");
            default -> settings.getProperty(name);
        };
    }

    @Override
    public void setProperty(String name, @Nullable Object value)
            throws SAXNotRecognizedException, SAXNotSupportedException {
        switch (name) {
            case LEXICAL_HANDLER -> handlers.lexical = handler(LexicalHandler.class, name, value);
            case DECLARATION_HANDLER -> handlers.declarations = handler(DeclHandler.class, name, value);
            case XML_VERSION, DOM_NODE, XML_STRING -> throw new SAXNotSupportedException(name + " cannot be set");
            default -> {
                if (!Objects.equals(settings.getProperty(name), value)) {
                    requireIdle(name);
                }
                settings.setProperty(name, value);
            }
        }
    }

    private static <T> @Nullable T handler(Class<T> type, String name, @Nullable Object value)
            throws SAXNotSupportedException {
        if (value != null && !type.isInstance(value)) {
            throw new SAXNotSupportedException(name + " must be a " + type.getName());
        }
        return type.cast(value);
    }

    private XmlDeclaration declaration(String name) throws SAXNotSupportedException {
        if (running == null) {
            throw new SAXNotSupportedException(name + " can be read only during a parse");
        }
        return running.engine().declaration();
    }

    private void requireIdle(String name) throws SAXNotSupportedException {
        if (running != null) {
            throw new SAXNotSupportedException(name + " cannot be changed during a parse");
        }
    }

    @Override
    public void setEntityResolver(@Nullable EntityResolver resolver) {
        handlers.resolver = resolver;
    }

    @Override
    public @Nullable EntityResolver getEntityResolver() {
        return handlers.resolver;
    }

    @Override
    public void setDTDHandler(@Nullable DTDHandler handler) {
        handlers.dtd = handler;
    }

    @Override
    public @Nullable DTDHandler getDTDHandler() {
        return handlers.dtd;
    }

    @Override
    public void setContentHandler(@Nullable ContentHandler handler) {
        handlers.content = handler;
    }

    @Override
    public @Nullable ContentHandler getContentHandler() {
        return handlers.content;
    }

    @Override
    public void setErrorHandler(@Nullable ErrorHandler handler) {
        handlers.errors = handler;
    }

    @Override
    public @Nullable ErrorHandler getErrorHandler() {
        return handlers.errors;
    }
}
