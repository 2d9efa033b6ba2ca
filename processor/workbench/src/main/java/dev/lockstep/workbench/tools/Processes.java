package dev.lockstep.workbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs other programs. */
public final class Processes {
    /** For a program that is trusted to end. */
    public static final Duration UNHURRIED = Duration.ofDays(1);

    private static final int COMPLAINT_BYTES = 1 << 16;
    private static final int COMPLAINT_LINES = 60;

    private Processes() {}

    /** Sends its standard error to a file, and tells what went wrong, if anything did. */
    public static Optional<String> complaintOf(ProcessBuilder command, Path errors, Duration patience)
            throws IOException, InterruptedException {
        Process process = command.redirectError(errors.toFile()).start();
        try {
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return Optional.of("did not stop in " + patience.toSeconds() + " seconds");
            } else if (process.exitValue() == 0) {
                return Optional.empty();
            }
            try (InputStream in = Files.newInputStream(errors)) {
                String text = new String(in.readNBytes(COMPLAINT_BYTES), UTF_8);
                return Optional.of("exited with status " + process.exitValue() + ":\n"
                        + text.lines().limit(COMPLAINT_LINES).collect(joining("\n")));
            }
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Throws the complaint, if there is one. */
    public static void run(ProcessBuilder command, Path errors) throws IOException, InterruptedException {
        Optional<String> complaint = complaintOf(command, errors, UNHURRIED);
        if (complaint.isPresent()) {
            throw new IOException(command.command().get(0) + " " + complaint.get());
        }
    }
}
