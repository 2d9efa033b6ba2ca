package dev.lockstep.workbench.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A program in C99, which is built in a folder of its own. */
public record CProgram(CCompiler compiler, Path folder) {
    /**
     * What a driver made of some tasks.
     *
     * @param answers the lines for each task that it finished
     * @param complaint what went wrong in the next task, if it did not finish all
     */
    public record Run(List<List<String>> answers, Optional<String> complaint) {}

    public void write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.resolveSibling(""));
        Files.writeString(path, text);
    }

    /** Copies a resource that lies beside a class. */
    public void unpack(Class<?> owner, String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            write(resource, new String(in.readAllBytes(), ISO_8859_1));
        }
    }

    /** Builds a main file, with any more options and files. */
    public void compile(String source, List<String> arguments) throws IOException, InterruptedException {
        write("all.c", source);
        List<String> all = new ArrayList<>(arguments);
        all.add("all.c");
        compile(all);
    }

    /** Builds from options and files. */
    public void compile(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(compiler.command());
        command.addAll(List.of("-std=c99", "-o", executable().toString()));
        command.addAll(arguments);
        Processes.run(
                new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD),
                folder.resolve("errors.txt"));
    }

    public Path executable() {
        return folder.resolve("program").toAbsolutePath();
    }

    /** Runs a driver: a program that reads a task from each line, and prints "over" after its answer to each. */
    public Run run(List<String> tasks, Duration patience) throws IOException, InterruptedException {
        Run run = attempt(tasks, patience);
        if (run.complaint().isEmpty() || run.answers().size() < tasks.size() || tasks.isEmpty()) {
            return run;
        }
        // A leak is reported only at the exit, so the task that has it must be searched for.
        int good = 0;
        for (int bad = tasks.size(); bad - good > 1; ) {
            int middle = (good + bad) / 2;
            if (attempt(tasks.subList(good, middle), patience).complaint().isPresent()) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return new Run(run.answers().subList(0, good), run.complaint());
    }

    private Run attempt(List<String> tasks, Duration patience) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(compiler.emulator());
        command.add(executable().toString());
        Path output = folder.resolve("answers.txt");
        Optional<String> complaint = Processes.complaintOf(
                new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectInput(
                                Files.write(folder.resolve("tasks.txt"), tasks).toFile())
                        .redirectOutput(output.toFile()),
                folder.resolve("errors.txt"),
                patience);
        List<List<String>> answers = new ArrayList<>();
        try (BufferedReader lines = Files.newBufferedReader(output, ISO_8859_1)) {
            List<String> answer = new ArrayList<>();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals("over")) {
                    answers.add(answer);
                    answer = new ArrayList<>();
                } else {
                    answer.add(line);
                }
            }
        }
        return new Run(
                answers, complaint.or(() -> Optional.of("stopped early").filter(any -> answers.size() < tasks.size())));
    }
}
