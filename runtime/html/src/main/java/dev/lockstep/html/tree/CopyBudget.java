package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlNode.Flag;
import dev.lockstep.html.HtmlOptions;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts copied nodes, since the standard's copying is the one way in which a small page can make a huge tree. */
final class CopyBudget {
    /** Copies share their bytes, but whoever writes the tree out pays for each. */
    private static final int BYTES_PER_COPY = 64;

    private record Pending(Parent original, Parent copy) {}

    private final PageText source;
    private final CurrentTag token;
    private final int allowance;
    private long count;

    CopyBudget(PageText source, CurrentTag token, HtmlOptions options) {
        this.source = source;
        this.token = token;
        this.allowance = options.limit(HtmlLimit.COPIES);
    }

    void charge(Node original) {
        int length = original.end - original.start;
        if (original instanceof Element element) {
            length = element.startTagLength();
            count += element.attributes.length;
        }
        count += 1 + length / BYTES_PER_COPY;
        if (count - token.start > allowance) {
            throw source.beyond(HtmlLimit.COPIES, allowance, token.start);
        }
    }

    /** Replaces the children of the target, which may be an ancestor of the original, by copies of the original's. */
    void copyChildren(Element original, Element target) {
        Element holder = target.reopened();
        Deque<Pending> work = new ArrayDeque<>();
        work.push(new Pending(original, holder));
        while (!work.isEmpty()) {
            Pending pending = work.pop();
            for (Node child = pending.original.first; child != null; child = child.next) {
                charge(child);
                Node copy = copyWithoutChildren(child);
                copy.set(Flag.CLONED);
                pending.copy.append(copy);
                if (child instanceof Parent parent) {
                    work.push(new Pending(parent.inside(), ((Parent) copy).inside()));
                }
            }
        }
        while (target.first != null) {
            target.remove(target.first);
        }
        holder.moveChildrenTo(target);
    }

    private Node copyWithoutChildren(Node node) {
        if (node instanceof Element element) {
            return element.copyWithoutChildren();
        } else if (node instanceof Text text) {
            return text.copy();
        }
        return new CommentOrInstruction(source, node.start, node.end, node.name(), node.text());
    }
}
