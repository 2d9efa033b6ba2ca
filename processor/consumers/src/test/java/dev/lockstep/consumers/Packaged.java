package dev.lockstep.consumers;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What this build has packaged. */
final class Packaged {
    static final String VERSION = System.getProperty("lockstep.version");

    private static final Map<String, String> FOLDERS = Map.of(
            "annotations", "annotations",
            "core", "runtime/core",
            "xml", "runtime/xml",
            "compiler", "processor/compiler",
            "c-backend", "c-backend",
            "processor", "processor/javac");

    private Packaged() {}

    static Path jar(String module) {
        return Outside.root().resolve(FOLDERS.get(module) + "/target/lockstep-" + module + "-" + VERSION + ".jar");
    }

    static Path command() {
        return Outside.root().resolve("processor/cli/target/lockstep-cli-" + VERSION + "-all.jar");
    }

    /**
     * Makes a local Maven repository that has nothing of Lockstep's. Every other group is a link into the user's own, so
     * that plugins are downloaded only once.
     */
    static Path emptyRepository(Path folder) throws IOException {
        Path users = Path.of(System.getProperty("maven.repository")).toAbsolutePath();
        link(users, folder, "dev");
        link(users.resolve("dev"), folder.resolve("dev"), "lockstep");
        return folder;
    }

    /** The same, with the jars and POMs that {@code mvn install} would put there. */
    static Path repository(Path folder) throws IOException {
        emptyRepository(folder);
        Path root = Outside.root();
        install(folder, "parent", root.resolve("pom.xml"), ".pom");
        install(folder, "bom", root.resolve("runtime/bom/target/bom.xml"), ".pom");
        for (Map.Entry<String, String> module : FOLDERS.entrySet()) {
            String pom = module.getKey().equals("processor") ? "dependency-reduced-pom.xml" : "pom.xml";
            install(folder, module.getKey(), root.resolve(module.getValue()).resolve(pom), ".pom");
            install(folder, module.getKey(), jar(module.getKey()), ".jar");
        }
        return folder;
    }

    /** Removes a repository's links, each of which JUnit would warn of as it cleans up. */
    static void unlink(Path repository) throws IOException {
        try (Stream<Path> links = Files.find(repository, 2, (path, attributes) -> attributes.isSymbolicLink())) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }

    static Path installed(Path repository, String module, String ending) {
        String artifact = "lockstep-" + module;
        return repository.resolve(Path.of("dev", "lockstep", artifact, VERSION, artifact + "-" + VERSION + ending));
    }

    private static void install(Path repository, String module, Path file, String ending) throws IOException {
        Path target = installed(repository, module, ending);
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        if (Files.isDirectory(from)) {
            try (Stream<Path> groups = Files.list(from)) {
                for (Path group : groups.filter(path -> Files.isDirectory(path) && !path.endsWith(except))
                        .toList()) {
                    Files.createSymbolicLink(to.resolve(group.getFileName()), group);
                }
            }
        }
    }
}
