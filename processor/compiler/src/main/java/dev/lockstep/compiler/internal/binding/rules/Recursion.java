package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Which shapes hold themselves, and which of those no document could ever complete. */
final class Recursion {
    private final List<Shape> shapes;
    private final BitSet finite = new BitSet();

    Recursion(List<Shape> shapes) {
        this.shapes = shapes;
        int known;
        do {
            known = finite.cardinality();
            for (int shape = 0; shape < shapes.size(); shape++) {
                finite.set(shape, shapes.get(shape).fields().stream().allMatch(this::canEnd));
            }
        } while (finite.cardinality() > known);
    }

    void requireAnEnd(int shape, Field field) {
        if (!canEnd(field) && reaches(field, shape, next -> !canEnd(next), new BitSet())) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "every " + shapes.get(shape).javaType() + " must hold another through " + field.name()
                            + ", so no document could end",
                    "Return an Optional or a List.");
        }
    }

    boolean leadsBack(int shape, Field field) {
        return reaches(field, shape, next -> true, new BitSet());
    }

    private boolean canEnd(Field field) {
        return field.count() != Field.Count.ONE
                || field.sources().stream()
                        .anyMatch(source -> !(source instanceof Field.Nested nested) || finite.get(nested.shape()));
    }

    private boolean reaches(Field field, int goal, Predicate<Field> followed, BitSet visited) {
        for (Field.Source source : field.sources()) {
            if (source instanceof Field.Nested nested && !visited.get(nested.shape())) {
                visited.set(nested.shape());
                if (nested.shape() == goal
                        || shapes.get(nested.shape()).fields().stream()
                                .filter(followed)
                                .anyMatch(next -> reaches(next, goal, followed, visited))) {
                    return true;
                }
            }
        }
        return false;
    }
}
