package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.lockstep.Bytes;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.Repertoire;
import dev.lockstep.xml.syntax.XmlDeclaration;
import dev.lockstep.xml.syntax.XmlVersion;
import dev.lockstep.xml.write.AttributeNames;
import dev.lockstep.xml.write.ElementWriter;
import dev.lockstep.xml.write.MarkupWriter;
import dev.lockstep.xml.write.OutputBuffer;
import dev.lockstep.xml.write.PrefixAllocator;
import dev.lockstep.xml.write.Utf8Text;
import dev.lockstep.xml.write.WriterChecks;
import dev.lockstep.xml.write.WriterChecks.Name;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Writes one document as a stream, so that a parser reads back exactly what was given. {@link Bytes} are taken as UTF-8.
 *
 * <p>What XML cannot carry is an {@link IllegalArgumentException}, and a call out of order an {@link
 * IllegalStateException}. A refused call writes nothing, and the writer can go on.
 */
public final class XmlWriter implements Closeable, Flushable {
    private final @Nullable Charset charset;
    private final Repertoire repertoire;
    private final OutputBuffer out;
    private final WriterChecks checks;
    private final MarkupWriter markup;
    private final ElementWriter outline;
    private final PrefixAllocator prefixes = new PrefixAllocator();
    private final AttributeNames attributes = new AttributeNames();
    private final Utf8Text utf8 = new Utf8Text();

    private boolean begun;
    private boolean standalone;
    private boolean hasDoctype;
    private boolean hasEntities;
    private boolean doctypeCopied;
    private boolean hasRoot;
    private boolean closed;

    private XmlWriter(Writer target, @Nullable Charset charset, Repertoire repertoire) {
        this.charset = charset;
        this.repertoire = repertoire;
        this.out = new OutputBuffer(target);
        this.checks = new WriterChecks(repertoire);
        this.markup = new MarkupWriter(out, repertoire);
        this.outline = new ElementWriter(out, markup, prefixes);
    }

    /** In UTF-8. */
    public static XmlWriter to(OutputStream target) {
        return to(target, UTF_8);
    }

    /** What the charset lacks becomes a character reference. Any but UTF-8 is declared, without being asked for. */
    public static XmlWriter to(OutputStream target, Charset charset) {
        Repertoire repertoire = new Repertoire(charset);
        return new XmlWriter(
                new BufferedWriter(new OutputStreamWriter(target, charset.newEncoder())), charset, repertoire);
    }

    /** The target must take all of Unicode. A declaration names no encoding. */
    public static XmlWriter to(Writer target) {
        return new XmlWriter(target, null, new Repertoire(UTF_8));
    }

    /** Indents with these spaces or tabs, except inside an element that has text or {@code xml:space="preserve"}. */
    public XmlWriter indent(String unit) {
        require(!begun, "Indentation must be chosen before anything is written");
        if (!unit.chars().allMatch(c -> c == ' ' || c == '\t')) {
            throw new IllegalArgumentException("Only spaces and tabs can indent");
        }
        outline.indentWith(unit);
        return this;
    }

    /** Chooses the prefix to declare when a name needs this namespace. The empty prefix is the default namespace. */
    public XmlWriter prefer(String prefix, String namespace) {
        checks.binding(prefix, namespace);
        prefixes.prefer(prefix, namespace);
        return this;
    }

    /** Declares a namespace on the next element to start, whether or not a name needs it. */
    public XmlWriter declare(String prefix, String namespace) {
        checks.binding(prefix, namespace);
        prefixes.request(prefix, namespace);
        return this;
    }

    /** Writes the XML declaration. */
    public XmlWriter declaration() throws IOException {
        return declarationWith("");
    }

    /** Writes an XML declaration that also says whether the document is standalone. */
    public XmlWriter declaration(boolean isStandalone) throws IOException {
        declarationWith(isStandalone ? " standalone=\"yes\"" : " standalone=\"no\"");
        standalone = isStandalone;
        return this;
    }

