package dev.lockstep.html;

import java.util.Optional;

/** An attribute of an element. */
public interface HtmlAttribute {
    /** With its prefix, if any. In lower case, except for names of SVG and MathML such as {@code viewBox}. */
    String name();

    /** Without the prefix, if the attribute has a namespace; otherwise the whole name. */
    String localName();

    /** Present only for the standard's few {@code xlink}, {@code xml} and {@code xmlns} attributes in SVG and MathML. */
    Optional<HtmlNamespace> namespace();

    /** With character references replaced. Empty if none is written. */
    String value();

    /** The name as written. */
    HtmlRange nameRange();

    /** The value as written, with its quotes. Where none is written, an empty range at the end of the name. */
    HtmlRange valueRange();
}
