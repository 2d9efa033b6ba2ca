package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlRange;
import dev.lockstep.html.HtmlVisitor;
import dev.lockstep.html.token.AsciiText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all nodes share. Siblings are linked both ways, so that every change that the parser makes takes constant time. */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
abstract class Node implements HtmlNode {
    final PageText source;
    final int start;
    int end;

    @Nullable
    Parent parent;

    @Nullable
    Node previous;

    @Nullable
    Node next;

    private byte flags;

    Node(PageText source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    final void set(Flag flag) {
        flags |= (byte) (1 << flag.ordinal());
    }

    boolean has(Flag flag) {
        return (flags & 1 << flag.ordinal()) != 0;
    }

    final void detach() {
        if (parent != null) {
            parent.remove(this);
        }
    }

    /** The node after this one in document order, if there is one below the root. */
    final @Nullable Node following(Node root) {
        Node child = firstChild();
        if (child != null) {
            return child;
        }
        for (Node node = this; node != null && node != root; node = node.parent) {
            if (node.next != null) {
                return node.next;
            }
        }
        return null;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public final @Nullable HtmlNode parent() {
        return parent;
    }

    @Override
    public @Nullable Node firstChild() {
        return null;
    }

    @Override
    public @Nullable Node lastChild() {
        return null;
    }

    @Override
    public final @Nullable HtmlNode nextSibling() {
        return next;
    }

    @Override
    public final @Nullable HtmlNode previousSibling() {
        return previous;
    }

    @Override
    public final List<HtmlNode> children() {
        List<HtmlNode> children = new ArrayList<>();
        for (Node child = firstChild(); child != null; child = child.next) {
            children.add(child);
        }
        return Collections.unmodifiableList(children);
    }

    @Override
    public boolean isWhitespace() {
        return false;
    }

    @Override
    public final Set<Flag> flags() {
        Set<Flag> set = EnumSet.allOf(Flag.class);
        set.removeIf(flag -> !has(flag));
        return Collections.unmodifiableSet(set);
    }

    @Override
    public final HtmlRange range() {
        return source.range(start, end);
    }

    @Override
    public final Stream<HtmlNode> descendants() {
        return Stream.<HtmlNode>iterate(firstChild(), Objects::nonNull, node -> ((Node) node).following(this));
    }

    @Override
    public final Stream<HtmlElement> elements(String name) {
        return elements().filter(element -> AsciiText.equalsIgnoreCase(element.name(), name));
    }

    @Override
    public final void walk(HtmlVisitor visitor) {
        Node node = this;
        while (true) {
            Node below = visitor.enter(node) ? node.firstBelow() : null;
            if (below != null) {
                node = below;
                continue;
            }
            visitor.leave(node);
            while (node != this && node.next == null) {
                node = Objects.requireNonNull(node instanceof Template.Content content ? content.host : node.parent);
                visitor.leave(node);
            }
            if (node == this) {
                return;
            }
            node = Objects.requireNonNull(node.next);
        }
    }

    /** Where a walk goes down to. */
    @Nullable
    Node firstBelow() {
        return firstChild();
    }

    @Override
    public String toString() {
        return kind() + (name().isEmpty() ? "" : " " + name()) + " at " + range();
    }
}
