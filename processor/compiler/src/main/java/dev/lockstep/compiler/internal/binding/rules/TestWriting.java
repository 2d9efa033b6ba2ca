package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.value.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides whether the elements that a writer makes will pass the tests of their paths, and no other path's. */
final class TestWriting {
    /**
     * A route that is written.
     *
     * @param repeats whether its last element is written for each item
     * @param always whether its elements are written whatever the values are
     * @param inner the shape of its last element, if it has one
     */
    private record Way(Route route, boolean repeats, boolean always, Optional<Shape> inner) {
        List<Route.Step> steps() {
            return route.steps();
        }
    }

    /** In the order in which they are written. */
    private final List<Way> ways;

    private TestWriting(List<Way> ways) {
        this.ways = ways;
    }

    /** Why the path of some records cannot be written, if it cannot. */
    static Optional<String> obstacle(Route records, Shape shape) {
        boolean counts =
                records.steps().stream().anyMatch(step -> step.position().isPresent());
        return counts
                ? Optional.of("the path '" + records.text()
                        + "' has a position, which one record after another would not keep")
                : new TestWriting(List.of(new Way(records, true, false, Optional.of(shape)))).obstacle();
    }

    static Optional<String> obstacle(Shape shape, List<Shape> shapes) {
        List<Way> ways = new ArrayList<>();
        for (int field : shape.writeOrder()) {
            Mapping mapping = shape.mappings().get(field);
            List<Integer> structs = mapping.field().structs();
            for (int source = 0; source < mapping.routes().size(); source++) {
                Optional<Shape> inner =
                        structs.isEmpty() ? Optional.empty() : Optional.of(shapes.get(structs.get(source)));
                ways.add(new Way(mapping.written(source), mapping.repeats(), isAlwaysWritten(mapping), inner));
            }
        }
        return new TestWriting(ways).obstacle();
    }

    private static boolean isAlwaysWritten(Mapping mapping) {
        return mapping.field().count() == Field.Count.ONE
                && mapping.defaultText().isEmpty()
                && mapping.routes().size() == 1;
    }

    private Optional<String> obstacle() {
        return ways.stream()
                .flatMap(way -> IntStream.rangeClosed(1, way.steps().size())
                        .mapToObj(length -> way.steps().subList(0, length))
                        .flatMap(steps -> obstacle(steps).stream())
                        .map(why -> "the path '" + way.route.text() + "' " + why))
                .findFirst();
    }

    /** Of the tests on the last of the steps. */
    private Optional<String> obstacle(List<Route.Step> steps) {
        Route.Step step = steps.get(steps.size() - 1);
        for (Route.Test test : step.tests()) {
            if (test instanceof Route.Condition condition
                    && condition.kind() == Route.Condition.Kind.PRESENT
                    && through(steps).noneMatch(way -> gives(way, steps.size(), condition.attribute()))) {
                return Optional.of("asks for an attribute that no required getter gives");
            } else if (test instanceof Route.Position && !keepsPosition(steps)) {
                return Optional.of(
                        "has a position, and the places before it are not all filled by required getters that come first");
            } else if (test instanceof Route.Child child && !isDefinite(child)) {
                return Optional.of("has a test that does not say what to write");
            } else if (test instanceof Route.Child child && !hasRoomFor(child, steps)) {
                return Optional.of("tests a child that a getter or another test would write or read too");
            }
        }
        return Optional.empty();
    }

    private Stream<Way> through(List<Route.Step> steps) {
        return ways.stream().filter(way -> Steps.shared(way.steps(), steps) == steps.size());
    }

    private static boolean gives(Way way, int depth, Name attribute) {
        Route.Target target = new Route.Attribute(attribute);
        if (way.steps().size() != depth) {
            return false;
        }
        return way.inner
                .map(shape -> shape.mappings().stream()
                        .anyMatch(own -> isAlwaysWritten(own)
                                && own.route().steps().isEmpty()
                                && own.route().target().equals(target)))
                .orElse(way.route.target().equals(target) && (way.always || way.repeats));
    }

    /** The siblings that count must be those at 1, 2 and so on, in that order, and all but the last must be there. */
    private boolean keepsPosition(List<Route.Step> steps) {
        int depth = steps.size() - 1;
        List<Route.Step> parent = steps.subList(0, depth);
        Route.Step counted = steps.get(depth).counted();
        List<Route.Step> siblings = through(parent)
                .filter(way -> way.steps().size() > depth)
                .map(way -> way.steps().get(depth))
                .filter(sibling -> Steps.overlap(sibling, counted))
                .distinct()
                .toList();
        for (int i = 0; i < siblings.size(); i++) {
            Route.Step sibling = siblings.get(i);
            List<Way> users = through(
                            Stream.concat(parent.stream(), Stream.of(sibling)).toList())
                    .toList();
            if (sibling.position().orElse(0) != i + 1
                    || !sibling.counted().isSameAs(counted)
                    || users.stream().anyMatch(way -> way.repeats && way.steps().size() == steps.size())
                    || (i + 1 < siblings.size() && users.stream().noneMatch(Way::always))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDefinite(Route.Child test) {
        return !test.steps().isEmpty()
                && test.steps().stream()
                        .allMatch(step -> !step.name().local().equals(Name.ANY)
                                && step.conditions().stream()
                                        .noneMatch(each -> each.kind() == Route.Condition.Kind.PRESENT));
    }

    /** A writer puts the tested child first, in elements of its own. */
    private boolean hasRoomFor(Route.Child test, List<Route.Step> steps) {
        Route.Step first = test.steps().get(0);
        long tested = steps.get(steps.size() - 1).children().stream()
                .filter(other ->
                        other.steps().isEmpty() || Steps.overlap(other.steps().get(0), first))
                .count();
        return tested == 1
                && through(steps)
                        .allMatch(way -> (way.steps().size() == steps.size() && way.inner.isPresent())
                                ? leavesAlone(way.inner.get(), first)
                                : leavesAlone(way.route, steps.size(), first));
    }

    private static boolean leavesAlone(Shape shape, Route.Step child) {
        return !shape.strict()
                && shape.mappings().stream()
                        .flatMap(mapping -> mapping.routes().stream())
                        .allMatch(route -> leavesAlone(route, 0, child));
    }

    private static boolean leavesAlone(Route route, int depth, Route.Step child) {
        return route.steps().size() == depth
                ? !(route.target() instanceof Route.Element)
                : !Steps.overlap(route.steps().get(depth), child);
    }
}
