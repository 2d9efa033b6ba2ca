package dev.lockstep.html;

/**
 * A stretch of the source. Offsets count bytes of the source in UTF-8; lines and columns count from 1, and a column is a
 * code point. The end is the first position after the range.
 */
public interface HtmlRange {
    int offset();

    int line();

    int column();

    int endOffset();

    int endLine();

    int endColumn();

    /** The source as written: case, quotes, character references and line ends are unchanged. */
    String text();
}
