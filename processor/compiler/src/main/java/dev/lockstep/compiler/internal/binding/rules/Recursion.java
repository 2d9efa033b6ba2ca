package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Which shapes hold themselves, and which of those no document could ever complete. */
final class Recursion {
    private final List<Struct> shapes;
    private final BitSet finite = new BitSet();

    Recursion(List<Struct> shapes) {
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
                || field.item() instanceof Scalar
                || field.structs().stream().anyMatch(finite::get);
    }

    private boolean reaches(Field field, int goal, Predicate<Field> followed, BitSet visited) {
        for (int nested : field.structs()) {
            if (!visited.get(nested)) {
                visited.set(nested);
                if (nested == goal
                        || shapes.get(nested).fields().stream()
                                .filter(followed)
                                .anyMatch(next -> reaches(next, goal, followed, visited))) {
                    return true;
                }
            }
        }
        return false;
    }
}
