package dev.lockstep.workbench.twins;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Finds where two lists of events part. */
public final class Mismatches {
    public static final String NOTHING = "nothing more";

    private Mismatches() {}

    public static <E> Optional<Twins.Mismatch> first(
            List<E> one, List<E> other, BiPredicate<E, E> agree, Function<E, String> words) {
        for (int i = 0; i < Math.max(one.size(), other.size()); i++) {
            if (i >= one.size() || i >= other.size() || !agree.test(one.get(i), other.get(i))) {
                return Optional.of(new Twins.Mismatch(i, shown(one, i, words), shown(other, i, words)));
            }
        }
        return Optional.empty();
    }

    public static <E> String shown(List<E> events, int index, Function<E, String> words) {
        return index < events.size() ? words.apply(events.get(index)) : NOTHING;
    }
}
