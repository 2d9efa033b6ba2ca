package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import org.jspecify.annotations.Nullable;

/** An entry of {@link OpenElements}. The standard's stack grows downwards; here "outer" is towards the root. */
final class Open {
    final ElementType type;
    Element element;

    /** Grows from the root inwards, perhaps with gaps. Zero once the element is off the stack. */
    int depth;

    Open outer = this;

    @Nullable
    Open inner;

    /** The neighbours among the open elements of the same name. */
    @Nullable
    Open outerNamesake;

    @Nullable
    Open innerNamesake;

    /** The nearest entries, from this one outwards, that have {@link Traits#SPECIAL} and so on. */
    Open special = this;

    Open scope = this;
    Open itemScope = this;

    /** For a foreign element, an outer one with only foreign elements between. */
    Open foreignRoot = this;

    /** Whether this is an HTML integration point. */
    boolean holdsHtml;

    ActiveFormatting.@Nullable Entry formatting;

    Open(Element element) {
        this.element = element;
        this.type = element.type;
    }

    boolean is(HtmlTag tag) {
        return type.is(tag);
    }

    boolean isOpen() {
        return depth > 0;
    }
}
