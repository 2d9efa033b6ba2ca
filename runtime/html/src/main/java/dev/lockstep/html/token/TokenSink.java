package dev.lockstep.html.token;

import dev.lockstep.html.HtmlErrorCode;

/**
 * Receives each token as soon as it is complete. Arrays and tokens are reused, and valid only during the call. Offsets
 * count the UTF-8 bytes fed to the {@link Tokenizer}, and a token's source runs from its start up to its end.
 */
public interface TokenSink {
    /**
     * Some characters: never none, and never U+0000. References are decoded and line ends are LF. A run of text comes
     * in any number of pieces.
     *
     * @param verbatim whether these are the very bytes of the source from {@code start} to {@code end}
     */
    void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim);

    /** A U+0000 in the data state or a CDATA section. Elsewhere it becomes U+FFFD. */
    void nullCharacter(long offset);

    /** The place to call {@link Tokenizer#switchTo}. */
    void startTag(TagToken tag);

    void endTag(TagToken tag);

    void comment(TokenText data, long start, long end);

    /** {@code <?target data?>}. The tree builder inserts it wherever it would insert a comment. */
    void processingInstruction(TokenText target, TokenText data, long start, long end);

    void doctype(DoctypeToken doctype);

    void endOfFile(long offset);

    void error(HtmlErrorCode code, long offset);

    /** Asked at {@code <![CDATA[}: whether there is an adjusted current node outside the HTML namespace. */
    boolean allowsCdata();
}
