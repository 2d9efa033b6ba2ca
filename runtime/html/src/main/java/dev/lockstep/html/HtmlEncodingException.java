package dev.lockstep.html;

/**
 * A {@code <meta>} came too late for {@link HtmlTokenizer}, which has already given tokens in another encoding. Read the
 * page again with {@link HtmlInput#withEncoding(String)}. The tree parser does that by itself, and never throws this.
 */
public final class HtmlEncodingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String encoding;
    private final long line;
    private final long column;
    private final long offset;

    /** The position is that of the {@code <meta>}. */
    public HtmlEncodingException(String declared, String assumed, long line, long column, long offset) {
        super("line " + line + ", column " + column + ": The page declares " + declared
                + ", but the text before was read as " + assumed
                + ". Read it again with that encoding as a hint, or with HtmlParser.");
        this.encoding = declared;
        this.line = line;
        this.column = column;
        this.offset = offset;
    }

    /** The Encoding Standard's name for what the page declares. */
    public String encoding() {
        return encoding;
    }

    /** Counted from 1. */
    public long line() {
        return line;
    }

    /** Counted in characters, from 1. */
    public long column() {
        return column;
    }

    /** In bytes of the input. */
    public long offset() {
        return offset;
    }
}
