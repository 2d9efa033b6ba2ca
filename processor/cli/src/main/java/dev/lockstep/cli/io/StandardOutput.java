package dev.lockstep.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Buffers a command's result. Its faults are unchecked, so that they are not taken for faults of the input. */
public final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private final byte[] buffer = new byte[1 << 16];
    private int length;

    public StandardOutput(OutputStream target) {
        this.target = target;
    }

    /** The result could not be written. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Failure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** A reader such as {@code head} may leave early, and that is no fault. */
        public void rethrowUnlessPipeClosed() throws IOException {
            if (!closedPipeMessage().equals(getMessage())) {
                throw new IOException("cannot write to standard output: " + getMessage(), this);
            }
        }
    }

    @Override
    public void write(int value) {
        if (length == buffer.length) {
            flush();
        }
        buffer[length++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        for (int at = offset; at < offset + count; at++) {
            write(bytes[at]);
        }
    }

    @Override
    public void flush() {
        try {
            target.write(buffer, 0, length);
            target.flush();
            length = 0;
        } catch (IOException problem) {
            throw new Failure(problem);
        }
    }

    /** Java tells this fault only by its message, which is in the user's language. So this breaks a pipe to learn it. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }
}