    /** An identifier that is empty is left out. */
    public XmlWriter doctype(String root, String publicId, String systemId) throws IOException {
        checks.name(root);
        checks.externalId(publicId, systemId);
        writeDoctype(MarkupWriter.doctype(root, publicId, systemId));
        hasEntities = !systemId.isEmpty() && !standalone;
        return this;
    }

    /** Starts an element with the name as given. Its prefix, or the lack of one, means what it does in this scope. */
    public XmlWriter start(String name) throws IOException {
        Name checked = checks.name(name);
        return open(prefixes.resolve(checked.prefix(), true), checked.prefix(), checked.local());
    }

    /** Starts an element in a namespace, or in none if that is empty. The name may suggest a prefix. */
    public XmlWriter start(String namespace, String name) throws IOException {
        Name checked = checks.name(namespace, name);
        return open(namespace, checked.prefix().isEmpty() ? null : checked.prefix(), checked.local());
    }

    /**
     * Starts an element as {@link #start(String, String)} does, with an {@code xsi:type} that names a type. The type's
     * prefix is a suggestion. A type in no namespace can be named only where there is no default namespace, so the
     * element then has none, even if one was declared for it.
     */
    public XmlWriter start(String namespace, String name, QName type) throws IOException {
        Name checked = checks.name(namespace, name);
        String typeNamespace = type.getNamespaceURI();
        checks.plainName(type.getLocalPart(), "A type's local name");
        checks.name(typeNamespace, qualified(type.getPrefix(), type.getLocalPart()));
        requireRoomForElement();
        if (typeNamespace.isEmpty()) {
            prefixes.forbidDefault();
        }
        open(namespace, checked.prefix().isEmpty() ? null : checked.prefix(), checked.local());
        int bindings = prefixes.count();
        String prefix = prefixes.forValue(typeNamespace, type.getPrefix());
        prefixes.writeSince(bindings, markup);
        return attribute(W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", qualified(prefix, type.getLocalPart()));
    }

    private static String qualified(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ":" + local;
    }

    /** A prefix in the name must be in scope, as {@code xml} always is. */
    public XmlWriter attribute(String name, CharSequence value) throws IOException {
        String prefix = checks.name(name).prefix();
        return attribute(
                prefix.isEmpty() || prefix.equals("xmlns") ? "" : prefixes.resolve(prefix, false), name, value);
    }

    public XmlWriter attribute(String name, Bytes value) throws IOException {
        return attribute(name, utf8.decode(value));
    }

    /** The name may suggest a prefix. */
    public XmlWriter attribute(String namespace, String name, CharSequence value) throws IOException {
        require(outline.inTag(), "An attribute must come straight after the start of its element");
        Name checked = checks.attributeName(namespace, name);
        checks.characters(value, "an attribute's value");
        if (!attributes.add(namespace, checked.local())) {
            throw new IllegalArgumentException(outline.describe() + " already has the attribute '" + name + "'");
        }
        int bindings = prefixes.count();
        String prefix = prefixes.forAttribute(namespace, checked.prefix());
        prefixes.writeSince(bindings, markup);
        markup.attribute(prefix, checked.local(), value);
        if (namespace.equals(XML_NS_URI) && checked.local().equals("space") && "preserve".contentEquals(value)) {
            outline.stopIndenting();
        }
        return this;
    }

    public XmlWriter attribute(String namespace, String name, Bytes value) throws IOException {
        return attribute(namespace, name, utf8.decode(value));
    }

    /**
     * Says that the open element will have text, so that nothing in it is indented. The writer finds that out by itself if
     * the text comes within 500,000 characters of the element's start, with no {@link #flush} between.
     */
    public XmlWriter mixed() {
        requireElement();
        outline.stopIndenting();
        return this;
    }

    /** Long text may come in several calls, cut between code points. Outside the root, only white space can stand. */
    public XmlWriter text(CharSequence text) throws IOException {
        checks.characters(text, "the text");
        if (text.isEmpty()) {
            return this;
        } else if (outline.depth() == 0) {
            require(text.chars().allMatch(Characters::isBlank), "Text must be inside the root element");
            begin();
            out.put(text);
        } else {
            beforeText();
            markup.text(text);
        }
        return this;
    }

    public XmlWriter text(Bytes text) throws IOException {
        return text(utf8.decode(text));
    }

    /** The section is split around {@code ]]>}, a carriage return, and what the charset lacks. */
    public XmlWriter cdata(CharSequence text) throws IOException {
        return section(text, false);
    }

    public XmlWriter cdata(Bytes text) throws IOException {
        return cdata(utf8.decode(text));
    }

    /** Writes a reference to an entity. The writer reads no DTD, and trusts that the DOCTYPE's declares the entity. */
    public XmlWriter entity(String name) throws IOException {
        checks.plainName(name, "An entity's name");
        require(hasEntities, "A reference to an entity needs a DTD that can declare it");
        beforeText();
        out.put("&" + name + ";");
        return this;
    }

    /** Writes a comment, whose text cannot hold {@code --}. */
    public XmlWriter comment(CharSequence text) throws IOException {
        checks.comment(text.toString());
        return leaf("<!--" + text + "-->");
    }

    /** Writes a processing instruction. The data may be empty. */
    public XmlWriter instruction(String target, CharSequence data) throws IOException {
        checks.instruction(target, data.toString());
        return leaf("<?" + target + (data.isEmpty() ? "" : " " + data) + "?>");
    }

    /** Ends the innermost open element. */
    public XmlWriter end() throws IOException {
        requireElement();
        outline.end();
        return this;
    }

    /** Writes a whole element that holds only text. */
    public XmlWriter element(String name, CharSequence text) throws IOException {
        checks.characters(text, "the text");
        return start(name).text(text).end();
    }

    /** Writes a whole element in a namespace that holds only text. */
    public XmlWriter element(String namespace, String name, CharSequence text) throws IOException {
        checks.characters(text, "the text");
        return start(namespace, name).text(text).end();
    }

    /**
     * Writes the one node that a parser with namespaces is at; a start tag stays open for more attributes. Defaults from
     * the DTD are written unless the DOCTYPE was copied too. A skipped entity is refused, as its text would be lost.
     */
    public XmlWriter copy(XmlNode node) throws IOException {
        return switch (node.kind()) {
            case XML_DECLARATION -> begun ? this : copyDeclaration(node);
            case DOCTYPE -> copyDoctype(node);
            case START_ELEMENT -> copyStart(node);
            case END_ELEMENT -> end();
            case TEXT -> text(node.text());
            case CDATA -> section(utf8.decode(node.text()), node.textContinues());
            case COMMENT -> comment(node.text().toString());
            case PROCESSING_INSTRUCTION -> instruction(node.name(), node.text().toString());
            case SKIPPED_ENTITY ->
                throw new IllegalArgumentException(
                        "The text of &" + node.name() + "; was not read, so cannot be copied");
            case START_ENTITY, END_ENTITY, END_DOCUMENT -> this;
        };
    }

    /** Sends all that was written. A start tag that may still get attributes lacks its {@code >}. */
    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Checks that the document is whole, and flushes it. The target stays open. */
    public void finish() throws IOException {
        require(hasRoot, "The document has no root element");
        if (outline.depth() > 0) {
            throw new IllegalStateException(outline.describe() + " is not ended");
        }
        flush();
    }

    /** Does {@link #finish}, and closes the target even if that fails. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            try (out) {
                finish();
            } finally {
                closed = true;
            }
        }
    }

    private XmlWriter copyDeclaration(XmlNode node) throws IOException {
        XmlDeclaration copied = XmlDeclaration.parse(node.text().toString(), false);
        repertoire.follow(XmlVersion.of(copied.version().orElseThrow()));
        var flag = copied.standalone();
        return flag.isPresent() ? declaration(flag.get()) : declaration();
    }

    private XmlWriter copyDoctype(XmlNode node) throws IOException {
        String text = node.text().toString().replace("\r\n", "\n").replace('\r', '\n');
        checks.literal(text, "a copied DOCTYPE");
        writeDoctype(text);
        hasEntities = true;
        doctypeCopied = true;
        return this;
    }

    private XmlWriter copyStart(XmlNode node) throws IOException {
        requireRoomForElement();
        Name name = checks.name(node.namespace(), node.name());
        for (int i = 0; i < node.attributeCount(); i++) {
            checks.attributeName(node.attributeNamespace(i), node.attributeName(i));
        }
        for (int i = 0; i < node.declarationCount(); i++) {
            if (undeclares(node, i)) {
                continue;
            }
            checks.binding(node.declaredPrefix(i), node.declaredNamespace(i));
            prefixes.checkRequest(node.declaredPrefix(i), node.declaredNamespace(i));
        }
        prefixes.checkRequest(name.prefix(), node.namespace());
        keepPrefixOfType(node);
        for (int i = 0; i < node.declarationCount(); i++) {
            if (!undeclares(node, i)) {
                prefixes.request(node.declaredPrefix(i), node.declaredNamespace(i));
            }
        }
        open(node.namespace(), name.prefix(), name.local());
        for (int i = 0; i < node.attributeCount(); i++) {
            if (!doctypeCopied || node.isAttributeSpecified(i)) {
                attribute(node.attributeNamespace(i), node.attributeName(i), node.attributeValue(i));
            }
        }
        return this;
    }

    /** XML 1.1 can take a prefix out of scope. No name changes if it stays. */
    private static boolean undeclares(XmlNode node, int index) {
        return node.declaredNamespace(index).isEmpty()
                && !node.declaredPrefix(index).isEmpty();
    }

    /** The value of {@code xsi:type} is a name, whose prefix may be declared outside the part that is copied. */
    private void keepPrefixOfType(XmlNode node) {
        node.attribute(W3C_XML_SCHEMA_INSTANCE_NS_URI, "type").map(String::trim).ifPresent(type -> {
            String prefix = type.substring(0, Math.max(type.indexOf(':'), 0));
            String namespace = node.lookupNamespace(prefix);
            boolean own = IntStream.range(0, node.declarationCount())
                    .anyMatch(i -> node.declaredPrefix(i).equals(prefix));
            if (namespace != null && !own) {
                prefixes.require(prefix, namespace);
            }
        });
    }

    private XmlWriter open(String namespace, @Nullable String wantedPrefix, String local) throws IOException {
        requireRoomForElement();
        if (namespace.isEmpty()) {
            prefixes.checkRequest("", "");
        }
        begin();
        int outerBindings = prefixes.count();
        outline.start(prefixes.enter(namespace, wantedPrefix), local, outerBindings);
        attributes.clear();
        hasRoot = true;
        return this;
    }

    private XmlWriter section(CharSequence text, boolean continues) throws IOException {
        checks.characters(text, "the text");
        requireElement();
        outline.beforeText();
        markup.cdata(text);
        if (!continues) {
            markup.endCdata();
        }
        return this;
    }

    private void beforeText() throws IOException {
        requireElement();
        outline.beforeText();
        markup.endCdata();
    }

    private void writeDoctype(String text) throws IOException {
        require(!hasRoot && !hasDoctype, "A document has one DOCTYPE, before its root element");
        leaf(text);
        hasDoctype = true;
    }

    private XmlWriter declarationWith(String more) throws IOException {
        require(!begun, "The XML declaration must come first");
        begun = true;
        String encoding = charset == null ? "" : " encoding=\"" + charset.name() + "\"";
        return leaf("<?xml version=\"" + repertoire.version() + "\"" + encoding + more + "?>");
    }

    private XmlWriter leaf(String text) throws IOException {
        begin();
        outline.leaf(text);
        return this;
    }

    private void begin() throws IOException {
        require(!closed, "The writer is closed");
        if (!begun && charset != null && !charset.equals(UTF_8)) {
            declaration();
        }
        begun = true;
    }

    private void requireRoomForElement() {
        require(!hasRoot || outline.depth() > 0, "A document has only one root element");
    }

    private void requireElement() {
        require(outline.depth() > 0, "No element is open");
    }

    private void require(boolean condition, String otherwise) {
        if (closed || !condition) {
            throw new IllegalStateException(closed ? "The writer is closed" : otherwise);
        }
    }
}
