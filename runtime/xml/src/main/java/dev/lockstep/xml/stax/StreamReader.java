package dev.lockstep.xml.stax;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.jaxp.EngineLease;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The engine as a StAX cursor: names, attributes and namespaces. As in the JDK, no namespace is null and no prefix is "". */
public final class StreamReader extends TextAccess {
    static final String ENTITIES = "javax.xml.stream.entities";
    static final String NOTATIONS = "javax.xml.stream.notations";

    private final LiveContext context = new LiveContext(this);

    private StreamReader(StaxSource document, Configuration configuration, EngineLease lease) {
        super(document, configuration, lease);
    }

    public static XMLStreamReader open(StaxSource document, Configuration configuration, IdlePool<EngineLease> pool)
            throws XMLStreamException {
        StreamReader reader = new StreamReader(document, configuration, EngineLease.take(pool, configuration.shape()));
        reader.start();
        return reader;
    }

    /** The rule of {@code nextTag}, for any reader's {@code next}. */
    static int nextTag(XMLStreamReader reader) throws XMLStreamException {
        int found = reader.next();
        while (found == COMMENT || found == PROCESSING_INSTRUCTION || found == SPACE || reader.isWhiteSpace()) {
            found = reader.next();
        }
        if (found != START_ELEMENT && found != END_ELEMENT) {
            throw StaxErrors.expected("a start or end tag", found, reader.getLocation());
        }
        return found;
    }

    @Override
    public int nextTag() throws XMLStreamException {
        return nextTag(this);
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        if (name == null) {
            throw new IllegalArgumentException("The name of a property cannot be null");
        }
        return switch (name) {
            case ENTITIES -> event == DTD ? declared().entities() : null;
            case NOTATIONS -> event == DTD ? declared().notations() : null;
            default -> Configuration.supports(name) ? configuration.get(name) : null;
        };
    }

    @Override
    public void require(int type, @Nullable String namespace, @Nullable String localName) throws XMLStreamException {
        if (type != event) {
            throw StaxErrors.expected(StaxErrors.nameOf(type), event, getLocation());
        } else if (namespace != null) {
            requireEqual("namespace", namespace, hasName() ? engine.namespace() : null);
        }
        if (localName != null) {
            requireEqual("name", localName, hasName() || event == ENTITY_REFERENCE ? getLocalName() : null);
        }
    }

    private void requireEqual(String what, String wanted, @Nullable String found) throws XMLStreamException {
        if (!wanted.equals(found)) {
            String instead = found == null ? StaxErrors.nameOf(event) + " has none" : "found '" + found + "'";
            throw new XMLStreamException("expected the " + what + " '" + wanted + "', but " + instead, getLocation());
        }
    }

    @Override
    public boolean isStartElement() {
        return event == START_ELEMENT;
    }

    @Override
    public boolean isEndElement() {
        return event == END_ELEMENT;
    }

    @Override
    public boolean hasName() {
        return event == START_ELEMENT || event == END_ELEMENT;
    }

    @Override
    public QName getName() {
        requireTag();
        return new QName(engine.namespace(), engine.localName(), engine.prefix());
    }

    @Override
    public String getLocalName() {
        if (!hasName() && event != ENTITY_REFERENCE) {
            throw wrongState("START_ELEMENT, END_ELEMENT or ENTITY_REFERENCE");
        }
        return engine.localName();
    }

    @Override
    public @Nullable String getNamespaceURI() {
        return hasName() ? orNull(engine.namespace()) : null;
    }

    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        return orNull(context.getNamespaceURI(prefix));
    }

    @Override
    public String getNamespaceURI(int index) {
        requireTag();
        return engine.declaredNamespace(index);
    }

    @Override
    public @Nullable String getPrefix() {
        return hasName() ? engine.prefix() : null;
    }

    @Override
    public int getNamespaceCount() {
        requireTag();
        return engine.declarationCount();
    }

    @Override
    public @Nullable String getNamespacePrefix(int index) {
        requireTag();
        return orNull(engine.declaredPrefix(index));
    }

    @Override
    public NamespaceContext getNamespaceContext() {
        return context;
    }

    /** What is in scope, apart from the declarations of a tag that the engine is at. */
    FixedContext outerScope() {
        return event == END_DOCUMENT ? FixedContext.EMPTY : FixedContext.EMPTY.with(engine.outerNamespaces());
    }

    /** Whether the engine's namespaces are those of the event: a tag that was read ahead may have declared more. */
    boolean isInStep() {
        return event != END_DOCUMENT
                && (behind == null || engine.declarationCount() == 0 || engine.kind() == XmlNode.Kind.END_ELEMENT);
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String localName) {
        int count = getAttributeCount();
        for (int i = 0; i < count; i++) {
            if (engine.attributeLocalName(i).equals(localName)
                    && (namespace == null || namespace.equals(engine.attributeNamespace(i)))) {
                return engine.attributeString(i);
            }
        }
        return null;
    }

    @Override
    public String getAttributeValue(int index) {
        requireStartTag();
        return engine.attributeString(index);
    }

    @Override
    public int getAttributeCount() {
        requireStartTag();
        return engine.attributeCount();
    }

    @Override
    public QName getAttributeName(int index) {
        requireStartTag();
        return new QName(
                engine.attributeNamespace(index), engine.attributeLocalName(index), engine.attributePrefix(index));
    }

    @Override
    public @Nullable String getAttributeNamespace(int index) {
        requireStartTag();
        return orNull(engine.attributeNamespace(index));
    }

    @Override
    public String getAttributeLocalName(int index) {
        requireStartTag();
        return engine.attributeLocalName(index);
    }

    @Override
    public String getAttributePrefix(int index) {
        requireStartTag();
        return engine.attributePrefix(index);
    }

    @Override
    public String getAttributeType(int index) {
        requireStartTag();
        return engine.attributeType(index);
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        requireStartTag();
        return engine.isAttributeSpecified(index);
    }

    private void requireStartTag() {
        if (event != START_ELEMENT) {
            throw wrongState("START_ELEMENT");
        }
    }

    private void requireTag() {
        if (!hasName()) {
            throw wrongState("START_ELEMENT or END_ELEMENT");
        }
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
