package dev.lockstep.xml.sax;

import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.jaxp.EngineLease;
import javax.xml.parsers.SAXParser;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;

/** JAXP's wrapper around a SAX2 reader. */
public final class JaxpParser extends SAXParser {
    private final SaxSettings initial;
    private final SaxReader reader;
    private @Nullable Sax1Parser sax1;

    public JaxpParser(SaxSettings initial, IdlePool<EngineLease> pool) {
        this.initial = initial;
        this.reader = new SaxReader(new SaxSettings(initial), pool);
    }

    @Override
    public void reset() {
        reader.reset(new SaxSettings(initial));
        sax1 = null;
    }

    @Override
    @SuppressWarnings("deprecation") // JAXP still requires SAX1.
    public org.xml.sax.Parser getParser() {
        if (sax1 == null) {
            sax1 = new Sax1Parser(reader);
        }
        return sax1;
    }

    @Override
    public XMLReader getXMLReader() {
        return reader;
    }

    @Override
    public boolean isNamespaceAware() {
        return reader.settings().has(Feature.NAMESPACES);
    }

    @Override
    public boolean isValidating() {
        return reader.settings().has(Feature.VALIDATION);
    }

    @Override
    public boolean isXIncludeAware() {
        return false;
    }

    @Override
    public @Nullable Schema getSchema() {
        return initial.schema();
    }

    @Override
    public void setProperty(String name, @Nullable Object value)
            throws SAXNotRecognizedException, SAXNotSupportedException {
        reader.setProperty(name, value);
    }

    @Override
    public @Nullable Object getProperty(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return reader.getProperty(name);
    }
}
