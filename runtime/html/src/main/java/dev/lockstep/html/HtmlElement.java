package dev.lockstep.html;

import java.util.List;
import java.util.Optional;

/** An element. Its {@link #name()} is in lower case, except for SVG's names such as {@code foreignObject}. */
public interface HtmlElement extends HtmlNode {
    /** Goes by the name alone: {@code title} is {@link HtmlTag#TITLE} in HTML and in SVG. */
    HtmlTag tag();

    HtmlNamespace namespace();

    /** In the order written. Of several with one name, only the first is kept. */
    List<HtmlAttribute> attributes();

    /** The value of the attribute with this name, such as {@code href} or {@code xlink:href}, ignoring ASCII case. */
    default Optional<String> attribute(String name) {
        return attributeNode(name).map(HtmlAttribute::value);
    }

    /** The attribute with this name, ignoring ASCII case. */
    Optional<HtmlAttribute> attributeNode(String name);

    /** Whether this is one of the words of the {@code class} attribute. Case matters. */
    boolean hasClass(String className);

    /** What is inside an HTML {@code template}, which itself has no children. Empty for any other element. */
    Optional<HtmlNode> content();

    /** Empty if the element is implied. */
    Optional<HtmlRange> startTag();

    /** Empty if the element has no end tag of its own. */
    Optional<HtmlRange> endTag();
}
