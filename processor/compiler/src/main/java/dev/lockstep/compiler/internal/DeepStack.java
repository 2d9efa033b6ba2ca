package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.source.Budget;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs a pass on a thread with a large stack. The passes recurse as deep as a grammar nests, and the limits on that should
 * not depend on which thread the caller happens to be on.
 */
public final class DeepStack {
    /** Address space, which costs nothing until it is used. */
    private static final long BYTES = 512L << 20;

    private DeepStack() {}

    public static <T> T call(Supplier<T> pass) {
        Budget budget = Budget.current();
        CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> budget.spend(pass), task -> {
            Thread thread = new Thread(null, task, "lockstep-compiler", BYTES);
            thread.setDaemon(true);
            thread.start();
        });
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
