package dev.lockstep.compiler.internal.plan.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes distinct identifiers, in capitals, out of words from the grammar. */
final class BlockNames {
    private static final int MAX_LENGTH = 40;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    String unique(String words) {
        String stem = stems.computeIfAbsent(words, BlockNames::stem);
        String name = stem;
        while (!taken.add(name)) {
            name = stem + "_" + (uses.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    private static String stem(String words) {
        String stem = words.replaceAll("([a-z0-9])([A-Z])", "$1_$2")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^[^A-Za-z]+|_$", "")
                .toUpperCase(Locale.ROOT);
        return stem.isEmpty() ? "STATE" : stem.substring(0, Math.min(stem.length(), MAX_LENGTH));
    }
}
