package dev.lockstep.cli.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Files that change together or not at all. One that already has the right contents is left untouched. */
public final class OutputFiles {
    private final Path folder;
    private final String input;
    private final List<Path> read = new ArrayList<>();
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Names are relative to the folder. The input is a file that must not be overwritten. */
    public OutputFiles(Path folder, String input) {
        this.folder = folder;
        this.input = input;
    }

    /** Names more files that must not be overwritten. */
    public OutputFiles sparing(List<Path> files) {
        read.addAll(files);
        return this;
    }

    public OutputFiles add(String name, String text) {
        texts.put(name, text);
        return this;
    }

    /** Writes every new text beside its file, and only then renames them into place. */
    public void write() throws IOException {
        List<Change> changes = new ArrayList<>();
        String name = "";
        try {
            for (Map.Entry<String, String> entry : texts.entrySet()) {
                name = entry.getKey();
                Change change = new Change(name, target(name));
                changes.add(change);
                change.prepare(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
            for (Change change : changes) {
                name = change.name;
                change.commit();
            }
        } catch (IOException | InvalidPathException problem) {
            IOException failure = new IOException("cannot write " + name + ": " + FileErrors.of(problem), problem);
            for (Change change : changes) {
                try {
                    change.undo();
                } catch (IOException another) {
                    failure.addSuppressed(another);
                }
            }
            throw failure;
        }
    }

    /** Through a symbolic link, as a plain write would go. */
    private Path target(String name) throws IOException {
        Path path = folder.resolve(name);
        if (!Files.exists(path)) {
            return path;
        } else if (!Files.isRegularFile(path)) {
            throw new IOException("it is not a regular file");
        } else if (Files.isSameFile(path, folder.resolve(input))) {
            throw new IOException("it is the grammar itself");
        } else if (!Files.isWritable(path)) {
            throw new AccessDeniedException(name);
        }
        for (Path file : read) {
            if (Files.isSameFile(path, file)) {
                throw new IOException("the grammar reads it");
            }
        }
        return path.toRealPath();
    }

    private static final class Change {
        private final String name;
        private final Path target;
        private final Path draft;
        private byte @Nullable [] before;
        private boolean drafted;
        private boolean committed;

        Change(String name, Path target) {
            this.name = name;
            this.target = target;
            // Files.createTempFile would make the result private to its owner.
            this.draft = target.resolveSibling(
                    ".lockstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        }

        void prepare(byte[] after) throws IOException {
            before = Files.exists(target) ? Files.readAllBytes(target) : null;
            drafted = !Arrays.equals(before, after);
            if (drafted) {
                Files.write(draft, after, StandardOpenOption.CREATE_NEW);
            }
        }

        void commit() throws IOException {
            if (drafted) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                committed = true;
            }
        }

        void undo() throws IOException {
            if (!committed) {
                Files.deleteIfExists(draft);
            } else if (before == null) {
                Files.delete(target);
            } else {
                prepare(before);
                commit();
            }
        }
    }
}
