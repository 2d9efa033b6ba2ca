package dev.lockstep.compiler.internal.model;

/**
 * Why a parser stopped, as far as the grammar alone can tell.
 *
 * @param expected for a mismatch, what would have fitted
 * @param detail otherwise, what was expected in words, such as "at most 511 bytes in url"
 * @param betweenBytes whether no symbol is under examination, as at the limit of a {@code within} block
 */
public record Failure(ErrorKind fault, Symbols expected, String detail, boolean betweenBytes) {
    public static Failure expecting(Symbols expected) {
        return new Failure(ErrorKind.NO_MATCH, expected, "", false);
    }

    public static Failure of(ErrorKind fault, String detail) {
        return new Failure(fault, Symbols.NONE, detail, false);
    }

    public Failure withNoByte() {
        return new Failure(fault, expected, detail, true);
    }

    /** One line of printable ASCII: the expected symbols, or else the detail. */
    public String text() {
        if (!detail.isEmpty()) {
            return detail;
        }
        return betweenBytes ? expected + " before the end of the block" : expected.toString();
    }
}
