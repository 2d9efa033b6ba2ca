package dev.lockstep.workbench.tools;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A C compiler that takes the options of gcc.
 *
 * @param command its name, and the options that it is always given
 * @param emulator what runs its programs, if this processor cannot
 */
public record CCompiler(List<String> command, List<String> emulator) {
    /** Empty if the program cannot be run. */
    public static Optional<CCompiler> find(String program) throws InterruptedException {
        // It will be run in other folders.
        String name = program.contains("/") || program.contains(File.separator)
                ? Path.of(program).toAbsolutePath().toString()
                : program;
        try {
            Process process = new ProcessBuilder(name, "--version")
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return process.waitFor() == 0 ? Optional.of(new CCompiler(List.of(name), List.of())) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    public CCompiler with(String... options) {
        return new CCompiler(Stream.concat(command.stream(), Stream.of(options)).toList(), emulator);
    }

    /** With checks of addresses and undefined behaviour, if a program that has them links and runs in the folder. */
    public Optional<CCompiler> sanitized(Path folder) throws InterruptedException {
        CCompiler checking = with("-fsanitize=address,undefined", "-fno-sanitize-recover=all");
        CProgram probe = new CProgram(checking, folder);
        try {
            probe.compile("int main(void) { return 0; }\n", List.of());
            return probe.run(List.of(), Processes.UNHURRIED).complaint().isEmpty()
                    ? Optional.of(checking)
                    : Optional.empty();
        } catch (IOException noRuntime) {
            return Optional.empty();
        }
    }
}
