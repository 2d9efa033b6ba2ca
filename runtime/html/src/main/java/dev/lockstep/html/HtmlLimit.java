package dev.lockstep.html;

/** A bound on what one document may ask of a parser. Each default is well above what real documents need. */
public enum HtmlLimit {
    /** A tree keeps its source. */
    SOURCE_LENGTH(1 << 30, "bytes of source"),
    /** Below this, copying is never refused. */
    CLONE_ALLOWANCE(1_000_000, "copied nodes and attributes, beyond one for each byte of source"),
    /** Well-nested markup takes none of these steps, however deep it is. */
    REPAIR_STEPS(100_000_000, "steps to repair misnested markup"),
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
