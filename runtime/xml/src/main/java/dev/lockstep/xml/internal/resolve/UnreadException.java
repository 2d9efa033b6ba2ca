package dev.lockstep.xml.internal.resolve;

import java.io.IOException;
import java.util.function.Function;

/**
 * The cause of each error that comes of a DTD, an entity or a file which no resolver opened. Such an error tells a
 * programmer to give a resolver. The message here leaves that out, so that the command can name its options instead.
 */
public final class UnreadException extends IOException {
    private static final long serialVersionUID = 1;

    public UnreadException(String fact) {
        super(fact);
    }

    /** Makes an error whose reason is the fact and then the remedy, and whose cause is one of these. */
    public static <E extends RuntimeException> E error(String fact, String remedy, Function<String, E> withReason) {
        E error = withReason.apply(fact + remedy);
        error.initCause(new UnreadException(fact));
        return error;
    }
}
