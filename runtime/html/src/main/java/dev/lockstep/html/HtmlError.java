package dev.lockstep.html;

/**
 * A parse error. It never stops a parse: the standard says how to go on from each.
 *
 * @param line counted from 1
 * @param column in characters, counted from 1
 * @param offset in the input as it was given: bytes, or {@code char}s if it was text
 */
public record HtmlError(HtmlErrorCode code, long line, long column, long offset) {
    @Override
    public String toString() {
        return line + ":" + column + ": " + code;
    }
}
