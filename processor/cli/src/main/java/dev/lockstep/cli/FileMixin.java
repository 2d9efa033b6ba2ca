package dev.lockstep.cli;

import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.DeclaringFile;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.grammar.DirectiveOptions;
import dev.lockstep.cli.io.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The file that a command compiles, and the options that say how to read it. */
final class FileMixin {
    @Parameters(index = "0", paramLabel = "FILE", description = "A .java file or a grammar file.")
    private String name = "";

    @Option(names = "--type", paramLabel = "NAME", description = "The type to take, if a .java file has several.")
    private Optional<String> type = Optional.empty();

    @Option(
            names = "-I",
            paramLabel = "DIR",
            description = "Search a folder for each %%include and %%requires, or for Java packages.")
    private List<String> searchPath = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME[=TOKENS]", description = "Define a name, by default as 1.")
    private List<String> defines = new ArrayList<>();

    @Option(names = "-W", paramLabel = "WARNING", description = "NAME, no-NAME, all, error or error=NAME.")
    private List<String> warnings = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    String name() {
        return name;
    }

    /** See {@link DeclaringFile#read}. It prints any warnings. */
    Declared read(Wanted wanted) throws BadInputException, IOException {
        Declared declared;
        try {
            declared = new DeclaringFile(Path.of(""), name, type, new DirectiveOptions(searchPath, defines, warnings))
                    .read(wanted);
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(command.commandLine(), malformed.getMessage(), malformed);
        }
        if (declared instanceof Declared.Grammar grammar) {
            grammar.program()
                    .warnings()
                    .forEach(each -> command.commandLine().getErr().println("warning: " + each.render()));
        }
        return declared;
    }
}
