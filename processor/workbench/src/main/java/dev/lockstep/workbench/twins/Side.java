package dev.lockstep.workbench.twins;

import dev.lockstep.workbench.tools.Traces;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The Java or a C, ready to run. */
public record Side<T, E>(String label, Runner<T, E> runner) {
    public static final String JAVA = "Java";

    @FunctionalInterface
    public interface Runner<T, E> {
        Traces<E> run(List<T> tasks, Duration patience) throws IOException, InterruptedException;
    }
}
