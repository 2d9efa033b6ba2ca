package dev.lockstep.cli;

import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.cli.run.StreamRun;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.internal.Loading;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Parses an input, and writes each hook, span, yield and the result as a JSON line.")
final class RunCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    private final InputStream standardInput;
    private final OutputStream standardOutput;

    @Parameters(index = "1", arity = "0..1", paramLabel = "INPUT", description = "A file (default: standard input).")
    private String input = STANDARD_INPUT;

    @Option(names = "--chunk", paramLabel = "N", description = "Feed at most N bytes at a time (default: 65536).")
    private int chunk = StreamRun.DEFAULT_CHUNK;

    @Option(names = "--trace", description = "Show on standard error each state that looks at a byte.")
    private boolean trace;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a value to an 'in' of the grammar.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private FileMixin file = new FileMixin();

    @Spec
    private CommandSpec spec;

    /** {@code System.out} would hide a closed pipe. */
    RunCommand() {
        this(System.in, new FileOutputStream(FileDescriptor.out));
    }

    RunCommand(InputStream standardInput, OutputStream standardOutput) {
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
    }

    @Override
    public Integer call() throws BadInputException, IOException {
        if (chunk < 1 || chunk > StreamRun.MAX_CHUNK) {
            throw new ParameterException(spec.commandLine(), "--chunk must be from 1 to " + StreamRun.MAX_CHUNK + ".");
        }
        PrintWriter err = spec.commandLine().getErr();
        try {
            return parse(compile(), err) ? Exit.OK : Exit.BAD_INPUT;
        } catch (GrammarException refusal) {
            err.println(refusal.getMessage());
            return Exit.BAD_INPUT;
        } catch (UncheckedIOException problem) {
            new StandardOutput.Failure(Objects.requireNonNull(problem.getCause())).rethrowUnlessPipeClosed();
            return Exit.OK;
        }
    }

    private DynamicGrammar compile() throws BadInputException, IOException {
        if (file.read(Wanted.GRAMMAR) instanceof Declared.Grammar grammar) {
            return Loading.grammar(file.name(), grammar.program());
        }
        throw new BadInputException(file.name() + " holds a message; read it with lockstep decode");
    }

    private boolean parse(DynamicGrammar compiled, PrintWriter err) throws BadInputException {
        boolean piped = input.equals(STANDARD_INPUT);
        String name = piped ? "standard input" : input;
        try (InputStream in = piped ? standardInput : InputFile.open(input)) {
            return new StreamRun(compiled, name, in, chunk, standardOutput, err).parse(trace, this::setInputs);
        } catch (IOException problem) {
            throw new BadInputException("cannot read " + name + ": " + problem.getMessage());
        }
    }

    private void setInputs(DynamicParser parser) {
        try {
            settings.forEach(parser::setInput);
        } catch (IllegalArgumentException unfit) {
            throw new ParameterException(spec.commandLine(), unfit.getMessage(), unfit);
        }
    }
}
