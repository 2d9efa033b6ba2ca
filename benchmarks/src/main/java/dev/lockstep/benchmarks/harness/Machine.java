package dev.lockstep.benchmarks.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.benchmarks.work.MissingPeerException;
import dev.lockstep.benchmarks.work.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hardware and the compilers that a table's figures belong to. */
public final class Machine {
    private Machine() {}

    public static String describe(Toolchain tools) throws IOException {
        return "Measured on %s with %d cores, %s, Java %s, and %s."
                .formatted(
                        processor(),
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"),
                        cCompiler(tools));
    }

    private static String processor() throws IOException {
        if (System.getProperty("os.name").startsWith("Mac")) {
            return Toolchain.run(List.of("/usr/sbin/sysctl", "-n", "machdep.cpu.brand_string"))
                    .strip();
        }
        Path linux = Path.of("/proc/cpuinfo");
        Matcher model = Pattern.compile("model name\\s*: (.*)")
                .matcher(Files.isReadable(linux) ? Files.readString(linux, ISO_8859_1) : "");
        return model.find() ? model.group(1).strip() : System.getProperty("os.arch");
    }

    private static String cCompiler(Toolchain tools) throws IOException {
        try {
            String version = Toolchain.run(List.of(tools.cCompiler(), "--version"));
            return version.lines().findFirst().orElse("cc") + " at `" + tools.cFlags() + "`";
        } catch (MissingPeerException e) {
            return "no C compiler";
        }
    }
}
