package dev.lockstep.cli;

import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.compiler.internal.DiagramFormat;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Tuning;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.GrammarException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "draw",
        description = "Writes a grammar's state machine, or a message's packets, as Graphviz DOT or Mermaid.")
final class DrawCommand implements Callable<Integer> {
    @Option(names = "--format", paramLabel = "dot|mermaid", description = "The language to write (default: dot).")
    private DiagramFormat format = DiagramFormat.DOT;

    @Option(names = "--failures", description = "Also draw each way to fail, and each state inside a literal.")
    private boolean failures;

    @Option(names = "--hex", description = "Show the input's bytes in hexadecimal.")
    private boolean hex;

    @Mixin
    private FileMixin file = new FileMixin();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws BadInputException, IOException {
        PrintWriter err = spec.commandLine().getErr();
        String drawing;
        try {
            drawing = draw(file.read(Wanted.DRAWING));
        } catch (GrammarException refusal) {
            err.println(refusal.getMessage());
            return Exit.BAD_INPUT;
        }
        PrintWriter out = spec.commandLine().getOut();
        out.print(drawing);
        out.flush();
        return Exit.OK;
    }

    private String draw(Declared declared) {
        if (declared instanceof Declared.Message message) {
            if (failures || hex) {
                throw new ParameterException(
                        spec.commandLine(),
                        file.name() + " holds a message, and --failures and --hex are for grammars.");
            }
            return format.draw(message.layout());
        }
        Program program = ((Declared.Grammar) declared).program();
        Spelling spelling = hex ? Spelling.NUMERIC : Spelling.READABLE;
        return format.draw(program, options(program), failures, spelling, DiagramFormat.DEFAULT_MAX_RANGES);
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
                false,
                Spelling.READABLE);
    }
}
