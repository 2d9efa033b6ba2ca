package dev.lockstep.netty;

import dev.lockstep.MessageParser;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import io.netty.buffer.ByteBuf;
import io.netty.handler.codec.DecoderException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes a parser through the messages of one connection, a short step at a time. It stops for good at a fault. */
final class MessageLoop {
    private static final byte[] NO_BYTES = {};

    private enum Phase {
        BETWEEN_MESSAGES,
        IN_MESSAGE,
        /** The parser has been told of the end, and may still yield. */
        ENDING,
        STOPPED
    }

    private final StreamParser parser;
    private final Runnable onResult;
    private final Backlog backlog = new Backlog();
    private boolean inputEnded;
    private boolean broken;
    private Phase phase = Phase.BETWEEN_MESSAGES;
    private long messageStart;

    /** Where a broken connection ended the input of a {@link MessageParser}, or -1. */
    private long brokenAt = -1;

    /** {@code onResult} runs at each yield, pause and finish, while the parser still shows its outputs. */
    <P extends StreamParser> MessageLoop(
            Function<Consumer<Object>, ? extends P> newParser,
            BiConsumer<P, Consumer<Object>> onResult,
            Consumer<Object> messages) {
        Consumer<Object> out = message -> {
            noteMessage();
            messages.accept(Objects.requireNonNull(message, "message"));
        };
        P made = Objects.requireNonNull(newParser.apply(out), "parser");
        if (made.offset() != 0) {
            throw new IllegalArgumentException("The parser is in use. Give each channel a new one.");
        }
        this.parser = made;
        this.onResult = () -> onResult.accept(made, out);
    }

    /** A {@link MessageParser} is done only at the end of input, so its callbacks tell where its messages end. */
    private void noteMessage() {
        if (parser instanceof MessageParser) {
            if (parser.offset() == brokenAt) {
                // A layout that runs to the end of input has taken a part of a message for the whole.
                throw ParseFailureException.ofBrokenConnection(brokenAt - messageStart, messageStart);
            }
            messageStart = parser.offset();
        }
    }

    void add(ByteBuf buffer) {
        if (phase == Phase.STOPPED || inputEnded) {
            buffer.release();
        } else {
            backlog.add(buffer);
        }
    }

    /** The transport has failed, so an end that follows is not one that the peer chose. */
    void noteBreak() {
        broken |= !inputEnded;
    }

    void endInput() {
        inputEnded = true;
    }

    boolean hasInputEnded() {
        return inputEnded;
    }

    boolean canStep() {
        return switch (phase) {
            case BETWEEN_MESSAGES -> !backlog.isEmpty();
            case IN_MESSAGE -> !backlog.isEmpty() || inputEnded || parser.lastStatus() == Status.YIELDED;
            case ENDING -> true;
            case STOPPED -> false;
        };
    }

    /** Makes one call to the parser. A fault is thrown once, as a {@link DecoderException}. */
    void step() {
        boolean sound = false;
        try {
            actOn(callParser());
            sound = true;
        } catch (DecoderException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new DecoderException(e);
        } finally {
            if (!sound) {
                stop(ByteBuf::release);
            }
        }
    }

    void stop(Consumer<ByteBuf> ownerOfUnread) {
        phase = Phase.STOPPED;
        backlog.handOver(ownerOfUnread);
    }

    private Status callParser() {
        if (phase == Phase.BETWEEN_MESSAGES) {
            // Resetting only now keeps the last message's views valid, and runs no hook for a message that never comes.
            if (messageStart > 0) {
                parser.reset();
            }
            phase = Phase.IN_MESSAGE;
            return parser.lastStatus();
        }
        if (!backlog.isEmpty()) {
            return backlog.feed(parser);
        }
        if (phase == Phase.IN_MESSAGE && parser.lastStatus() == Status.YIELDED) {
            return parser.feed(NO_BYTES);
        }
        if (broken && parser instanceof MessageParser) {
            // Only the parser knows whether a message has begun, and it may hold whole ones behind damage.
            brokenAt = parser.offset();
        } else if (broken) {
            // A grammar that accepts the end of input would take a part of a message for the whole.
            throw ParseFailureException.ofBrokenConnection(parser.offset(), messageStart);
        }
        phase = Phase.ENDING;
        return parser.end();
    }

    private void actOn(Status status) {
        if (status == Status.FAILED && parser instanceof MessageParser framer) {
            throw ParseFailureException.ofDamage(
                    parser.failure(), framer.error().orElseThrow());
        } else if (status == Status.FAILED) {
            throw ParseFailureException.of(parser.failure(), messageStart, phase == Phase.ENDING);
        }
        if (status == Status.DONE) {
            if (parser.offset() == 0) {
                throw new DecoderException("The parser finished at byte " + messageStart
                        + " without consuming it, and would do so for ever. Let the grammar match at least one byte.");
            }
            messageStart += parser.offset();
            phase = Phase.BETWEEN_MESSAGES;
        }
        if (status != Status.NEED_MORE) {
            onResult.run();
        }
    }
}
