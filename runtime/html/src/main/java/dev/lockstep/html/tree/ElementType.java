package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;

/**
 * A name in a namespace, made once for a document.
 *
 * @param htmlTag the tag if the namespace is HTML, and otherwise {@code UNKNOWN}
 * @param traits bits of {@link ElementCategories}
 * @param slot a small number that is the tag's ordinal for a known HTML element, and that SVG and MathML elements share if
 *     one end tag closes both
 */
record ElementType(String name, HtmlNamespace namespace, HtmlTag tag, HtmlTag htmlTag, int traits, int slot) {
    boolean is(HtmlTag html) {
        return htmlTag == html;
    }

    /** Whether it has any of the traits. */
    boolean has(int anyOf) {
        return (traits & anyOf) != 0;
    }
}
