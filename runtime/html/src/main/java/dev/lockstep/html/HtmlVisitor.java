package dev.lockstep.html;

/** Is shown the nodes of a tree by {@link HtmlNode#walk}. */
@FunctionalInterface
public interface HtmlVisitor {
    /** Returns whether to visit what is below the node. Below a template is its content, a {@code FRAGMENT}. */
    boolean enter(HtmlNode node);

    /** Follows each {@link #enter}, whatever it returned, once all that is below the node has been left. */
    default void leave(HtmlNode node) {}
}
