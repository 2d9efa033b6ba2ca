package dev.lockstep.cli;

import dev.lockstep.cli.grammar.GrammarFile;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.DiagramFormat;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Tuning;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.GrammarException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "draw", description = "Writes a grammar's state machine as Graphviz DOT or Mermaid.")
final class DrawCommand implements Callable<Integer> {
    @Parameters(paramLabel = "GRAMMAR", description = "A grammar file.")
    private String grammar = "";

    @Option(names = "--format", paramLabel = "dot|mermaid", description = "The language to write (default: dot).")
    private DiagramFormat format = DiagramFormat.DOT;

    @Option(names = "--failures", description = "Also draw each way to fail, and each state inside a literal.")
    private boolean failures;

    @Option(names = "--hex", description = "Show the input's bytes in hexadecimal.")
    private boolean hex;

    @Mixin
    private DirectiveMixin directives = new DirectiveMixin();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws BadInputException {
        PrintWriter err = spec.commandLine().getErr();
        String drawing;
        try {
            Program program = Frontend.check(GrammarFile.read(Path.of(""), grammar), settings());
            program.warnings().forEach(warning -> err.println("warning: " + warning.render()));
            Spelling spelling = hex ? Spelling.NUMERIC : Spelling.READABLE;
            drawing = format.draw(program, options(program), failures, spelling, DiagramFormat.DEFAULT_MAX_RANGES);
        } catch (IOException problem) {
            throw new BadInputException(String.valueOf(problem.getMessage()));
        } catch (GrammarException refusal) {
            err.println(refusal.getMessage());
            return Exit.BAD_INPUT;
        }
        PrintWriter out = spec.commandLine().getOut();
        out.print(drawing);
        out.flush();
        return Exit.OK;
    }

    private GrammarSettings settings() {
        try {
            return GrammarSettings.standalone()
                    .withEnvironment(directives.options().environment(Path.of(""), grammar));
        } catch (IllegalArgumentException malformed) {
            throw new ParameterException(spec.commandLine(), malformed.getMessage(), malformed);
        }
    }

    /** The C machine is the smaller, as it does not tell failures apart. */
    private static Options options(Program program) {
        return new Options(
                Options.Target.C,
                Plan.Shape.THREADED,
                Options.ALL,
                Tuning.DEFAULT,
                program.usesEnd(),
                false,
                false,
                Spelling.READABLE);
    }
}
