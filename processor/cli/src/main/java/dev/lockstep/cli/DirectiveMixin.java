package dev.lockstep.cli;

import dev.lockstep.cli.grammar.DirectiveOptions;
import dev.lockstep.dynamic.GrammarCompiler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options {@code -I}, {@code -D} and {@code -W} of the commands that compile a grammar. */
final class DirectiveMixin {
    @Option(names = "-I", paramLabel = "DIR", description = "Search a folder for each %%include and %%requires.")
    private List<String> searchPath = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME[=TOKENS]", description = "Define a name, by default as 1.")
    private List<String> defines = new ArrayList<>();

    @Option(names = "-W", paramLabel = "WARNING", description = "NAME, no-NAME, all, error or error=NAME.")
    private List<String> warnings = new ArrayList<>();

    GrammarCompiler compiler(CommandSpec command) {
        try {
            return GrammarCompiler.create()
                    .withSearchPath(searchPath.stream().map(Path::of).toList())
                    .withDefines(defines.toArray(String[]::new))
                    .withWarnings(warnings.toArray(String[]::new));
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(command.commandLine(), malformed.getMessage(), malformed);
        }
    }

    DirectiveOptions options() {
        return new DirectiveOptions(searchPath, defines, warnings);
    }
}
