package dev.lockstep.xml.tools.xpath;

import dev.lockstep.xml.tools.internal.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.XMLConstants;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeTest;
import net.sf.saxon.str.StringView;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.iter.NodeListIterator;
import net.sf.saxon.tree.iter.PrependAxisIterator;
import net.sf.saxon.tree.wrapper.AbstractNodeWrapper;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * A DOM node for Saxon. Saxon's own wrapper counts a node's siblings to step to the next or to compare two, which takes
 * quadratic time over a list of records.
 */
final class DomNode extends AbstractNodeWrapper {
    private final Node node;
    private final DomTree tree;

    /** Whether this is not the node itself, but the root that XPath wants above an element which has no parent. */
    private final boolean above;

    DomNode(Node node, DomTree tree) {
        this(node, tree, false);
    }

    private DomNode(Node node, DomTree tree, boolean above) {
        this.node = node;
        this.tree = tree;
        this.above = above;
        this.treeInfo = tree;
    }

    /** The DOM has no namespace nodes, so each is given as a new attribute that would declare it. */
    static Node unwrap(NodeInfo found) {
        if (found instanceof DomNode own) {
            return own.node;
        }
        String name = found.getLocalPart().isEmpty() ? "xmlns" : "xmlns:" + found.getLocalPart();
        Attr declaration = Nodes.documentOf(unwrap(found.getParent()))
                .createAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name);
        declaration.setValue(found.getStringValue());
        return declaration;
    }

    @Override
    public Node getUnderlyingNode() {
        return node;
    }

    @Override
    public int getNodeKind() {
        return switch (above ? Node.DOCUMENT_NODE : node.getNodeType()) {
            case Node.ELEMENT_NODE -> Type.ELEMENT;
            case Node.ATTRIBUTE_NODE -> Type.ATTRIBUTE;
            case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> Type.TEXT;
            case Node.COMMENT_NODE -> Type.COMMENT;
            case Node.PROCESSING_INSTRUCTION_NODE -> Type.PROCESSING_INSTRUCTION;
            default -> Type.DOCUMENT;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DomNode that && node.isSameNode(that.node) && above == that.above;
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public int compareOrder(NodeInfo other) {
        if (!(other instanceof DomNode that)) {
            return -other.compareOrder(this);
        } else if (!tree.equals(that.tree)) {
            return Long.compare(tree.getDocumentNumber(), that.tree.getDocumentNumber());
        }
        return node.isSameNode(that.node) ? Boolean.compare(that.above, above) : tree.order.compare(node, that.node);
    }

    @Override
    public UnicodeString getUnicodeStringValue() {
        return StringView.of(Nodes.stringValue(node)).tidy();
    }

    @Override
    public String getDisplayName() {
        int kind = getNodeKind();
        return kind == Type.ELEMENT || kind == Type.ATTRIBUTE || kind == Type.PROCESSING_INSTRUCTION
                ? node.getNodeName()
                : "";
    }

    @Override
    public String getLocalPart() {
        String name = getDisplayName();
        return name.substring(name.indexOf(':') + 1);
    }

    @Override
    public String getPrefix() {
        String name = getDisplayName();
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    @Override
    public NamespaceUri getNamespaceUri() {
        String uri = above ? null : node.getNamespaceURI();
        if (uri != null) {
            return NamespaceUri.of(uri);
        }
        return getDisplayName().startsWith("xml:") ? NamespaceUri.XML : NamespaceUri.NULL;
    }

    /** Those that are declared, and those that the names of a tree made by hand need. */
    @Override
    public NamespaceMap getAllNamespaces() {
        Map<String, String> inForce = new HashMap<>();
        for (Node at = node; at instanceof Element element; at = DomSteps.parent(at)) {
            NamedNodeMap attributes = element.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                String name = attributes.item(i).getNodeName();
                if (isDeclaration(name)) {
                    inForce.putIfAbsent(
                            name.replaceFirst("xmlns:?", ""), attributes.item(i).getNodeValue());
                }
            }
            if (element.getNamespaceURI() != null) {
                inForce.putIfAbsent(Objects.requireNonNullElse(element.getPrefix(), ""), element.getNamespaceURI());
            }
        }
        NamespaceMap map = NamespaceMap.emptyMap();
        for (Map.Entry<String, String> binding : inForce.entrySet()) {
            map = map.bind(binding.getKey(), NamespaceUri.of(binding.getValue()));
        }
        return map;
    }

    private static boolean isDeclaration(String name) {
        return name.equals("xmlns") || name.startsWith("xmlns:");
    }

    @Override
    public @Nullable String getAttributeValue(NamespaceUri uri, String local) {
        if (above || !(node instanceof Element element)) {
            return null;
        }
        Attr attribute;
        if (uri.isEmpty()) {
            attribute = isDeclaration(local) ? null : element.getAttributeNode(local);
        } else {
            attribute = uri.equals(NamespaceUri.XML)
                    ? element.getAttributeNode("xml:" + local)
                    : element.getAttributeNodeNS(uri.toString(), local);
        }
        return attribute == null ? null : attribute.getValue();
    }

    @Override
    public @Nullable NodeInfo getParent() {
        Node parent = DomSteps.parent(node);
        if (parent != null) {
            return new DomNode(parent, tree);
        }
        return getNodeKind() == Type.ELEMENT ? new DomNode(node, tree, true) : null;
    }

    @Override
    public void generateId(StringBuilder buffer) {
        throw new UnsupportedOperationException("XPath 1.0 has no generate-id().");
    }

    @Override
    protected AxisIterator iterateAttributes(NodeTest test) {
        NamedNodeMap all = node.getAttributes();
        List<NodeInfo> found = new ArrayList<>();
        for (int i = 0; i < all.getLength(); i++) {
            DomNode attribute = new DomNode(all.item(i), tree);
            if (!isDeclaration(attribute.getDisplayName()) && test.test(attribute)) {
                found.add(attribute);
            }
        }
        return new NodeListIterator(found);
    }

    @Override
    protected AxisIterator iterateChildren(NodeTest test) {
        return new Axis(above ? node : DomSteps.firstChild(node), DomSteps::next, test);
    }

    @Override
    protected AxisIterator iterateSiblings(NodeTest test, boolean forwards) {
        Function<Node, @Nullable Node> step = forwards ? DomSteps::next : DomSteps::previous;
        return new Axis(step.apply(node), step, test);
    }

    @Override
    protected AxisIterator iterateDescendants(NodeTest test, boolean withSelf) {
        Axis axis = new Axis(above ? node : DomSteps.firstChild(node), at -> DomSteps.following(at, node), test);
        return withSelf && test.test(this) ? new PrependAxisIterator(this, axis) : axis;
    }

    private final class Axis implements AxisIterator {
        private final Function<Node, @Nullable Node> step;
        private final NodeTest test;
        private @Nullable Node upcoming;

        Axis(@Nullable Node first, Function<Node, @Nullable Node> step, NodeTest test) {
            this.upcoming = first;
            this.step = step;
            this.test = test;
        }

        @Override
        public @Nullable NodeInfo next() {
            while (upcoming != null) {
                DomNode candidate = new DomNode(upcoming, tree);
                upcoming = step.apply(upcoming);
                if (test.test(candidate)) {
                    return candidate;
                }
            }
            return null;
        }
    }
}
