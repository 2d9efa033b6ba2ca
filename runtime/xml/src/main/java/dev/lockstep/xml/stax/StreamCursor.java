package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.dtd.UnreadReason;
import dev.lockstep.xml.engine.DtdPolicy;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.InputSpec;
import dev.lockstep.xml.jaxp.CharDecoder;
import dev.lockstep.xml.jaxp.ElementContent;
import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.jaxp.ResolverException;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.syntax.XmlDeclaration;
import java.io.Closeable;
import java.io.IOException;
import java.util.NoSuchElementException;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLReporter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The part of a stream reader that moves.
 *
 * <p>The event is END_DOCUMENT exactly when the engine has gone back to the pool: at the end, after {@link #close} and after
 * an error. Another thread may then have it, so whatever reads the engine checks the event first.
 */
abstract sealed class StreamCursor implements XMLStreamReader permits TextAccess {
    final Engine engine;
    final CharDecoder chars;
    final Configuration configuration;
    private final EngineLease lease;
    private final StaxSource document;
    private final boolean coalescing;
    private final int cdataEvent;

    /** The current text when coalescing, and otherwise null. */
    final @Nullable Utf8Builder joined;

    int event = START_DOCUMENT;

    /** How many chars of this event's text have been decoded, or -1. */
    int decoded = -1;

    /** Set while the engine is a node ahead of the event, which it is after looking for a declaration or for more text. */
    @Nullable
    FixedLocation behind;

    private XmlDeclaration declaration = new XmlDeclaration(Optional.empty(), Optional.empty(), Optional.empty());
    private @Nullable String encoding;
    private @Nullable ElementContent elementContent;
    private @Nullable XMLStreamException failure;

    StreamCursor(StaxSource document, Configuration configuration, EngineLease lease) {
        this.document = document;
        this.configuration = configuration;
        this.lease = lease;
        this.engine = lease.engine();
        this.chars = lease.chars();
        this.coalescing = configuration.isOn(XMLInputFactory.IS_COALESCING);
        this.joined = coalescing ? lease.joined() : null;
        this.cdataEvent = configuration.isOn(Configuration.REPORT_CDATA) ? CDATA : CHARACTERS;
    }

    /** Reads the first node, since START_DOCUMENT tells of the XML declaration. */
    final void start() throws XMLStreamException {
        try {
            lease.open(document.input(), new StaxResolver(configuration));
            engine.follow(new DtdPolicy(
                    configuration.isOn(XMLInputFactory.SUPPORT_DTD),
                    configuration.isOn(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES),
                    gap -> gap != UnreadReason.UNDECLARED
                            && !configuration.isOn(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES),
                    Dtd.Subsets.NONE));
            if (configuration.isOn(XMLInputFactory.IS_VALIDATING)) {
                engine.validate(this::invalid);
            }
            engine.advance();
            declaration = engine.declaration();
            encoding =
                    ((InputSpec) document.input()).content() instanceof InputSpec.InReader ? null : engine.encoding();
            if (engine.kind() != XmlNode.Kind.XML_DECLARATION) {
                behind = document.place(document.systemId(), 1, 1, 0);
            }
        } catch (XmlException expected) {
            // The engine throws it again at the first call of next(), which is where applications look for it.
        } catch (IOException | ResolverException error) {
            throw fail(error);
        }
    }

    @Override
    public final int next() throws XMLStreamException {
        if (event == END_DOCUMENT) {
            throwAnyFailure();
            throw new NoSuchElementException("The document has ended, or the reader is closed");
        }
        try {
            if (behind == null) {
                engine.advance();
            } else {
                behind = null;
            }
            XmlNode.Kind node = engine.kind();
            decoded = -1;
            if (node == XmlNode.Kind.START_ELEMENT) {
                if (elementContent != null) {
                    elementContent.enter(engine);
                }
                event = START_ELEMENT;
            } else if (node == XmlNode.Kind.END_ELEMENT) {
                event = END_ELEMENT;
            } else if (node == XmlNode.Kind.TEXT && !coalescing) {
                event = isIgnorable() ? SPACE : CHARACTERS;
            } else {
                event = rare(node);
            }
            return event;
        } catch (IOException | XmlException | ResolverException error) {
            throw fail(error);
        }
    }

    private int rare(XmlNode.Kind node) throws IOException {
        return switch (node) {
            case TEXT, CDATA -> joined == null ? cdataEvent : coalesce(joined);
            case COMMENT -> COMMENT;
            case PROCESSING_INSTRUCTION -> PROCESSING_INSTRUCTION;
            case SKIPPED_ENTITY -> ENTITY_REFERENCE;
            case DOCTYPE -> {
                elementContent = new ElementContent();
                yield DTD;
            }
            case END_DOCUMENT -> {
                release();
                yield END_DOCUMENT;
            }
            default -> throw new IllegalStateException("StAX has no event for " + node);
        };
    }

    private boolean isIgnorable() {
        return elementContent != null && elementContent.isIgnorable(engine);
    }

    private int coalesce(Utf8Builder text) throws IOException {
        text.truncate(0);
        boolean ignorable = true;
        do {
            ignorable &= engine.kind() == XmlNode.Kind.TEXT && isIgnorable();
            int from = engine.textOffset();
            text.append(engine.textArray(), from, from + engine.text().length());
            behind = here();
            engine.advance();
        } while (engine.kind() == XmlNode.Kind.TEXT || engine.kind() == XmlNode.Kind.CDATA);
        return ignorable ? SPACE : CHARACTERS;
    }

    @Override
    public final boolean hasNext() throws XMLStreamException {
        throwAnyFailure();
        return event != END_DOCUMENT;
    }

    @Override
    public final int getEventType() {
        return event;
    }

    @Override
    public final void close() throws XMLStreamException {
        try {
            release();
        } catch (IOException error) {
            throw StaxErrors.of(error);
        }
    }

    @SuppressWarnings("try") // The resource is only there to be closed.
    private void release() throws IOException {
        if (event != END_DOCUMENT) {
            event = END_DOCUMENT;
            try (Closeable opened = document.opened()) {
                lease.release();
            }
        }
    }

    private void throwAnyFailure() throws XMLStreamException {
        if (failure != null) {
            throw failure;
        }
    }

    private void invalid(XmlException error) {
        XMLReporter reporter = configuration.reporter();
        if (reporter == null) {
            throw error;
        }
        try {
            FixedLocation at =
                    document.place(error.systemId().orElse(null), error.line(), error.column(), error.offset());
            reporter.report(error.reason(), "validity error", error, at);
        } catch (XMLStreamException fromReporter) {
            throw new ResolverException(fromReporter);
        }
    }

    private XMLStreamException fail(Exception error) {
        XMLStreamException thrown;
        if (error instanceof XmlException fault) {
            FixedLocation at =
                    document.place(fault.systemId().orElse(null), fault.line(), fault.column(), fault.offset());
            thrown = new XMLStreamException(fault.reason(), at);
        } else {
            thrown = error instanceof ResolverException tunnel
                    ? tunnel.carried(XMLStreamException.class)
                    : StaxErrors.of((IOException) error);
        }
        try {
            release();
        } catch (IOException alsoFailed) {
            thrown.addSuppressed(alsoFailed);
        }
        failure = thrown;
        return thrown;
    }

    /** Where the event ends. */
    @Override
    public final Location getLocation() {
        if (event != END_DOCUMENT) {
            return behind == null ? here() : behind;
        }
        return failure == null || failure.getLocation() == null
                ? document.place(document.systemId(), -1, -1, -1)
                : failure.getLocation();
    }

    private FixedLocation here() {
        return document.place(engine.systemId().orElse(null), engine.endLine(), engine.endColumn(), engine.endOffset());
    }

    @Override
    public final @Nullable String getEncoding() {
        return encoding;
    }

    @Override
    public final @Nullable String getVersion() {
        return declaration.version().orElse(null);
    }

    @Override
    public final @Nullable String getCharacterEncodingScheme() {
        return declaration.encoding().orElse(null);
    }

    @Override
    public final boolean isStandalone() {
        return declaration.standalone().orElse(false);
    }

    @Override
    public final boolean standaloneSet() {
        return declaration.standalone().isPresent();
    }

    final IllegalStateException wrongState(String wanted) {
        return new IllegalStateException("The reader is at " + StaxErrors.nameOf(event) + ", not at " + wanted);
    }
}
