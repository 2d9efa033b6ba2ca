package dev.lockstep.workbench.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does a few things at once. */
public final class Parallel {
    @FunctionalInterface
    public interface Work<T, R> {
        R on(T item) throws IOException, InterruptedException;
    }

    private Parallel() {}

    /** Waits for all, and then throws what the first to fail did. */
    public static <T, R> List<R> map(List<T> items, Work<T, R> work) throws IOException, InterruptedException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> done : threads.invokeAll(
                    items.stream().<Callable<R>>map(item -> () -> work.on(item)).toList())) {
                results.add(done.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } finally {
            threads.shutdown();
        }
    }
}
