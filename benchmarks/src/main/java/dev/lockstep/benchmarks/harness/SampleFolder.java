package dev.lockstep.benchmarks.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Workload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Real inputs, anywhere under a folder. A workload takes the largest file of its kind that it can read, and a corpus all. */
public final class SampleFolder {
    private static final int START = 4096;
    private static final long LARGEST = 64 << 20;

    private record Candidate(Path file, long size, String start) {}

    private final Path root;
    private final List<Candidate> candidates = new ArrayList<>();

    /** A file in place of the folder is the only sample. Where there is a {@code samples} folder, only it and {@code bench} count. */
    public SampleFolder(Path root) throws IOException {
        if (!Files.exists(root)) {
            throw new IOException("There are no samples at " + root + ": it does not exist.");
        }
        this.root = root;
        boolean sorted = Files.isDirectory(root.resolve("samples"));
        for (Path folder : sorted ? List.of(root.resolve("samples"), root.resolve("bench")) : List.of(root)) {
            if (Files.exists(folder)) {
                collect(folder);
            }
        }
        candidates.sort(Comparator.comparingLong(Candidate::size).reversed().thenComparing(Candidate::file));
    }

    /** Tells {@code notes} of each file of the right kind that it passes over. */
    public Optional<Sample> find(Workload workload, Consumer<String> notes) {
        return candidates.stream()
                .flatMap(candidate -> sample(workload, candidate, notes).stream())
                .findFirst();
    }

    /** Every file of the corpus's kind, the largest first. Where some lie in a folder of its own, only those count. */
    public List<Sample> findAll(Corpus corpus, Consumer<String> notes) {
        List<Candidate> own = candidates.stream()
                .filter(candidate -> candidate.file().resolveSibling("").endsWith(corpus.folder()))
                .toList();
        return (own.isEmpty() ? candidates : own)
                .stream()
                        .flatMap(candidate -> sample(corpus, candidate, notes).stream())
                        .toList();
    }

    private Optional<Sample> sample(Workload workload, Candidate candidate, Consumer<String> notes) {
        Path file = candidate.file();
        if (!workload.takes(candidate.size())
                || !workload.recognises(file.getFileName().toString().toLowerCase(Locale.ROOT), candidate.start())) {
            return Optional.empty();
        }
        String name = (file.equals(root) ? file.getFileName() : root.relativize(file)).toString();
        if (candidate.size() > LARGEST) {
            notes.accept(workload.name() + " passes over " + name + ": it is above 64 MiB");
            return Optional.empty();
        }
        try {
            return Optional.of(
                    new Sample(file, "`" + name + "`", candidate.size(), workload.expected(Files.readAllBytes(file))));
        } catch (Exception e) {
            notes.accept(workload.name() + " passes over " + name + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private void collect(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file :
                    files.filter(Files::isRegularFile).filter(Files::isReadable).toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    String start = new String(in.readNBytes(START), ISO_8859_1);
                    if (!start.isEmpty()) {
                        candidates.add(new Candidate(file, Files.size(file), start));
                    }
                }
            }
        }
    }
}
