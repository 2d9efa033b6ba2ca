package dev.lockstep.xml;

/** A bound on what one document may ask of a parser. Each default is well above what real documents need. */
public enum XmlLimit {
    DEPTH(10_000, "levels of nested elements"),
    NAME_LENGTH(50_000, "bytes in a name"),
    /** Text and CDATA have no limit, since they come in pieces. */
    VALUE_LENGTH(64 << 20, "bytes in the attribute values of one tag, or in a comment, an instruction or a DTD"),
    ATTRIBUTES(250_000, "attributes on an element"),
    ENTITY_DEPTH(100, "levels of nested entities"),
    /** Below this, expansion is never refused. Character references and the five predefined entities do not count. */
    ENTITY_ALLOWANCE(8 << 20, "bytes from entities and default values"),
    /** Applies once the allowance is used up. */
    ENTITY_AMPLIFICATION(100, "bytes from entities and default values for each byte of the document"),
    /** The default stands for no limit, since the two above bound the work. */
    ENTITY_EXPANSIONS(Integer.MAX_VALUE, "expansions of entities"),
    /**
     * For bindings, whose records and values each get a copy of what they share if they lie inside one another. No stretch
     * of a document may repeat more than this, beyond what {@link #REPEAT_AMPLIFICATION} grants for its length.
     */
    REPEAT_ALLOWANCE(32 << 20, "bytes that a binding repeats"),
    REPEAT_AMPLIFICATION(16, "bytes that a binding repeats for each byte of the document");

    private final int defaultValue;
    private final String counted;

    XmlLimit(int defaultValue, String counted) {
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
