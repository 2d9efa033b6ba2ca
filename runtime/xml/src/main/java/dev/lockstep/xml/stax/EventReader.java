package dev.lockstep.xml.stax;

import java.util.NoSuchElementException;
import javax.xml.stream.EventFilter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.XMLEventAllocator;
import org.jspecify.annotations.Nullable;

/** An iterator of events, from a stream reader or through a filter. */
public abstract class EventReader implements XMLEventReader {
    private @Nullable XMLEvent peeked;
    private @Nullable XMLEvent last;

    /** One that hasNext met and cannot throw. */
    private @Nullable XMLStreamException failure;

    private EventReader() {}

    /** Its first event is the one that the reader is at. */
    public static XMLEventReader of(XMLStreamReader reader, XMLEventAllocator allocator) {
        return new Allocating(reader, allocator);
    }

    public static XMLEventReader filtered(XMLEventReader events, EventFilter filter) {
        return new Filtering(events, filter);
    }

    /** Null after the last. */
    abstract @Nullable XMLEvent read() throws XMLStreamException;

    @Override
    public final @Nullable XMLEvent peek() throws XMLStreamException {
        if (failure != null) {
            throw failure;
        } else if (peeked == null) {
            peeked = read();
        }
        return peeked;
    }

    /** True before an error too, so that a loop meets it instead of ending early. */
    @Override
    public boolean hasNext() {
        try {
            return peek() != null;
        } catch (XMLStreamException error) {
            failure = error;
            return true;
        }
    }

    @Override
    public final XMLEvent nextEvent() throws XMLStreamException {
        XMLEvent event = peek();
        if (event == null) {
            throw new NoSuchElementException("There are no more events");
        }
        peeked = null;
        last = event;
        return event;
    }

    @Override
    public final Object next() {
        try {
            return nextEvent();
        } catch (XMLStreamException error) {
            throw new NoSuchElementException(error.getMessage(), error);
        }
    }

    @Override
    public final XMLEvent nextTag() throws XMLStreamException {
        XMLEvent event = nextEvent();
        while (isAside(event) || event.isStartDocument() || (event instanceof Characters text && isBlank(text))) {
            event = nextEvent();
        }
        if (!event.isStartElement() && !event.isEndElement()) {
            throw StaxErrors.expected("a start or end tag", event.getEventType(), event.getLocation());
        }
        return event;
    }

    @Override
    public final String getElementText() throws XMLStreamException {
        if (last == null || !last.isStartElement()) {
            throw new XMLStreamException("getElementText must follow a START_ELEMENT");
        }
        StringBuilder all = new StringBuilder();
        for (XMLEvent event = nextEvent(); !event.isEndElement(); event = nextEvent()) {
            if (event instanceof Characters text) {
                all.append(text.getData());
            } else if (event instanceof EntityReference reference) {
                all.append(textOf(reference));
            } else if (!isAside(event)) {
                throw StaxErrors.expected("an element that holds only text", event.getEventType(), event.getLocation());
            }
        }
        return all.toString();
    }

    private static String textOf(EntityReference reference) throws XMLStreamException {
        EntityDeclaration declaration = reference.getDeclaration();
        if (declaration == null || declaration.getReplacementText() == null) {
            throw StaxErrors.unknownText(reference.getName(), reference.getLocation());
        }
        return declaration.getReplacementText();
    }

    private static boolean isBlank(Characters text) {
        return text.isIgnorableWhiteSpace()
                || text.isWhiteSpace()
                || text.getData().isEmpty();
    }

    private static boolean isAside(XMLEvent event) {
        return event.isProcessingInstruction() || event.getEventType() == XMLStreamConstants.COMMENT;
    }

    private static final class Allocating extends EventReader {
        private final XMLStreamReader reader;
        private final XMLEventAllocator allocator;
        private boolean started;

        Allocating(XMLStreamReader reader, XMLEventAllocator allocator) {
            this.reader = reader;
            this.allocator = allocator;
        }

        /** Does not read ahead, so it does not block, and the application may go back to the stream reader. */
        @Override
        public boolean hasNext() {
            return super.peeked != null
                    || !started
                    || reader.getEventType() != XMLStreamConstants.END_DOCUMENT
                    || super.hasNext();
        }

        @Override
        @Nullable
        XMLEvent read() throws XMLStreamException {
            if (started) {
                if (!reader.hasNext()) {
                    return null;
                }
                reader.next();
            }
            started = true;
            return allocator.allocate(reader);
        }

        @Override
        public Object getProperty(String name) {
            return reader.getProperty(name);
        }

        @Override
        public void close() throws XMLStreamException {
            reader.close();
        }
    }

    private static final class Filtering extends EventReader {
        private final XMLEventReader events;
        private final EventFilter filter;

        Filtering(XMLEventReader events, EventFilter filter) {
            this.events = events;
            this.filter = filter;
        }

        @Override
        @Nullable
        XMLEvent read() throws XMLStreamException {
            while (events.hasNext()) {
                XMLEvent event = events.nextEvent();
                if (filter.accept(event)) {
                    return event;
                }
            }
            return null;
        }

        @Override
        public Object getProperty(String name) {
            return events.getProperty(name);
        }

        @Override
        public void close() throws XMLStreamException {
            events.close();
        }
    }
}
