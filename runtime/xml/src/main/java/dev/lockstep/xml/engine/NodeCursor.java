package dev.lockstep.xml.engine;

import dev.lockstep.Bytes;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.Uris;
import dev.lockstep.xml.syntax.XmlDeclaration;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of a parse, seen as the current node. {@link Engine} moves it. */
public abstract sealed class NodeCursor implements XmlNode permits Engine {
    // Kinds of node, as indexes into TYPES. Ints, because storing a reference costs a write barrier.
    static final int NONE = -1;
    static final int START_ELEMENT = 0;
    static final int END_ELEMENT = 1;

    /** Comes before its element's start, though that element is open already. */
    static final int SKIPPED_IN_TAG = 2;

    static final int SKIPPED_ENTITY = 3;
    static final int START_ENTITY = 4;
    static final int END_ENTITY = 5;
    static final int PROCESSING_INSTRUCTION = 6;
    static final int DOCTYPE_NODE = 7;
    static final int XML_DECLARATION = 8;
    static final int TEXT = 9;
    static final int CDATA_SECTION = 10;
    static final int COMMENT_NODE = 11;
    static final int END_DOCUMENT = 12;

    private static final XmlNode.Kind[] TYPES = {
        XmlNode.Kind.START_ELEMENT,
        XmlNode.Kind.END_ELEMENT,
        XmlNode.Kind.SKIPPED_ENTITY,
        XmlNode.Kind.SKIPPED_ENTITY,
        XmlNode.Kind.START_ENTITY,
        XmlNode.Kind.END_ENTITY,
        XmlNode.Kind.PROCESSING_INSTRUCTION,
        XmlNode.Kind.DOCTYPE,
        XmlNode.Kind.XML_DECLARATION,
        XmlNode.Kind.TEXT,
        XmlNode.Kind.CDATA,
        XmlNode.Kind.COMMENT,
        XmlNode.Kind.END_DOCUMENT
    };

    final XmlOptions options;
    final InputStack inputs;
    final SymbolTable symbols;
    final NamespaceStack namespaces;
    final ExpansionBudget expansion;
    final StartTag tag;
    final Attributes attributes;
    final Prolog prolog = new Prolog();
    final ElementStack elements = new ElementStack();
    final TokenBytes text = new TokenBytes();

    int kind = NONE;

    /** The name of a node that is not an element. */
    String otherName = "";

    /** The attribute that an entity was skipped in. */
    String skippedFrom = "";

    boolean empty;
    boolean continues;

    NodeCursor(XmlOptions options) {
        this.options = options;
        this.inputs = new InputStack(options);
        this.symbols = new SymbolTable(options.namespaces());
        this.namespaces = new NamespaceStack(symbols);
        this.expansion = new ExpansionBudget(options, inputs.document()::index);
        this.tag = new StartTag(options, symbols, namespaces, expansion);
        this.attributes = tag.attributes;
    }

    public XmlDeclaration declaration() {
        return prolog.declaration;
    }

    public Dtd dtd() {
        return prolog.dtd;
    }

    /** The DOCTYPE as it was read, even if the policy keeps it from being applied. */
    public Dtd doctype() {
        return prolog.doctype;
    }

    /** The encoding of the entity that positions are in. */
    public String encoding() {
        return inputs.located.source.encoding();
    }

    /** Where the node ends, which is what SAX reports. */
    public long endLine() {
        return inputs.end().line;
    }

    public long endColumn() {
        return inputs.end().column;
    }

    public long endOffset() {
        return inputs.located.source.markLength() + inputs.end().offset;
    }

    /** How much input has been parsed. Unlike an offset, it is cheap, and only grows. */
    public long bytesRead() {
        return expansion.bytesRead();
    }

    /** The array that {@link #text} lies in, from {@link #textOffset}, for decoding it without a copy. */
    public byte[] textArray() {
        return text.array();
    }

    public int textOffset() {
        return text.arrayOffset();
    }

    /** The array that an attribute's value lies in. The index is not checked. */
    public byte[] attributeArray(int index) {
        return attributes.get(index).array();
    }

    public int attributeOffset(int index) {
        return attributes.get(index).arrayOffset();
    }

    public int attributeLength(int index) {
        return attributes.get(index).length;
    }

    @SuppressWarnings(
            "deprecation") // It is exact for ASCII, and unlike the general constructor small enough to be inlined.
    public String attributeString(int index) {
        Attributes.Attribute value = attributes.get(checked(index));
        byte[] array = value.array();
        if (value.length == 0) {
            return "";
        }
        return inputs.current.isAscii(array, value.from, value.length)
                ? new String(array, 0, value.from, value.length)
                : new String(array, value.from, value.length, StandardCharsets.UTF_8);
    }

    @Override
    public Optional<String> attributeOfEntity() {
        return kind == SKIPPED_IN_TAG ? Optional.of(skippedFrom) : Optional.empty();
    }

    /** The names of the open elements as written, each after a slash. An element is still open at its end tag. */
    public String path() {
        StringBuilder path = new StringBuilder();
        for (int level = 0; level < elements.depth(); level++) {
            path.append('/').append(elements.get(level).name.text);
        }
        return path.toString();
    }

