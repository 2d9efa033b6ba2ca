package dev.lockstep.html.token;

/** A token is past one of the tokenizer's two limits. The public faces turn it into their own exception. */
public final class TokenLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean attributes;
    private final long offset;

    TokenLimitException(boolean attributes, int limit, long offset) {
        super(
                attributes
                        ? "A tag has more than " + limit + " attributes"
                        : "A tag, comment or DOCTYPE is longer than " + limit + " bytes");
        this.attributes = attributes;
        this.offset = offset;
    }

    /** Whether it is the count of attributes, and not the length. */
    public boolean isAttributeCount() {
        return attributes;
    }

    /** Where the token starts. */
    public long offset() {
        return offset;
    }
}
