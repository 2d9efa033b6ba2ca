package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the bytes on which each {@code optional} is entered. That must wait for the rules that it may begin with. */
final class Optionals {
    /** The body's places are those numbered from {@code id + 1} up to {@code end}. */
    private record Pending(StateOrigin origin, int body, int end, int next, Enclosure scope) {}

    private final Places places;
    private final Lowering lowering;
    private final Map<Integer, Pending> pending = new LinkedHashMap<>();
    private final Set<Integer> resolving = new HashSet<>();

    Optionals(Places places, Lowering lowering) {
        this.places = places;
        this.lowering = lowering;
    }

    int lower(Statement.Maybe statement, int next, Enclosure scope) {
        if (!statement.body().isEmpty() && statement.body().get(0).isAction()) {
            throw refusal(statement.body().get(0).at(), "begins with an action", "Put a pattern first.");
        }
        int id = places.reserve();
        int body = lowering.block(statement.body(), next, scope);
        pending.put(
                id,
                new Pending(
                        StateOrigin.named(
                                "optional "
                                        + lowering.names()
                                                .of("line", statement.at())
                                                .name(),
                                statement.at()),
                        body,
                        places.all().size(),
                        next,
                        scope));
        return id;
    }

    void resolveAll() {
        List.copyOf(pending.keySet()).forEach(this::resolved);
    }

    private Place resolved(int id) {
        Pending optional = pending.get(id);
        if (optional != null) {
            if (!resolving.add(id)) {
                throw Rules.leftRecursion(optional.origin().at());
            }
            FirstSet first = FirstSet.of(this::resolved, optional.body(), p -> p > id && p < optional.end());
            if (first.escapes() || first.symbols().isEmpty()) {
                throw refusal(
                        optional.origin().at(),
                        "can match nothing",
                        "Begin it with a pattern that needs at least one byte, or drop the 'optional'.");
            }
            List<Edge> enter = List.of(new Edge(first.symbols(), optional.body()));

            places.set(
                    id,
                    new Place.Look(
                            enter,
                            optional.next(),
                            optional.next(),
                            true,
                            optional.scope().limit(),
                            optional.origin()));
            pending.remove(id);
        }
        return places.get(id);
    }

    private static GrammarException refusal(Location at, String fault, String remedy) {
        return new GrammarException(
                Problem.OPTIONAL, at, "an optional block is chosen by its first byte, but this one " + fault, remedy);
    }
}
