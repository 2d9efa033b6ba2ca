package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.AsciiText;
import dev.lockstep.html.token.TagToken;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tag being processed. While any other token is, {@link #start} is where that one starts. */
final class CurrentTag {
    int start;
    int end;
    HtmlTag tag = HtmlTag.UNKNOWN;
    TagNames.Name name;

    /** Whether it ends in a solidus that nothing has acknowledged. */
    boolean selfClosing;

    private final PageText source;
    private @Nullable TagToken token;

    CurrentTag(PageText source, TagNames.Name anyName) {
        this.source = source;
        this.name = anyName;
    }

    void set(TagToken next, TagNames.Name nextName) {
        if (token != next) {
            token = next;
        }
        start = (int) next.start();
        end = (int) next.end();
        selfClosing = next.isSelfClosing();
        rename(nextName);
    }

    void rename(TagNames.Name other) {
        name = other;
        tag = other.html.tag();
    }

    TagToken token() {
        return Objects.requireNonNull(token);
    }

    boolean hasValue(String attribute, String value) {
        String found = token().value(attribute);
        return found != null && AsciiText.equalsIgnoreCase(found, value);
    }

    Element toElement(ElementType type) {
        return Element.of(source, type, attributes(type.namespace()), start, end);
    }

    Attribute[] attributes(HtmlNamespace namespace) {
        TagToken from = token();
        int count = from.attributeCount();
        if (count == 0) {
            return Attribute.NONE;
        }
        Attribute[] attributes = new Attribute[count];
        for (int i = 0; i < count; i++) {
            attributes[i] = new Attribute(source, from.attribute(i), namespace);
        }
        return attributes;
    }
}
