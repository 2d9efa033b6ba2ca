package dev.lockstep.dynamic.source;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.PackageIncludes;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where includes come from: beside the including file, then the search path, then a class loader's resources.
 *
 * @param observer is told of each place on disk before it is looked at
 */
public record IncludeSearch(List<Path> folders, Optional<ClassLoader> loader, Consumer<Path> observer) {
    /** Text is beside nothing, so the working directory plays no part unless it is on the search path. */
    public Includes forText(String name) {
        return new Finder(this, "text " + name, Optional.empty(), Optional.empty());
    }

    public Includes forFile(Path file) {
        return new Finder(
                this, new FolderIncludes(Path.of(""), file, List.of()).identity(), Optional.of(file), Optional.empty());
    }

    /** Modules come from the search path, the folder of the grammar's file, the environment's folders and the class path. */
    public ModulePath modules(Optional<Path> grammar) {
        List<Path> all = new ArrayList<>(folders);
        grammar.ifPresent(file -> all.add(file.resolveSibling("")));
        ClassLoader resources = loader.or(
                        () -> Optional.ofNullable(Thread.currentThread().getContextClassLoader()))
                .orElseGet(ClassLoader::getSystemClassLoader);
        return ModulePath.searching(Path.of(""), all, resources, observer);
    }

    private Includes forResource(String name) {
        return new Finder(this, "resource " + name, Optional.empty(), Optional.of(name));
    }

    /** The text of a grammar's own file. */
    public static Source read(Path file) {
        try {
            if (!Files.exists(file)) {
                throw new IOException("there is no such file");
            }
            return Source.decode(file.toString(), FolderIncludes.read(file));
        } catch (IOException e) {
            throw new FaultException(
                    Place.of(file.toString()),
                    Fault.Tag.FILE,
                    "cannot read '" + file + "': " + e.getMessage(),
                    "Check the path, and that it is a file that you may read.");
        }
    }

    private record Finder(IncludeSearch search, String identity, Optional<Path> file, Optional<String> resource)
            implements Includes {
        private static final Lookup NOWHERE = new Missing(List.of());

        @Override
        public Lookup find(String path) throws IOException {
            try {
                Lookup found = resource.isPresent() ? amongResources(resource.get() + "/..", path) : NOWHERE;
                found = found.or(() -> onDisk(path)).or(() -> amongResources("", path));
                return found.equals(NOWHERE)
                        ? new Missing(List.of(path + " on the search path, which is empty"))
                        : found;
            } catch (InvalidPathException e) {
                throw new IOException(e.getReason(), e);
            }
        }

        private Lookup onDisk(String path) throws IOException {
            List<Path> candidates = new ArrayList<>();
            file.ifPresent(own -> candidates.add(own.resolveSibling(path)));
            search.folders.forEach(folder -> candidates.add(folder.resolve(path)));
            if (Path.of(path).isAbsolute()) {
                candidates.add(Path.of(path));
            }
            for (Path place : candidates) {
                search.observer.accept(place);
                if (Files.exists(place)) {
                    return new Found(
                            Source.decode(place.toString(), FolderIncludes.read(place)), search.forFile(place));
                }
            }
            return new Missing(candidates.stream().map(Path::toString).toList());
        }

        private Lookup amongResources(String folder, String path) throws IOException {
            if (search.loader.isEmpty()) {
                return NOWHERE;
            }
            String name = PackageIncludes.resourceName(folder, path);
            try (InputStream in = search.loader.get().getResourceAsStream(name)) {
                return in == null
                        ? new Missing(List.of(name + " among the class loader's resources"))
                        : new Found(Source.decode(name, in.readAllBytes()), search.forResource(name));
            }
        }
    }
}
