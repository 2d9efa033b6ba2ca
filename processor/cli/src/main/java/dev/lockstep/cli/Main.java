package dev.lockstep.cli;

import dev.lockstep.cli.c.Translation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output, and messages to standard error. */
@Command(
        name = "lockstep",
        description = "One grammar, compiled to a Java parser and a C parser that behave alike.",
        subcommands = {
            DemoCommand.class,
            CCommand.class,
            RunCommand.class,
            DrawCommand.class,
            XmlCommand.class,
            HtmlCommand.class,
            ClasspathCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(
                args.length > 0 && args[0].equals("c")
                        ? translate(args)
                        : commandLine().execute(args));
    }

    /** Makefiles run {@code c} once for each grammar, so it is spared the time that picocli takes to start. */
    private static int translate(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        return new Translation(Path.of(""), out, err).run(List.of(args).subList(1, args.length));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception problem, CommandLine command, ParseResult arguments) throws Exception {
        if (!(problem instanceof BadInputException || problem instanceof IOException)) {
            throw problem;
        }
        command.getErr().println(command.getCommandSpec().qualifiedName() + ": " + problem.getMessage());
        return problem instanceof BadInputException ? Exit.BAD_INPUT : Exit.BROKEN;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Lockstep " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
