package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Route;
import java.util.List;
import java.util.stream.IntStream;

/** Whether steps can lead to one element. */
final class Steps {
    private Steps() {}

    /** Whether some element passes the tests of both. */
    static boolean overlap(Route.Step one, Route.Step other) {
        return (one.name().covers(other.name()) || other.name().covers(one.name()))
                && one.conditions().stream()
                        .noneMatch(mine -> other.conditions().stream()
                                .anyMatch(theirs -> mine.attribute().equals(theirs.attribute())
                                        && !mine.covers(theirs)
                                        && !theirs.covers(mine)));
    }

    static boolean overlap(List<Route.Step> one, List<Route.Step> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> overlap(one.get(i), other.get(i)));
    }

    /** How many steps the two start with alike. */
    static int shared(List<Route.Step> one, List<Route.Step> other) {
        int count = 0;
        while (count < one.size() && count < other.size() && one.get(count).isSameAs(other.get(count))) {
            count++;
        }
        return count;
    }
}
