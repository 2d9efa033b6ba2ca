package dev.lockstep.processor.source;

import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Includes for an interface that is being compiled: beside the including file, on the include path, on the class path. */
final class PackageIncludes implements Includes {
    /**
     * Where one interface's files may be.
     *
     * @param name its package, as a path
     * @param folder the folder of its source file
     * @param searchPath relative to the package
     * @param resources reads from the source path, the compiled classes and the class path
     */
    record Home(
            Path name, Optional<Path> folder, List<Path> searchPath, Function<String, Optional<byte[]>> resources) {}

    /** A file by its name among the resources, and where it would be among the sources. */
    private record Spot(Path resource, Optional<Path> disk) {
        Spot resolve(Path path) {
            return new Spot(
                    resource.resolve(path).normalize(),
                    disk.map(place -> place.resolve(path).normalize()));
        }

        String name() {
            return resource.toString().replace(File.separatorChar, '/');
        }
    }

    private final Home home;
    private final Spot file;

    private PackageIncludes(Home home, Spot file) {
        this.home = home;
        this.file = file;
    }

    /** For the text in a file, whose path is relative to the package. */
    static Includes of(Home home, Path file) {
        return new PackageIncludes(home, new Spot(home.name(), home.folder()).resolve(file));
    }

    @Override
    public String identity() {
        return file.name();
    }

    @Override
    public Lookup find(String path) throws IOException {
        return first(home, candidates(path));
    }

    /** On the include path, in the package, in the folders of the environment variable, and then on the class path. */
    static ModulePath modules(Home home) {
        Spot own = new Spot(home.name(), home.folder());
        return Stream.concat(home.searchPath().stream().map(own::resolve), Stream.of(own))
                .map(folder -> modulesIn(home, folder))
                .reduce(ModulePath.NONE, ModulePath::or)
                .or(ModulePath.ofVariable(Path.of("")))
                .or(modulesIn(home, new Spot(Path.of(""), Optional.empty())));
    }

    private static ModulePath modulesIn(Home home, Spot folder) {
        return ModulePath.byFileName(name -> first(home, List.of(folder.resolve(Path.of(name)))));
    }

    private static Lookup first(Home home, List<Spot> candidates) throws IOException {
        List<String> tried = new ArrayList<>();
        for (Spot spot : candidates) {
            Optional<Path> onDisk = spot.disk().filter(Files::exists);
            Optional<byte[]> bytes = onDisk.isPresent()
                    ? Optional.of(FolderIncludes.read(onDisk.get()))
                    : home.resources().apply(spot.name());
            if (bytes.isPresent()) {
                return new Found(Source.decode(spot.name(), bytes.get()), new PackageIncludes(home, spot));
            }
            spot.disk().ifPresent(place -> tried.add(place.toString()));
            tried.add(spot.name() + " on the source path, among the compiled classes, and on the class path");
        }
        return new Missing(tried.stream().distinct().toList());
    }

    private List<Spot> candidates(String written) throws IOException {
        Path path;
        try {
            path = Path.of(written);
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
        if (path.isAbsolute()) {
            throw new IOException("the path is absolute, so no other machine could build this");
        }
        Spot own = new Spot(home.name(), home.folder());
        List<Spot> folders = new ArrayList<>(List.of(file.resolve(Path.of(".."))));
        home.searchPath().forEach(folder -> folders.add(own.resolve(folder)));
        folders.add(new Spot(Path.of(""), Optional.empty()));
        return folders.stream().map(folder -> folder.resolve(path)).toList();
    }
}
