package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.tools.internal.Nodes;
import dev.lockstep.xml.tools.tree.Doctypes;
import dev.lockstep.xml.tools.tree.DomAssembler;
import dev.lockstep.xml.tools.tree.SourcePositions;
import dev.lockstep.xml.tools.tree.TreeProducer;
import java.io.IOException;
import java.util.Optional;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Makes W3C DOM trees with our parser, and reads them as streams. {@link XmlFormat} saves them. A tree is the JDK's own,
 * and for one thread at a time.
 */
public final class XmlTrees {
    /** Where a node started in its source, counted as {@link XmlNode} does. */
    public record Position(Optional<String> systemId, long line, long column, long offset) {}

    private XmlTrees() {}

    /** Reads a whole document, with the default options. */
    public static Document load(XmlInput input) throws IOException {
        return load(input, XmlOptions.defaults());
    }

    /**
     * Reads a whole document.
     *
     * @throws dev.lockstep.xml.XmlException if it is not well-formed, or refers to an entity that was not read
     */
    public static Document load(XmlInput input, XmlOptions options) throws IOException {
        try (XmlReader reader = new XmlReader(options.withSequence(false))) {
            return new DomAssembler(reader.open(input)).document();
        }
    }

    /** A document with no nodes. */
    public static Document create() {
        return Nodes.newDocument();
    }

    /** A document with an empty root. The name may have a prefix, and the namespace is empty for none. */
    public static Document create(String namespace, String rootName) {
        Document document = create();
        document.appendChild(document.createElementNS(namespace.isEmpty() ? null : namespace, rootName));
        return document;
    }

    /**
     * Moves a reader from a start tag to its end tag, and returns the element as the root of a new document. It declares
     * all the namespaces that were in force, and has the {@code xml:lang} and {@code xml:space} that it inherited.
     */
    public static Element expand(XmlReader reader) throws IOException {
        if (reader.kind() != XmlNode.Kind.START_ELEMENT) {
            throw new IllegalStateException("The reader must be at a start tag, but is at " + reader.kind() + ".");
        }
        return new DomAssembler(reader).element();
    }

    /**
     * A document or an element as an input, which can be read many times. Positions are those that the nodes were loaded
     * from; a node that was added has that of the one before it. The tree must not change during a reading.
     */
    public static XmlInput walk(Node node) {
        if (!(node instanceof Document || node instanceof Element)) {
            throw new IllegalArgumentException(
                    "Only a document or an element can be walked, not " + node.getNodeName());
        }
        XmlInput input = RawInput.producedBy(() -> new TreeProducer(node));
        String uri = Nodes.documentOf(node).getDocumentURI();
        return uri == null ? input : input.withSystemId(uri);
    }

    /** An attribute has its element's position. A node that was created, copied or moved to another document has none. */
    public static Optional<Position> position(Node node) {
        Node placed = node instanceof Attr attribute ? attribute.getOwnerElement() : node;
        return Optional.ofNullable(placed)
                .map(found -> SourcePositions.of(found).origin(found))
                .map(at -> new Position(Optional.ofNullable(at.systemId()), at.line(), at.column(), at.offset()));
    }

    /** Use this in place of {@link DocumentType#getInternalSubset}, which the JDK lets only its own parser fill. */
    public static Optional<String> internalSubset(DocumentType doctype) {
        return Optional.ofNullable(Doctypes.internalSubset(doctype));
    }
}
