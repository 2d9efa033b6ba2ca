package dev.lockstep.examples.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under a scheme that only Hadoop can open. It counts streams and bytes, and can fail or cancel part way. */
public final class WatchedFileSystem extends RawLocalFileSystem {
    interface Trap {
        void spring() throws IOException;
    }

    static final AtomicInteger OPENED = new AtomicInteger();
    static final AtomicInteger CLOSED = new AtomicInteger();
    static final AtomicLong BYTES = new AtomicLong();

    /** Runs before each read beyond a file's first 100 kB. */
    static volatile Trap trap = () -> {};

    static void reset() {
        OPENED.set(0);
        CLOSED.set(0);
        BYTES.set(0);
        trap = () -> {};
    }

    @Override
    public URI getUri() {
        return URI.create("watched:///");
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        FSDataInputStream in = super.open(file, bufferSize);
        OPENED.incrementAndGet();
        return new FSDataInputStream(new FSInputStream() {
            private boolean closed;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (in.getPos() > 100_000) {
                    trap.spring();
                }
                int count = in.read(buffer, offset, length);
                BYTES.addAndGet(Math.max(count, 0));
                return count;
            }

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public void seek(long position) throws IOException {
                in.seek(position);
            }

            @Override
            public long getPos() throws IOException {
                return in.getPos();
            }

            @Override
            public boolean seekToNewSource(long position) {
                return false;
            }

            @Override
            public void close() throws IOException {
                in.close();
                if (!closed) { // Some codecs close twice.
                    closed = true;
                    CLOSED.incrementAndGet();
                }
            }
        });
    }
}
