package dev.lockstep.html.write;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlDoctype;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import java.io.IOException;
import java.util.Set;

/** The standard's algorithm for serialising HTML fragments. */
public final class HtmlSerialiser {
    private static final Set<String> VOID =
            Set.of("area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr"
                    .split(" "));
    private static final Set<String> RAW = Set.of("iframe noembed noframes plaintext script style xmp".split(" "));
    private static final Set<String> DROPS_LINE_FEED = Set.of("listing", "pre", "textarea");

    private final Appendable out;
    private final boolean scripting;

    /** Whether to depart from the standard where its text would read back as something else. */
    private final boolean faithful;

    /** Nothing ends a {@code plaintext}, so end tags after it would be read as its text. */
    private boolean inPlainText;

    /** Scripting is never enabled inside a template. */
    private int openTemplates;

    private HtmlSerialiser(Appendable out, boolean scripting, boolean faithful) {
        this.faithful = faithful;
        this.out = out;
        this.scripting = scripting;
    }

    public static void write(HtmlNode root, HtmlFormat format, Appendable out) throws IOException {
        boolean withRoot = format != HtmlFormat.INNER;
        if (!withRoot && root.firstChild() == null && !isTemplate(root)) {
            return;
        }
        HtmlSerialiser markup = new HtmlSerialiser(out, hasScripting(root), format == HtmlFormat.FILE);
        for (TreeCursor walk = new TreeCursor(root); walk.next(); ) {
            HtmlNode node = walk.node();
            if (isTemplate(node)) {
                markup.openTemplates += walk.isEntering() ? 1 : -1;
            }
            if (withRoot || walk.depth() > 0) {
                if (walk.isEntering()) {
                    markup.enter(node);
                } else if (node.kind() == HtmlNode.Kind.ELEMENT
                        && !VOID.contains(htmlName(node))
                        && !markup.inPlainText) {
                    out.append("</").append(node.name()).append('>');
                }
            }
        }
    }

    private static boolean isTemplate(HtmlNode node) {
        return node instanceof HtmlElement element && element.content().isPresent();
    }

    private static boolean hasScripting(HtmlNode node) {
        HtmlNode top = node;
        for (HtmlNode above = node; above != null; above = above.parent()) {
            top = above;
        }
        return top instanceof HtmlDocument document && document.options().scripting();
    }

    /** Empty unless the node is an element of HTML itself. */
    private static String htmlName(HtmlNode node) {
        return node instanceof HtmlElement element && element.namespace() == HtmlNamespace.HTML ? node.name() : "";
    }

    private void enter(HtmlNode node) throws IOException {
        switch (node.kind()) {
            case ELEMENT -> startTag((HtmlElement) node);
            case TEXT -> text(node);
            case COMMENT -> out.append("<!--").append(node.text()).append("-->");
            case DOCTYPE -> doctype((HtmlDoctype) node);
            case PROCESSING_INSTRUCTION ->
                out.append("<?")
                        .append(node.name())
                        .append(' ')
                        .append(node.text())
                        .append("?>");
            case DOCUMENT, FRAGMENT -> {}
        }
    }

    private void startTag(HtmlElement element) throws IOException {
        out.append('<').append(element.name());
        for (HtmlAttribute attribute : element.attributes()) {
            out.append(' ').append(attribute.name()).append("=\"");
            escape(faithful ? Utf8Declarations.value(element, attribute) : attribute.value(), true);
            out.append('"');
        }
        out.append('>');
        if (faithful) {
            inPlainText |= htmlName(element).equals("plaintext");
            HtmlNode first = element.firstChild();
            if (DROPS_LINE_FEED.contains(htmlName(element))
                    && first != null
                    && first.kind() == HtmlNode.Kind.TEXT
                    && first.text().startsWith("\n")) {
                out.append('\n');
            }
        }
    }

    /** The identifiers decide the quirks mode, and with it the tree. */
    private void doctype(HtmlDoctype doctype) throws IOException {
        out.append("<!DOCTYPE ").append(doctype.name());
        if (faithful && !(doctype.publicId().isEmpty() && doctype.systemId().isEmpty())) {
            out.append(doctype.publicId().isEmpty() ? " SYSTEM" : " PUBLIC");
            identifier(doctype.publicId());
            identifier(doctype.systemId());
        }
        out.append('>');
    }

    private void identifier(String id) throws IOException {
        if (!id.isEmpty()) {
            char quote = id.contains("\"") ? '\'' : '"';
            out.append(' ').append(quote).append(id).append(quote);
        }
    }

    private void text(HtmlNode node) throws IOException {
        HtmlNode parent = node.parent();
        String around = parent == null ? "" : htmlName(parent);
        if (RAW.contains(around) || (scripting && openTemplates == 0 && around.equals("noscript"))) {
            out.append(node.text());
        } else {
            escape(node.text(), false);
        }
    }

    private void escape(String text, boolean inAttribute) throws IOException {
        int written = 0;
        for (int at = 0; at < text.length(); at++) {
            String reference =
                    switch (text.charAt(at)) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '\u00a0' -> "&nbsp;";
                        case '"' -> inAttribute ? "&quot;" : null;
                        case '\r' -> faithful ? "&#13;" : null;
                        default -> null;
                    };
            if (reference != null) {
                out.append(text, written, at).append(reference);
                written = at + 1;
            }
        }
        out.append(text, written, text.length());
    }
}
