package dev.lockstep.xml;

import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.sax.JaxpParser;
import dev.lockstep.xml.sax.SaxSettings;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;

/**
 * Makes SAX2 parsers. They read external DTDs and entities only through the application's {@code EntityResolver}.
 * Each {@link XmlLimit} is a property of the parser, such as {@code dev.lockstep.xml.XmlLimit.DEPTH}.
 *
 * <p>Once it is configured, a factory may be shared between threads. A parser may be reused, by one thread at a time.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class LockstepSaxParserFactory extends SAXParserFactory {
    private final IdlePool<EngineLease> pool = new IdlePool<>();
    private final Map<String, Boolean> features = new LinkedHashMap<>();
    private @Nullable Schema schema;
    private boolean xinclude;

    /** As JAXP requires, its parsers are not aware of namespaces until {@link #setNamespaceAware} is called. */
    public LockstepSaxParserFactory() {}

    @Override
    public SAXParser newSAXParser() throws ParserConfigurationException, SAXException {
        if (schema != null && !isNamespaceAware()) {
            throw new ParserConfigurationException("A schema needs namespaces; call setNamespaceAware(true)");
        } else if (xinclude) {
            throw new ParserConfigurationException(
                    "Lockstep's SAX parser does not process XInclude; leave setXIncludeAware false");
        }
        return new JaxpParser(settings(), pool);
    }

    @Override
    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        settings().setFeature(name, value);
        features.put(name, value);
    }

    @Override
    public boolean getFeature(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return settings().getFeature(name);
    }

    @Override
    public @Nullable Schema getSchema() {
        return schema;
    }

    @Override
    public void setSchema(@Nullable Schema newSchema) {
        schema = newSchema;
    }

    @Override
    public boolean isXIncludeAware() {
        return xinclude;
    }

    @Override
    public void setXIncludeAware(boolean state) {
        xinclude = state;
    }

    private SaxSettings settings() throws SAXNotRecognizedException, SAXNotSupportedException {
        SaxSettings settings = new SaxSettings(isNamespaceAware(), isValidating(), schema);
        for (Map.Entry<String, Boolean> feature : features.entrySet()) {
            settings.setFeature(feature.getKey(), feature.getValue());
        }
        return settings;
    }
}
