package dev.lockstep.cli;

import dev.lockstep.cli.c.Translation;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.LocaleGuard;
import dev.lockstep.cli.io.WatchedOutput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
            TestCommand.class,
            MessageCommand.Decode.class,
            MessageCommand.Encode.class,
            DrawCommand.class,
            XmlCommand.class,
            HtmlCommand.class,
            BindCommand.class,
            ClasspathCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final int NMFU_BAD_USAGE = 1;

    private Main() {}

    public static void main(String[] args) {
        WatchedOutput watched = new WatchedOutput(new FileOutputStream(FileDescriptor.out));
        PrintWriter out = LocaleGuard.writer(watched);
        PrintWriter err = LocaleGuard.writer(System.err);
        int status = Exit.BROKEN;
        try {
            int claimed = run(args, out, err);
            out.flush();
            watched.check();
            status = claimed;
        } catch (IOException lost) {
            err.println("lockstep: " + lost.getMessage());
        } catch (OutOfMemoryError full) {
            out.flush();
            err.println("lockstep: " + InputFile.TOO_LARGE);
        }
        err.flush();
        System.exit(status);
    }

    private static int run(String[] args, PrintWriter out, PrintWriter err) {
        boolean translates = args.length > 0 && args[0].equals("c");
        Optional<String> refusal = LocaleGuard.refusal(args);
        if (refusal.isPresent()) {
            err.println("lockstep: " + refusal.get());
            return translates ? NMFU_BAD_USAGE : CommandLine.ExitCode.USAGE;
        }
        // Makefiles run "c" once for each grammar, so it is spared the time that picocli takes to start.
        return translates
                ? new Translation(Path.of(""), out, err).run(List.of(args).subList(1, args.length))
                : commandLine().setOut(out).setErr(err).execute(args);
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception problem, CommandLine command, ParseResult arguments) throws Exception {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            // javac wraps it, and so does a task on another thread.
            if (cause instanceof OutOfMemoryError full) {
                throw full;
            }
        }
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
