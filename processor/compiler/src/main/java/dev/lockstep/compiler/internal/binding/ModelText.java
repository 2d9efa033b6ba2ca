package dev.lockstep.compiler.internal.binding;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Prints a binding for the binder in the XML runtime, which cannot depend on the compiler.
 *
 * <p>A line is a keyword and its words, with one space between; indentation means nothing. Words are ASCII, with URL
 * escapes, and a lone {@code %} is the empty word. The finder's states come first, and then each shape: its fields, and
 * its states. Shapes, fields, sources and states are numbered by their order, from 0.
 */
public final class ModelText {
    private static final int VERSION = 1;

    private final StringBuilder text = new StringBuilder();

    private ModelText() {}

    public static String of(BoundInterface bound) {
        ModelText model = new ModelText();
        XmlBinding binding = bound.binding();
        model.line(0, "binding", VERSION);
        model.line(0, "records", binding.records().text());
        for (Automaton.State state : binding.finder().states()) {
            model.moves(state);
            state.goals().forEach(goal -> model.line(2, "record"));
        }
        for (int i = 0; i < binding.shapes().size(); i++) {
            model.shape(binding.shapes().get(i), bound.shapes().get(i));
        }
        return model.text.toString();
    }

    private void shape(Shape shape, BoundInterface.Type type) {
        line(0, "shape", shape.javaType(), shape.strict() ? "strict" : "lax");
        for (int i = 0; i < shape.fields().size(); i++) {
            Field field = shape.fields().get(i);
            line(
                    1,
                    Stream.concat(
                            Stream.of("field", field.name(), field.count().name()), field.defaultText().stream()));
            for (Field.Source source : field.sources()) {
                source(source, type.getters().get(i).itemType());
            }
        }
        for (Automaton.State state : shape.automaton().states()) {
            moves(state);
            state.goals().forEach(goal -> line(2, "goal", goal.field(), goal.source()));
        }
    }

    private void source(Field.Source source, String itemType) {
        Route route = source.route();
        if (source instanceof Field.Nested nested) {
            line(2, "from", route.text(), "shape", nested.shape());
            return;
        }
        if (route.target() instanceof Route.Attribute attribute) {
            line(
                    2,
                    "from",
                    route.text(),
                    "attribute",
                    attribute.name().namespace(),
                    attribute.name().local());
        } else {
            line(2, "from", route.text(), route.target() instanceof Route.Text ? "text" : "element");
        }
        scalar(((Field.Value) source).scalar(), itemType);
    }

    private void scalar(Scalar scalar, String itemType) {
        if (scalar instanceof Scalar.Integral integral) {
            line(
                    2,
                    "as",
                    "INTEGER",
                    integral.storage().bytes(),
                    integral.storage().signed() ? "signed" : "unsigned",
                    itemType);
        } else if (scalar instanceof Scalar.Binary binary) {
            line(2, "as", binary.hex() ? "HEX" : "BASE64", binary.asArray() ? "array" : "bytes");
        } else if (scalar instanceof Scalar.Enumeration choice) {
            line(2, "as", "ENUM", choice.javaType());
            for (int i = 0; i < choice.constants().size(); i++) {
                line(
                        3,
                        "constant",
                        choice.constants().get(i),
                        choice.spellings().get(i));
            }
        } else if (scalar instanceof Scalar.Temporal time) {
            line(
                    2,
                    Stream.concat(
                            Stream.of("as", time.form().name(), time.type().name()), time.pattern().stream()));
        } else if (scalar instanceof Scalar.Converted converted) {
            line(2, "as", "CONVERTED", converted.converterType());
        } else {
            line(2, "as", ((Scalar.Plain) scalar).name());
        }
    }

    private void moves(Automaton.State state) {
        line(1, "state");
        for (Automaton.Move move : state.moves()) {
            line(2, "move", move.name().namespace(), move.name().local());
            for (Automaton.Probe probe : move.probes()) {
                probe(probe);
            }
            line(3, Stream.concat(Stream.of("to"), move.targets().stream().map(String::valueOf)));
        }
    }

    /** Its values are words on its line, but each type is a line of its own. */
    private void probe(Automaton.Probe probe) {
        Name name = probe.attribute();
        Stream<String> texts = probe.types().isEmpty() ? probe.values().stream() : Stream.empty();
        line(3, Stream.concat(Stream.of("probe", name.namespace(), name.local()), texts));
        probe.types().forEach(type -> line(4, "type", type.namespace(), type.local()));
    }

    private void line(int indent, Object... words) {
        line(indent, Stream.of(words).map(String::valueOf));
    }

    private void line(int indent, Stream<String> words) {
        List<String> escaped = words.map(ModelText::escaped).toList();
        text.append(" ".repeat(indent)).append(String.join(" ", escaped)).append('\n');
    }

    private static String escaped(String word) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
            if (b > ' ' && b <= '~' && b != '%' && b != '+') {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HexFormat.of().toHexDigits(b));
            }
        }
        return word.isEmpty() ? "%" : escaped.toString();
    }
}
