package dev.lockstep.html;

import dev.lockstep.html.token.Tokenizer;

/** A bound on what one document may ask of a parser. Each default is well above what real documents need. */
public enum HtmlLimit {
    /** A tree keeps its source. */
    SOURCE_LENGTH(1 << 30, "bytes of source in UTF-8"),
    /** Text has no limit of its own. */
    TOKEN_LENGTH(Tokenizer.DEFAULT_MAX_TOKEN_BYTES, "bytes in a tag, a comment or a doctype"),
    /** On one tag. */
    ATTRIBUTES(Tokenizer.DEFAULT_MAX_ATTRIBUTES, "attributes in a tag"),
    /**
     * The standard copies formatting elements that are left open, so that a small page can ask for a huge tree. Each 64
     * bytes of a copied tag or text count as one more.
     */
    COPIES(500_000, "copied nodes and attributes, beyond one for each byte so far"),
    /** The only limit that refuses nothing: later errors are counted, and not listed. */
    ERRORS(10_000, "listed parse errors");

    private final int defaultValue;
    private final String counted;

    HtmlLimit(int defaultValue, String counted) {
        this.defaultValue = defaultValue;
        this.counted = counted;
    }

    public int defaultValue() {
        return defaultValue;
    }

    /** What is counted, in words. */
    public String description() {
        return counted;
    }
}
