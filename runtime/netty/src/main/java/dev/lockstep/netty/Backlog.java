package dev.lockstep.netty;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Queue;
import java.util.function.Consumer;

/** Owns the buffers that a parser has yet to consume. They are never merged, and each is released on its last byte. */
final class Backlog {
    /** Callbacks cannot be held back during a feed, so this bounds the messages that one feed can make. */
    static final int MOST_PER_FEED = 4096;

    private final Queue<ByteBuf> buffers = new ArrayDeque<>(2);

    /** Views of what is unread in the first buffer: several if it is composite. */
    private final Queue<ByteBuffer> parts = new ArrayDeque<>(2);

    void add(ByteBuf buffer) {
        if (buffer.isReadable()) {
            buffers.add(buffer);
        } else {
            buffer.release();
        }
    }

    boolean isEmpty() {
        return buffers.isEmpty();
    }

    /** Feeds the next few bytes, of which there must be some. */
    Status feed(StreamParser parser) {
        ByteBuf buffer = buffers.element();
        if (parts.isEmpty()) {
            Collections.addAll(parts, buffer.nioBuffers());
        }
        while (!parts.element().hasRemaining()) {
            parts.remove();
        }
        ByteBuffer part = parts.element();
        int start = part.position();
        int limit = part.limit();
        Status status = parser.feed(part.limit(start + Math.min(limit - start, MOST_PER_FEED)));
        part.limit(limit);
        buffer.skipBytes(part.position() - start);
        if (!buffer.isReadable()) {
            parts.clear();
            buffers.remove().release();
        }
        return status;
    }

    /** Gives up each buffer, in order, with its reader index at the first byte that was not consumed. */
    void handOver(Consumer<ByteBuf> owner) {
        parts.clear();
        while (!buffers.isEmpty()) {
            owner.accept(buffers.remove());
        }
    }
}