    /** An error at the start tag of the innermost open element. */
    public XmlException errorAtElement(String reason) {
        elements.locate(inputs.located);
        ElementStack.Element element = elements.top();
        long offset = inputs.located.source.markLength() + element.offset;
        return new XmlException(
                reason, inputs.located.systemId(element.systemId), element.line, element.column, offset);
    }

    @Override
    public XmlNode.Kind kind() {
        if (kind == NONE) {
            throw new IllegalStateException("The parser is not at a node.");
        }
        return TYPES[kind];
    }

    private boolean atElement() {
        return kind == START_ELEMENT || kind == END_ELEMENT;
    }

    @Override
    public int depth() {
        return atElement() || kind == SKIPPED_IN_TAG ? elements.depth() - 1 : elements.depth();
    }

    @Override
    public String name() {
        if (atElement()) {
            return elements.top().name.text;
        }
        return kind >= SKIPPED_IN_TAG && kind <= XML_DECLARATION ? otherName : "";
    }

    @Override
    public String localName() {
        return atElement() ? elements.top().name.localText : name();
    }

    @Override
    public String prefix() {
        return atElement() ? elements.top().name.prefix.text : "";
    }

    @Override
    public String namespace() {
        return atElement() ? elements.top().namespace : "";
    }

    @Override
    public Bytes text() {
        return text;
    }

    @Override
    public boolean textContinues() {
        return continues;
    }

    @Override
    public boolean isWhitespace() {
        byte[] bytes = text.array();
        for (int at = textOffset(); at < textOffset() + text.length(); at++) {
            if (!Characters.isBlank(bytes[at])) {
                return false;
            }
        }
        return kind == TEXT || kind == CDATA_SECTION;
    }

    @Override
    public boolean isEmptyElement() {
        return atElement() && empty;
    }

    @Override
    public int attributeCount() {
        return kind == START_ELEMENT ? attributes.count() : 0;
    }

    private int checked(int index) {
        return Objects.checkIndex(index, attributeCount());
    }

    @Override
    public String attributeName(int index) {
        return attributes.get(checked(index)).name.text;
    }

    @Override
    public String attributeLocalName(int index) {
        return attributes.get(checked(index)).name.localText;
    }

    @Override
    public String attributePrefix(int index) {
        return attributes.get(checked(index)).name.prefix.text;
    }

    @Override
    public String attributeNamespace(int index) {
        return tag.namespaceOf(checked(index));
    }

    @Override
    public Bytes attributeValue(int index) {
        return attributes.get(checked(index));
    }

    @Override
    public String attributeType(int index) {
        return tag.typeOf(checked(index));
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        return attributes.isSpecified(checked(index));
    }

    @Override
    public int attributeIndex(String name) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributes.get(i).name.text.equals(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int attributeIndex(String namespace, String localName) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributes.get(i).name.localText.equals(localName)
                    && tag.namespaceOf(i).equals(namespace)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int declarationCount() {
        return atElement() ? namespaces.count() - elements.top().outerDeclarations : 0;
    }

    private int declaration(int index) {
        return Objects.checkIndex(index, declarationCount()) + elements.top().outerDeclarations;
    }

    @Override
    public String declaredPrefix(int index) {
        return namespaces.prefix(declaration(index));
    }

    @Override
    public String declaredNamespace(int index) {
        return namespaces.namespace(declaration(index));
    }

    /** False for a default from the DTD. */
    public boolean isDeclarationSpecified(int index) {
        return namespaces.isSpecified(declaration(index));
    }

    @Override
    public @Nullable String lookupNamespace(String prefix) {
        return namespaces.lookup(prefix);
    }

    /** The same for a prefix in UTF-8, without allocating for one that has been met. */
    public @Nullable String lookupNamespace(byte[] array, int from, int to) {
        return symbols.of(array, from, to, to).namespace;
    }

    @Override
    public List<String> lookupPrefixes(String namespace) {
        return namespaces.prefixesOf(namespace);
    }

    /** Each declared prefix with its namespace here, as a new map. */
    public Map<String, String> namespacesInForce() {
        return firstDeclarations(namespaces.count());
    }

    /** The same, without what the current tag declares. */
    public Map<String, String> outerNamespaces() {
        return firstDeclarations(namespaces.count() - declarationCount());
    }

    private Map<String, String> firstDeclarations(int count) {
        Map<String, String> inForce = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            inForce.put(namespaces.prefix(i), namespaces.namespace(i));
        }
        return inForce;
    }

    @Override
    public String language() {
        return elements.language();
    }

    @Override
    public Optional<String> baseUri() {
        String base = inputs.located.source.systemId();
        for (int level = inputs.located.baseDepth; level < elements.depth(); level++) {
            String reference = elements.get(level).base;
            base = reference == null ? base : Uris.resolve(base, reference);
        }
        return Optional.ofNullable(base);
    }

    @Override
    public Optional<String> systemId() {
        return Optional.ofNullable(inputs.systemId());
    }

    @Override
    public long line() {
        return inputs.start().line;
    }

    @Override
    public long column() {
        return inputs.start().column;
    }

    @Override
    public long offset() {
        return inputs.located.source.markLength() + inputs.start().offset;
    }
}
