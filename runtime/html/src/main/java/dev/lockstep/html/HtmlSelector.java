package dev.lockstep.html;

import dev.lockstep.html.select.Selector;
import dev.lockstep.html.select.SelectorParser;
import dev.lockstep.html.tree.Search;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A CSS selector, which matches as in a browser. It is immutable, and threads may share it. A search takes time in
 * proportion to the size of the tree times that of the selector.
 */
public final class HtmlSelector {
    private final String css;
    private final Selector selector;

    private HtmlSelector(String css) {
        this.css = css;
        this.selector = SelectorParser.parse(css);
    }

    /**
     * Reads a selector, or several with commas between them.
     *
     * @throws HtmlSelectorException if it is malformed or not supported
     */
    public static HtmlSelector of(String css) {
        return new HtmlSelector(css);
    }

    /** The matching elements below the node, in document order, as {@code querySelectorAll} gives them. */
    public Stream<HtmlElement> select(HtmlNode scope) {
        return new Search(selector, scope).descendants();
    }

    public boolean matches(HtmlElement element) {
        return new Search(selector, element).matchesScope();
    }

    /** The element if it matches, or else its nearest ancestor that does. */
    public Optional<HtmlElement> closest(HtmlElement element) {
        return new Search(selector, element).closest();
    }

    /** The selector as it was written. */
    @Override
    public String toString() {
        return css;
    }
}
