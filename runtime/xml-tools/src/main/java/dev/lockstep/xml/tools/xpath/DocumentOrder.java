package dev.lockstep.xml.tools.xpath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Node;

/**
 * Compares nodes by their place. Walking from one to the other suits a query of one record, and numbering the document
 * suits a large sort. So each walk pays for some numbering, and the whole costs a small multiple of the cheaper way.
 */
final class DocumentOrder {
    private static final int STEPS_PER_NUMBER = 32;

    private final Node document;
    private final Map<Node, Integer> numbers = new HashMap<>();
    private @Nullable Node unnumbered;
    private long steps;

    DocumentOrder(Node document) {
        this.document = document;
        this.unnumbered = document;
    }

    int compare(Node a, Node b) {
        Node first = holder(a);
        Node second = holder(b);
        if (first.isSameNode(second)) {
            // The DOM lists attributes by name.
            return (a instanceof Attr ? a.getNodeName() : "").compareTo(b instanceof Attr ? b.getNodeName() : "");
        }
        for (; steps >= STEPS_PER_NUMBER && unnumbered != null; steps -= STEPS_PER_NUMBER) {
            numbers.put(unnumbered, numbers.size());
            unnumbered = DomSteps.following(unnumbered, document);
        }
        Integer one = numbers.get(first);
        Integer other = numbers.get(second);
        return one != null && other != null ? one.compareTo(other) : walk(first, second);
    }

    private static Node holder(Node node) {
        return node instanceof Attr attribute && attribute.getOwnerElement() != null
                ? attribute.getOwnerElement()
                : node;
    }

    private int walk(Node a, Node b) {
        List<Node> one = ancestry(a);
        List<Node> other = ancestry(b);
        int i = one.size() - 1;
        int j = other.size() - 1;
        if (!one.get(i).isSameNode(other.get(j))) {
            // One is not in the document. Any order will do that stays the same.
            return Integer.compare(System.identityHashCode(one.get(i)), System.identityHashCode(other.get(j)));
        }
        while (i >= 0 && j >= 0 && one.get(i).isSameNode(other.get(j))) {
            i--;
            j--;
        }
        return i < 0 || j < 0 ? Integer.compare(i, j) : siblings(one.get(i), other.get(j));
    }

    private List<Node> ancestry(Node node) {
        List<Node> ancestry = new ArrayList<>();
        for (Node at = node; at != null; at = at.getParentNode()) {
            ancestry.add(at);
        }
        steps += ancestry.size();
        return ancestry;
    }

    /** Looks both ways from both, so it is quick if they are close, or if either is near an end. */
    private int siblings(Node a, Node b) {
        Node afterA = a;
        Node beforeA = a;
        Node afterB = b;
        Node beforeB = b;
        while (true) {
            steps += 4;
            afterA = afterA.getNextSibling();
            beforeA = beforeA.getPreviousSibling();
            afterB = afterB.getNextSibling();
            beforeB = beforeB.getPreviousSibling();
            if (beforeA == null || afterB == null || b.isSameNode(afterA)) {
                return -1;
            } else if (afterA == null || beforeB == null || a.isSameNode(afterB)) {
                return 1;
            }
        }
    }
}
