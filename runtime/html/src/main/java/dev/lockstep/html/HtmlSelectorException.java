package dev.lockstep.html;

/** A CSS selector is malformed, or asks for what is not supported. */
public final class HtmlSelectorException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final long column;

    public HtmlSelectorException(String reason, long column) {
        super("column " + column + " of the selector: " + reason);
        this.reason = reason;
        this.column = column;
    }

    /** The cause in words, without the position. */
    public String reason() {
        return reason;
    }

    /** Counted in characters from the start of the selector, from 1. */
    public long column() {
        return column;
    }
}
