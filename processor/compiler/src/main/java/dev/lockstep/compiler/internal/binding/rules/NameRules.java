package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import java.util.List;
import java.util.stream.Stream;

/** Names as data: {@code local-name()}, and the keys of maps. */
final class NameRules {
    private NameRules() {}

    static void check(Mapping mapping, boolean inEntry, FieldGetter getter, boolean forC) {
        if (forC && getter.isMap()) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot hold the Map " + getter.field().name(),
                    "Return a List, with @MaxItems, of a record that has the key and the value.");
        } else if (forC && !inEntry && mapping.route().target().equals(Route.Attribute.LOCAL_NAME)) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot hold the name of an element",
                    "Return a sealed interface, with an alternative for each name.");
        }
    }

    /** Whether a value says what the last element of its route is called, so that a {@code *} there can be written. */
    static boolean namesItsElement(Shape shape, List<Shape> shapes) {
        return onElement(shape, shapes)
                .anyMatch(mapping -> mapping.route().target().equals(Route.Attribute.LOCAL_NAME));
    }

    /** What is bound to a shape's own element, by the value of a map's entry too. */
    static Stream<Mapping> onElement(Shape shape, List<Shape> shapes) {
        return shape.mappings().stream()
                .filter(mapping -> mapping.route().steps().isEmpty() && !mapping.isTextRun(0))
                .flatMap(mapping -> mapping.isOnSameElement()
                        ? onElement(shapes.get(mapping.field().structs().get(0)), shapes)
                        : Stream.of(mapping));
    }

    /** Whether it is a name that a writer has no element of its own to give to. */
    static boolean isLooseName(Mapping mapping) {
        return mapping.route().target().equals(Route.Attribute.LOCAL_NAME)
                && (!mapping.route().steps().isEmpty()
                        || mapping.field().count() != Field.Count.ONE
                        || mapping.defaultText().isPresent());
    }
}
