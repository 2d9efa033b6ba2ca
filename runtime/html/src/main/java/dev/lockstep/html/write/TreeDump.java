package dev.lockstep.html.write;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlDoctype;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** A tree in the format of html5lib's tests: a line for each node and attribute. */
public final class TreeDump {
    private TreeDump() {}

    public static void write(HtmlNode root, Appendable out) throws IOException {
        int hidden = root.kind() == HtmlNode.Kind.DOCUMENT || root.kind() == HtmlNode.Kind.FRAGMENT ? 1 : 0;
        for (TreeCursor walk = new TreeCursor(root); walk.next(); ) {
            int level = walk.depth() - hidden;
            if (walk.isEntering() && level >= 0) {
                line(level, describe(walk.node()), out);
                if (walk.node() instanceof HtmlElement element) {
                    attributes(level + 1, element, out);
                }
            }
        }
    }

    private static String describe(HtmlNode node) {
        return switch (node.kind()) {
            case ELEMENT -> "<" + designator(((HtmlElement) node).namespace()) + node.name() + ">";
            case TEXT -> '"' + node.text() + '"';
            case COMMENT -> "<!-- " + node.text() + " -->";
            case PROCESSING_INSTRUCTION -> "<?" + node.name() + " " + node.text() + ">";
            case DOCTYPE -> "<!DOCTYPE " + node.name() + identifiers((HtmlDoctype) node) + ">";
            case DOCUMENT, FRAGMENT -> "content";
        };
    }

    private static String identifiers(HtmlDoctype doctype) {
        return doctype.publicId().isEmpty() && doctype.systemId().isEmpty()
                ? ""
                : " \"" + doctype.publicId() + "\" \"" + doctype.systemId() + '"';
    }

    private static void attributes(int level, HtmlElement element, Appendable out) throws IOException {
        Map<String, String> sorted = new TreeMap<>();
        for (HtmlAttribute attribute : element.attributes()) {
            String designator = attribute.namespace().map(TreeDump::designator).orElse("");
            sorted.put(designator + attribute.localName(), attribute.value());
        }
        for (Map.Entry<String, String> attribute : sorted.entrySet()) {
            line(level, attribute.getKey() + "=\"" + attribute.getValue() + '"', out);
        }
    }

    private static String designator(HtmlNamespace namespace) {
        return switch (namespace) {
            case HTML -> "";
            case SVG -> "svg ";
            case MATHML -> "math ";
            case XLINK -> "xlink ";
            case XML -> "xml ";
            case XMLNS -> "xmlns ";
        };
    }

    private static void line(int level, String text, Appendable out) throws IOException {
        out.append("| ").append("  ".repeat(level)).append(text).append('\n');
    }
}
