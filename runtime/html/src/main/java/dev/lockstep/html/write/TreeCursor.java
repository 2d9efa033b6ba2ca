package dev.lockstep.html.write;

import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNode;
import java.util.ArrayDeque;
import java.util.Deque;

/** Enters and leaves each node of a tree in turn, at the caller's pace. The content of a template lies below it. */
public final class TreeCursor {
    private final Deque<HtmlNode> ancestors = new ArrayDeque<>();
    private HtmlNode node;
    private boolean started;
    private boolean entering = true;

    public TreeCursor(HtmlNode root) {
        node = root;
    }

    /** False once the root has been left. */
    public boolean next() {
        if (!started) {
            started = true;
        } else if (entering) {
            HtmlNode child = node instanceof HtmlElement element
                    ? element.content().orElse(element.firstChild())
                    : node.firstChild();
            entering = child != null;
            if (child != null) {
                ancestors.push(node);
                node = child;
            }
        } else if (ancestors.isEmpty()) {
            return false;
        } else {
            HtmlNode sibling = node.nextSibling();
            entering = sibling != null;
            node = sibling != null ? sibling : ancestors.pop();
        }
        return true;
    }

    public HtmlNode node() {
        return node;
    }

    public boolean isEntering() {
        return entering;
    }

    /** The root is at 0. */
    public int depth() {
        return ancestors.size();
    }
}
