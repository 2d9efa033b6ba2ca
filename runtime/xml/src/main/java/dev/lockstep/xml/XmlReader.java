package dev.lockstep.xml;

import dev.lockstep.Bytes;
import dev.lockstep.xml.bind.ElementCursors;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.input.Decoding;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a document: each {@link #next} moves it to a node, and the reader is that node. It can be opened on one
 * document after another, and keeps its buffers. It is for one thread at a time.
 *
 * <p>A document that is not well-formed, or passes a limit, gives an {@link XmlException}. An {@link IOException} comes
 * from the input or a resolver. After either, {@code next} throws the same again.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlReader implements XmlNode, Closeable {
    private final Engine engine;
    private final Subtrees subtrees;
    private final Decoding decoding = new Decoding();
    private final XmlOptions options;
    private @Nullable ElementCursors bindings;
    private boolean open;

    public XmlReader() {
        this(XmlOptions.defaults());
    }

    public XmlReader(XmlOptions options) {
        this.options = options;
        this.engine = new Engine(options);
        this.subtrees = new Subtrees(this, engine, options);
    }

    /** Closes any document that is open, and stands before the first node of this one. Returns this reader. */
    public XmlReader open(XmlInput input) throws IOException {
        close();
        engine.open(decoding.open(input));
        open = true;
        return this;
    }

    /** Moves to the next node. At the end it stays at {@code END_DOCUMENT}. */
    public XmlNode.Kind next() throws IOException {
        if (!open) {
            throw new IllegalStateException("The reader has no document; call open first.");
        }
        engine.advance();
        return engine.kind();
    }

    /**
     * Moves to the next start tag, end tag or the end of the document, past white space, comments, instructions and the
     * prolog.
     *
     * @throws XmlException at other text, or at an entity that was not read
     */
    public XmlNode.Kind nextTag() throws IOException {
        return subtrees.nextTag();
    }

    /** Moves from a start tag to its end tag. What lies between is still checked. */
    public void skipSubtree() throws IOException {
        subtrees.skip();
    }

    /**
     * Moves from a start tag to its end tag, and returns the text and CDATA between them, up to {@link
     * XmlLimit#VALUE_LENGTH}.
     *
     * @throws XmlException at a child element, or at an entity that was not read
     */
    public String elementText() throws IOException {
        return subtrees.text();
    }

    /** As {@link #outerXml}, without the element's own tags. Each child declares the namespaces in force. */
    public String innerXml() throws IOException {
        return subtrees.markup(false);
    }

    /**
     * Moves from a start tag to its end tag, and returns the element as XML that stands on its own, up to {@link
     * XmlLimit#VALUE_LENGTH}: the namespaces in force are declared, entities replaced, and default and {@linkplain
     * #inheritedAttributes inherited} attributes written out.
     *
     * @throws XmlException at an entity that was not read
     */
    public String outerXml() throws IOException {
        return subtrees.markup(true);
    }

    <T> T bind(XmlBinder<T> binder) throws IOException {
        subtrees.depthOfStart();
        if (bindings == null) {
            bindings = new ElementCursors(engine, options);
        }
        return bindings.read(binder);
    }

    /** Once the DOCTYPE has been read: the URI of each unparsed ({@code NDATA}) entity by its name, as a new map. */
    public Map<String, String> unparsedEntities() {
        Map<String, String> uris = new LinkedHashMap<>();
        for (Declaration declaration : engine.dtd().declarations()) {
            if (declaration instanceof Declaration.UnparsedEntity entity) {
                uris.put(entity.name(), entity.request().uri());
            }
        }
        return uris;
    }

    /** Each declared prefix with its namespace here, as a new map. The default namespace has the empty prefix. */
    public Map<String, String> namespacesInForce() {
        return engine.namespacesInForce();
    }

    /**
     * At a start tag: the {@code xml:lang} and {@code xml:space="preserve"} that are in force but that the tag does not
     * have itself, as a new map. The element needs them to mean the same on its own.
     */
    public Map<String, String> inheritedAttributes() {
        subtrees.depthOfStart();
        return engine.inheritedAttributes();
    }

    /** The name of the charset that is being decoded, once there has been a node. */
    public String encoding() {
        return engine.encoding();
    }

    /**
     * Closes the files that the reader opened and the inputs that a resolver gave it, and lets go of the document. A stream
     * or reader that was passed to {@link #open} stays open.
     */
    @Override
    public void close() throws IOException {
        if (open) {
            open = false;
            bindings = null;
            engine.close();
        }
    }

    @Override
    public XmlNode.Kind kind() {
        return engine.kind();
    }

    @Override
    public int depth() {
        return engine.depth();
    }

    @Override
    public String name() {
        return engine.name();
    }

    @Override
    public String localName() {
        return engine.localName();
    }

    @Override
    public String prefix() {
        return engine.prefix();
    }

    @Override
    public String namespace() {
        return engine.namespace();
    }

    @Override
    public Bytes text() {
        return engine.text();
    }

    @Override
    public Optional<String> attributeOfEntity() {
        return engine.attributeOfEntity();
    }

    @Override
    public boolean textContinues() {
        return engine.textContinues();
    }

    @Override
    public boolean isWhitespace() {
        return engine.isWhitespace();
    }

    @Override
    public boolean isEmptyElement() {
        return engine.isEmptyElement();
    }

    @Override
    public int attributeCount() {
        return engine.attributeCount();
    }

    @Override
    public String attributeName(int index) {
        return engine.attributeName(index);
    }

    @Override
    public String attributeLocalName(int index) {
        return engine.attributeLocalName(index);
    }

    @Override
    public String attributePrefix(int index) {
        return engine.attributePrefix(index);
    }

    @Override
    public String attributeNamespace(int index) {
        return engine.attributeNamespace(index);
    }

    @Override
    public Bytes attributeValue(int index) {
        return engine.attributeValue(index);
    }

    @Override
    public String attributeType(int index) {
        return engine.attributeType(index);
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        return engine.isAttributeSpecified(index);
    }

    @Override
    public int attributeIndex(String name) {
        return engine.attributeIndex(name);
    }

    @Override
    public int attributeIndex(String namespace, String localName) {
        return engine.attributeIndex(namespace, localName);
    }

    @Override
    public int declarationCount() {
        return engine.declarationCount();
    }

    @Override
    public String declaredPrefix(int index) {
        return engine.declaredPrefix(index);
    }

    @Override
    public String declaredNamespace(int index) {
        return engine.declaredNamespace(index);
    }

    @Override
    public @Nullable String lookupNamespace(String prefix) {
        return engine.lookupNamespace(prefix);
    }

    @Override
    public List<String> lookupPrefixes(String namespace) {
        return engine.lookupPrefixes(namespace);
    }

    @Override
    public String language() {
        return engine.language();
    }

    @Override
    public Optional<String> baseUri() {
        return engine.baseUri();
    }

    @Override
    public Optional<String> systemId() {
        return engine.systemId();
    }

    @Override
    public long line() {
        return engine.line();
    }

    @Override
    public long column() {
        return engine.column();
    }

    @Override
    public long offset() {
        return engine.offset();
    }
}
