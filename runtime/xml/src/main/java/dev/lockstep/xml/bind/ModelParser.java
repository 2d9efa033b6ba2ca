package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Reads the lines of a model that say how to read documents. */
public final class ModelParser {
    private static final List<String> VERSION = List.of("3");

    private final ModelLines lines;
    private final JavaTypes types;

    private ModelParser(ModelLines lines, JavaTypes types) {
        this.lines = lines;
        this.types = types;
    }

    public static Model parse(ModelLines lines, JavaTypes types) {
        return new ModelParser(lines, types).model();
    }

    private Model model() {
        if (!lines.take("binding").equals(VERSION)) {
            throw new IllegalStateException("A binding was compiled by another release of Lockstep; compile it again.");
        }
        String records = lines.take("records").get(0);
        List<Boolean> kinds = lines.each("kind", words -> words.get(0).equals("opening"));
        boolean[] openings = new boolean[kinds.size()];
        for (int kind = 0; kind < openings.length; kind++) {
            openings[kind] = kinds.get(kind);
        }
        State[] finder = finder();
        Track[] tracks = Track.parse(lines, this::probe);
        lines.take("cursor");
        State[] cursorFinder = finder();
        Track[] cursorTracks = Track.parse(lines, this::probe);
        List<Model.Shape> shapes = lines.each("shape", shape -> shape(shape, types.view(shape.get(0))));
        List<Ancestors.Plan> contexts = new ArrayList<>();
        while (lines.at("context")) {
            contexts.add(context(contexts.size(), finder, shapes));
        }
        Model atCursor = new Model(records, openings, cursorFinder, cursorTracks, shapes, contexts, null);
        return new Model(records, openings, finder, tracks, shapes, contexts, atCursor);
    }

    private Ancestors.Plan context(int number, State[] finder, List<Model.Shape> shapes) {
        int[] words = lines.take("context").stream().mapToInt(Integer::parseInt).toArray();
        List<State> anchors = lines.each("anchor", anchor -> {
            int shape = Integer.parseInt(anchor.get(0));
            return (shape < 0 ? finder : shapes.get(shape).states())[Integer.parseInt(anchor.get(1))];
        });
        Model.Shape values = shape(lines.take("shape"), Function.identity());
        Ancestors.Plan plan =
                new Ancestors.Plan(number, words[1], words[2], Arrays.copyOfRange(words, 3, words.length), values);
        anchors.forEach(state -> state.anchored.add(plan));
        shapes.get(words[0]).states()[0].borrowed.add(plan);
        return plan;
    }

    private State[] finder() {
        return lines.each("state", unused -> new State(moves(), List.of(), kind(), track()))
                .toArray(State[]::new);
    }

    private int kind() {
        return lines.at("record") ? Integer.parseInt(lines.take("record").get(0)) : State.NO_RECORD;
    }

    private Model.Shape shape(List<String> words, Function<Slots, ?> view) {
        List<BoundField> fields = new ArrayList<>();
        while (lines.at("field")) {
            fields.add(field(fields.size(), lines.take("field")));
        }
        List<State> states = lines.each(
                "state",
                unused -> new State(
                        moves(),
                        lines.each("goal", goal -> gated(source(fields, goal))),
                        State.NO_RECORD,
                        State.NO_TRACK));
        return new Model.Shape(
                view,
                words.get(1).equals("strict"),
                fields.toArray(BoundField[]::new),
                states.toArray(State[]::new),
                Track.parse(lines, this::probe));
    }

    private int track() {
        return lines.at("if") ? Integer.parseInt(lines.take("if").get(0)) : State.NO_TRACK;
    }

    private Model.Source gated(Model.Source goal) {
        int track = track();
        return track == State.NO_TRACK
                ? goal
                : new Model.Gated(
                        goal.path(), track, new State(List.of(), List.of(goal), State.NO_RECORD, State.NO_TRACK));
    }

    private static Model.Source source(List<BoundField> fields, List<String> goal) {
        int field = Integer.parseInt(goal.get(0));
        return goal.get(1).equals("unmatched")
                ? new Model.Unmatched(goal.size() == 2 ? "" : Conversions.listed(goal.subList(2, goal.size())), field)
                : fields.get(field).sources().get(Integer.parseInt(goal.get(1)));
    }

    private BoundField field(int number, List<String> words) {
        List<Model.Source> sources = new ArrayList<>();
        while (lines.at("from")) {
            sources.add(source(number, sources.size(), lines.take("from")));
        }
        byte[] defaultText = words.size() > 2 ? utf8(words.get(2)) : null;
        return new BoundField(words.get(0), Model.Count.valueOf(words.get(1)), defaultText, List.copyOf(sources));
    }

    private Model.Source source(int field, int index, List<String> words) {
        String path = words.get(0);
        return switch (words.get(1)) {
            case "shape" -> new Model.Nested(path, field, index, Integer.parseInt(words.get(2)));
            case "run" -> new Model.TextRun(path, new Model.Nested(path, field, index, Integer.parseInt(words.get(2))));
            case "markup", "outer" ->
                new Model.Markup(
                        path,
                        new Model.Content(path, field, true, conversion()),
                        words.get(1).equals("outer"));
            case "name" -> new Model.ElementName(path, field, conversion());
            case "attribute" ->
                new Model.Attribute(path, field, NamePattern.of(words.get(2), words.get(3)), conversion());
            default -> new Model.Content(path, field, words.get(1).equals("element"), conversion());
        };
    }

    private Conversion conversion() {
        List<String> words = lines.take("as");
        ZoneId zone = lines.at("zone") ? ZoneId.of(lines.take("zone").get(0)) : null;
        return Conversions.of(words, lines.each("constant", Function.identity()), zone, types);
    }

    private List<State.Move> moves() {
        return lines.each(
                "move",
                words -> new State.Move(
                        NamePattern.of(words.get(0), words.get(1)),
                        lines.each("probe", this::probe).toArray(AttributeProbe[]::new),
                        lines.each("to", Function.identity()).stream()
                                .flatMap(List::stream)
                                .mapToInt(Integer::parseInt)
                                .toArray()));
    }

    private AttributeProbe probe(List<String> words) {
        NamePattern attribute = NamePattern.of(words.get(0), words.get(1));
        if (lines.at("type")) {
            return new AttributeProbe.OfType(attribute, lines.each("type", ModelParser::type));
        }
        return words.size() == 2
                ? new AttributeProbe.OfPresence(attribute)
                : new AttributeProbe.OfText(
                        attribute, words.stream().skip(2).map(ModelParser::utf8).toList());
    }

    private static AttributeProbe.Type type(List<String> words) {
        return new AttributeProbe.Type(
                NamePattern.of(words.get(0), words.get(1)).namespace(), utf8(words.get(1)));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
