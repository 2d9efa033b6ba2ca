package dev.lockstep.cli;

import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.LimitNames;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.cli.xpath.Query;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code xml} and {@code html} share: they take files one by one, go on after a bad one, and can query them. */
abstract class MarkupCommand implements Callable<Integer> {
    @FunctionalInterface
    interface Task {
        /** False if the file was bad, which has then been explained. */
        boolean run(String file) throws IOException;
    }

    final InputStream standardInput;
    private final OutputStream standardOutput;

    @Parameters(paramLabel = "FILE", description = "A file, or - for standard input (the default).")
    private List<String> files = new ArrayList<>();

    @Option(names = "--xpath", paramLabel = "EXPR", description = "Write the result of an XPath 1.0 expression.")
    @Nullable
    String xpath;

    @Option(names = "--text", description = "Write the text of what is found, and not its markup.")
    boolean text;

    @Option(names = "--limit", paramLabel = "NAME=N", description = "Change a limit. Its error gives the name.")
    private List<String> limits = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    /** {@code System.out} would hide a closed pipe. */
    MarkupCommand() {
        this(System.in, new FileOutputStream(FileDescriptor.out));
    }

    MarkupCommand(InputStream standardInput, OutputStream standardOutput) {
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
    }

    /** Checks the options, and says what to do with each file. */
    abstract Task prepare(OutputStream out) throws IOException;

    @Override
    public final Integer call() throws IOException {
        StandardOutput out = new StandardOutput(standardOutput);
        int status = Exit.OK;
        try {
            Task task = prepare(out);
            for (String file : files()) {
                if (!task.run(file)) {
                    status = Exit.BAD_INPUT;
                }
                out.flush();
            }
        } catch (Query.Failure failure) {
            throw usage("--xpath: " + failure.getMessage());
        } catch (StandardOutput.Failure failure) {
            failure.rethrowUnlessPipeClosed();
        }
        return status;
    }

    final List<String> files() {
        return files.isEmpty() ? List.of(InputFile.STANDARD_INPUT) : files;
    }

    /** Applies each {@code --limit} to a parser's options. */
    final <L extends Enum<L>, O> O limited(O options, List<L> known, LimitSetter<O, L> setter) {
        O result = options;
        for (String setting : limits) {
            String[] parts = setting.split("=", 2);
            L limit = LimitNames.find(known, parts[0])
                    .orElseThrow(() -> usage("--limit: '" + parts[0] + "' is not one of "
                            + String.join(
                                    ", ", known.stream().map(LimitNames::of).toList()) + "."));
            try {
                result = setter.set(result, limit, Integer.parseInt(parts.length == 2 ? parts[1] : ""));
            } catch (IllegalArgumentException malformed) {
                throw usage("--limit " + parts[0] + "=N needs a number from 0 to " + Integer.MAX_VALUE + ".");
            }
        }
        return result;
    }

    @FunctionalInterface
    interface LimitSetter<O, L> {
        O set(O options, L limit, int value);
    }

    /** Refuses the command line unless something holds. */
    final void require(boolean holds, String message) {
        if (!holds) {
            throw usage(message);
        }
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
