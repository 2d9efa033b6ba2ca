package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A folder in which a test generates, compiles and runs C. */
record Workbench(Path folder) {
    static final String STRICT = "-Wall -Wextra -Wpedantic -Wconversion -Werror";

    private static final String PRELUDE = """
            #include <assert.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #define TEXT(s) (const uint8_t *)(s), (const uint8_t *)(s) + strlen(s)
            """;

    /** Flags for gcc, with a space at the end. */
    static String sanitized() {
        return "-std=c99 " + Outside.sanitizers("gcc") + " " + STRICT + " ";
    }

    static Program check(String grammar) {
        return Frontend.check(new Source("test", grammar), GrammarSettings.standalone());
    }

    /** Gives the name of the source file. */
    String generate(String grammar, COptions.Builder options) {
        return write(CBackend.generate(check(grammar), options.build()));
    }

    String write(CFiles files) {
        write(files.name() + ".h", files.header());
        return write(files.name() + ".c", files.source());
    }

    String write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeApplication(String application) {
        write("main.c", "#include \"p.h\"\n" + PRELUDE + application);
    }

    /** Links the parser {@code p} with an application, runs that under the sanitizers, and gives its output. */
    String runWith(String application, String... flags) {
        writeApplication(application);
        tool("gcc", sanitized() + "-O1 -o main main.c p.c " + String.join(" ", flags));
        return execute(List.of(folder.resolve("main").toString()));
    }

    /** The arguments are split at spaces. */
    String tool(String name, String arguments) {
        List<String> command = new ArrayList<>(List.of(Outside.tool(name).toString()));
        command.addAll(List.of(arguments.split(" +")));
        return execute(command);
    }

    /** Runs a program that was built here. The arguments are split at spaces. */
    String run(String program, String arguments) {
        List<String> command = new ArrayList<>(List.of(folder.resolve(program).toString()));
        command.addAll(List.of(arguments.split(" +")));
        return execute(command);
    }

    private String execute(List<String> command) {
        try {
            Path log = folder.resolve("log");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            boolean ended = process.waitFor(2, TimeUnit.MINUTES);
            process.destroyForcibly();
            String output = Files.readString(log, StandardCharsets.ISO_8859_1);
            assertThat(ended && process.exitValue() == 0)
                    .withFailMessage("%s failed:%n%s", command, output)
                    .isTrue();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
