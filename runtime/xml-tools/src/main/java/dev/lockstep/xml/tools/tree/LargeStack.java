package dev.lockstep.xml.tools.tree;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs those parts of the JDK and of Saxon that recurse over a tree. Only as much of the stack is touched as the depth needs. */
public final class LargeStack {
    private static final long BYTES = 128L << 20;

    private LargeStack() {}

    /** Waits for the task, even if interrupted. Whatever it throws is the cause of a {@link CompletionException}. */
    public static <T> T call(Callable<T> task) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                return task.call();
                            } catch (Exception failure) {
                                throw new CompletionException(failure);
                            }
                        },
                        work -> new Thread(null, work, "lockstep-xml", BYTES).start())
                .join();
    }

    public static Throwable rootCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root;
    }
}
