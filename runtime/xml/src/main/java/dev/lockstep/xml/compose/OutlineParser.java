package dev.lockstep.xml.compose;

import dev.lockstep.xml.bind.BoundField;
import dev.lockstep.xml.bind.Model;
import dev.lockstep.xml.bind.ModelLines;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** Reads the lines of a model that say how to write documents. */
final class OutlineParser {
    private final ModelLines lines;
    private final Model model;
    private final Map<String, Getters> getters;

    OutlineParser(ModelLines lines, Model model, Map<String, Getters> getters) {
        this.lines = lines;
        this.model = model;
        this.getters = getters;
    }

    DocumentWriter.Document document() {
        List<List<String>> prefixes = lines.each("prefix", Function.identity());
        List<Outline.Step> enclosing = lines.each("step", this::step);
        List<FieldWriter.Target> kinds = lines.each("kind", this::target);
        return new DocumentWriter.Document(
                prefixes, enclosing, kinds, new Composer(lines.each("outline", this::shape)));
    }

    private FieldWriter.Target target(List<String> words) {
        return new FieldWriter.Target(Integer.parseInt(words.get(0)), step(lines.take("step")));
    }

    private Composer.Shape shape(List<String> words) {
        List<FieldWriter> parts = new ArrayList<>();
        for (BoundField field : model.fields(Integer.parseInt(words.get(0)))) {
            List<String> attribute = lines.take("put");
            parts.add(new FieldWriter(
                    field,
                    attribute.isEmpty() ? Optional.empty() : Optional.of(name(attribute)),
                    lines.each("item", this::target)));
        }
        return new Composer.Shape(Objects.requireNonNull(getters.get(words.get(1))), parts, outline());
    }

    private Outline outline() {
        List<Integer> values = numbers(lines.take("values"));
        List<Outline.Child> children = new ArrayList<>();
        while (!lines.at("end")) {
            if (lines.at("step")) {
                children.add(new Outline.Shared(step(lines.take("step")), outline()));
            } else {
                List<Integer> items = numbers(lines.take("items"));
                children.add(new Outline.Items(items.get(0), items.subList(1, items.size())));
            }
        }
        lines.take("end");
        return new Outline(values, children);
    }

    private Outline.Step step(List<String> words) {
        return step(words, true);
    }

    private Outline.Step step(List<String> words, boolean testsChildren) {
        Optional<QName> type = lines.each("type", OutlineParser::name).stream().findFirst();
        Map<QName, String> fixed = new LinkedHashMap<>();
        lines.each("fixed", Function.identity()).forEach(each -> fixed.put(name(each), each.get(2)));
        return new Outline.Step(
                name(words), type, fixed, testsChildren ? lines.each("tested", this::tested) : List.of());
    }

    private Outline.Tested tested(List<String> words) {
        List<Outline.Step> steps = new ArrayList<>();
        while (steps.size() < Integer.parseInt(words.get(0))) {
            List<String> name = lines.take("step");
            steps.add(step(name, false));
        }
        return new Outline.Tested(steps, words.size() > 1 ? words.get(1) : "");
    }

    private static QName name(List<String> words) {
        return new QName(words.get(0), words.get(1));
    }

    private static List<Integer> numbers(List<String> words) {
        return words.stream().map(Integer::valueOf).toList();
    }
}
