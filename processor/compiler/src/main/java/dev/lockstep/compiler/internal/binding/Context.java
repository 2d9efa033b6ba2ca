package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one shape takes from one of its ancestors. A reader fills it as it does any shape, in each element that may turn out to
 * be that ancestor, and lends the values to the shape's elements inside.
 *
 * @param fields of the shape that borrows, one for each of the values
 * @param anchors the states of those elements
 */
public record Context(int shape, int up, List<Integer> fields, Shape values, List<Anchor> anchors) {
    /** In place of a shape, for the automaton that finds the records. */
    public static final int FINDER = -1;

    public record Anchor(int shape, int state) {}

    /** Those of a binding. Throws {@link Automaton.TooLarge}. */
    public static List<Context> of(Records records, List<Shape> shapes) {
        List<Context> contexts = new ArrayList<>();
        for (int shape = 0; shape < shapes.size(); shape++) {
            List<Mapping> mappings = shapes.get(shape).mappings();
            Map<Integer, List<Integer>> byLevel = IntStream.range(0, mappings.size())
                    .boxed()
                    .filter(field -> mappings.get(field).up() > 0)
                    .collect(Collectors.groupingBy(
                            field -> mappings.get(field).up(), TreeMap::new, Collectors.toList()));
            for (Map.Entry<Integer, List<Integer>> level : byLevel.entrySet()) {
                List<Mapping> borrowed = level.getValue().stream()
                        .map(field -> mappings.get(field).above(0))
                        .toList();
                contexts.add(new Context(
                        shape,
                        level.getKey(),
                        level.getValue(),
                        Shape.of(shapes.get(shape).javaType(), borrowed, List.of(), false),
                        new Climb(records, shapes).anchors(shape, level.getKey())));
            }
        }
        return contexts;
    }

    /** The most levels below the ancestor at which a value begins. */
    public int reach() {
        return values.mappings().stream()
                .flatMap(mapping -> mapping.routes().stream())
                .mapToInt(route -> route.steps().size())
                .max()
                .orElse(0);
    }

    /** The values as a shape for the ancestor's parent, whose first move takes any child. It must have no tracks. */
    public Shape fromParent(String javaType) {
        List<Automaton.State> states = new ArrayList<>();
        Automaton.Move any = new Automaton.Move(Name.ANY_ELEMENT, List.of(), List.of(1), List.of());
        states.add(new Automaton.State(List.of(any), List.of(), List.of()));
        for (Automaton.State state : values.automaton().states()) {
            states.add(new Automaton.State(
                    state.moves().stream().map(Context::shifted).toList(), state.goals(), state.unmatched()));
        }
        return new Shape(javaType, values.mappings(), List.of(), false, new Automaton(states, List.of()));
    }

    private static Automaton.Move shifted(Automaton.Move move) {
        List<Integer> targets = move.targets().stream()
                .map(target -> target == Automaton.NOWHERE ? target : target + 1)
                .toList();
        return new Automaton.Move(move.name(), move.probes(), targets, move.searched());
    }

    /** The depths at which the ancestor can lie, the root's being 1. No path to the shape may have {@code //} or a cycle. */
    public SortedSet<Integer> depths(Records records, List<Shape> shapes) {
        SortedSet<Integer> depths = new TreeSet<>();
        depthsOf(shape, records, shapes, new HashMap<>()).forEach(depth -> depths.add(depth - up));
        return depths.tailSet(1);
    }

    private static Set<Integer> depthsOf(
            int shape, Records records, List<Shape> shapes, Map<Integer, Set<Integer>> known) {
        Set<Integer> depths = known.get(shape);
        if (depths == null) {
            depths = new HashSet<>();
            for (Way way : Way.into(shape, records, shapes)) {
                for (int from : way.owner() == FINDER ? Set.of(0) : depthsOf(way.owner(), records, shapes, known)) {
                    depths.add(from + way.route().steps().size());
                }
            }
            known.put(shape, depths);
        }
        return depths;
    }

    /** A route down to the element of a shape, from that of another or from the document. */
    public record Way(int owner, Route route) {
        public static List<Way> into(int shape, Records records, List<Shape> shapes) {
            List<Way> ways = new ArrayList<>();
            if (shape < records.kinds().size()) {
                ways.add(new Way(FINDER, records.kinds().get(shape)));
            }
            for (int owner = 0; owner < shapes.size(); owner++) {
                for (Mapping mapping : shapes.get(owner).mappings()) {
                    List<Integer> nested = mapping.field().structs();
                    for (int source = 0; source < nested.size(); source++) {
                        if (nested.get(source) == shape && mapping.up() == 0) {
                            ways.add(new Way(owner, mapping.routes().get(source)));
                        }
                    }
                }
            }
            return ways;
        }
    }

    /** Follows the automata backwards, from a shape through those that hold it. */
    private static final class Climb {
        private final Records records;
        private final List<Shape> shapes;
        private final Set<List<Integer>> tried = new HashSet<>();
        private final Set<Anchor> found = new HashSet<>();

        Climb(Records records, List<Shape> shapes) {
            this.records = records;
            this.shapes = shapes;
        }

        List<Anchor> anchors(int shape, int up) {
            from(shape, up);
            return found.stream()
                    .sorted(Comparator.comparingInt(Anchor::shape).thenComparingInt(Anchor::state))
                    .toList();
        }

        private void from(int shape, int up) {
            if (!tried.add(List.of(shape, up))) {
                return;
            }
            within(FINDER, records.finder(), goal -> goal.field() == shape, up);
            for (int owner = 0; owner < shapes.size(); owner++) {
                Shape holder = shapes.get(owner);
                within(owner, holder.automaton(), goal -> holder.nestedAt(goal) == shape, up);
            }
        }

        private void within(int owner, Automaton automaton, Predicate<Automaton.Goal> begins, int up) {
            Set<Integer> states =
                    where(automaton, state -> state.goals().stream().anyMatch(begins));
            for (int left = up; left > 0 && !states.isEmpty(); left--) {
                if (owner != FINDER && states.contains(0)) {
                    from(owner, left);
                }
                states = parents(automaton, states);
            }
            // The finder's first state is the document's, and an element's only if a // leads back to it.
            if (owner == FINDER && parents(automaton, Set.of(0)).isEmpty()) {
                states.remove(0);
            }
            states.forEach(state -> found.add(new Anchor(owner, state)));
        }

        private static Set<Integer> parents(Automaton automaton, Set<Integer> children) {
            return where(
                    automaton,
                    state -> state.moves().stream()
                            .flatMap(move -> move.targets().stream())
                            .anyMatch(children::contains));
        }

        private static Set<Integer> where(Automaton automaton, Predicate<Automaton.State> test) {
            return IntStream.range(0, automaton.states().size())
                    .filter(state -> test.test(automaton.states().get(state)))
                    .boxed()
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }
}
