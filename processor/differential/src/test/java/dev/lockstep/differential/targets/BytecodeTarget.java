package dev.lockstep.differential.targets;

import dev.lockstep.Piece;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.differential.oracle.Settings;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.OutputHandle;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.dynamic.load.LoadedGrammar;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that the dynamic runtime defines, read through its output handles. */
record BytecodeTarget(boolean optimised) implements Target {
    @Override
    public String label() {
        return optimised ? "bytecode" : "bytecode-unoptimised";
    }

    @Override
    public Options options(int subject) {
        return Options.jvm(optimised ? Options.ALL : Set.of());
    }

    @Override
    public UnaryOperator<Event> visible(Subject subject) {
        return new JavaTarget(optimised).visible(subject);
    }

    @Override
    public List<List<Sighting>> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Crash {
        return JvmDriver.run(subjects.stream().map(this::driver).toList(), trials);
    }

    private JvmDriver driver(Subject subject) {
        DynamicGrammar grammar =
                LoadedGrammar.of(subject.origin(), subject.program(), options(0).optimisations());
        return new JvmDriver(
                new Listened(grammar, subject.program().declarations()),
                subject.text().contains("within"));
    }

    private static final class Listened implements JvmDriver.Parser, ParserListener {
        private final List<OutputHandle> shown;
        private final DynamicParser parser;
        private Consumer<String> onHook = hook -> {};
        private Supplier<Verdict> answers = () -> Verdict.CONTINUE;
        private BiConsumer<String, Piece> onPiece = (span, piece) -> {};

        Listened(DynamicGrammar grammar, Declarations declarations) {
            shown = Stream.concat(grammar.outputs().stream(), grammar.inputs().stream())
                    .toList();
            parser = grammar.newParser(this);
            Settings.of(declarations).forEach((input, value) -> {
                if (input.storage() instanceof Storage.Choice choice) {
                    parser.setInput(input.name(), choice.values().get(value.intValue()));
                } else if (input.storage() instanceof Storage.Bool) {
                    parser.setInput(input.name(), value != 0);
                } else {
                    parser.setInput(input.name(), value);
                }
            });
        }

        @Override
        public void hook(String name, DynamicParser from) {
            onHook.accept(name);
        }

        @Override
        public Verdict pausableHook(String name, DynamicParser from) {
            onHook.accept(name);
            return answers.get();
        }

        @Override
        public void span(String name, Piece piece, DynamicParser from) {
            onPiece.accept(name, piece);
        }

        @Override
        public StreamParser stream() {
            return parser;
        }

        @Override
        public void listen(Consumer<String> hooks, Supplier<Verdict> verdicts, BiConsumer<String, Piece> pieces) {
            onHook = hooks;
            answers = verdicts;
            onPiece = pieces;
        }

        @Override
        public String finishCode() {
            return Objects.toString(parser.finishCode(), "");
        }

        @Override
        public String yieldCode() {
            return Objects.toString(parser.yieldCode(), "");
        }

        @Override
        public Map<String, String> outputs() {
            return shown.stream().collect(Collectors.toMap(OutputHandle::name, this::show));
        }

        private String show(OutputHandle output) {
            if (output instanceof OutputHandle.OfBytes bytes) {
                return HexFormat.of().formatHex(bytes.get(parser).toByteArray());
            } else if (output instanceof OutputHandle.OfEnum<?> choice) {
                return Integer.toString(choice.values().indexOf(choice.get(parser)));
            } else if (output instanceof OutputHandle.OfFloat real) {
                return Integer.toUnsignedString(Float.floatToRawIntBits(real.get(parser)));
            } else if (output instanceof OutputHandle.OfDouble real) {
                return Long.toUnsignedString(Double.doubleToRawLongBits(real.get(parser)));
            } else if (output instanceof OutputHandle.OfBoolean flag) {
                return flag.get(parser) ? "1" : "0";
            }
            OutputHandle.OfLong number = (OutputHandle.OfLong) output;
            return number.isUnsigned() ? Long.toUnsignedString(number.get(parser)) : Long.toString(number.get(parser));
        }
    }
}
