package dev.lockstep.cli.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A parser's limits, as the command line spells them. */
public final class LimitNames {
    private LimitNames() {}

    public static String of(Enum<?> limit) {
        return limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <L extends Enum<L>> Optional<L> find(List<L> limits, String name) {
        return limits.stream()
                .filter(limit -> of(limit).equalsIgnoreCase(name.replace('_', '-')))
                .findFirst();
    }
}
