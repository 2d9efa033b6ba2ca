package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import java.util.List;
import java.util.stream.IntStream;

/** Whether steps can lead to one element. */
final class Steps {
    private Steps() {}

    /**
     * Whether an element that is made for one can pass the tests of the other. It is taken to have no more words in an
     * attribute than it needs, and only one of a child that is tested.
     */
    static boolean overlap(Route.Step one, Route.Step other) {
        return (one.name().covers(other.name()) || other.name().covers(one.name()))
                && !(one.position().isPresent()
                        && other.position().isPresent()
                        && !one.position().equals(other.position())
                        && one.counted().isSameAs(other.counted()))
                && one.tests().stream()
                        .noneMatch(mine -> other.tests().stream()
                                .anyMatch(theirs -> !other.tests().contains(mine)
                                        && !one.tests().contains(theirs)
                                        && exclude(mine, theirs)));
    }

    private static boolean exclude(Route.Test one, Route.Test other) {
        if (one instanceof Route.Child mine && other instanceof Route.Child theirs) {
            List<Name> names = mine.steps().stream().map(Route.Step::name).toList();
            return names.equals(theirs.steps().stream().map(Route.Step::name).toList())
                    && (!overlap(mine.steps(), theirs.steps())
                            || (mine.text().isPresent()
                                    && theirs.text().isPresent()
                                    && !mine.text().equals(theirs.text())));
        }
        return one instanceof Route.Condition mine
                && other instanceof Route.Condition theirs
                && mine.attribute().equals(theirs.attribute())
                && !mine.covers(theirs)
                && !theirs.covers(mine);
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
