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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of a parse, seen as the current node. {@link Engine} moves it. */
public abstract sealed class NodeCursor implements XmlNode permits RecallingCursor {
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
    final Prolog prolog;
    final ElementStack elements;
    final TokenBytes text = new TokenBytes();

    int kind = NONE;

    /** The name of a node that is not an element. */
    String otherName = "";

    /** The attribute that an entity was skipped in. */
    String skippedFrom = "";

    /** The type of the element whose tag came last. */
    ElementType element;

    /** Whether the next node needs no more input. */
    boolean due;

    /** Set by a reference to a character in content, and cleared by the validation, which alone reads it. */
    boolean characterReferred;

    boolean empty;
    boolean continues;

    NodeCursor(XmlOptions options) {
        this.options = options;
        this.prolog = new Prolog(options);
        this.inputs = new InputStack(options);
        this.symbols = new SymbolTable(options.namespaces());
        this.namespaces = new NamespaceStack(symbols);
        this.expansion = new ExpansionBudget(options, inputs.document()::index);
        this.elements = new ElementStack(namespaces);
        this.tag = new StartTag(options, prolog, symbols, namespaces, elements, expansion);
        this.attributes = tag.attributes;
        this.element = new ElementType(symbols.of(""));
    }

    /** Brings {@link #inputs} up to the current node. */
    abstract void settle();

    abstract void noteCdata();

    private InputStack settled() {
        settle();
        return inputs;
    }

    final boolean found(int node) {
        kind = node;
        return true;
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
        return settled().end().line;
    }

    public long endColumn() {
        return settled().end().column;
    }

    public long endOffset() {
        return inputs.located.source.markLength() + settled().end().offset;
    }

    /** How much input has been parsed. Unlike an offset, it is cheap, and only grows. */
    public long bytesRead() {
        settle();
        return expansion.bytesRead();
    }

    /** The array that {@link #text} lies in, from {@link #textOffset}, for decoding it without a copy. */
    public byte[] textArray() {
        return text.array();
    }

    public int textOffset() {
        return text.arrayOffset();
    }

    /** Whether {@link #text} is ASCII. It may wrongly say no. */
    public boolean isKnownAscii() {
        return text.ascii;
    }

    /** At a start tag, the one object for all that differ from it only in their values; or null if it is not remembered. */
    public @Nullable TagShape shape() {
        return element instanceof TagShape shape ? shape : null;
    }

    /** At a start tag: whether the DTD allows only elements inside it. */
    public boolean hasElementContent() {
        return element instanceof TagShape shape ? shape.elementContent : dtd().hasElementContent(name());
    }

    /** The array that an attribute's value lies in. The index is not checked. */
    public byte[] attributeArray(int index) {
        return attributes.array(index);
    }

    public int attributeOffset(int index) {
        return attributes.offset(index);
    }

    public int attributeLength(int index) {
        return attributes.length(index);
    }

    @SuppressWarnings(
            "deprecation") // It is exact for ASCII, and unlike the general constructor small enough to be inlined.
    public String attributeString(int index) {
        int length = attributes.length(checked(index));
        return attributes.ascii && length > 0
                ? new String(attributes.array(index), 0, attributes.offset(index), length)
                : attributes.get(index).toString();
    }

    @Override
    public Optional<String> attributeOfEntity() {
        return kind == SKIPPED_IN_TAG ? Optional.of(skippedFrom) : Optional.empty();
    }

    /** The names of the open elements as written, each after a slash. An element is still open at its end tag. */
    public String path() {
        StringBuilder path = new StringBuilder();
        for (int level = 0; level < elements.depth(); level++) {
            path.append('/').append(elements.get(level).name().text);
        }
        return path.toString();
    }

    /** An error at the start tag of the innermost open element. */
    public XmlException errorAtElement(String reason) {
        elements.locate(inputs.located);
        ElementStack.Element open = elements.top();
        long offset = inputs.located.source.markLength() + open.offset;
        return new XmlException(reason, inputs.located.systemId(open.systemId), open.line, open.column, offset);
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
            return element.name.text;
        }
        return kind >= SKIPPED_IN_TAG && kind <= XML_DECLARATION ? otherName : "";
    }

    @Override
    public String localName() {
        return atElement() ? element.localName : name();
    }

    @Override
    public String prefix() {
        return atElement() ? element.name.prefix.text : "";
    }

    @Override
    public String namespace() {
        return atElement() ? element.namespace : "";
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
        return attributes.name(checked(index)).symbol.text;
    }

    @Override
    public String attributeLocalName(int index) {
        return attributes.name(checked(index)).symbol.localText;
    }

    @Override
    public String attributePrefix(int index) {
        return attributes.name(checked(index)).symbol.prefix.text;
    }

    @Override
    public String attributeNamespace(int index) {
        return attributes.name(checked(index)).namespace;
    }

    @Override
    public Bytes attributeValue(int index) {
        return attributes.get(checked(index));
    }

    @Override
    public String attributeType(int index) {
        return attributes.name(checked(index)).type;
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        return attributes.isSpecified(checked(index));
    }

    @Override
    public int attributeIndex(String name) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributes.name(i).symbol.text.equals(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int attributeIndex(String namespace, String localName) {
        for (int i = 0; i < attributeCount(); i++) {
            if (attributes.name(i).symbol.localText.equals(localName)
                    && attributes.name(i).namespace.equals(namespace)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int declarationCount() {
        return atElement() ? elements.declarationCount() : 0;
    }

    private int declaration(int index) {
        return Objects.checkIndex(index, declarationCount()) + namespaces.count() - declarationCount();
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

    /** The same for a prefix in UTF-8, without allocating. */
    public @Nullable String lookupNamespace(byte[] array, int from, int to) {
        Symbol prefix = symbols.find(array, from, to, to);
        return prefix == null ? null : prefix.namespace;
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

    /** The {@code xml:lang} and {@code xml:space} that the current tag has only from its ancestors, as a new map. */
    public Map<String, String> inheritedAttributes() {
        Map<String, String> inherited = new LinkedHashMap<>();
        if (!language().isEmpty() && attributeIndex("xml:lang") < 0) {
            inherited.put("xml:lang", language());
        }
        if (elements.preservesSpace() && attributeIndex("xml:space") < 0) {
            inherited.put("xml:space", "preserve");
        }
        return inherited;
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
        for (String reference : elements.bases(inputs.located.baseDepth)) {
            base = Uris.resolve(base, reference);
        }
        return Optional.ofNullable(base);
    }

    @Override
    public Optional<String> systemId() {
        return Optional.ofNullable(settled().systemId());
    }

    @Override
    public long line() {
        return settled().start().line;
    }

    @Override
    public long column() {
        return settled().start().column;
    }

    @Override
    public long offset() {
        return inputs.located.source.markLength() + settled().start().offset;
    }
}
