package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Prints a binding for the binder in the XML runtime, which cannot depend on the compiler.
 *
 * <p>A line is a keyword and its words, with one space between; indentation means nothing. Words are ASCII, with URL
 * escapes, and a lone {@code %} is the empty word. The finder's states come first, then those of the finder for a
 * cursor, each shape with its fields and states, and each {@link Context}.
 * Any tracks follow the states of their automaton. Shapes, fields, sources and states are numbered by their order, from 0.
 *
 * <p>Then comes {@code writer}, with a reason if the binding cannot be written. If it can, there follow the prefixes, the
 * steps around the records, the step of each kind, and each shape's {@link Outline}. A binding for {@code /gpx/wpt} whose fields are {@code @lat} and
 * {@code name} ends:
 *
 * <pre>
 * writer
 *   step % gpx
 *  kind 0
 *   step % wpt
 *  outline 0 Point
 *   put % lat        the first field is an attribute
 *   put              the second is text
 *   values 0         the record's element has the first
 *   step % name      and a child,
 *   values 1         which has the second
 *   end
 *   end
 * </pre>
 */
public final class ModelText {
    private static final int VERSION = 3;
    /** In place of the shape of an item that is a scalar. */
    private static final int NO_SHAPE = -1;

    private final StringBuilder text = new StringBuilder();
    private final TrackText tracks = new TrackText(this);

    private ModelText() {}

    public static String of(BoundInterface bound) {
        ModelText model = new ModelText();
        XmlBinding binding = bound.binding();
        model.line(0, "binding", VERSION);
        model.records(binding.records());
        binding.shapes().forEach(model::shape);
        binding.contexts().forEach(model::context);
        model.line(0, Stream.concat(Stream.of("writer"), binding.unwritable().stream()));
        if (binding.unwritable().isEmpty()) {
            Declarations.of(binding).forEach((prefix, namespace) -> model.line(1, "prefix", prefix, namespace));
            binding.records().enclosing().forEach(model::step);
            for (int kind : bound.values().outermost()) {
                model.line(1, "kind", kind);
                model.step(binding.records().kinds().get(kind).last());
            }
            for (int i = 0; i < binding.shapes().size(); i++) {
                model.layout(i, binding.shapes().get(i), bound.values());
            }
        }
        return model.text.toString();
    }

    private void records(Records records) {
        line(0, "records", records.text());
        for (int kind = 0; kind < records.kinds().size(); kind++) {
            line(1, "kind", records.isOpening(kind) ? "opening" : "element");
        }
        finder(records.finder());
        line(0, "cursor");
        finder(records.atCursor());
    }

    private void context(Context context) {
        line(
                0,
                Stream.concat(
                        Stream.of("context", context.shape(), context.up(), context.reach()),
                        context.fields().stream()));
        context.anchors().forEach(anchor -> line(1, "anchor", anchor.shape(), anchor.state()));
        shape(context.values());
    }

    private void finder(Automaton finder) {
        for (Automaton.State state : finder.states()) {
            moves(state);
            Records.goalAt(state).ifPresent(goal -> {
                line(2, "record", goal.field());
                tracks.gate(finder, goal);
            });
        }
        tracks.tracks(finder);
    }

    private void shape(Shape shape) {
        line(0, "shape", shape.javaType(), shape.strict() ? "strict" : "lax");
        shape.mappings().forEach(this::field);
        for (Automaton.State state : shape.automaton().states()) {
            moves(state);
            for (Automaton.Goal goal : state.goals()) {
                line(2, "goal", goal.field(), goal.source());
                tracks.gate(shape.automaton(), goal);
            }
            for (Automaton.Goal goal : state.unmatched()) {
                unmatched(goal.field(), shape);
                tracks.gate(shape.automaton(), goal);
            }
        }
        tracks.tracks(shape.automaton());
    }

    /** A goal without a source. Its words are the types that would have matched. */
    private void unmatched(int field, Shape shape) {
        Mapping mapping = shape.mappings().get(field);
        Stream<Route> aliases = mapping.notation() instanceof Notation.SchemaTypes choice
                ? choice.aliases().stream().flatMap(List::stream)
                : Stream.empty();
        Stream<String> types = Stream.concat(mapping.routes().stream(), aliases)
                .filter(route -> !route.steps().isEmpty())
                .flatMap(route -> route.last().type().stream())
                .map(Name::toString);
        line(2, Stream.concat(Stream.of("goal", field, "unmatched"), types));
    }

