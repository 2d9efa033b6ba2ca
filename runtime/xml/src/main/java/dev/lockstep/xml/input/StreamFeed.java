package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Bytes that must be fetched: a stream's, or those of a buffer that has no array. */
final class StreamFeed extends Feed {
    private static final int SIZE = 1 << 15;

    private byte[] bytes = NOTHING;
    private @Nullable InputStream stream;
    private @Nullable ByteBuffer buffer;

    /** Where the latest chunk ends, and where the bytes end that have been read behind it. */
    private int offered;

    private int filled;

    StreamFeed open(@Nullable InputStream newStream, @Nullable ByteBuffer newBuffer) {
        clear();
        offered = 0;
        filled = 0;
        stream = newStream;
        buffer = newBuffer;
        return this;
    }

    @Override
    Outcome load() throws IOException {
        if (bytes.length == 0) {
            bytes = new byte[SIZE];
        }
        if (filled == offered) {
            offered = 0;
            filled = 0;
            fill();
        }
        int start = offered;
        offered = filled;
        return start == filled ? Outcome.ENDED : offer(bytes, start, filled);
    }

    /** It reads on behind the latest chunk if there is room. So a short document's lines need never be counted. */
    @Override
    boolean isLast() throws IOException {
        if (filled == offered && filled <= SIZE / 2) {
            fill();
            return filled == offered;
        }
        return false;
    }

    /** Reads at least a byte, unless the input has ended. */
    private void fill() throws IOException {
        if (buffer != null) {
            int count = Math.min(SIZE - filled, buffer.remaining());
            buffer.get(bytes, filled, count);
            filled += count;
        }
        while (stream != null && filled == offered) {
            int count = stream.read(bytes, filled, SIZE - filled);
            filled += Math.max(count, 0);
            stream = count < 0 ? null : stream;
        }
    }
}
