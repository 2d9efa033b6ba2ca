package dev.lockstep.workbench.tools;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs generated Java, which might throw or never return. */
public final class Deadline {
    private static final long STACK_BYTES = 256L << 20;

    private Deadline() {}

    /** Does the tasks in turn, until one goes wrong. */
    public static <T, E> Traces<E> run(List<T> tasks, Function<T, List<E>> work, Duration patience)
            throws InterruptedException {
        List<List<E>> finished = Collections.synchronizedList(new ArrayList<>());
        Optional<String> crash = complaintOf(patience, () -> tasks.forEach(task -> finished.add(work.apply(task))));
        return new Traces<>(List.copyOf(finished), crash);
    }

    /** What went wrong, if anything did. Work that is late is left to a thread that does not keep the JVM alive. */
    private static Optional<String> complaintOf(Duration patience, Runnable work) throws InterruptedException {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread thread = new Thread(null, task, "lockstep-workbench", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return Optional.empty();
        } catch (TimeoutException late) {
            return Optional.of("did not stop in " + patience.toSeconds() + " seconds");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            return Optional.of(describe(Objects.requireNonNullElse(e.getCause(), e)));
        }
    }

    public static String describe(Throwable thrown) {
        return "threw " + thrown
                + Stream.of(thrown.getStackTrace())
                        .limit(6)
                        .map(frame -> "\n  at " + frame)
                        .collect(joining());
    }
}
