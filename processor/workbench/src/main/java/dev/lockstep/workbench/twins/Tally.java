package dev.lockstep.workbench.twins;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** What was compared, and what could not be. */
public final class Tally {
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final SortedSet<String> limits = new TreeSet<>();

    /** Things are named in the plural. */
    public void add(String things, long count) {
        counts.merge(things, count, Long::sum);
    }

    /** C has lacked room that Java has, as the manual says it may. */
    public void meet(String limit) {
        limits.add(limit);
    }

    public Map<String, Long> counts() {
        return counts;
    }

    public SortedSet<String> limits() {
        return limits;
    }
}
