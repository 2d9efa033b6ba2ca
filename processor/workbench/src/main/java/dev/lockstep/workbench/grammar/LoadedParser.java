package dev.lockstep.workbench.grammar;

import dev.lockstep.Piece;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.OutputHandle;
import dev.lockstep.dynamic.ParserListener;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class that the dynamic runtime defines, read through its output handles. */
final class LoadedParser implements JvmParser, ParserListener {
    private final List<OutputHandle> shown;
    private final DynamicParser parser;
    private Consumer<String> onHook = hook -> {};
    private Supplier<Verdict> answers = () -> Verdict.CONTINUE;
    private BiConsumer<String, Piece> onPiece = (span, piece) -> {};

    LoadedParser(DynamicGrammar grammar, Map<Variable, Long> settings) {
        shown = Stream.concat(grammar.outputs().stream(), grammar.inputs().stream())
                .toList();
        parser = grammar.newParser(this);
        settings.forEach((input, value) -> {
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
