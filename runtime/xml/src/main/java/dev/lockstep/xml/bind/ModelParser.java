package dev.lockstep.xml.bind;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Reads the text that the compiler's {@code ModelText} prints, where the format is described. */
final class ModelParser {
    private static final List<String> VERSION = List.of("1");

    private final Deque<List<String>> lines = new ArrayDeque<>();
    private final JavaTypes types;

    private ModelParser(String text, JavaTypes types) {
        this.types = types;
        text.lines()
                .forEach(line -> lines.add(Arrays.stream(line.strip().split(" "))
                        .map(word -> word.equals("%") ? "" : URLDecoder.decode(word, StandardCharsets.UTF_8))
                        .toList()));
    }

    static Model parse(String text, JavaTypes types) {
        return new ModelParser(text, types).model();
    }

    private Model model() {
        if (!take("binding").equals(VERSION)) {
            throw new IllegalStateException("A binding was compiled by another release of Lockstep; compile it again.");
        }
        String records = take("records").get(0);
        List<State> finder = each(
                "state",
                unused -> new State(
                        moves(), List.of(), !each("record", Function.identity()).isEmpty()));
        return new Model(records, finder.toArray(State[]::new), each("shape", this::shape));
    }

    private Model.Shape shape(List<String> words) {
        List<Model.Field> fields = new ArrayList<>();
        while (at("field")) {
            fields.add(field(fields.size(), take("field")));
        }
        List<State> states =
                each("state", unused -> new State(moves(), each("goal", goal -> source(fields, goal)), false));
        return new Model.Shape(
                types.view(words.get(0)),
                words.get(1).equals("strict"),
                fields.toArray(Model.Field[]::new),
                states.toArray(State[]::new));
    }

    private static Model.Source source(List<Model.Field> fields, List<String> goal) {
        return fields.get(Integer.parseInt(goal.get(0))).sources().get(Integer.parseInt(goal.get(1)));
    }

    private Model.Field field(int number, List<String> words) {
        List<Model.Source> sources = new ArrayList<>();
        while (at("from")) {
            sources.add(source(number, sources.size(), take("from")));
        }
        byte[] defaultText = words.size() > 2 ? utf8(words.get(2)) : null;
        return new Model.Field(words.get(0), Model.Count.valueOf(words.get(1)), defaultText, List.copyOf(sources));
    }

    private Model.Source source(int field, int index, List<String> words) {
        String path = words.get(0);
        return switch (words.get(1)) {
            case "shape" -> new Model.Nested(path, field, index, Integer.parseInt(words.get(2)));
            case "attribute" ->
                new Model.Attribute(path, field, NamePattern.of(words.get(2), words.get(3)), conversion());
            default -> new Model.Content(path, field, words.get(1).equals("element"), conversion());
        };
    }

    private Conversion conversion() {
        return Conversions.of(take("as"), each("constant", Function.identity()), types);
    }

    private List<State.Move> moves() {
        return each(
                "move",
                words -> new State.Move(
                        NamePattern.of(words.get(0), words.get(1)),
                        each("probe", this::probe).toArray(AttributeProbe[]::new),
                        each("to", Function.identity()).stream()
                                .flatMap(List::stream)
                                .mapToInt(Integer::parseInt)
                                .toArray()));
    }

    private AttributeProbe probe(List<String> words) {
        NamePattern attribute = NamePattern.of(words.get(0), words.get(1));
        return at("type")
                ? new AttributeProbe.OfType(attribute, each("type", ModelParser::type))
                : new AttributeProbe.OfText(
                        attribute, words.stream().skip(2).map(ModelParser::utf8).toList());
    }

    private static AttributeProbe.Type type(List<String> words) {
        return new AttributeProbe.Type(
                NamePattern.of(words.get(0), words.get(1)).namespace(), utf8(words.get(1)));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private <V> List<V> each(String keyword, Function<List<String>, V> reader) {
        List<V> all = new ArrayList<>();
        while (at(keyword)) {
            all.add(reader.apply(take(keyword)));
        }
        return all;
    }

    private boolean at(String keyword) {
        return !lines.isEmpty() && lines.element().get(0).equals(keyword);
    }

    /** The words after the keyword. */
    private List<String> take(String keyword) {
        if (!at(keyword)) {
            throw new IllegalArgumentException("Expected '" + keyword + "' in the model, but found " + lines.peek());
        }
        List<String> words = lines.remove();
        return words.subList(1, words.size());
    }
}