    private void field(Mapping mapping) {
        Field field = mapping.field();
        String own = mapping.spaced() ? "SPACED" : field.count().name();
        String count = mapping.up() > 0 ? "BORROWED" : own;
        line(1, Stream.concat(Stream.of("field", field.name(), count), mapping.defaultText().stream()));
        for (int i = 0; i < field.structs().size(); i++) {
            line(
                    2,
                    "from",
                    mapping.routes().get(i).text(),
                    mapping.isTextRun(i) ? "run" : "shape",
                    field.structs().get(i));
        }
        if (field.item() instanceof Scalar scalar) {
            Route route = mapping.route();
            if (route.target().equals(Route.Attribute.LOCAL_NAME)) {
                line(2, "from", route.text(), "name");
            } else if (route.target() instanceof Route.Attribute attribute) {
                Name name = attribute.name();
                line(2, "from", route.text(), "attribute", name.namespace(), name.local());
            } else {
                String markup = mapping.notation() == Notation.Fixed.OUTER_XML ? "outer" : "markup";
                String whole = mapping.notation().isMarkup() ? markup : "element";
                line(2, "from", route.text(), route.target() instanceof Route.Text ? "text" : whole);
            }
            scalar(scalar, mapping.notation());
            mapping.assumedZone().ifPresent(zone -> line(3, "zone", zone));
        }
    }

    private void scalar(Scalar scalar, Notation notation) {
        if (scalar instanceof Scalar.Integral integral) {
            Storage.Int storage = integral.storage();
            line(2, "as", notation, "INTEGER", storage.bytes(), storage.signed() ? "signed" : "unsigned");
        } else if (scalar instanceof Scalar.Enumeration choice && notation instanceof Notation.Spellings spellings) {
            line(2, "as", "SPELLED", choice.javaType());
            for (int i = 0; i < choice.constants().size(); i++) {
                line(3, "constant", choice.constants().get(i), spellings.texts().get(i));
            }
        } else if (notation instanceof Notation.TimePattern pattern) {
            line(2, "as", "PATTERN", scalar, pattern.letters());
        } else if (notation instanceof Notation.Converted converted) {
            line(2, "as", "CONVERTED", converted.converter().name());
        } else {
            line(2, "as", notation, scalar);
        }
    }

    /** Says of each field where in its element it goes, and which element each item has, if it has its own. */
    private void layout(int number, Shape shape, ValueModel values) {
        line(1, "outline", number, shape.javaType());
        for (Mapping mapping : shape.mappings()) {
            if (mapping.route().target() instanceof Route.Attribute attribute) {
                name("put", attribute.name());
            } else {
                line(2, "put");
            }
            Field field = mapping.field();
            if (field.item() instanceof Scalar && mapping.repeats()) {
                line(2, "item", NO_SHAPE);
                step(mapping.route().last());
            }
            for (int struct : values.inTestOrder(field)) {
                line(2, "item", struct);
                step(mapping.written(field.structs().indexOf(struct)).last());
            }
        }
        outline(Outline.of(shape), shape);
    }

    private void outline(Outline outline, Shape shape) {
        line(2, Stream.concat(Stream.of("values"), outline.values().stream()));
        for (Outline.Child child : outline.children()) {
            if (child instanceof Outline.Shared shared) {
                step(shared.step());
                outline(shared.content(), shape);
            } else if (child instanceof Outline.Items items) {
                List<Integer> structs =
                        shape.mappings().get(items.field()).field().structs();
                Stream<Integer> shapes =
                        items.sources().stream().map(source -> structs.isEmpty() ? NO_SHAPE : structs.get(source));
                line(2, Stream.concat(Stream.of("items", items.field()), shapes));
            }
        }
        line(2, "end");
    }

    private void step(Route.Step step) {
        name("step", step.name());
        step.type().ifPresent(type -> name("type", type));
        step.fixed().forEach((attribute, value) -> line(2, "fixed", attribute.namespace(), attribute.local(), value));
        for (Route.Child child : step.children()) {
            line(2, Stream.concat(Stream.of("tested", child.steps().size()), child.text().stream()));
            child.steps().forEach(this::step);
        }
    }

    private void name(String keyword, Name name) {
        line(2, keyword, name.writtenNamespace(), name.local());
    }

    private void moves(Automaton.State state) {
        line(1, "state");
        for (Automaton.Move move : state.moves()) {
            line(2, "move", move.name().namespace(), move.name().local());
            for (Automaton.Probe probe : move.probes()) {
                probe(probe);
            }
            line(3, Stream.concat(Stream.of("to"), move.targets().stream()));
        }
    }

    /** Its values are words on its line, but each type is a line of its own. */
    void probe(Automaton.Probe probe) {
        Name name = probe.attribute();
        Stream<String> texts = probe.types().isEmpty() ? probe.values().stream() : Stream.empty();
        line(3, Stream.concat(Stream.of("probe", name.namespace(), name.local()), texts));
        probe.types().forEach(type -> line(4, "type", type.namespace(), type.local()));
    }

    void line(int indent, Object... words) {
        line(indent, Stream.of(words));
    }

    void line(int indent, Stream<?> words) {
        List<String> escaped =
                words.map(String::valueOf).map(ModelText::escaped).toList();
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
