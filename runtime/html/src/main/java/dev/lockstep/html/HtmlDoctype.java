package dev.lockstep.html;

/** A document type declaration. A name or an identifier that is missing is empty, as in the DOM. */
public interface HtmlDoctype extends HtmlNode {
    String publicId();

    String systemId();
}
