package dev.lockstep.dynamic.source;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Source;
import java.io.File;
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

    /** The name of the resource that a path leads to from a folder of resources. */
    public static String resourceName(String folder, String path) {
        return Path.of(folder).resolve(path).normalize().toString().replace(File.separatorChar, '/');
    }

    private record Finder(IncludeSearch search, String identity, Optional<Path> file, Optional<String> resource)
            implements Includes {
        @Override
        public Lookup find(String path) throws IOException {
            try {
                List<String> tried = new ArrayList<>();
                Optional<Found> found = Optional.empty();
                if (resource.isPresent()) {
                    found = amongResources(resourceName(resource.get() + "/..", path), tried);
                }
                found = found.isPresent() ? found : onDisk(path, tried);
                found = found.isPresent() ? found : amongResources(resourceName("", path), tried);
                if (tried.isEmpty()) {
                    tried.add(path + " on the search path, which is empty");
                }
                return found.isPresent()
                        ? found.get()
                        : new Missing(tried.stream().distinct().toList());
            } catch (InvalidPathException e) {
                throw new IOException(e.getReason(), e);
            }
        }

        private Optional<Found> onDisk(String path, List<String> tried) throws IOException {
            List<Path> candidates = new ArrayList<>();
            file.ifPresent(own -> candidates.add(own.resolveSibling(path)));
            search.folders.forEach(folder -> candidates.add(folder.resolve(path)));
            if (Path.of(path).isAbsolute()) {
                candidates.add(Path.of(path));
            }
            for (Path place : candidates) {
                search.observer.accept(place);
                if (Files.exists(place)) {
                    return Optional.of(new Found(
                            Source.decode(place.toString(), FolderIncludes.read(place)), search.forFile(place)));
                }
                tried.add(place.toString());
            }
            return Optional.empty();
        }

        private Optional<Found> amongResources(String name, List<String> tried) throws IOException {
            if (search.loader.isEmpty()) {
                return Optional.empty();
            }
            tried.add(name + " among the class loader's resources");
            try (InputStream in = search.loader.get().getResourceAsStream(name)) {
                return in == null
                        ? Optional.empty()
                        : Optional.of(new Found(Source.decode(name, in.readAllBytes()), search.forResource(name)));
            }
        }
    }
}
