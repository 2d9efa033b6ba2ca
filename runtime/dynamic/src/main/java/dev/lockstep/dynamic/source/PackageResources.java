package dev.lockstep.dynamic.source;

import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.KeptIncludes;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an interface's text can include and require. Its resources are searched in the processor's order. Files that were
 * only beside the source are found as the copies that the processor left, if it saw the interface.
 *
 * @param folder that of the interface's package
 * @param includePath relative to that folder
 * @param kept how the names of those copies begin
 */
record PackageResources(Reader resources, String folder, List<String> includePath, String kept) {
    interface Reader {
        Optional<byte[]> read(String name) throws IOException;
    }

    /** For the text in a file, whose path is relative to the package. */
    Includes includes(String file, Includes elsewhere) {
        return new Beside(this, IncludeSearch.resourceName(folder, file), KeptIncludes.replaying(this::copy), elsewhere);
    }

    ModulePath modules(ModulePath elsewhere) {
        return Stream.concat(searched(), Stream.of(folder))
                .map(this::modulesIn)
                .reduce(ModulePath.NONE, ModulePath::or)
                .or(KeptIncludes.replayingModules(this::copy))
                .or(elsewhere)
                .or(modulesIn(""));
    }

    private ModulePath modulesIn(String place) {
        return ModulePath.byFileName(file -> first(List.of(place), file, Includes.NONE));
    }

    private Optional<byte[]> copy(String name) {
        try {
            return resources.read(kept + "." + name);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private Includes.Lookup first(List<String> folders, String path, Includes elsewhere) throws IOException {
        List<String> tried = new ArrayList<>();
        try {
            for (String name : folders.stream()
                    .map(place -> IncludeSearch.resourceName(place, path))
                    .distinct()
                    .toList()) {
                Optional<byte[]> bytes = resources.read(name);
                if (bytes.isPresent()) {
                    return new Includes.Found(
                            Source.decode(name, bytes.get()), new Beside(this, name, Includes.NONE, elsewhere));
                }
                tried.add(name + " among the interface's resources");
            }
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
        return new Includes.Missing(tried);
    }

    private Stream<String> searched() {
        return includePath.stream().map(place -> IncludeSearch.resourceName(folder, place));
    }

    private record Beside(PackageResources home, String identity, Includes copies, Includes elsewhere)
            implements Includes {
        @Override
        public Lookup find(String path) throws IOException {
            List<String> folders = new ArrayList<>(List.of(identity + "/.."));
            home.searched().forEachOrdered(folders::add);
            folders.add("");
            Lookup here = home.first(folders, path, elsewhere);
            if (!(here instanceof Missing missing)) {
                return here;
            }
            try {
                return copies.find(path);
            } catch (IOException noCopy) {
                Lookup there = elsewhere.find(path);
                return there instanceof Missing too
                        ? new Missing(Stream.concat(missing.tried().stream(), too.tried().stream())
                                .toList())
                        : there;
            }
        }
    }
}
