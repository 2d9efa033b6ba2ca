package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.List;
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

    /** An element for each item of a field that belongs to one of these routes. It is the last step of that route. */
    public record Items(int field, List<Integer> sources) implements Child {}

    /** Only for the shapes of a binding that can be written. */
    public static Outline of(Shape shape) {
        Outline outline = empty();
        shape.writeOrder().forEach(field -> outline.add(field, shape.mappings().get(field)));
        return outline;
    }

    private static Outline empty() {
        return new Outline(new ArrayList<>(), new ArrayList<>());
    }

    private void add(int number, Mapping mapping) {
        List<Route> routes = mapping.routes();
        if (mapping.repeats()) {
            List<Integer> all = IntStream.range(0, routes.size()).boxed().toList();
            parentOf(mapping.written(0)).children.add(new Items(number, all));
        } else if (!mapping.ownsElement()) {
            at(mapping.route().steps()).values.add(number);
        } else {
            for (int source = 0; source < routes.size(); source++) {
                parentOf(mapping.written(source)).children.add(new Items(number, List.of(source)));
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
            if (child instanceof Shared shared && shared.step().isSameAs(step)) {
                return shared.content();
            }
        }
        Outline content = empty();
        children.add(new Shared(step, content));
        return content;
    }
}
