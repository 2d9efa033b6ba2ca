package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Example;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Refuses a flow in which some byte could either carry on a complete match or begin the next. */
public final class Ambiguity {
    private static final int MAX_REPORTED = 10;

    private Ambiguity() {}

    /** The flow must have no counters, or the examples come out too short. */
    public static void check(Flow flow, Spelling spelling) {
        Map<Integer, FirstSet> following = new HashMap<>();
        Map<Location, Diagnostic> errors = new LinkedHashMap<>();
        for (int id = 0; id < flow.places().size() && errors.size() < MAX_REPORTED; id++) {
            if (flow.place(id) instanceof Place.Look look
                    && look.complete()
                    && !errors.containsKey(look.origin().at())) {
                FirstSet next = following.computeIfAbsent(
                        look.otherwise(), from -> FirstSet.of(flow::place, from, any -> true));
                Symbols onward = Edge.symbols(look.edges());
                if (!onward.and(next.symbols()).isEmpty()) {
                    errors.put(look.origin().at(), describe(look, next, flow.pathTo(id), spelling));
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new GrammarException(errors.values().stream()
                    .sorted(Comparator.comparingInt(error -> error.at().start()))
                    .toList());
        }
    }

    private static Diagnostic describe(Place.Look look, FirstSet next, Example before, Spelling spelling) {
        Symbols onward = Edge.symbols(look.edges());
        Place.Look rival = next.looks().stream()
                .filter(candidate ->
                        !onward.and(Edge.symbols(candidate.edges())).isEmpty())
                .findFirst()
                .orElseThrow();
        Symbols shared = onward.and(Edge.symbols(rival.edges()));
        return Overlap.of(look.origin().at(), rival.origin().at(), before, shared, spelling);
    }
}
