package dev.lockstep.xml;

import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.stax.Configuration;
import dev.lockstep.xml.stax.EventReader;
import dev.lockstep.xml.stax.FilteredStreamReader;
import dev.lockstep.xml.stax.StaxSource;
import dev.lockstep.xml.stax.StreamReader;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.EventFilter;
import javax.xml.stream.StreamFilter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLReporter;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.XMLEventAllocator;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * Makes StAX readers. They read external DTDs and entities only through the application's {@link XMLResolver}.
 * Each {@link XmlLimit} is a property, such as {@code dev.lockstep.xml.XmlLimit.DEPTH}.
 *
 * <p>Keep one factory, and share it between threads: a reader that is closed or has come to its end hands its buffers on to
 * the next. A reader keeps the properties that it was made with.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class LockstepInputFactory extends XMLInputFactory {
    private final IdlePool<EngineLease> pool = new IdlePool<>();
    private volatile Configuration configuration = Configuration.DEFAULTS;

    /** Aware of namespaces, replacing references, and not coalescing. */
    public LockstepInputFactory() {}

    @Override
    public XMLStreamReader createXMLStreamReader(Reader reader) throws XMLStreamException {
        return createXMLStreamReader(null, reader);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        return read(StaxSource.of(XmlInput.of(reader), systemId));
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream) throws XMLStreamException {
        return createXMLStreamReader(null, stream);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        return read(StaxSource.of(XmlInput.of(stream), systemId));
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        return read(StaxSource.of(stream, encoding));
    }

    /** Takes a {@code StreamSource}, and no other kind. */
    @Override
    public XMLStreamReader createXMLStreamReader(Source source) throws XMLStreamException {
        return read(StaxSource.of(source));
    }

    /** Beyond StAX: reads an array in place, which is faster than a stream over it, or a file or a buffer. */
    public XMLStreamReader createXMLStreamReader(XmlInput input) throws XMLStreamException {
        return read(StaxSource.of(input));
    }

    private XMLStreamReader read(StaxSource document) throws XMLStreamException {
        return StreamReader.open(document, configuration, pool);
    }

    @Override
    public XMLEventReader createXMLEventReader(XMLStreamReader reader) {
        return EventReader.of(reader, getEventAllocator().newInstance());
    }

    @Override
    public XMLEventReader createXMLEventReader(Reader reader) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(reader));
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(systemId, reader));
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(stream));
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(systemId, stream));
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(stream, encoding));
    }

    @Override
    public XMLEventReader createXMLEventReader(Source source) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(source));
    }

    @Override
    public XMLStreamReader createFilteredReader(XMLStreamReader reader, StreamFilter filter) throws XMLStreamException {
        return FilteredStreamReader.of(reader, filter);
    }

    @Override
    public XMLEventReader createFilteredReader(XMLEventReader reader, EventFilter filter) {
        return EventReader.filtered(reader, filter);
    }

    @Override
    public @Nullable XMLResolver getXMLResolver() {
        return configuration.resolver();
    }

    @Override
    public void setXMLResolver(@Nullable XMLResolver resolver) {
        setProperty(RESOLVER, resolver);
    }

    @Override
    public @Nullable XMLReporter getXMLReporter() {
        return configuration.reporter();
    }

    @Override
    public void setXMLReporter(@Nullable XMLReporter reporter) {
        setProperty(REPORTER, reporter);
    }

    @Override
    public XMLEventAllocator getEventAllocator() {
        return configuration.allocator();
    }

    @Override
    public void setEventAllocator(@Nullable XMLEventAllocator allocator) {
        setProperty(ALLOCATOR, allocator);
    }

    @Override
    public synchronized void setProperty(String name, @Nullable Object value) {
        configuration = configuration.with(name, value);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return configuration.get(name);
    }

    @Override
    public boolean isPropertySupported(@Nullable String name) {
        return Configuration.supports(name);
    }
}
