package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.value.Struct;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which structs can hold which. */
public final class Recursion {
    private Recursion() {}

    /** All that a struct can hold at any depth, which includes itself only if it is recursive. */
    public static Set<Integer> reachedFrom(int struct, List<Struct> structs) {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> due = new ArrayDeque<>(List.of(struct));
        while (!due.isEmpty()) {
            structs.get(due.remove()).fields().stream()
                    .flatMap(field -> field.structs().stream())
                    .filter(reached::add)
                    .forEach(due::add);
        }
        return reached;
    }

    /** Whether a struct can hold itself through one of its fields. */
    public static boolean isThrough(int struct, int field, List<Struct> structs) {
        return structs.get(struct).fields().get(field).structs().stream()
                .anyMatch(held -> held == struct || reachedFrom(held, structs).contains(struct));
    }
}
