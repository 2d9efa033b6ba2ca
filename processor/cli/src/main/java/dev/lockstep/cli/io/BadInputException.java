package dev.lockstep.cli.io;

/** Ends a command with a one-line message about the user's input. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }
}
