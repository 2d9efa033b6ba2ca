package dev.lockstep.cli.bind.print;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Hands out names that differ from one another. */
final class NamePool {
    private final UnaryOperator<String> folding;
    private final Predicate<String> forbidden;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** @param folding gives one text for names that count as the same */
    NamePool(UnaryOperator<String> folding, Predicate<String> forbidden) {
        this.folding = folding;
        this.forbidden = forbidden;
    }

    boolean has(String name) {
        return taken.contains(folding.apply(name));
    }

    void reserve(Collection<String> names) {
        names.forEach(name -> taken.add(folding.apply(name)));
    }

    Optional<String> tryTake(String name) {
        return !forbidden.test(name) && taken.add(folding.apply(name)) ? Optional.of(name) : Optional.empty();
    }

    /** The first that is free, or else the stem with a number. */
    String take(List<String> wishes, String stem) {
        Optional<String> name = Optional.empty();
        for (int i = 0; name.isEmpty(); i++) {
            name = tryTake(i < wishes.size() ? wishes.get(i) : stem + (numbers.merge(stem, 1, Integer::sum) + 1));
        }
        return name.get();
    }
}
