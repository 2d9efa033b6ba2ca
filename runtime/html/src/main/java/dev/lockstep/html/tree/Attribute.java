package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlRange;
import dev.lockstep.html.token.TagToken;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An attribute. Its strings are cut from the source when first wanted; threads may race to do so, which is harmless. */
final class Attribute implements HtmlAttribute {
    static final Attribute[] NONE = {};

    private final PageText source;
    private final int nameStart;
    private final int nameEnd;
    private final int valueStart;
    private final int valueEnd;
    private final HtmlNamespace elementNamespace;
    private @Nullable String name;
    private @Nullable String value;

    Attribute(PageText source, TagToken.Attribute token, HtmlNamespace elementNamespace) {
        this.source = source;
        this.nameStart = (int) token.nameStart();
        this.nameEnd = (int) token.nameEnd();
        this.valueStart = (int) token.valueStart();
        this.valueEnd = (int) token.valueEnd();
        this.elementNamespace = elementNamespace;
        if (!token.name().isVerbatim()) {
            name = ForeignNames.attribute(elementNamespace, token.name().toString());
        }
        if (!token.value().isVerbatim()) {
            value = token.value().toString();
        }
    }

    @Override
    public String name() {
        String made = name;
        if (made == null) {
            made = ForeignNames.attribute(elementNamespace, source.text(nameStart, nameEnd));
            name = made;
        }
        return made;
    }

    @Override
    public String localName() {
        return namespace().isPresent() ? name().substring(name().indexOf(':') + 1) : name();
    }

    @Override
    public Optional<HtmlNamespace> namespace() {
        return elementNamespace == HtmlNamespace.HTML ? Optional.empty() : ForeignNames.namespaceOf(name());
    }

    @Override
    public String value() {
        String made = value;
        if (made == null) {
            boolean quoted =
                    valueEnd > valueStart && (source.bytes[valueStart] == '"' || source.bytes[valueStart] == '\'');
            made = quoted ? source.text(valueStart + 1, valueEnd - 1) : source.text(valueStart, valueEnd);
            value = made;
        }
        return made;
    }

    @Override
    public HtmlRange nameRange() {
        return source.range(nameStart, nameEnd);
    }

    @Override
    public HtmlRange valueRange() {
        return source.range(valueStart, valueEnd);
    }

    @Override
    public String toString() {
        return name() + "=\"" + value() + '"';
    }
}
