package dev.lockstep.html;

import dev.lockstep.html.write.ReadableText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a parsed tree. Trees do not change and may be shared between threads. Nodes are equal only to themselves, and
 * no method recurses. Only the parser implements this interface and those that extend it.
 *
 * <p>As in the DOM, the {@linkplain HtmlElement#content() content} of a template is a tree of its own, which searches and
 * {@link #text()} do not enter.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface HtmlNode {
    /** What a node is, and so which interface it has. */
    enum Kind {
        /** An {@link HtmlDocument}. */
        DOCUMENT,
        /** An {@link HtmlDocument} that holds a parsed fragment, or the plain node that holds a template's content. */
        FRAGMENT,
        /** An {@link HtmlDoctype}. */
        DOCTYPE,
        /** An {@link HtmlElement}. */
        ELEMENT,
        /** Its characters are its {@link HtmlNode#text()}. Text is never empty. */
        TEXT,
        /** Its data is its {@link HtmlNode#text()}. */
        COMMENT,
        /** Its target is its {@link HtmlNode#name()}, and its data its {@link HtmlNode#text()}. */
        PROCESSING_INSTRUCTION
    }

    /** How a node came to be, where that is not simply what the source says. */
    enum Flag {
        /** The element has no start tag in the source. */
        IMPLIED,
        /** The element was closed by something other than its own end tag. Not set on void and self-closed elements. */
        END_TAG_IMPLIED,
        /** The node was written inside a table, where it may not be, and was put before the table. */
        FOSTER_PARENTED,
        /** A copy, with its original's position: of a misnested formatting element, or of a selected option's content. */
        CLONED,
        /** The element was moved out of a misnested formatting element. */
        MOVED,
        /** Text of which some or all was a CDATA section, in SVG or MathML. */
        CDATA
    }

    Kind kind();

    /** The local name of an element, the name of a doctype or the target of an instruction; otherwise empty. */
    String name();

    /** Null for a document, a fragment and the content of a template. */
    @Nullable
    HtmlNode parent();

    @Nullable
    HtmlNode firstChild();

    @Nullable
    HtmlNode lastChild();

    @Nullable
    HtmlNode nextSibling();

    @Nullable
    HtmlNode previousSibling();

    /** A list made for this call. */
    List<HtmlNode> children();

    /** All the text in and below this node, or the data of a comment or an instruction. White space is kept. */
    String text();

    /**
     * The text in and below this node as a browser shows it: without scripts, styles and hidden elements, with blanks
     * collapsed, a line for each block and a tab between cells.
     */
    default String readableText() {
        return ReadableText.of(this);
    }

    /** Whether this is text of nothing but ASCII white space. */
    boolean isWhitespace();

    /** Empty for a node that is just what the source says. */
    Set<Flag> flags();

    /** Where the node is written. An element reaches from its start tag to its end tag, or to what closed it. */
    HtmlRange range();

    /** The nodes below this one, in document order. */
    Stream<HtmlNode> descendants();

    /** Visits this node and all below it, in document order. */
    void walk(HtmlVisitor visitor);

    /** The elements below this node, in document order. */
    default Stream<HtmlElement> elements() {
        return descendants().filter(node -> node.kind() == Kind.ELEMENT).map(HtmlElement.class::cast);
    }

    /** The elements below this node that have the tag, in any namespace. */
    default Stream<HtmlElement> elements(HtmlTag tag) {
        return elements().filter(element -> element.tag() == tag);
    }

    /** The elements below this node that have the name, ignoring ASCII case. */
    Stream<HtmlElement> elements(String name);

    /** The elements below this node that {@linkplain HtmlElement#hasClass have the class}. */
    default Stream<HtmlElement> elementsByClass(String className) {
        return elements().filter(element -> element.hasClass(className));
    }

    /**
     * The elements below this node that match a {@linkplain HtmlSelector CSS selector}, in document order.
     *
     * @throws HtmlSelectorException if the selector is malformed or not supported
     */
    default Stream<HtmlElement> select(String css) {
        return HtmlSelector.of(css).select(this);
    }

    /** The first of {@link #select}. The search ends there. */
    default Optional<HtmlElement> selectFirst(String css) {
        return select(css).findFirst();
    }

    /** The first element below this node that has the id. */
    default Optional<HtmlElement> elementById(String id) {
        return elements()
                .filter(element -> element.attribute("id").filter(id::equals).isPresent())
                .findFirst();
    }
}
