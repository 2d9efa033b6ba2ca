package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.value.Value;
import java.util.List;
import java.util.stream.Stream;

/** Tells a limit of C from a fault of it: C may skip a record that Java reads, but only one that it has no room for. */
record Rooms(XmlBinding binding) {
    /** Whether a record may be skipped for this reason, though Java has read it so. */
    boolean excuses(Finding.Fault fault, Value inJava) {
        return switch (fault.cause()) {
            case DOCUMENT -> false;
            case DECLARED_ROOM -> overflows(inJava) || mappings().anyMatch(Rooms::holdsMoreThanItsValue);
            case RANGE ->
                mappings()
                        .map(Mapping::field)
                        .anyMatch(field -> field.item() == Scalar.Plain.BIG_DECIMAL
                                && fault.field().endsWith("." + field.name()));
            case FIXED_ROOM -> true;
        };
    }

    private Stream<Mapping> mappings() {
        return binding.shapes().stream().flatMap(shape -> shape.mappings().stream());
    }

    /** C keeps the text of these, or a value that may yet fail its test, so the record does not show what filled the room. */
    private static boolean holdsMoreThanItsValue(Mapping mapping) {
        return mapping.spaced()
                || mapping.field().item() instanceof Scalar.Binary
                || mapping.routes().stream()
                        .flatMap(route -> route.steps().stream())
                        .map(Route.Step::children)
                        .anyMatch(tests -> !tests.isEmpty());
    }

    private boolean overflows(Value value) {
        return value instanceof Value.Fields struct
                && binding.shapes().get(struct.struct()).mappings().stream()
                        .map(Mapping::field)
                        .anyMatch(field -> Stream.ofNullable(struct.fields().get(field.name()))
                                .anyMatch(content -> overflows(content, field)));
    }

    private boolean overflows(Value content, Field field) {
        List<Value> items = field.isList() ? ((Value.Items) content).items() : List.of(content);
        return items.size() > field.maxItems().orElse(1)
                || items.stream()
                        .anyMatch(item -> item instanceof Value.Data data
                                ? data.bytes().length() > field.capacity().orElseThrow()
                                : overflows(item));
    }
}
