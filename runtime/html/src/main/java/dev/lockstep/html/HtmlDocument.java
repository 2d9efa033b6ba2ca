package dev.lockstep.html;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** The root of a parsed document or fragment. */
public interface HtmlDocument extends HtmlNode {
    /** How closely browsers follow the standards for a document, as its doctype decides. */
    enum QuirksMode {
        NO_QUIRKS,
        LIMITED_QUIRKS,
        QUIRKS
    }

    QuirksMode quirksMode();

    Optional<HtmlDoctype> doctype();

    /** The {@code html} element, which every document has and no fragment. */
    Optional<HtmlElement> root();

    /** Every document has one, and no fragment. */
    Optional<HtmlElement> head();

    /** Empty for a fragment and for a document of frames. */
    Optional<HtmlElement> body();

    /** The parse errors in the order of their positions, up to {@link HtmlLimit#ERRORS}. */
    List<HtmlError> errors();

    /** The number of parse errors, with those that {@link #errors()} leaves out. */
    long errorCount();

    /** The Encoding Standard's name for the encoding that the bytes were read in. It is UTF-8 if the input was text. */
    String encoding();

    /** The JDK's nearest charset to {@link #encoding()}, as for writing the page again. Empty if it has none. */
    Optional<Charset> charset();

    /** The options that it was parsed with. */
    HtmlOptions options();
}
