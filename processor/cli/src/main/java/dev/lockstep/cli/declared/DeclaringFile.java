package dev.lockstep.cli.declared;

import dev.lockstep.cli.grammar.DirectiveOptions;
import dev.lockstep.cli.grammar.GrammarFile;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A {@code .java} file or a grammar file, with the options that say how to read it.
 *
 * @param folder what the name and the search path are relative to
 * @param type the one to take, if a Java file has several
 */
public record DeclaringFile(Path folder, String name, Optional<String> type, DirectiveOptions directives) {
    /** @throws IllegalArgumentException with a message for the user, if an option does not suit the file */
    public DeclaringFile {
        if (!isJava(name) && type.isPresent()) {
            throw new IllegalArgumentException(
                    "--type is for .java files. In a grammar file, the first message is the outermost.");
        } else if (isJava(name)
                && !(directives.defines().isEmpty() && directives.warnings().isEmpty())) {
            throw new IllegalArgumentException(
                    "-D and -W are for grammar files. In Java, the annotation has its own defines.");
        }
    }

    private static boolean isJava(String name) {
        return name.endsWith(".java");
    }

    public boolean isJava() {
        return isJava(name);
    }

    /**
     * A grammar file gives what it holds, whatever is wanted.
     *
     * @throws GrammarException if the text of the grammar or the layout is refused
     * @throws IllegalArgumentException with a message for the user, if a directive's option is malformed
     */
    public Declared read(Wanted wanted) throws BadInputException, IOException {
        if (isJava()) {
            List<Path> roots =
                    directives.searchPath().stream().map(folder::resolve).toList();
            return JavaFile.read(folder.resolve(name), type, wanted, roots);
        }
        Environment environment = directives.environment(folder, name);
        Source source;
        try {
            source = GrammarFile.read(folder, name);
        } catch (IOException problem) {
            throw new BadInputException(String.valueOf(problem.getMessage()));
        }
        return Messages.areIn(source, environment)
                ? new Declared.Message(Messages.check(source, environment, wanted == Wanted.FOR_C), Optional.empty())
                : new Declared.Grammar(
                        Frontend.check(source, GrammarSettings.standalone().withEnvironment(environment)),
                        Optional.empty());
    }
}
