package dev.lockstep.compiler.internal.plan.jvm;

import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A binary search on the state, by which a parser on the JVM finds the part to run. */
public sealed interface MethodSelector {
    /** The most methods that one method chooses among, which keeps it small enough to be compiled. */
    int MAX_FAN_OUT = 64;

    /** The lowest block that this leads to. */
    int firstId();

    static MethodSelector of(Plan plan) {
        List<MethodSelector> level = Stream.of(plan.feed(), plan.end(), plan.start())
                .flatMap(routine -> routine.parts().stream())
                .<MethodSelector>map(Call::new)
                .toList();
        while (level.size() > MAX_FAN_OUT) {
            List<MethodSelector> groups = new ArrayList<>();
            for (int from = 0; from < level.size(); from += MAX_FAN_OUT) {
                groups.add(new Delegate(among(level.subList(from, Math.min(level.size(), from + MAX_FAN_OUT)))));
            }
            level = groups;
        }
        return among(level);
    }

    private static MethodSelector among(List<MethodSelector> choices) {
        int middle = choices.size() / 2;
        return middle == 0
                ? choices.get(0)
                : new Split(among(choices.subList(0, middle)), among(choices.subList(middle, choices.size())));
    }

    record Call(Plan.Part part) implements MethodSelector {
        @Override
        public int firstId() {
            return part.firstId();
        }
    }

    record Split(MethodSelector lower, MethodSelector upper) implements MethodSelector {
        @Override
        public int firstId() {
            return lower.firstId();
        }
    }

    /** Goes on in a method of its own. */
    record Delegate(MethodSelector search) implements MethodSelector {
        @Override
        public int firstId() {
            return search.firstId();
        }
    }
}
