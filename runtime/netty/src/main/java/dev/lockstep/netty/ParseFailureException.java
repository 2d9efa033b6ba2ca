package dev.lockstep.netty;

import dev.lockstep.Failure;
import dev.lockstep.MessageException;
import io.netty.handler.codec.DecoderException;
import java.io.Serializable;

/** What a {@link ParserDecoder} reports when its parser fails, or the connection ends inside a message. */
public final class ParseFailureException extends DecoderException {
    private static final long serialVersionUID = 1;

    private record Copy(Kind kind, long offset, int found, String expected, String message)
            implements Failure, Serializable {}

    private final Copy failure;
    private final long messageStart;
    private final boolean truncated;

    private ParseFailureException(Copy failure, long messageStart, boolean truncated) {
        super("The message that starts at byte " + messageStart + (truncated ? " is cut short: " : " is refused: ")
                + failure.message());
        this.failure = failure;
        this.messageStart = messageStart;
        this.truncated = truncated;
    }

    static ParseFailureException of(Failure view, long messageStart, boolean inputEnded) {
        Copy copy = new Copy(view.kind(), view.offset(), view.found(), view.expected(), view.message());
        return new ParseFailureException(copy, messageStart, inputEnded && view.kind() == Failure.Kind.NO_MATCH);
    }

    /** The offsets of a message parser count from the start of its input, and not of the message. */
    static ParseFailureException ofDamage(Failure view, MessageException damage) {
        long offset = damage.offset() - damage.start();
        String path = damage.path().isEmpty() ? "" : damage.path() + ": ";
        String message = "at offset " + offset + ": " + path + damage.reason();
        Copy copy = new Copy(view.kind(), offset, view.found(), view.expected(), message);
        ParseFailureException failure =
                new ParseFailureException(copy, damage.start(), damage.kind() == MessageException.Kind.TRUNCATED);
        failure.initCause(damage);
        return failure;
    }

    static ParseFailureException ofBrokenConnection(long offset, long messageStart) {
        String message = "at offset " + offset + ": the connection broke";
        Copy copy = new Copy(Failure.Kind.NO_MATCH, offset, Failure.END_OF_INPUT, "more input", message);
        return new ParseFailureException(copy, messageStart, true);
    }

    /** A lasting copy of the parser's failure. Its offset counts from the start of the message. */
    public Failure failure() {
        return failure;
    }

    /** The offset of the fault among all the bytes that the decoder has received. */
    public long streamOffset() {
        return messageStart + failure.offset();
    }

    /** Whether the fault is that the input ended, rather than a byte that came. */
    public boolean isTruncated() {
        return truncated;
    }
}
