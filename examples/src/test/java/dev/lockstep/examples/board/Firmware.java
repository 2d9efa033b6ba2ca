package dev.lockstep.examples.board;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A firmware for the emulated board, driven through its Makefile as a user would.
 *
 * @param folder holds the Makefile
 * @param build receives all that is built
 */
public record Firmware(Path folder, Path build) {
    /** Holds a folder for each firmware, and {@code board}, which they share. */
    public static final Path SOURCES = Path.of("src/main/firmware").toAbsolutePath();

    /** A board that runs until it is closed. */
    public record Running(Process make) implements AutoCloseable {
        /** What the UART receives. */
        public OutputStream input() {
            return make.getOutputStream();
        }

        public InputStream output() {
            return make.getInputStream();
        }

        @Override
        public void close() {
            stop(make);
        }
    }

    /** Builds the firmware if need be, and leaves it running. */
    public Running start() throws IOException, InterruptedException {
        finish(make("all"));
        return new Running(make("serve").start());
    }

    /** Builds the firmware if need be, sends it the file, and gives what it wrote to the UART. */
    public String run(Path input) throws IOException, InterruptedException {
        return finish(make("run", "INPUT=" + input.toAbsolutePath()));
    }

    private ProcessBuilder make(String... arguments) throws IOException {
        List.of("arm-none-eabi-gcc", "qemu-system-arm").forEach(Outside::tool);
        Outside.require(hasNewlib(), "arm-none-eabi-gcc has no C library; Debian's is libnewlib-arm-none-eabi");
        ProcessBuilder make = new ProcessBuilder(
                Outside.tool("make").toString(), "--silent", "--no-print-directory", "BUILD=" + build);
        make.command().addAll(List.of(arguments));
        return make.directory(folder.toFile()).redirectError(errors().toFile());
    }

    private Path errors() {
        return build.resolve("errors");
    }

    private static void stop(Process make) {
        make.descendants().forEach(ProcessHandle::destroyForcibly);
        make.destroyForcibly();
    }

    private String finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = build.resolve("output");
        Process make = command.redirectOutput(output.toFile()).start();
        boolean ended = make.waitFor(3, TimeUnit.MINUTES);
        if (!ended) {
            stop(make);
        }
        String written = Files.readString(output, ISO_8859_1);
        assertThat(ended && make.exitValue() == 0)
                .withFailMessage(
                        "The firmware %s:%n%s%s",
                        ended ? "failed" : "did not stop", Files.readString(errors(), ISO_8859_1), written)
                .isTrue();
        return written;
    }

    private static boolean hasNewlib() throws IOException {
        Process gcc =
                new ProcessBuilder(Outside.tool("arm-none-eabi-gcc").toString(), "-print-file-name=libc.a").start();
        // gcc repeats the bare name of a file that it cannot find.
        return Path.of(new String(gcc.getInputStream().readAllBytes(), ISO_8859_1).strip())
                .isAbsolute();
    }
}
