package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's project, and a shell in it that has one JDK. */
record Workspace(Path folder, Jdk jdk) {
    /** What the sample application prints, in Java and in C. */
    static final String OUTPUT = "baud 9600 12 -3";

    record Result(int status, String output) {
        String succeeded() {
            assertThat(status).as(output).isZero();
            return output;
        }
    }

    /** Copies in one of the sample projects. */
    Workspace with(String sample) throws IOException {
        return with(Outside.root().resolve("processor/consumers/src/test/resources/" + sample), "");
    }

    Workspace with(Path source, String name) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(name).resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return this;
    }

    /** Copies in the self-contained jar, under the name that the page gives it. */
    Workspace withCommand() throws IOException {
        return with(Packaged.command(), "lockstep.jar");
    }

    Workspace write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    /** Changes a file a while after the last build, for tools whose clocks tick in seconds. */
    void edit(String name, String from, String to) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Instant modified = Files.getLastModifiedTime(file).toInstant();
                Files.setLastModifiedTime(file, FileTime.from(modified.minusSeconds(10)));
            }
        }
        String text = Files.readString(folder.resolve(name));
        assertThat(text).contains(from);
        write(name, text.replace(from, to));
    }

    /** Runs a script that must succeed, and returns what it wrote. */
    String shell(String script) throws IOException, InterruptedException {
        return attempt(script).succeeded();
    }

    Result attempt(String script) throws IOException, InterruptedException {
        return run(List.of("sh", "-ec", script));
    }

    /** Runs the Maven of this build, with its settings and so its mirrors, on another local repository. */
    String maven(Path repository, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "--no-snapshot-updates",
                "-Dmaven.repo.local=" + repository));
        Map.of("--settings", "maven.settings", "--global-settings", "maven.globalSettings")
                .forEach((option, property) -> {
                    String file = System.getProperty(property, "");
                    if (Files.isRegularFile(Path.of(file))) {
                        command.addAll(List.of(option, file));
                    }
                });
        command.addAll(List.of(arguments));
        return run(command).succeeded();
    }

    /** Runs each command of a console session, which must print what follows it there. */
    void follow(String session) throws IOException, InterruptedException {
        for (String step : session.substring("$ ".length()).split("(?m)^\\$ ", -1)) {
            String[] commandAndOutput = step.split("\n", 2);
            assertThat(shell(commandAndOutput[0])).as(commandAndOutput[0]).isEqualTo(commandAndOutput[1]);
        }
    }

    /** Starts a program for the test to talk to. */
    Process start(String command) throws IOException {
        return builder(List.of("sh", "-c", "exec " + command)).start();
    }

    private ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("CLASSPATH", "MAVEN_ARGS", "MAVEN_BASEDIR", "MAKEFLAGS"));
        environment.put("JAVA_HOME", jdk.home().toString());
        environment.put("PATH", jdk.home().resolve("bin") + File.pathSeparator + environment.get("PATH"));
        // No JVM here lives long enough to repay its optimising compiler.
        environment.merge("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1", (given, quick) -> given + " " + quick);
        return builder;
    }

    private Result run(List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("lockstep-consumer", ".log");
        Process process = builder(command).redirectOutput(log.toFile()).start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Result(
                    process.exitValue(), Files.readString(log).replaceAll("(?m)^Picked up JAVA_TOOL_OPTIONS.*\n", ""));
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
