package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNode;
import java.util.Optional;

/** An HTML {@code template}, whose content is a tree of its own. */
final class Template extends Element {
    private final Content content;

    Template(PageText source, ElementType type, Attribute[] attributes, int start, int startTagEnd) {
        super(source, type, attributes, start, startTagEnd);
        this.content = new Content(this, startTagEnd);
    }

    @Override
    Parent inside() {
        return content;
    }

    @Override
    Node firstBelow() {
        return content;
    }

    @Override
    void endAt(int offset) {
        super.endAt(offset);
        content.end = offset;
    }

    @Override
    public Optional<HtmlNode> content() {
        return Optional.of(content);
    }

    static final class Content extends Parent {
        final Template host;

        Content(Template host, int start) {
            super(host.source, start, start);
            this.host = host;
        }

        @Override
        public Kind kind() {
            return Kind.FRAGMENT;
        }
    }
}
