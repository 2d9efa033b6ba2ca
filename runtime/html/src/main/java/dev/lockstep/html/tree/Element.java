package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode;
import dev.lockstep.html.HtmlRange;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.AsciiText;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

class Element extends Parent implements HtmlElement {
    private static final int MISSING = -1;
    private static final int NOT_NEEDED = -2;

    final ElementType type;

    /** Shared with copies, and so replaced and never changed. */
    Attribute[] attributes;

    private final int startTagEnd;
    private int endTagStart = MISSING;

    Element(PageText source, ElementType type, Attribute[] attributes, int start, int startTagEnd) {
        super(source, start, startTagEnd);
        this.type = type;
        this.attributes = attributes;
        this.startTagEnd = startTagEnd;
    }

    /** An implied element has a start tag of no length. */
    static Element of(PageText source, ElementType type, Attribute[] attributes, int start, int startTagEnd) {
        return type.is(HtmlTag.TEMPLATE)
                ? new Template(source, type, attributes, start, startTagEnd)
                : new Element(source, type, attributes, start, startTagEnd);
    }

    /** A copy that has no children and is not yet closed. */
    final Element reopened() {
        Element copy = of(source, type, attributes, start, startTagEnd);
        copy.set(Flag.CLONED);
        return copy;
    }

    final Element copyWithoutChildren() {
        Element copy = reopened();
        copy.endTagStart = endTagStart;
        copy.end = end;
        return copy;
    }

    final int startTagLength() {
        return startTagEnd - start;
    }

    final void needsNoEndTag() {
        endTagStart = NOT_NEEDED;
    }

    final void endWithTag(int from, int to) {
        endTagStart = from;
        end = to;
    }

    /** Has no effect once the element has had its end tag. */
    void endAt(int offset) {
        if (endTagStart == MISSING && offset > end) {
            end = offset;
        }
    }

    @Override
    final boolean has(Flag flag) {
        return switch (flag) {
            case IMPLIED -> startTagEnd == start;
            case END_TAG_IMPLIED -> endTagStart == MISSING;
            default -> super.has(flag);
        };
    }

    @Override
    public final Kind kind() {
        return Kind.ELEMENT;
    }

    @Override
    public final String name() {
        return type.name();
    }

    @Override
    public final HtmlTag tag() {
        return type.tag();
    }

    @Override
    public final HtmlNamespace namespace() {
        return type.namespace();
    }

    @Override
    public final List<HtmlAttribute> attributes() {
        return attributes.length == 0 ? List.of() : Collections.unmodifiableList(Arrays.asList(attributes));
    }

    @Override
    public final Optional<HtmlAttribute> attributeNode(String name) {
        for (Attribute attribute : attributes) {
            if (AsciiText.equalsIgnoreCase(attribute.name(), name)) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    @Override
    public final boolean hasClass(String className) {
        return AsciiText.hasWord(attribute("class").orElse(""), className);
    }

    @Override
    public Optional<HtmlNode> content() {
        return Optional.empty();
    }

    @Override
    public final Optional<HtmlRange> startTag() {
        return startTagEnd == start ? Optional.empty() : Optional.of(source.range(start, startTagEnd));
    }

    @Override
    public final Optional<HtmlRange> endTag() {
        return endTagStart < 0 ? Optional.empty() : Optional.of(source.range(endTagStart, end));
    }
}
