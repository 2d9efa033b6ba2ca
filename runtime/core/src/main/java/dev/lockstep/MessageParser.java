package dev.lockstep;

import java.util.Optional;

/**
 * Reads messages from bytes that are handed to it in chunks. Each is reported during the feed that brings its last byte.
 *
 * <p>It never yields, and is {@code DONE} only at {@link #end}. Without a handler for damage, it has {@code FAILED} at the
 * first. A feed takes its whole chunk even then, so the place of the fault is in {@link #error} and not in {@link #offset}.
 * In the action, the offset is that of the byte after the message.
 */
public interface MessageParser extends StreamParser {
    /**
     * Says that the line has gone quiet, so that no message which has begun will go on. It searches the bytes that it holds,
     * as {@link #end} does, but then takes more input. The result is {@code NEED_MORE} unless the parser has failed or ended.
     */
    Status idle();

    /**
     * Sets an {@code in int} of the layout, for each message that has not yet been delivered. The action may call it, and a
     * reset does not undo it.
     *
     * @throws IllegalArgumentException if the layout has no such input
     */
    void setInput(String name, int value);

    /** The same for an {@code in bool}. */
    void setInput(String name, boolean value);

    /** Why the parser {@code FAILED}. Empty if it has not. */
    Optional<MessageException> error();
}
