package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What every writer puts in one element, in order. Routes that begin with the same steps share those elements.
 *
 * @param values the fields that are the element's attributes and its text
 */
public record Outline(List<Integer> values, List<Child> children) {
    public sealed interface Child {}

    /** An element that is written if anything in it is. */
    public record Shared(Route.Step step, Outline content) implements Child {}

    /** An element for each item of a field that belongs to one of these sources. It is the last step of that source. */
    public record Items(int field, List<Integer> sources) implements Child {}

    /** Only for the shapes of a binding that can be written. */
    public static Outline of(Shape shape) {
        Outline outline = empty();
        shape.writeOrder().forEach(field -> outline.add(field, shape.fields().get(field)));
        return outline;
    }

    private static Outline empty() {
        return new Outline(new ArrayList<>(), new ArrayList<>());
    }

    private void add(int number, Field field) {
        List<Field.Source> sources = field.sources();
        if (field.count() == Field.Count.LIST) {
            List<Integer> all = IntStream.range(0, sources.size()).boxed().toList();
            parentOf(sources.get(0).route()).children.add(new Items(number, all));
        } else if (sources.get(0) instanceof Field.Value value) {
            at(value.route().steps()).values.add(number);
        } else {
            for (int source = 0; source < sources.size(); source++) {
                parentOf(sources.get(source).route()).children.add(new Items(number, List.of(source)));
            }
        }
    }

    private Outline parentOf(Route route) {
        return at(route.steps().subList(0, route.steps().size() - 1));
    }

    private Outline at(List<Route.Step> steps) {
        Outline outline = this;
        for (Route.Step step : steps) {
            outline = outline.child(step);
        }
        return outline;
    }

    private Outline child(Route.Step step) {
        for (Child child : children) {
            if (child instanceof Shared shared
                    && shared.step().name().equals(step.name())
                    && Set.copyOf(shared.step().conditions()).equals(Set.copyOf(step.conditions()))) {
                return shared.content();
            }
        }
        Outline content = empty();
        children.add(new Shared(step, content));
        return content;
    }
}
