package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.AsciiText;
import dev.lockstep.html.token.TextState;

/** All that matters about the element that a fragment is parsed in. */
public record FragmentContext(
        HtmlNamespace namespace, String name, boolean holdsHtml, boolean inForm, QuirksMode quirksMode) {
    public static FragmentContext of(HtmlNamespace namespace, String name) {
        if (namespace != HtmlNamespace.HTML && namespace != HtmlNamespace.SVG && namespace != HtmlNamespace.MATHML) {
            throw new IllegalArgumentException("No element is in the namespace " + namespace + ".");
        } else if (!name.matches("[A-Za-z][^ \t\n\f\r/>]*")) {
            throw new IllegalArgumentException("'" + name + "' is not the name of an element.");
        }
        return new FragmentContext(namespace, name, false, false, QuirksMode.NO_QUIRKS);
    }

    public static FragmentContext of(HtmlElement element) {
        boolean inForm = false;
        Node root = (Element) element;
        for (Node node = root; node != null; node = node.parent) {
            inForm |= node instanceof Element ancestor && ancestor.type.is(HtmlTag.FORM);
            root = node;
        }
        QuirksMode mode = root instanceof Document document ? document.source.quirksMode : QuirksMode.NO_QUIRKS;
        return new FragmentContext(
                element.namespace(), element.name(), InForeign.holdsHtml((Element) element), inForm, mode);
    }

    /** Sets a parse up as the "HTML fragment parsing algorithm" does, and returns the tokenizer's first state. */
    TextState prepare(TreeState tree) {
        ElementType type = tree.names.get(AsciiText.toLowerCase(name)).in(namespace);
        StackEntry context = new StackEntry(Element.of(tree.document.source, type, Attribute.NONE, 0, 0));
        context.holdsHtml = holdsHtml || InForeign.holdsHtml(context.element);
        tree.context = context;
        tree.document.source.quirksMode = quirksMode;
        if (inForm || type.is(HtmlTag.FORM)) {
            tree.form = new StackEntry(tree.inserter.implied(HtmlTag.FORM));
        }
        if (type.is(HtmlTag.TEMPLATE)) {
            tree.templateModes.push(tree.inTemplate);
        }
        tree.resetMode();
        return switch (type.htmlTag()) {
            case TITLE, TEXTAREA -> TextState.RCDATA;
            case STYLE, XMP, IFRAME, NOEMBED, NOFRAMES -> TextState.RAWTEXT;
            case SCRIPT -> TextState.SCRIPT_DATA;
            case NOSCRIPT -> tree.document.options().scripting() ? TextState.RAWTEXT : TextState.DATA;
            case PLAINTEXT -> TextState.PLAINTEXT;
            default -> TextState.DATA;
        };
    }
}
