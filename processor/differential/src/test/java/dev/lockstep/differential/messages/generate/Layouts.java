package dev.lockstep.differential.messages.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Makes up messages, as Java source. */
public final class Layouts {
    private static final String IMPORTS = """
            import dev.lockstep.*;
            import dev.lockstep.annotations.*;
            import java.math.BigDecimal;
            import java.util.*;

            """;

    private Layouts() {}

    /** Most have {@code @EmitC}. The others leave out some capacities. */
    public static String source(String name, long seed) {
        Dice dice = new Dice(seed);
        boolean isForC = dice.percent(88);
        Unit unit = new Unit(dice, isForC, dice.percent(25));
        Draft draft = new Draft(dice, unit.recordPercent(), name);
        Site site = new Site(
                draft, new ArrayList<>(), 0, Set.of(dice.percent(20) ? Site.Trait.LAST : Site.Trait.MAY_RECURSE));
        String layout = new Statements(unit).outermost(site, seed);
        // C refuses a message that can be vast, as one can whose padding has its size on the wire.
        boolean mayBeVast =
                Stream.of("pad;", "pad [", "padded", "trimmed").anyMatch((layout + unit.members())::contains);
        if (dice.percent(isForC && mayBeVast ? 90 : 15)) {
            draft.set("limit " + dice.pick(List.of(50, 70, 200, 200, 2000)) + ";");
        }
        String emit = "@EmitC(value = \"%s\", shape = EmitC.Shape.%s)\n"
                .formatted(name.toLowerCase(Locale.ROOT), dice.pick("FAST", "SMALL"));
        return IMPORTS + draft.declare(isForC ? emit : "", layout, "", unit.members());
    }
}
