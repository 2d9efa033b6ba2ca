package dev.lockstep.cli;

import dev.lockstep.MessageCodec;
import dev.lockstep.cli.declared.Declared;
import dev.lockstep.cli.declared.Wanted;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.cli.message.Decoder;
import dev.lockstep.cli.message.Encoder;
import dev.lockstep.cli.message.Explainer;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.MessageValue;
import dev.lockstep.dynamic.internal.Loading;
import dev.lockstep.workbench.message.Job;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code decode} and {@code encode} share: the message, its inputs, and the streams. */
abstract class MessageCommand implements Callable<Integer> {
    @Command(name = "decode", description = "Reads messages, and writes each as a line of JSON.")
    static final class Decode extends MessageCommand {
        @Option(names = "--explain", description = "Write a hex dump, with each field beside its bytes.")
        private boolean explains;

        @Override
        void convert(Layout layout, InputStream in, StandardOutput out, Consumer<String> complaints)
                throws IOException {
            MessageCodec<MessageValue> codec = codecOf(load(layout));
            if (!explains) {
                new Decoder(out, complaints).run(codec, in);
            } else if (!new Explainer(layout, inputsOf(layout), codec, out).run(in)) {
                complaints.accept("some of it is damaged");
            }
        }
    }

    @Command(name = "encode", description = "Reads lines of JSON, and writes each as a message.")
    static final class Encode extends MessageCommand {
        @Override
        void convert(Layout layout, InputStream in, StandardOutput out, Consumer<String> complaints)
                throws IOException {
            DynamicMessage message = load(layout);
            new Encoder(message.type(), codecOf(message), out, complaints).run(in);
        }
    }

    private InputStream standardInput = System.in;

    /** {@code System.out} would hide a closed pipe. */
    private OutputStream standardOutput = new FileOutputStream(FileDescriptor.out);

    private boolean hasComplained;

    @Parameters(index = "1", arity = "0..1", paramLabel = "INPUT", description = "A file (default: standard input).")
    private String input = InputFile.STANDARD_INPUT;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a value to an 'in' of the message.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private FileMixin file = new FileMixin();

    @Spec
    private CommandSpec spec;

    abstract void convert(Layout layout, InputStream in, StandardOutput out, Consumer<String> complaints)
            throws IOException;

    MessageCommand with(InputStream in, OutputStream out) {
        standardInput = in;
        standardOutput = out;
        return this;
    }

    @Override
    public Integer call() throws BadInputException, IOException {
        PrintWriter err = spec.commandLine().getErr();
        try {
            return convertInput(layout(), err);
        } catch (GrammarException | FaultException refusal) {
            err.println(refusal.getMessage());
            return Exit.BAD_INPUT;
        }
    }

    private int convertInput(Layout layout, PrintWriter err) throws BadInputException, IOException {
        boolean piped = input.equals(InputFile.STANDARD_INPUT);
        String name = piped ? "standard input" : input;
        try (InputStream in = piped ? standardInput : InputFile.open(input)) {
            convert(layout, in, new StandardOutput(standardOutput), complaint -> {
                hasComplained = true;
                err.println(name + ": " + complaint);
                err.flush();
            });
        } catch (IOException problem) {
            throw new BadInputException("cannot read " + name + ": " + problem.getMessage());
        } catch (StandardOutput.Failure problem) {
            problem.rethrowUnlessPipeClosed();
        }
        return hasComplained ? Exit.BAD_INPUT : Exit.OK;
    }

    private Layout layout() throws BadInputException, IOException {
        if (file.read(Wanted.MESSAGE) instanceof Declared.Message message) {
            return message.layout();
        }
        throw new BadInputException(file.name() + " holds a grammar, and no message; use lockstep run");
    }

    DynamicMessage load(Layout layout) {
        return Loading.message(file.name(), layout);
    }

    /** In the layout's order. {@link #codecOf} has checked them. */
    List<Long> inputsOf(Layout layout) {
        return Job.inputsOf(layout).stream()
                .map(input -> settings.getOrDefault(input.name(), "0"))
                .map(value -> (long) numberOf(value))
                .toList();
    }

    MessageCodec<MessageValue> codecOf(DynamicMessage message) {
        MessageCodec<MessageValue> codec = message.codec();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            try {
                codec = codec.withInput(setting.getKey(), numberOf(setting.getValue()));
            } catch (NumberFormatException notNumber) {
                throw usage("The input " + setting.getKey() + " cannot be " + setting.getValue()
                        + ". Give true, false or a number of 32 bits.");
            } catch (IllegalArgumentException unfit) {
                throw usage(String.valueOf(unfit.getMessage()));
            }
        }
        return codec;
    }

    private static int numberOf(String value) {
        return switch (value) {
            case "true" -> 1;
            case "false" -> 0;
            default ->
                value.matches("0x\\p{XDigit}+") ? Integer.parseInt(value.substring(2), 16) : Integer.parseInt(value);
        };
    }

    private ParameterException usage(String complaint) {
        return new ParameterException(spec.commandLine(), complaint);
    }
}
