package dev.lockstep.cli;

import dev.lockstep.cli.grammar.DirectiveOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options {@code -I}, {@code -D} and {@code -W} of the commands that compile a grammar. */
final class DirectiveMixin {
    @Option(names = "-I", paramLabel = "DIR", description = "Search a folder for each %%include and %%requires.")
    private List<String> searchPath = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME[=TOKENS]", description = "Define a name, by default as 1.")
    private List<String> defines = new ArrayList<>();

    @Option(names = "-W", paramLabel = "WARNING", description = "NAME, no-NAME, all, error or error=NAME.")
    private List<String> warnings = new ArrayList<>();

    DirectiveOptions options() {
        return new DirectiveOptions(searchPath, defines, warnings);
    }
}
