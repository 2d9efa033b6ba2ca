package dev.lockstep.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Keeps the first failure of standard output, which a {@code PrintWriter} on top of it would swallow. */
public final class WatchedOutput extends OutputStream {
    private final OutputStream target;
    private @Nullable IOException failure;

    /** The target must not buffer. */
    public WatchedOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        try {
            if (failure == null) {
                target.write(bytes, offset, count);
            }
        } catch (IOException problem) {
            failure = problem;
        }
    }

    /** Throws if something was lost, other than to a reader that left early. */
    public void check() throws IOException {
        if (failure != null) {
            new StandardOutput.Failure(failure).rethrowUnlessPipeClosed();
        }
    }
}
