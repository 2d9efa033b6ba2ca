package dev.lockstep.differential.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A driver in C, which is built in a folder and then given lines to read. Any warning is a failure. */
public record CProgram(Cpu cpu, Path folder) {
    private static final List<String> FLAGS =
            List.of("-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror");

    /** What it printed, and what went wrong if anything did. */
    public record Run(List<String> lines, Optional<String> complaint) {}

    public void compile(String source, String option) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("all.c"), source);
        List<String> command = new ArrayList<>(cpu.compiler());
        command.addAll(FLAGS);
        command.addAll(List.of(option, "-o", "driver", "all.c"));
        execute(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD))
                .ifPresent(messages -> {
                    throw new AssertionError("cc refused the sources in " + folder + ":\n" + messages);
                });
    }

    public Run run(List<String> script) throws IOException, InterruptedException {
        Optional<String> complaint = execute(new ProcessBuilder(cpu.launcher(folder.resolve("driver")))
                .redirectInput(Files.write(folder.resolve("trials.txt"), script).toFile())
                .redirectOutput(folder.resolve("events.txt").toFile()));
        return new Run(Files.readAllLines(folder.resolve("events.txt")), complaint);
    }

    /** What went wrong, if anything did. */
    private Optional<String> execute(ProcessBuilder command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process process = command.directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                return Optional.of("it did not stop");
            }
            try (Stream<String> lines = Files.lines(errors)) {
                String text = lines.limit(60).collect(Collectors.joining("\n"));
                return process.exitValue() == 0
                        ? Optional.empty()
                        : Optional.of("status " + process.exitValue() + "\n" + text);
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
