package dev.lockstep.html;

/**
 * A stretch of the source. Offsets are into the input as it was given: bytes, or {@code char}s if it was text. Lines and
 * columns count from 1, and a column is a code point. The end is the first position after the range.
 */
public interface HtmlRange {
    /** Where the range starts, from 0. */
    long offset();

    long line();

    long column();

    /** The offset just after the range. */
    long endOffset();

    long endLine();

    long endColumn();

    /** The source as written: case, quotes, character references and line ends are unchanged. */
    String text();
}
