package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.dynamic.load.Messages;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compares a registry with a folder, and mends the difference. The registry's lock guards it.
 *
 * <p>It looks at files rather than at events, so none can be lost or overflow, and it does not matter how a file came
 * to change: in place, by a rename, through a link, or on another machine. A file counts once two scans in a row agree.
 */
final class FolderSync {
    private static final String NO_STATEMENTS = "this grammar has no statements";

    private enum Outcome {
        /** A file was not known to be at rest. */
        POSTPONED,
        REFUSED,
        /** It was loaded, or it only lends to others. If it is not loaded now, that is as it should be. */
        HANDLED
    }

    /** The last try at a group of names, which is not repeated until something is different. */
    private record Attempt(Outcome outcome, Map<Path, FileStamp> files, long obstaclesRemoved) {}

    private final GrammarRegistry registry;
    private final Origin.Folder origin;
    private final Map<Set<String>, Attempt> attempts = new HashMap<>();
    private Map<Path, FileStamp> before = Map.of();
    private Map<Path, FileStamp> now = new HashMap<>();
    private boolean unreadable;

    FolderSync(GrammarRegistry registry, Path folder) {
        this.registry = registry;
        this.origin = new Origin.Folder(folder);
    }

    /** There is no old version to protect yet, so this does not wait for files to come to rest. */
    void loadAll() throws IOException {
        for (String name : list()) {
            conclude(Set.of(name), compile(Set.of(name)));
        }
    }

    void scan() {
        Set<String> listed;
        try {
            listed = list();
            unreadable = false;
        } catch (IOException e) {
            reportUnreadable(e);
            return;
        }
        before = now;
        now = new HashMap<>();
        for (Version version : registry.versions().values()) {
            if (isOurs(version) && !listed.contains(version.name()) && isDeleted(version.name())) {
                registry.unload(version.name());
            }
        }
        List<Version> followed =
                registry.versions().values().stream().filter(this::follows).toList();
        List<Set<String>> groups = new ArrayList<>(Update.groups(followed, this::stamp));
        Set<Set<String>> current = new HashSet<>(groups);
        for (String name : listed) {
            Version version = registry.versions().get(name);
            if (version == null || !isOurs(version)) {
                if (current.add(Set.of(name))) {
                    groups.add(Set.of(name));
                }
            } else if (groups.stream().noneMatch(group -> group.contains(name))) {
                // Should the application unload it, it stays so until a file changes.
                current.add(Set.of(name));
                remember(Set.of(name), Outcome.HANDLED, version.files());
            }
        }
        attempts.keySet().retainAll(current);
        groups.stream().filter(this::isDue).toList().forEach(this::attempt);
    }

    private Set<String> list() throws IOException {
        Set<String> names = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(origin.folder())) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                for (String extension : Origin.Folder.EXTENSIONS) {
                    // Editors give their own files names that begin with a dot.
                    if (name.endsWith(extension) && !name.startsWith(".") && !Files.isDirectory(file)) {
                        names.add(name.substring(0, name.length() - extension.length()));
                    }
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        return names;
    }

    private void reportUnreadable(IOException cause) {
        now = new HashMap<>();
        if (!unreadable) {
            unreadable = true;
            String folder = origin.folder().toString();
            GrammarMessage error = Messages.about(
                    folder,
                    Fault.Tag.FILE,
                    "cannot list the watched folder '" + folder + "'",
                    "Its grammars go on serving. Check that it exists, and that you may read it.");
            InvalidGrammarException reason = new InvalidGrammarException(List.of(error));
            reason.initCause(cause);
            registry.announcer().report(folder, reason);
        }
    }

    private boolean isOurs(Version version) {
        return version.origin().equals(origin);
    }

    /** A grammar that the application loaded itself may still depend on the folder. */
    private boolean follows(Version version) {
        return version.files().keySet().stream()
                .anyMatch(file -> file.normalize().startsWith(origin.folder().normalize()));
    }

    private boolean isDeleted(String name) {
        List<Path> files = origin.candidates(name);
        return areAtRest(Set.copyOf(files))
                && files.stream().allMatch(file -> stamp(file).equals(FileStamp.ABSENT));
    }

    private boolean isDue(Set<String> group) {
        Set<Path> files = new HashSet<>();
        for (String name : group) {
            Version version = registry.versions().get(name);
            files.addAll(
                    version == null ? origin.candidates(name) : version.files().keySet());
        }
        Attempt last = attempts.get(group);
        if (last == null) {
            return areAtRest(files);
        }
        files.addAll(last.files().keySet());
        boolean reconsider = last.outcome() == Outcome.POSTPONED
                || (last.outcome() == Outcome.REFUSED && last.obstaclesRemoved() != registry.obstaclesRemoved());
        return areAtRest(files)
                && (reconsider || !Update.changed(last.files(), this::stamp).isEmpty());
    }

    /** Stamps every one of the files, so that the next scan has them to compare with. */
    private boolean areAtRest(Set<Path> files) {
        boolean all = true;
        for (Path file : files) {
            FileStamp latest = stamp(file);
            FileStamp earlier = before.get(file);
            all &= earlier != null && latest.isUntouchedSince(earlier);
        }
        return all;
    }

    private FileStamp stamp(Path file) {
        return now.computeIfAbsent(
                file, path -> before.getOrDefault(path, FileStamp.ABSENT).refreshed(path));
    }

    private void attempt(Set<String> group) {
        Update update = compile(group);
        // The new text may name files that were not being followed, and any file may have been written meanwhile.
        boolean steady = areAtRest(update.files().keySet())
                && Update.changed(update.files(), this::stamp).isEmpty()
                && update.torn().isEmpty();
        if (steady) {
            conclude(group, update);
        } else {
            remember(group, Outcome.POSTPONED, update.files());
        }
    }

    private Update compile(Set<String> group) {
        Update update = new Update();
        for (String name : group) {
            Version version = registry.versions().get(name);
            if (version == null || follows(version)) {
                update.compile(registry.compiler(), name, version == null ? origin : version.origin());
            } else {
                update.refuse(
                        name,
                        Messages.about(
                                name,
                                Fault.Tag.FILE,
                                "'" + name + "' in " + origin.folder() + " has the name of a grammar from elsewhere",
                                "Rename the file, or unload the other grammar."));
            }
        }
        return update;
    }

    private void conclude(Set<String> group, Update update) {
        // A binder that ends in an error must not be run again at every scan.
        remember(group, Outcome.REFUSED, update.files());
        if (registry.publish(update)) {
            attempts.remove(group);
            update.versions().forEach((name, version) -> remember(Set.of(name), Outcome.HANDLED, version.files()));
        } else if (group.stream().allMatch(name -> isLibrary(name, update))) {
            remember(group, Outcome.HANDLED, update.files());
        } else {
            update.refusals().forEach(registry.announcer()::report);
        }
    }

    /** A grammar that serves and then loses its statements has been cut short, and is no library. */
    private boolean isLibrary(String name, Update update) {
        InvalidGrammarException refusal = update.refusals().get(name);
        return refusal != null
                && !registry.versions().containsKey(name)
                && refusal.errors().get(0).reason().equals(NO_STATEMENTS);
    }

    private void remember(Set<String> group, Outcome outcome, Map<Path, FileStamp> files) {
        attempts.put(group, new Attempt(outcome, files, registry.obstaclesRemoved()));
    }
}
