package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.AsciiText;
import dev.lockstep.html.token.TagToken;

/** The rules for SVG and MathML, which stand in for the insertion mode without changing it. */
final class InForeign extends InsertionMode {
    InForeign(TreeState tree) {
        super(tree);
    }

    /** Inserts a foreign element for the current tag. */
    static void insert(TreeState tree, HtmlNamespace namespace) {
        Element element = tree.token.toElement(tree.token.name.in(namespace));
        if (tree.token.selfClosing) {
            tree.inserter.empty(element);
        } else {
            tree.inserter.open(element).holdsHtml = holdsHtml(element);
        }
    }

    /** Whether the element is an HTML integration point. */
    static boolean holdsHtml(Element element) {
        if (!element.type.has(ElementCategories.SCOPE)) {
            return false;
        } else if (element.tag() != HtmlTag.ANNOTATION_XML) {
            return element.namespace() == HtmlNamespace.SVG;
        }
        String encoding = element.attribute("encoding").orElse("");
        return AsciiText.equalsIgnoreCase(encoding, "text/html")
                || AsciiText.equalsIgnoreCase(encoding, "application/xhtml+xml");
    }

    static boolean takesText(StackEntry node) {
        return node.type.has(ElementCategories.FOREIGN)
                && !node.holdsHtml
                && !node.type.has(ElementCategories.MATHML_TEXT_POINT);
    }

    static boolean takesStartTag(StackEntry node, HtmlTag tag) {
        if (!node.type.has(ElementCategories.FOREIGN) || node.holdsHtml) {
            return false;
        } else if (node.type.has(ElementCategories.MATHML_TEXT_POINT)) {
            return tag == HtmlTag.MGLYPH || tag == HtmlTag.MALIGNMARK;
        }
        return tag != HtmlTag.SVG
                || node.type.tag() != HtmlTag.ANNOTATION_XML
                || node.type.namespace() != HtmlNamespace.MATHML;
    }

    @Override
    void text(TextRun run) {
        if (run.isNull()) {
            tree.error(HtmlErrorCode.UNEXPECTED_TEXT);
        } else if (tree.framesetOk && !run.isAllSpace()) {
            tree.framesetOk = false;
        }
        inserter.text(run.takeAll());
    }

    @Override
    void startTag(CurrentTag token) {
        if (token.name.html.has(ElementCategories.BREAKS_OUT)
                || (token.tag == HtmlTag.FONT && isHtmlFont(token.token()))) {
            unexpectedStartTag();
            breakOut().startTag(token);
        } else {
            insert(tree, tree.adjustedCurrent().type.namespace());
        }
    }

    @Override
    void endTag(CurrentTag token) {
        if (token.tag == HtmlTag.BR || token.tag == HtmlTag.P) {
            unexpectedEndTag();
            breakOut().endTag(token);
            return;
        }
        if (open.current() == open.root()) {
            unexpectedEndTag();
            return;
        }
        StackEntry element = open.reachableForeign(token.name);
        if (element != open.current()) {
            tree.error(HtmlErrorCode.UNCLOSED_ELEMENT);
        }
        if (element == null) {
            tree.mode.endTag(token);
        } else {
            open.close(element);
        }
    }

    private InsertionMode breakOut() {
        while (takesText(open.current())) {
            open.pop();
        }
        return tree.mode;
    }

    private static boolean isHtmlFont(TagToken font) {
        return font.value("color") != null || font.value("face") != null || font.value("size") != null;
    }
}
