package dev.lockstep.html;

/** A document met a limit. Nothing else makes the parsing of a tree fail: HTML has no fatal errors. */
public final class HtmlLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HtmlLimit limit;
    private final int value;
    private final long line;
    private final long column;
    private final long offset;

    /** The value is the one that the limit had. */
    public HtmlLimitException(HtmlLimit limit, int value, long line, long column, long offset) {
        super("line " + line + ", column " + column + ": " + reason(limit, value));
        this.limit = limit;
        this.value = value;
        this.line = line;
        this.column = column;
        this.offset = offset;
    }

    public HtmlLimit limit() {
        return limit;
    }

    /** The cause in words, without the position. */
    public String reason() {
        return reason(limit, value);
    }

    private static String reason(HtmlLimit limit, int value) {
        return "The document needs more than " + value + " " + limit.description() + " (the limit " + limit + ").";
    }

    /** Counted from 1. */
    public long line() {
        return line;
    }

    /** Counted in characters, from 1. */
    public long column() {
        return column;
    }

    /** In the input as it was given: bytes, or {@code char}s if it was text. */
    public long offset() {
        return offset;
    }
}
