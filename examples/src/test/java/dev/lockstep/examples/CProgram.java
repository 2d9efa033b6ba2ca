package dev.lockstep.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * An example's generated C and its driver, under the address and undefined-behaviour sanitizers. It is built on its
 * first run, so a test that needs only the Java runs without a C compiler.
 */
public final class CProgram {
    private static final Path DRIVERS = Path.of("src/test/c");
    public static final Path GENERATED = Path.of("target/generated-sources/annotations/c");
    private static final String FLAGS = "-std=c99 -g -Wall -Wextra -Wpedantic -Werror";

    private final String name;
    private final List<Path> sources;
    private final List<String> libraries;
    private final Path folder;
    private boolean built;

    /** The parser of {@code @EmitC(name)}, driven by {@code src/test/c/NAME_driver.c}. */
    public CProgram(String name) {
        this(name, List.of(GENERATED.resolve(name + ".c")));
    }

    /** The same driver with these sources, whose headers lie beside them. */
    public CProgram(String name, List<Path> sources) {
        this(name, sources, List.of());
    }

    /** The same, linked with libraries such as {@code -lm}. */
    public CProgram(String name, List<Path> sources, List<String> libraries) {
        this.name = name;
        this.sources = sources;
        this.libraries = libraries;
        this.folder = Path.of("target/c-programs", name).toAbsolutePath();
    }

    /** The lines that the driver prints, as ISO 8859-1, when it feeds the input in chunks of the given size. */
    public synchronized List<String> run(byte[] input, int chunkSize) {
        try {
            Path program = build();
            Path file = Files.write(folder.resolve("input"), input);
            ProcessBuilder driver = new ProcessBuilder(program.toString(), Integer.toString(chunkSize));
            return outputOf(driver.redirectInput(file.toFile())).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Starts a driver that talks to others while the test goes on. */
    public synchronized Child start(String... arguments) throws IOException, InterruptedException {
        return Child.start(build(), arguments);
    }

    private Path build() throws IOException, InterruptedException {
        Path program = folder.resolve(name);
        if (!built) {
            Files.createDirectories(folder);
            List<String> command = new ArrayList<>(List.of(Outside.tool("gcc").toString()));
            command.addAll(List.of((FLAGS + " " + Outside.sanitizers("gcc")).split(" ")));
            command.addAll(List.of("-o", program.toString()));
            sources.stream().map(source -> "-I" + source.getParent()).distinct().forEach(command::add);
            command.add(DRIVERS.resolve(name + "_driver.c").toString());
            sources.forEach(source -> command.add(source.toString()));
            command.addAll(libraries);
            outputOf(new ProcessBuilder(command));
            built = true;
        }
        return program;
    }

    private String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        // The parsers allocate nothing, and the search for leaks is most of a short run's time.
        command.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        Process process = command.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended && process.exitValue() == 0)
                .withFailMessage(
                        "%s %s:%n%s",
                        command.command(), ended ? "failed" : "did not stop", Files.readString(errors, ISO_8859_1))
                .isTrue();
        return Files.readString(output, ISO_8859_1);
    }
}
