package dev.lockstep.compiler.internal.binding;

import dev.lockstep.compiler.internal.value.Struct;
import java.util.ArrayList;
import java.util.List;

/**
 * One bound interface, as it applies to an element.
 *
 * @param javaType its canonical name. One interface gives two shapes if it inherits two namespaces
 * @param mappings one for each field of the {@link #struct}
 * @param writeOrder indexes of the fields, in the order their elements and attributes are written
 * @param strict whether a child element that nothing binds is an error
 */
public record Shape(
        String javaType, List<Mapping> mappings, List<Integer> writeOrder, boolean strict, Automaton automaton) {
    /** Throws {@link Automaton.TooLarge}. */
    public static Shape of(String javaType, List<Mapping> mappings, List<Integer> writeOrder, boolean strict) {
        List<Automaton.Goal> goals = new ArrayList<>();
        for (int field = 0; field < mappings.size(); field++) {
            if (mappings.get(field).up() > 0) {
                continue;
            }
            List<Route> routes = mappings.get(field).routes();
            for (int source = 0; source < routes.size(); source++) {
                goals.add(new Automaton.Goal(field, source, routes.get(source)));
                if (strict) {
                    addTested(field, routes.get(source), goals);
                }
            }
            if (mappings.get(field).notation() instanceof Notation.SchemaTypes types) {
                addGoals(field, types, goals);
            }
        }
        return new Shape(javaType, mappings, writeOrder, strict, Automaton.of(goals));
    }

    private static void addGoals(int field, Notation.SchemaTypes types, List<Automaton.Goal> goals) {
        types.elements().forEach(route -> goals.add(new Automaton.Goal(field, Automaton.Goal.DEMAND, route)));
        for (int source = 0; source < types.aliases().size(); source++) {
            for (Route alias : types.aliases().get(source)) {
                goals.add(new Automaton.Goal(field, source, alias));
            }
        }
    }

    private static void addTested(int field, Route route, List<Automaton.Goal> goals) {
        for (int step = 0; step < route.steps().size(); step++) {
            for (Route.Child child : route.steps().get(step).children()) {
                List<Route.Step> steps = new ArrayList<>(route.steps().subList(0, step + 1));
                steps.addAll(child.steps());
                goals.add(new Automaton.Goal(
                        field, Automaton.Goal.TESTED, new Route(steps, new Route.Element(), route.text())));
            }
        }
    }

    /** The shape that begins at a goal of the automaton, or -1. */
    public int nestedAt(Automaton.Goal goal) {
        List<Integer> nested = mappings.get(goal.field()).field().structs();
        return nested.isEmpty() || goal.source() < 0 ? -1 : nested.get(goal.source());
    }

    public boolean isEntry() {
        return javaType.equals(Struct.ENTRY);
    }

    public Struct struct() {
        return new Struct(javaType, mappings.stream().map(Mapping::field).toList());
    }
}
