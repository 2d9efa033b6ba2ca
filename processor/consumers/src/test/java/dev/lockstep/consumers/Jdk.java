package dev.lockstep.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK. */
record Jdk(int version, Path home) {
    static final Jdk CURRENT = new Jdk(Runtime.version().feature(), Path.of(System.getProperty("java.home")));

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    /** The running JDK and, if they differ from it, the oldest and the newest that Lockstep supports and can find. */
    static List<Jdk> all() throws IOException {
        List<Jdk> found = new ArrayList<>(List.of(CURRENT));
        for (Path home : candidates()) {
            at(home).filter(jdk -> jdk.version >= 17 && jdk.version != CURRENT.version)
                    .ifPresent(found::add);
        }
        found.sort(Comparator.comparingInt(Jdk::version));
        return Stream.of(found.get(0), CURRENT, found.get(found.size() - 1))
                .distinct()
                .toList();
    }

    static Jdk newest() throws IOException {
        List<Jdk> all = all();
        return all.get(all.size() - 1);
    }

    /** Those that variables such as JAVA_HOME_25_X64 name, and the neighbours of the running one. */
    private static List<Path> candidates() throws IOException {
        List<Path> homes = new ArrayList<>();
        System.getenv().forEach((name, value) -> {
            if (name.matches("JAVA\\w*_HOME\\w*")) {
                homes.add(Path.of(value));
            }
        });
        String bundle = CURRENT.home.endsWith("Contents/Home") ? "Contents/Home" : ""; // As on macOS.
        Path folder = CURRENT.home.resolve(bundle.isEmpty() ? ".." : "../../..").normalize();
        try (Stream<Path> neighbours = Files.list(folder)) {
            neighbours.sorted().forEach(neighbour -> homes.add(neighbour.resolve(bundle)));
        }
        return homes;
    }

    private static Optional<Jdk> at(Path home) throws IOException {
        if (!Files.isExecutable(home.resolve("bin/javac")) || !Files.isReadable(home.resolve("release"))) {
            return Optional.empty();
        }
        Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
        return version.find() ? Optional.of(new Jdk(Integer.parseInt(version.group(1)), home)) : Optional.empty();
    }

    @Override
    public String toString() {
        return "JDK " + version;
    }
}
