package dev.lockstep.compiler.internal.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where modules come from. The standard ones, whose names begin with {@code lockstep.}, are never sought here. */
@FunctionalInterface
public interface ModulePath {
    String EXTENSION = ".lockstep";
    String VARIABLE = "LOCKSTEP_PATH";

    ModulePath NONE = name -> new Includes.Missing(List.of());

    /**
     * Looks for a module by its name.
     *
     * @throws IOException with the reason as its message, if its file is there but cannot be read
     */
    Includes.Lookup find(String name) throws IOException;

    /** The only modules that the grammar itself may require, if it is restricted. They may require any. */
    default Optional<Set<String>> listed() {
        return Optional.empty();
    }

    /** The folders given, which are relative to the base, then those of the environment variable, then the class path. */
    static ModulePath searching(Path base, List<Path> folders, ClassLoader loader) {
        return searching(base, folders, loader, place -> {});
    }

    /** The same, with an observer that is told of each place on disk before it is looked at. */
    static ModulePath searching(Path base, List<Path> folders, ClassLoader loader, Consumer<Path> observer) {
        return ofFolders(base, folders, observer)
                .or(ofFolders(base, foldersOfVariable(), observer))
                .or(ofClassPath(loader));
    }

    static ModulePath ofFolders(Path base, List<Path> folders) {
        return ofFolders(base, folders, place -> {});
    }

    private static ModulePath ofFolders(Path base, List<Path> folders, Consumer<Path> observer) {
        return folders.stream()
                .distinct()
                .map(folder -> byFileName(
                        file -> FolderIncludes.first(base, List.of(folder.resolve(file)), folders, observer)))
                .reduce(NONE, ModulePath::or);
    }

    static ModulePath ofVariable(Path base) {
        return ofFolders(base, foldersOfVariable());
    }

    private static List<Path> foldersOfVariable() {
        String value = Objects.requireNonNullElse(System.getenv(VARIABLE), "");
        return Stream.of(value.split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
    }

    static ModulePath ofClassPath(ClassLoader loader) {
        return byFileName(new ResourceIncludes(loader::getResourceAsStream, "")::find);
    }

    /** Asks one place for each file that a module may be in. */
    static ModulePath byFileName(ModulePath place) {
        ModulePath flat = name -> place.find(name + EXTENSION);
        return flat.or(name -> place.find(name.replace('.', '/') + EXTENSION));
    }

    /** The modules that come with the compiler. */
    static ModulePath standard() {
        return byFileName(new ResourceIncludes(ModulePath.class::getResourceAsStream, "")::find);
    }

    default ModulePath or(ModulePath next) {
        return name -> find(name).or(() -> next.find(name));
    }

    default ModulePath restrictedTo(Set<String> names) {
        ModulePath all = this;
        return new ModulePath() {
            @Override
            public Includes.Lookup find(String name) throws IOException {
                return all.find(name);
            }

            @Override
            public Optional<Set<String>> listed() {
                return Optional.of(names);
            }
        };
    }
}
