package dev.lockstep.compiler.internal.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Includes for an interface's grammar: beside the including file, on the include path, and from the root of the resources. */
public final class PackageIncludes implements Includes {
    public interface Resources {
        Optional<byte[]> read(String name) throws IOException;
    }

    /**
     * Where one interface's files may be.
     *
     * @param name its package, as a path
     * @param folder the folder of its source file, if it is being compiled
     * @param searchPath relative to the package
     * @param where how a message says where the resources are
     */
    public record Home(String name, Optional<Path> folder, List<String> searchPath, Resources resources, String where) {
        /** For the text in a file, whose path is relative to the package. */
        public Includes includes(String file) {
            return new PackageIncludes(this, own().resolve(file));
        }

        /** On the include path, in the package, in some other places, and then from the root. */
        public ModulePath modules(ModulePath others) {
            return Stream.concat(searched(), Stream.of(own()))
                    .map(this::modulesIn)
                    .reduce(ModulePath.NONE, ModulePath::or)
                    .or(others)
                    .or(modulesIn(ROOT));
        }

        private Spot own() {
            return new Spot(Path.of(name), folder);
        }

        private Stream<Spot> searched() {
            return searchPath.stream().map(own()::resolve);
        }

        private ModulePath modulesIn(Spot place) {
            return ModulePath.byFileName(file -> read(place.resolve(file)));
        }

        private Lookup read(Spot spot) throws IOException {
            Optional<Path> onDisk = spot.disk.filter(Files::exists);
            Optional<byte[]> bytes =
                    onDisk.isPresent() ? Optional.of(FolderIncludes.read(onDisk.get())) : resources.read(spot.name());
            return bytes.isPresent()
                    ? new Found(Source.decode(spot.name(), bytes.get()), new PackageIncludes(this, spot))
                    : new Missing(
                            Stream.concat(spot.disk.stream().map(Path::toString), Stream.of(spot.name() + " " + where))
                                    .toList());
        }
    }

    /** A file by its name among the resources, and where it would be among the sources. */
    private record Spot(Path resource, Optional<Path> disk) {
        Spot resolve(String path) {
            return new Spot(
                    resource.resolve(path).normalize(),
                    disk.map(place -> place.resolve(path).normalize()));
        }

        String name() {
            return resourceName("", resource.toString());
        }
    }

    private static final Spot ROOT = new Spot(Path.of(""), Optional.empty());

    private final Home home;
    private final Spot file;

    private PackageIncludes(Home home, Spot file) {
        this.home = home;
        this.file = file;
    }

    /** The name of the resource that a path leads to from a folder of resources. */
    public static String resourceName(String folder, String path) {
        return Path.of(folder).resolve(path).normalize().toString().replace(File.separatorChar, '/');
    }

    @Override
    public String identity() {
        return file.name();
    }

    @Override
    public Lookup find(String path) throws IOException {
        try {
            if (Path.of(path).isAbsolute()) {
                throw new IOException("the path is absolute, so no other machine could build this");
            }
            Lookup found = home.read(file.resolve("..").resolve(path));
            for (Spot folder : Stream.concat(home.searched(), Stream.of(ROOT)).toList()) {
                found = found.or(() -> home.read(folder.resolve(path)));
            }
            return found;
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
    }
}
