package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names as data: {@code local-name()}, and the keys of maps. */
final class NameRules {
    private NameRules() {}

    /** Says whether the other rules of C are to check a field too. What an entry lacks is told once, of its map. */
    static boolean checkForC(Mapping mapping, Shape owner, FieldGetter getter) {
        if (owner.isEntry()) {
            return getter.method().has(Capacity.class) && mapping.field().item() instanceof Scalar;
        } else if (getter.isMap()
                && (getter.field().capacity().isEmpty()
                        || getter.field().maxItems().isEmpty())) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C does not know how much room " + getter.field().name() + " needs",
                    "It never allocates. Give the most entries, as in @MaxItems(8), and the most bytes of a key or of a value, as in @Capacity(64).");
        }
        return true;
    }

    /** C's writer has constant tags, and does not compare the texts of two getters. */
    static Optional<String> obstacleInC(Shape shape, List<Shape> shapes) {
        List<Route.Target> own = onElement(shape, shapes)
                .map(mapping -> mapping.route().target())
                .toList();
        if (own.contains(Route.Attribute.LOCAL_NAME)) {
            return Optional.of("the name of an element is a value, which C cannot write");
        }
        return shape.isEntry() && own.lastIndexOf(own.get(0)) > 0
                ? Optional.of("the key is in the value too, and C cannot write both")
                : Optional.empty();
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
