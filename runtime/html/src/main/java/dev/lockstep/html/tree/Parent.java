package dev.lockstep.html.tree;

import org.jspecify.annotations.Nullable;

/** A node that can have children. */
abstract class Parent extends Node {
    @Nullable
    Node first;

    @Nullable
    Node last;

    Parent(PageText source, int start, int end) {
        super(source, start, end);
    }

    /** Where what is written inside this node goes. */
    Parent inside() {
        return this;
    }

    final void append(Node child) {
        Node before = last;
        child.parent = this;
        if (before == null) {
            first = child;
        } else {
            before.next = child;
            child.previous = before;
        }
        last = child;
    }

    final void insertBefore(Node child, Node sibling) {
        Node before = sibling.previous;
        child.parent = this;
        child.previous = before;
        child.next = sibling;
        sibling.previous = child;
        if (before == null) {
            first = child;
        } else {
            before.next = child;
        }
    }

    final void remove(Node child) {
        if (child.previous == null) {
            first = child.next;
        } else {
            child.previous.next = child.next;
        }
        if (child.next == null) {
            last = child.previous;
        } else {
            child.next.previous = child.previous;
        }
        child.parent = null;
        child.previous = null;
        child.next = null;
    }

    final void moveChildrenTo(Parent other) {
        for (Node child = first; child != null; child = first) {
            remove(child);
            other.append(child);
        }
    }

    @Override
    public final @Nullable Node firstChild() {
        return first;
    }

    @Override
    public final @Nullable Node lastChild() {
        return last;
    }

    @Override
    public final String text() {
        if (first == last && first instanceof Text only) {
            return only.text();
        }
        StringBuilder all = new StringBuilder();
        for (Node node = first; node != null; node = node.following(this)) {
            if (node instanceof Text text) {
                all.append(text.text());
            }
        }
        return all.toString();
    }
}
