package dev.lockstep.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that runs beside a test until it is closed. The test waits for what it prints, never for a time. */
public final class Child implements AutoCloseable {
    /** For any one wait. Only a test that has already failed takes so long. */
    public static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Path program;
    private final Process process;
    private final List<String> seen = new ArrayList<>();

    /** Of both its streams, and then an empty one for their end. */
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    private Child(Path program, Process process) {
        this.program = program;
        this.process = process;
    }

    public static Child start(Path program, String... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(program.toString()).redirectErrorStream(true);
        command.command().addAll(List.of(arguments));
        command.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        Child child = new Child(program, command.start());
        Thread reader = new Thread(child::collect, "output of " + program.getFileName());
        reader.setDaemon(true);
        reader.start();
        return child;
    }

    /** Passes over lines until one holds the pattern. */
    public MatchResult await(String regex) throws InterruptedException {
        Matcher matcher = Pattern.compile(regex).matcher("");
        String line;
        do {
            line = next().orElseThrow(() -> new AssertionError(program + " ended before '" + regex + "': " + seen));
        } while (!matcher.reset(line).find());
        return matcher.toMatchResult();
    }

    /** The lines from here to its end, which must be a success. */
    public List<String> finish() throws InterruptedException {
        List<String> rest = new ArrayList<>();
        for (Optional<String> line = next(); line.isPresent(); line = next()) {
            rest.add(line.get());
        }
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0)
                .withFailMessage("%s failed: %s", program, seen)
                .isTrue();
        return rest;
    }

    @Override
    public void close() {
        process.destroyForcibly()
                .onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private Optional<String> next() throws InterruptedException {
        Optional<String> line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        if (line == null) {
            throw new AssertionError(program + " fell silent after " + seen);
        }
        line.ifPresent(seen::add);
        return line;
    }

    private void collect() {
        try (BufferedReader output = process.inputReader(ISO_8859_1)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                lines.add(Optional.of(line));
            }
        } catch (IOException closed) {
            lines.add(Optional.of(closed.toString()));
        }
        lines.add(Optional.empty());
    }
}
