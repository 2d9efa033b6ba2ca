package dev.lockstep.xml.tools.internal;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Small things that the DOM lacks, or does by recursion. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Nodes {
    private static final DOMImplementation DOM = implementation();

    private Nodes() {}

    private static DOMImplementation implementation() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static Document newDocument() {
        return DOM.createDocument(null, null, null);
    }

    public static Document documentOf(Node node) {
        return node instanceof Document document ? document : node.getOwnerDocument();
    }

    /** Whether it is all XML's white space, which is less than Java's. */
    public static boolean isBlank(String text) {
        return text.chars().allMatch(XmlRules::isBlank);
    }

    /** The string value in XPath, where adjacent text and CDATA are one node. */
    public static String stringValue(Node top) {
        if (top instanceof Text run) {
            return run.getWholeText();
        } else if (top.getNodeValue() != null) {
            return top.getNodeValue();
        }
        StringBuilder text = new StringBuilder();
        for (Node node = top; node != null; node = following(node, top)) {
            if (node instanceof Text piece) {
                text.append(piece.getData());
            }
        }
        return text.toString();
    }

    /** The next node in document order, within a subtree. */
    public static @Nullable Node following(Node node, Node top) {
        if (node.hasChildNodes()) {
            return node.getFirstChild();
        }
        for (Node at = node; !at.isSameNode(top); at = at.getParentNode()) {
            if (at.getNextSibling() != null) {
                return at.getNextSibling();
            }
        }
        return null;
    }

    /** Such as {@code /a/b[2]}, for a message. */
    public static String path(Node node) {
        Deque<String> steps = new ArrayDeque<>();
        for (Node at = node; at != null && !(at instanceof Document); at = at.getParentNode()) {
            int index = 1;
            for (Node before = at.getPreviousSibling(); before != null; before = before.getPreviousSibling()) {
                index += before.getNodeName().equals(at.getNodeName()) ? 1 : 0;
            }
            steps.push(at.getNodeName() + (index == 1 ? "" : "[" + index + "]"));
        }
        return "/" + String.join("/", steps);
    }
}
