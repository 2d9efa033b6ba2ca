package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlTag;
import org.jspecify.annotations.Nullable;

/** An entry of {@link OpenElements}. The standard's stack grows downwards; here "outer" is towards the root. */
final class StackEntry {
    final ElementType type;
    Element element;

    /** Grows from the root inwards, perhaps with gaps. Zero once the element is off the stack. */
    int depth;

    StackEntry outer = this;

    @Nullable
    StackEntry inner;

    /** The neighbours among the open elements of the same name. */
    @Nullable
    StackEntry outerNamesake;

    @Nullable
    StackEntry innerNamesake;

    /** The nearest entries, from this one outwards, that have {@link ElementCategories#SPECIAL} and so on. */
    StackEntry special = this;

    StackEntry scope = this;
    StackEntry itemScope = this;

    /** For a foreign element, an outer one with only foreign elements between. */
    StackEntry foreignRoot = this;

    /** Whether this is an HTML integration point. */
    boolean holdsHtml;

    ActiveFormatting.@Nullable Entry formatting;

    StackEntry(Element element) {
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
