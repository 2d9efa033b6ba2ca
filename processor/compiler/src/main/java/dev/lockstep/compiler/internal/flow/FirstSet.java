package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What can come first from some place on. Handlers, {@code else} clauses and the skipping of {@code wait} do not count,
 * and nothing after a {@code yield} does.
 *
 * @param escapes whether the region that was searched can be left without matching anything
 */
record FirstSet(List<Place.Look> looks, Symbols symbols, boolean escapes) {
    /** Rules that can match nothing and each call the next twice make a search exponential. */
    private static final int MAX_VISITS = 200_000;

    private static final int VISIT_BYTES = 120;

    /** A place, and the rules entered on the way there. Those return to their own site, and any others to every site. */
    private record Visit(int place, List<Place.Enter> calls) {
        Visit at(int next) {
            return new Visit(next, calls);
        }
    }

    /** Searches a region, and the rules that it calls. */
    static FirstSet of(IntFunction<Place> places, int from, IntPredicate region) {
        List<Place.Look> looks = new ArrayList<>();
        boolean escapes = false;
        long held = 0;
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(from, List.of())));
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            if (visit.calls().isEmpty() && !region.test(visit.place())) {
                escapes = true;
            } else if (seen.add(visit)) {
                held += VISIT_BYTES + (long) Long.BYTES * visit.calls().size();
                Budget.checkRoom(held + (long) VISIT_BYTES * pending.size());
                Place place = places.apply(visit.place());
                if (place instanceof Place.Look look) {
                    looks.add(look);
                } else if (place instanceof Place.Enter call && seen.size() > MAX_VISITS) {
                    throw Rules.tooManyEmptyCalls(call.at());
                }
                pending.addAll(onward(visit, place));
            }
        }
        Symbols symbols = looks.stream().map(look -> Edge.symbols(look.edges())).reduce(Symbols.NONE, Symbols::or);
        Budget.hold((long) Long.BYTES * looks.size());
        return new FirstSet(looks, symbols, escapes);
    }

    private static List<Visit> onward(Visit visit, Place place) {
        List<Place.Enter> calls = visit.calls();
        if (place instanceof Place.Look look) {
            return look.complete() ? List.of(visit.at(look.otherwise())) : List.of();
        } else if (place instanceof Place.Branch branch) {
            return List.of(visit.at(branch.yes()), visit.at(branch.no()));
        } else if (place instanceof Place.Enter call) {
            if (calls.contains(call)) {
                throw Rules.leftRecursion(call.at());
            }
            return List.of(new Visit(
                    call.next(), Stream.concat(calls.stream(), Stream.of(call)).toList()));
        } else if (place instanceof Place.Return leave) {
            int top = calls.size() - 1;
            return top < 0
                    ? leave.sites().stream().map(visit::at).toList()
                    : List.of(new Visit(leave.sites().get(calls.get(top).site()), calls.subList(0, top)));
        }
        return place instanceof Place.Step step && !(place instanceof Place.Yield || place instanceof Place.Release)
                ? List.of(visit.at(step.next()))
                : List.of();
    }
}
