package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The places of a flow under construction, kept within the budget. */
final class Places {
    /** Without counters, and counting actions too. A {@code do} block is copied for each state that it covers. */
    private static final int MAX_PLACES = 1_000_000;

    private static final int PLACE_BYTES = 100;
    private static final int EDGE_BYTES = 40;
    private static final int PART_BYTES = 40;

    private static final Place RESERVED = new Place.Fail(Failure.expecting(Symbols.NONE));

    private final List<Place> places;
    private final Map<Location, Integer> statesByOrigin = new LinkedHashMap<>();
    private final int maxStates;
    private final Location parser;
    private int states;

    /** The states among the {@code earlier} places have met their limit, and are not counted again. */
    Places(List<Place> earlier, int maxStates, Location parser) {
        this.places = new ArrayList<>(earlier);
        this.maxStates = maxStates;
        this.parser = parser;
    }

    List<Place> all() {
        return places;
    }

    /** A number for a place that others must point to before it can be built. */
    int reserve() {
        return add(RESERVED);
    }

    int add(Place place) {
        if (places.size() >= MAX_PLACES) {
            throw tooLarge(MAX_PLACES + " steps", "");
        }
        Budget.hold(PLACE_BYTES);
        places.add(RESERVED);
        set(places.size() - 1, place);
        return places.size() - 1;
    }

    void set(int id, Place place) {
        places.set(id, place);
        if (place instanceof Place.Do step && Limit.COMPILER_MEMORY.isLowered()) {
            Budget.hold((long) PART_BYTES * Actions.weight(step.action()));
        }
        if (place instanceof Place.Look look) {
            Budget.hold((long) EDGE_BYTES * look.edges().size());
            statesByOrigin.merge(look.origin().at(), 1, Integer::sum);
            if (++states > maxStates) {
                throw tooLarge(maxStates + " states", Limit.STATES.naming());
            }
        }
    }

    /** Where an error raised in a scope goes. */
    int raise(Failure failure, Enclosure scope) {
        Integer handler = scope.exits().handlers().get(failure.fault());
        return handler != null ? handler : add(new Place.Fail(failure));
    }

    /** The same for an error that an action raises, perhaps after the byte under the cursor was matched. */
    int release(Failure failure, Enclosure scope, Location at) {
        int handler = raise(failure, scope);
        return add(new Place.Release(handler, perform(scope.ofChecksums(Enclosure.Sum::undo), handler, at)));
    }

    int perform(List<Action> actions, int next, Location at) {
        int entry = next;
        for (int i = actions.size() - 1; i >= 0; i--) {
            entry = add(new Place.Do(actions.get(i), entry, at));
        }
        return entry;
    }

    Place get(int id) {
        return places.get(id);
    }

    private GrammarException tooLarge(String limit, String naming) {
        Location largest = statesByOrigin.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(parser);
        return new GrammarException(new Diagnostic(
                Problem.LIMIT,
                largest,
                "the grammar needs more than " + limit + ", and this is its largest part",
                "Simplify it, lower its repeat counts, or split the grammar into several parsers." + naming));
    }
}
