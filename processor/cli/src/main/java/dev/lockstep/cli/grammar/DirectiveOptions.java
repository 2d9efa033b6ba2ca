package dev.lockstep.cli.grammar;

import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.ModulePath;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The values of {@code -I}, {@code -D} and {@code -W}, in the order given. */
public record DirectiveOptions(List<String> searchPath, List<String> defines, List<String> warnings) {
    /**
     * For a grammar whose path, like the search path, is relative to the folder.
     *
     * @throws IllegalArgumentException with a message for the user, if a value is malformed
     */
    public Environment environment(Path folder, String grammar) {
        List<Path> folders = searchPath.stream().map(Path::of).toList();
        List<Path> forModules = Stream.concat(
                        folders.stream(), Stream.of(Path.of(grammar).resolveSibling("")))
                .toList();
        return Environment.of(new FolderIncludes(folder, Path.of(grammar), folders), defines, warnings)
                .withModules(ModulePath.searching(folder, forModules, ClassLoader.getSystemClassLoader()));
    }
}
