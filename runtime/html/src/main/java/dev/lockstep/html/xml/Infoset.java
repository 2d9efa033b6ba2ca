package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.write.TreeCursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree as the events of a well-formed XML document. SAX, the DOM and bindings all read this, so they agree. */
public final class Infoset {
    /** No namespace is the empty string. */
    record Attribute(String uri, String localName, String name, String value) {}

    record Declaration(String prefix, String uri) {
        String attributeName() {
            return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
        }
    }

    sealed interface Event {
        HtmlNode node();
    }

    record Start(HtmlNode node, String uri, String name, List<Declaration> declarations, List<Attribute> attributes)
            implements Event {}

    record End(HtmlNode node, Start start) implements Event {}

    record Text(HtmlNode node, String text) implements Event {}

    record Comment(HtmlNode node, String text) implements Event {}

    record Instruction(HtmlNode node, String target, String data) implements Event {}

    private final HtmlNode root;
    private final TreeCursor walk;
    private final boolean namespaces;
    private final Deque<Start> open = new ArrayDeque<>();

    /** Whether the root is something that must be put in an element to make a document. */
    private final boolean wrapped;

    public Infoset(HtmlNode root, boolean namespaces) {
        this.root = root;
        this.walk = new TreeCursor(root);
        this.namespaces = namespaces;
        this.wrapped = root.kind() != HtmlNode.Kind.DOCUMENT && root.kind() != HtmlNode.Kind.ELEMENT;
    }

    HtmlNode root() {
        return root;
    }

    /** Null at the end. */
    @Nullable
    Event next() {
        if (wrapped && open.isEmpty() && walk.isEntering()) {
            return start(root, HtmlNamespace.HTML, "html", List.of());
        }
        while (walk.next()) {
            HtmlNode node = walk.node();
            Event event = walk.isEntering() ? enter(node) : node.kind() == HtmlNode.Kind.ELEMENT ? end() : null;
            if (event != null) {
                return event;
            }
        }
        return open.isEmpty() ? null : end();
    }

    private @Nullable Event enter(HtmlNode node) {
        return switch (node.kind()) {
            case ELEMENT -> {
                HtmlElement element = (HtmlElement) node;
                yield start(node, element.namespace(), Coercion.name(node.name()), element.attributes());
            }
            case TEXT -> new Text(node, Coercion.text(node.text()));
            case COMMENT -> new Comment(node, Coercion.comment(node.text()));
            case PROCESSING_INSTRUCTION ->
                new Instruction(node, Coercion.target(node.name()), Coercion.text(node.text()));
            case DOCUMENT, FRAGMENT, DOCTYPE -> null;
        };
    }

    private Start start(HtmlNode node, HtmlNamespace namespace, String name, List<HtmlAttribute> written) {
        String uri = namespaces ? namespace.uri() : "";
        List<Declaration> declarations = new ArrayList<>();
        if (!uri.equals(open.isEmpty() ? "" : open.element().uri())) {
            declarations.add(new Declaration("", uri));
        }
        List<Attribute> attributes = new ArrayList<>(written.size());
        boolean links = false;
        for (HtmlAttribute attribute : written) {
            if (!attribute.name().equals("xmlns") && !attribute.name().startsWith("xmlns:")) {
                attributes.add(coerced(attribute));
                links |= attribute.namespace().orElse(null) == HtmlNamespace.XLINK;
            }
        }
        if (links) {
            declarations.add(new Declaration("xlink", HtmlNamespace.XLINK.uri()));
        }
        Start start = new Start(node, uri, name, declarations, attributes);
        open.push(start);
        return start;
    }

    private static Attribute coerced(HtmlAttribute attribute) {
        String uri = attribute.namespace().map(HtmlNamespace::uri).orElse("");
        String localName = Coercion.name(attribute.localName());
        return new Attribute(
                uri, localName, uri.isEmpty() ? localName : attribute.name(), Coercion.text(attribute.value()));
    }

    private End end() {
        Start start = open.pop();
        return new End(start.node(), start);
    }
}
