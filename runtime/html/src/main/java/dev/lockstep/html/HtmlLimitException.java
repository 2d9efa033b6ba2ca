package dev.lockstep.html;

/** A document met a limit. Nothing else makes parsing fail: HTML has no fatal errors. */
public final class HtmlLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HtmlLimit limit;
    private final int line;
    private final int column;

    public HtmlLimitException(HtmlLimit limit, int value, int line, int column) {
        super(line + ":" + column + ": The document needs more than " + value + " " + limit.description()
                + " (the limit " + limit + ").");
        this.limit = limit;
        this.line = line;
        this.column = column;
    }

    public HtmlLimit limit() {
        return limit;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
