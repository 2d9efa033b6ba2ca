package dev.lockstep.generated;

/** A text that does not spell a value of its type. It has no stack trace: its reader reports it with a position. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String expected;

    public BadValue(String expected) {
        super("expected " + expected, null, false, false);
        this.expected = expected;
    }

    /** What follows the word "expected" in a message, such as "a whole number from 0 to 255". */
    public String expected() {
        return expected;
    }
}
