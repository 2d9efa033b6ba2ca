package dev.lockstep.xml.tools.xpath;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Node;

/**
 * Steps through a DOM as XPath sees it: there is no DOCTYPE, an entity's nodes stand in its place, and the first of
 * adjacent text and CDATA nodes stands for them all.
 */
final class DomSteps {
    private DomSteps() {}

    static @Nullable Node parent(Node node) {
        Node parent = node instanceof Attr attribute ? attribute.getOwnerElement() : node.getParentNode();
        while (parent != null && isEntity(parent)) {
            parent = parent.getParentNode();
        }
        return parent;
    }

    static @Nullable Node firstChild(Node node) {
        return settle(node.getFirstChild(), true);
    }

    static @Nullable Node next(Node node) {
        Node next = beside(node, true);
        while (isText(node) && next != null && isText(next)) {
            next = beside(next, true);
        }
        return next;
    }

    static @Nullable Node previous(Node node) {
        Node previous = beside(node, false);
        return previous == null ? null : startOfText(previous);
    }

    /** The next node in document order, within a subtree. */
    static @Nullable Node following(Node node, Node top) {
        Node next = firstChild(node);
        for (Node at = node; next == null && at != null && !at.isSameNode(top); at = parent(at)) {
            next = next(at);
        }
        return next;
    }

    static Node startOfText(Node node) {
        Node start = node;
        for (Node at = node; at != null && isText(at); at = beside(at, false)) {
            start = at;
        }
        return start;
    }

    private static @Nullable Node beside(Node node, boolean forwards) {
        return settle(past(node, forwards), forwards);
    }

    private static @Nullable Node past(Node node, boolean forwards) {
        Node at = node;
        while (true) {
            Node sibling = forwards ? at.getNextSibling() : at.getPreviousSibling();
            at = sibling == null ? at.getParentNode() : null;
            if (at == null || !isEntity(at)) {
                return sibling;
            }
        }
    }

    /** The first node from here on that XPath sees. */
    private static @Nullable Node settle(@Nullable Node node, boolean forwards) {
        Node at = node;
        while (at != null && (isEntity(at) || at.getNodeType() == Node.DOCUMENT_TYPE_NODE)) {
            Node inner = forwards ? at.getFirstChild() : at.getLastChild();
            at = inner != null ? inner : past(at, forwards);
        }
        return at;
    }

    private static boolean isEntity(Node node) {
        return node.getNodeType() == Node.ENTITY_REFERENCE_NODE;
    }

    private static boolean isText(Node node) {
        return node.getNodeType() == Node.TEXT_NODE || node.getNodeType() == Node.CDATA_SECTION_NODE;
    }
}
