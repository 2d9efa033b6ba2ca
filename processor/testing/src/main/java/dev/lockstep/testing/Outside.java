package dev.lockstep.testing;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * Finds what a test needs from outside its module. When something is missing the test is skipped with the reason, or
 * fails if the environment has {@code CI=true}: a green build there means that everything ran. The skip
 * is an exception, so nothing that catches exceptions may come between these methods and the test.
 */
public final class Outside {
    private static final String SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all";
    private static final Map<Path, Boolean> HAS_SANITIZERS = new ConcurrentHashMap<>();

    private Outside() {}

    /** The top folder of the project. */
    public static Path root() {
        return folder("lockstep.root");
    }

    /** A file or folder of the outside data, such as {@code samples/gnss}. */
    public static Path data(String relativePath) {
        Path path = folder("lockstep.shared").resolve(relativePath);
        require(Files.exists(path), path + " does not exist; -Dlockstep.shared=FOLDER says where the outside data is");
        return path;
    }

    /** A program on the {@code PATH}, such as {@code clang}. */
    public static Path tool(String name) {
        return find(name, System.getenv().getOrDefault("PATH", ""), "on the PATH");
    }

    /** A server such as {@code mosquitto}. Debian puts those in a folder that is only on root's {@code PATH}. */
    public static Path daemon(String name) {
        String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        return find(name, folders, "on the PATH or in /usr/sbin");
    }

    private static Path find(String name, String folders, String where) {
        Optional<Path> tool = Pattern.compile(File.pathSeparator)
                .splitAsStream(folders)
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
        require(tool.isPresent(), name + " is not " + where);
        return tool.orElseThrow();
    }

    /** The flags with which a C compiler checks addresses and undefined behaviour. Their runtime is often a separate package. */
    public static String sanitizers(String compiler) {
        require(
                HAS_SANITIZERS.computeIfAbsent(tool(compiler), Outside::linksWithSanitizers),
                compiler + " has no sanitizer runtime");
        return SANITIZERS;
    }

    private static boolean linksWithSanitizers(Path compiler) {
        try {
            Path program = Files.createTempFile("lockstep-probe", "");
            program.toFile().deleteOnExit();
            List<String> command =
                    new ArrayList<>(List.of(compiler.toString(), "-x", "c", "-", "-o", program.toString()));
            command.addAll(List.of(SANITIZERS.split(" ")));
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (Writer source = process.outputWriter()) {
                source.write("int main(void) { return 0; }\n");
            }
            return process.onExit().join().exitValue() == 0;
        } catch (IOException refusedAtOnce) {
            return false;
        }
    }

    /** For any other need, such as a cross compiler's C library. */
    public static void require(boolean present, String reason) {
        require(present, reason, "true".equals(System.getenv("CI")));
    }

    static void require(boolean present, String reason, boolean inCi) {
        if (present) {
            return;
        }
        if (inCi) {
            throw new AssertionFailedError(reason + " (with CI=true nothing is skipped)");
        }
        System.err.println("Skipped: " + reason); // Maven's summary counts skipped tests, but does not say why.
        throw new TestAbortedException(reason);
    }

    private static Path folder(String property) {
        String value = Objects.requireNonNull(System.getProperty(property), "Maven sets the property " + property);
        return Path.of(value).toAbsolutePath().normalize();
    }
}
