package dev.lockstep.benchmarks.work;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.xml.XmlInput;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The bytes to read, and how they reach a parser: in chunks of some size, from an array or from a direct buffer. */
public final class Input {
    /** The size of chunk that leaves the input in one piece. */
    public static final int WHOLE = Integer.MAX_VALUE;

    private final byte[] bytes;
    private final int chunk;
    private final @Nullable ByteBuffer direct;

    public Input(byte[] bytes, int chunk, boolean direct) {
        this.bytes = bytes;
        this.chunk = chunk;
        this.direct = direct ? ByteBuffer.allocateDirect(bytes.length).put(bytes) : null;
    }

    public static Input whole(byte[] bytes) {
        return new Input(bytes, WHOLE, false);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** For a reader that pulls: in place, unless there are chunks. */
    public XmlInput xml() {
        return direct == null && chunk == WHOLE ? XmlInput.of(bytes) : streamedXml();
    }

    /** The same, but an array is always behind a stream. */
    public XmlInput streamedXml() {
        return direct == null ? XmlInput.of(stream()) : XmlInput.of(direct.clear());
    }

    /** The chunks are what it gives for each call. */
    public InputStream stream() {
        return new InputStream() {
            private int at;

            @Override
            public int read() {
                return at < bytes.length ? bytes[at++] & 0xff : -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                int count = Math.min(Math.min(length, chunk), bytes.length - at);
                System.arraycopy(bytes, at, into, offset, count);
                at += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    /** Resets the parser, and runs it to its result. */
    public void feed(StreamParser parser) {
        feed(parser, () -> {});
    }

    public void feed(StreamParser parser, Runnable onYield) {
        parser.reset();
        Status status = Status.NEED_MORE;
        for (int at = 0, end; at < bytes.length && status == Status.NEED_MORE; at = end) {
            end = at + Math.min(chunk, bytes.length - at);
            while ((status = feedUpTo(end, parser)) == Status.YIELDED) {
                onYield.run();
            }
        }
        while (status != Status.DONE && (status = parser.end()) == Status.YIELDED) {
            onYield.run();
        }
        if (status != Status.DONE) {
            throw new IllegalArgumentException(parser.failure().message());
        }
    }

    private Status feedUpTo(int end, StreamParser parser) {
        int at = (int) parser.offset();
        return direct == null
                ? parser.feed(bytes, at, end - at)
                : parser.feed(direct.limit(end).position(at));
    }
}
