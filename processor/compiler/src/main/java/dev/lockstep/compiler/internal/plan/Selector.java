package dev.lockstep.compiler.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A binary search on the state, by which a parser on the JVM finds the part to run. */
public sealed interface Selector {
    /** The most methods that one method chooses among, which keeps it small enough to be compiled. */
    int MAX_FAN_OUT = 64;

    /** The lowest block that this leads to. */
    int firstId();

    static Selector of(Plan plan) {
        List<Selector> level = Stream.of(plan.feed(), plan.end(), plan.start())
                .flatMap(routine -> routine.parts().stream())
                .<Selector>map(Call::new)
                .toList();
        while (level.size() > MAX_FAN_OUT) {
            List<Selector> groups = new ArrayList<>();
            for (int from = 0; from < level.size(); from += MAX_FAN_OUT) {
                groups.add(new Delegate(among(level.subList(from, Math.min(level.size(), from + MAX_FAN_OUT)))));
            }
            level = groups;
        }
        return among(level);
    }

    private static Selector among(List<Selector> choices) {
        int middle = choices.size() / 2;
        return middle == 0
                ? choices.get(0)
                : new Split(among(choices.subList(0, middle)), among(choices.subList(middle, choices.size())));
    }

    record Call(Plan.Part part) implements Selector {
        @Override
        public int firstId() {
            return part.firstId();
        }
    }

    record Split(Selector lower, Selector upper) implements Selector {
        @Override
        public int firstId() {
            return lower.firstId();
        }
    }

    /** Goes on in a method of its own. */
    record Delegate(Selector search) implements Selector {
        @Override
        public int firstId() {
            return search.firstId();
        }
    }
}
