package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A folder in which to run the command, in this process, and the C that it writes. */
record Desk(Path folder) {
    record Result(int status, String out, String err) {}

    /** Saves the grammar as g.nmfu. The command line is split at spaces. */
    Result run(String grammar, String commandLine) throws IOException {
        write("g.nmfu", grammar);
        return run(commandLine);
    }

    Result run(String commandLine) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Translation(folder, new PrintWriter(out), new PrintWriter(err))
                .run(List.of(commandLine.split(" ")));
        return new Result(status, out.toString(), err.toString());
    }

    void compile(String grammar, String commandLine) throws IOException {
        assertThat(run(grammar, commandLine))
                .as("%s with %s", grammar, commandLine)
                .isEqualTo(new Result(0, "", ""));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Builds a program with the sanitizers, and returns the lines that it prints. */
    List<String> execute(String program) throws IOException {
        write("main.c", program);
        tool("gcc", "-std=c99 -Wall -Wextra -Werror " + Outside.sanitizers("gcc") + " main.c -o main");
        return spawn(folder.resolve("main"), "").lines().toList();
    }

    String tool(String name, String arguments) throws IOException {
        return spawn(Outside.tool(name), arguments);
    }

    private String spawn(Path program, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments.split(" ")));
        command.add(0, program.toString());
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            int status = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
            assertThat(status).as(read("log")).isZero();
            return read("log");
        } finally {
            process.destroyForcibly();
        }
    }
}
