package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another JDK than the one that is running. */
public record Jdk(String launcher, String version) {
    public static Jdk at(Path home) throws IOException {
        Path launcher = home.resolve("bin/java");
        if (!Files.isExecutable(launcher)) {
            throw new IOException(home + " is not the home of a JDK: it has no bin/java.");
        }
        Matcher version = Pattern.compile("version \"([^\"]+)\"")
                .matcher(Toolchain.run(List.of(launcher.toString(), "-version")));
        return new Jdk(launcher.toString(), version.find() ? version.group(1) : "of unknown version");
    }
}
