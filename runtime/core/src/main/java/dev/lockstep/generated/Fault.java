package dev.lockstep.generated;

import dev.lockstep.MessageException;
import org.jspecify.annotations.Nullable;

/** What is wrong with one message, before it is known how far the damage reaches. */
record Fault(
        MessageException.Kind kind,
        long offset,
        String path,
        String reason,
        @Nullable RuntimeException cause) {
    Fault(MessageException.Kind kind, long offset, String path, String reason) {
        this(kind, offset, path, reason, null);
    }

    MessageException over(long start, long length) {
        MessageException exception = new MessageException(kind, offset, path, reason, start, length);
        if (cause != null) {
            exception.initCause(cause);
        }
        return exception;
    }
}
