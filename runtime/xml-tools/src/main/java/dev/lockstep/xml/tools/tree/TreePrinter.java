package dev.lockstep.xml.tools.tree;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.internal.Nodes;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Turns a tree into XML a node at a time, without recursion. Lines end with a line feed. */
public final class TreePrinter {
    private final Node top;
    private final String indent;
    private final Escaper escaper;
    private final SourcePositions places;
    private final OutputNamespaces scope = new OutputNamespaces();

    /** For each open element, whether its children are indented. */
    private final Deque<Boolean> indented = new ArrayDeque<>();

    private Node node;
    private boolean leaving;
    private boolean done;

    public TreePrinter(Node top, String indent, Charset charset) {
        if (top instanceof Document document && document.getDocumentElement() == null) {
            throw new IllegalArgumentException("Cannot write a document that has no root element");
        }
        this.top = top;
        this.node = top;
        this.indent = indent;
        this.escaper = new Escaper(charset, versionOf(top));
        this.places = SourcePositions.of(top);
    }

    /** The version of XML that a node's document has. */
    public static String versionOf(Node node) {
        Document document = node instanceof Document itself ? itself : node.getOwnerDocument();
        return document != null && "1.1".equals(document.getXmlVersion()) ? "1.1" : "1.0";
    }

    public boolean hasNext() {
        return !done;
    }

    /** Where the node of the next step was loaded from. */
    @Nullable
    Origin origin() {
        return places.origin(node);
    }

    /** The next tag or other node, with the blanks around it. */
    public String next() {
        String markup;
        try {
            markup = leaving ? leave() : enter();
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                    "Cannot write " + Nodes.path(node) + ": " + refused.getMessage(), refused);
        }
        if (!leaving && !(node instanceof Attr) && node.hasChildNodes()) {
            node = node.getFirstChild();
        } else if (node.isSameNode(top)) {
            done = true;
        } else {
            markup += node.getParentNode() instanceof Document ? "\n" : "";
            leaving = node.getNextSibling() == null;
            node = leaving ? node.getParentNode() : node.getNextSibling();
        }
        return markup;
    }

    private String enter() {
        boolean laidOut = Boolean.TRUE.equals(indented.peek());
        if (laidOut && node instanceof Text) {
            return "";
        }
        return laidOut ? newLine() + markup() : markup();
    }

    private String markup() {
        String value = Objects.requireNonNullElse(node.getNodeValue(), "");
        return switch (node.getNodeType()) {
            case Node.ELEMENT_NODE -> startTag((Element) node);
            case Node.ATTRIBUTE_NODE -> escaper.attribute(node.getNodeName(), value);
            case Node.TEXT_NODE -> escaper.text(value);
            case Node.CDATA_SECTION_NODE -> escaper.cdata(value);
            case Node.COMMENT_NODE -> escaper.comment(value);
            case Node.PROCESSING_INSTRUCTION_NODE -> escaper.instruction(node.getNodeName(), value);
            case Node.DOCUMENT_TYPE_NODE -> doctype();
            case Node.ENTITY_REFERENCE_NODE -> node.hasChildNodes() ? "" : reference();
            case Node.DOCUMENT_NODE, Node.DOCUMENT_FRAGMENT_NODE -> "";
            default -> throw new IllegalArgumentException("a declaration can be written only with its DOCTYPE");
        };
    }

    private String doctype() {
        for (Node before = node.getPreviousSibling(); before != null; before = before.getPreviousSibling()) {
            if (before instanceof Element) {
                throw new IllegalArgumentException("a DOCTYPE must come before the root element");
            }
        }
        return escaper.literal(Doctypes.markup((DocumentType) node));
    }

    private String reference() {
        String name = escaper.name(node.getNodeName());
        DocumentType doctype = top instanceof Document document ? document.getDoctype() : null;
        if (!name.matches("lt|gt|amp|quot|apos") && (doctype == null || !Doctypes.mayDeclare(doctype, name))) {
            throw new IllegalArgumentException("no DOCTYPE in the output declares this entity");
        }
        return "&" + name + ";";
    }

    private String startTag(Element element) {
        StringBuilder tag = new StringBuilder("<").append(escaper.name(element.getTagName()));
        scope.enter(element, places.attributes(element))
                .forEach((name, value) -> tag.append(' ').append(escaper.attribute(name, value)));
        if (!element.hasChildNodes()) {
            scope.leave();
            return tag.append("/>").toString();
        }
        boolean allowed = indented.isEmpty() ? !indent.isEmpty() && !inheritsSpace(element) : indented.element();
        indented.push(allowed && !preservesSpace(element) && holdsOnlyMarkup(element));
        return tag.append('>').toString();
    }

    private String leave() {
        if (!(node instanceof Element)) {
            return "";
        }
        scope.leave();
        return (indented.pop() ? newLine() : "") + "</" + node.getNodeName() + ">";
    }

    private String newLine() {
        return "\n" + indent.repeat(indented.size());
    }

    private static boolean preservesSpace(Element element) {
        return element.getAttribute("xml:space").equals("preserve");
    }

    private static boolean inheritsSpace(Element element) {
        for (Node at = element; at instanceof Element outer; at = at.getParentNode()) {
            if (outer.hasAttribute("xml:space")) {
                return preservesSpace(outer);
            }
        }
        return false;
    }

    /** A blank with a line break is taken for old indentation. One without it separates words. */
    private static boolean holdsOnlyMarkup(Element element) {
        boolean markup = false;
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            short type = child.getNodeType();
            if (type == Node.TEXT_NODE) {
                String text = child.getNodeValue();
                if (!text.isEmpty() && !(text.contains("\n") && Nodes.isBlank(text))) {
                    return false;
                }
            } else if (type == Node.CDATA_SECTION_NODE || type == Node.ENTITY_REFERENCE_NODE) {
                return false;
            } else {
                markup = true;
            }
        }
        return markup;
    }
}
