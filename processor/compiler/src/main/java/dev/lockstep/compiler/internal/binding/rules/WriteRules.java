package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether what is written will read back the same. A writer makes one element for the steps that routes have in
 * common, and repeats the last step of a list for each item.
 */
final class WriteRules {
    private static final Name NIL = new Name("http://www.w3.org/2001/XMLSchema-instance", "nil");

    /** A field, and one of its routes. */
    private record Bound(Mapping mapping, int source) {
        Field field() {
            return mapping.field();
        }

        Route route() {
            return mapping.written(source);
        }
    }

    private WriteRules() {}

    /** The first reason why the binding cannot be written, if there is one. */
    static Optional<String> obstacle(List<Route> kinds, List<Shape> shapes, boolean forC) {
        return IntStream.range(0, kinds.size())
                .mapToObj(kind -> recordObstacle(kinds.get(kind), shapes.get(kind), shapes))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> KindRules.obstacle(kinds))
                .or(() -> obstacle(shapes, forC));
    }

    private static Optional<String> recordObstacle(Route records, Shape shape, List<Shape> shapes) {
        if (isVague(records, NameRules.namesItsElement(shape, shapes))) {
            return Optional.of("the path '" + records.text() + "' does not say which elements to write");
        } else if (retests(records, shape, shapes)) {
            return Optional.of("the path '" + records.text() + "' fixes an attribute that a getter binds too");
        } else if (OtherRules.hasOwnMarkup(shape)) {
            return Optional.of("the record has @OuterXml, which can be written only at other()");
        } else if (testsNil(records)) {
            return Optional.of("the path '" + records.text() + "' fixes xsi:nil, which can hide what is written");
        }
        return TestWriting.obstacle(records, shape);
    }

    private static Optional<String> obstacle(List<Shape> shapes, boolean forC) {
        return shapes.stream()
                .flatMap(shape ->
                        obstacle(shape, shapes, forC).map(why -> "in " + shape.javaType() + ", " + why).stream())
                .findFirst();
    }

    private static Optional<String> obstacle(Shape shape, List<Shape> shapes, boolean forC) {
        List<Bound> all = shape.mappings().stream()
                .flatMap(mapping ->
                        IntStream.range(0, mapping.routes().size()).mapToObj(source -> new Bound(mapping, source)))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            Bound one = all.get(i);
            Optional<String> alone = obstacle(one, shapes)
                    .or(() -> nilObstacle(one, forC))
                    .or(() -> OtherRules.obstacle(one.mapping(), one.source(), shapes));
            if (alone.isPresent()) {
                return Optional.of(one.field().name() + " " + alone.get());
            }
            for (Bound other : all.subList(0, i)) {
                if (OtherRules.compete(one.route(), other.route()) || OtherRules.compete(other.route(), one.route())) {
                    return Optional.of("other() has a wildcard beside it, so a writer cannot tell what it would read");
                } else if (other.field().name().equals(one.field().name())) {
                    if (one.field().isList() && !areSiblings(one.route(), other.route())) {
                        return Optional.of("the items of " + one.field().name()
                                + " have different parents, so their order would be lost");
                    } else if (nest(one.route(), other.route())) {
                        return Optional.of("one alternative of " + one.field().name()
                                + " is inside another, so both would be read");
                    }
                } else if (collide(one, other)) {
                    return Optional.of(other.field().name() + " and "
                            + one.field().name() + " would each read what the other writes");
                }
            }
        }
        return TestWriting.obstacle(shape, shapes)
                .or(() -> forC ? NameRules.obstacleInC(shape, shapes) : Optional.empty());
    }

    private static Optional<String> obstacle(Bound bound, List<Shape> shapes) {
        Route route = bound.route();
        Notation notation = bound.mapping().notation();
        boolean named = bound.field().item() instanceof ItemType.Nested nested
                && NameRules.namesItsElement(shapes.get(nested.struct()), shapes);
        if (isVague(route, named) || NameRules.isLooseName(bound.mapping())) {
            return Optional.of("has the path '" + route.text() + "', which does not say which elements to write");
        } else if (bound.field().item() instanceof Scalar
                ? tests(route, route.target())
                : retests(route, shapes.get(bound.field().structs().get(bound.source())), shapes)) {
            return Optional.of("binds an attribute that its path '" + route.text() + "' also fixes");
        } else if (notation instanceof Notation.Converted converted && !converted.writes()) {
            return Optional.of(
                    "has the converter " + converted.converter().name() + ", which is not an XmlConverter.TwoWay");
        } else if (notation instanceof Notation.TimePattern pattern
                && !Dates.canWrite((Scalar.Temporal) bound.field().item(), pattern.letters())) {
            return Optional.of("has a date pattern with a part that its type does not keep");
        }
        return Optional.empty();
    }

    /** Java's writer refuses a record whose boolean {@code xsi:nil} would hide a value. C's has no such check. */
    private static Optional<String> nilObstacle(Bound bound, boolean forC) {
        if (testsNil(bound.route())) {
            return Optional.of("fixes xsi:nil, which can hide what is written");
        } else if (bound.route().target().equals(new Route.Attribute(NIL))) {
            if (bound.field().item() != Scalar.Plain.BOOLEAN) {
                return Optional.of("binds xsi:nil to a type other than boolean");
            } else if (forC) {
                return Optional.of("binds xsi:nil, which could hide what C writes");
            }
        }
        return Optional.empty();
    }

    private static boolean testsNil(Route route) {
        return route.steps().stream()
                .flatMap(step -> step.conditions().stream())
                .anyMatch(condition -> condition.attribute().equals(NIL));
    }

    /** Whether the shorter route can end at an element that the longer passes through. */
    private static boolean nest(Route one, Route other) {
        int depth = Math.min(one.steps().size(), other.steps().size());
        return Steps.overlap(one.steps().subList(0, depth), other.steps().subList(0, depth));
    }

    /** The last element may be named by its value. */
    private static boolean isVague(Route route, boolean named) {
        return route.steps().stream().anyMatch(Route.Step::anyDepth)
                || route.steps().stream()
                        .limit(Math.max(0, route.steps().size() - (named ? 1 : 0)))
                        .anyMatch(step -> step.name().local().equals(Name.ANY));
    }

    private static boolean retests(Route route, Shape shape, List<Shape> shapes) {
        return NameRules.onElement(shape, shapes)
                .anyMatch(inner -> tests(route, inner.route().target()));
    }

    /** Whether the last step has a condition on the target. */
    private static boolean tests(Route route, Route.Target target) {
        return !route.steps().isEmpty()
                && target instanceof Route.Attribute attribute
                && route.last().conditions().stream()
                        .filter(condition -> condition.kind() != Route.Condition.Kind.PRESENT)
                        .anyMatch(condition -> condition.attribute().equals(attribute.name()));
    }

    static boolean areSiblings(Route one, Route other) {
        int depth = one.steps().size();
        return other.steps().size() == depth && Steps.shared(one.steps(), other.steps()) >= depth - 1;
    }

    private static boolean collide(Bound one, Bound other) {
        List<Route.Step> mine = one.route().steps();
        List<Route.Step> theirs = other.route().steps();
        int shared = Steps.shared(mine, theirs);
        if (shared < mine.size() && shared < theirs.size()) {
            return Steps.overlap(mine.get(shared), theirs.get(shared));
        } else if (mine.size() != theirs.size()) {
            return mine.size() < theirs.size() ? !allows(one, theirs.get(shared)) : !allows(other, mine.get(shared));
        }
        Route.Target target = one.route().target();
        Route.Target otherTarget = other.route().target();
        return one.mapping().ownsElement()
                || other.mapping().ownsElement()
                || target.equals(otherTarget)
                || !(target instanceof Route.Attribute || otherTarget instanceof Route.Attribute);
    }

    private static boolean allows(Bound outer, Route.Step child) {
        Route.Target target = outer.route().target();
        return !outer.mapping().ownsElement()
                && (target instanceof Route.Attribute
                        || (target instanceof Route.Text && !child.equals(Route.Step.TEXT)));
    }
}
