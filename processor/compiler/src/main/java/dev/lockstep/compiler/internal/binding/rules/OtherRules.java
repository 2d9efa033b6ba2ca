package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import java.util.List;
import java.util.Optional;

/** {@code other()}: the children that no path names, which are written from their markup. */
final class OtherRules {
    private OtherRules() {}

    static void check(Mapping mapping, boolean forC) {
        for (Route route : mapping.routes()) {
            if (!route.endsAtOther()) {
                continue;
            }
            boolean tested = !route.last().tests().isEmpty()
                    || route.steps().stream().anyMatch(step -> step.anyDepth() || !step.isPlain())
                    || mapping.routes().stream().anyMatch(OtherRules::testsChildren);
            if (tested || mapping.up() > 0) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        mapping.field().name()
                                + " has other(), which does not go with .., //, or tests on itself, words, positions or children",
                        "Bind the parent to a type of its own, and give that a getter at other().");
            } else if (forC) {
                throw new FaultException(
                        Fault.Tag.C,
                        "C cannot hold the elements that " + mapping.field().name() + " takes by other()",
                        "Remove it. A binding that is not strict passes over them.");
            }
        }
    }

    static void requireNamed(Route records) {
        if (records.endsAtOther()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "a record cannot be chosen by other()",
                    "Name its element, or bind the parent with a getter at other().");
        }
    }

    /** Only markup can give an element its name, and only {@code other()} leaves the name open. */
    static Optional<String> obstacle(Mapping mapping, int source, List<Shape> shapes) {
        Route route = mapping.routes().get(source);
        Optional<Shape> nested =
                mapping.field().structs().stream().skip(source).findFirst().map(shapes::get);
        boolean markup = nested.map(OtherRules::hasOwnMarkup)
                .orElse(isOuter(mapping) && !route.steps().isEmpty());
        if (markup && !route.endsAtOther()) {
            return Optional.of("has @OuterXml, which can be written only at other()");
        } else if (route.endsAtOther()
                && !(markup && nested.map(OtherRules::isOneValue).orElse(true))) {
            return Optional.of("has other(), which can be written only from one @OuterXml");
        } else if (testsChildren(route)
                && nested.filter(OtherRules::takesOthers).isPresent()) {
            return Optional.of("tests a child, which other() would read back");
        }
        return Optional.empty();
    }

    static boolean hasOwnMarkup(Shape shape) {
        return shape.mappings().stream()
                .anyMatch(mapping -> isOuter(mapping) && mapping.route().steps().isEmpty());
    }

    /** A writer compares whole names, so it cannot tell what a wildcard would take from {@code other()}. */
    static boolean compete(Route others, Route rival) {
        int last = others.steps().size() - 1;
        return others.endsAtOther()
                && rival.steps().size() > last
                && rival.steps().get(last).name().namespace().equals(Name.ANY)
                && Steps.overlap(others.steps().subList(0, last), rival.steps().subList(0, last));
    }

    private static boolean isOuter(Mapping mapping) {
        return mapping.notation() == Notation.Fixed.OUTER_XML;
    }

    private static boolean isOneValue(Shape shape) {
        return shape.mappings().size() == 1 && shape.mappings().get(0).field().count() == Field.Count.ONE;
    }

    private static boolean takesOthers(Shape shape) {
        return shape.mappings().stream()
                .flatMap(mapping -> mapping.routes().stream())
                .anyMatch(Route::endsAtOther);
    }

    private static boolean testsChildren(Route route) {
        return route.steps().stream().anyMatch(step -> !step.children().isEmpty());
    }
}
