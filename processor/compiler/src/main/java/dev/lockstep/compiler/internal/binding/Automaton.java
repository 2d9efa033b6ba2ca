package dev.lockstep.compiler.internal.binding;

import java.util.List;

/**
 * All the routes from one element, as a deterministic automaton over start tags. State 0 is that element. A reader keeps one
 * state for each open element, and looks no further into an element that has none.
 */
public record Automaton(List<State> states) {
    /** Where no route leads. */
    public static final int NOWHERE = -1;

    /** The most states and targets together. */
    public static final int MAX_SIZE = 10_000;

    /** A field and one of its routes, both by index. */
    public record Goal(int field, int source, Route route) {
        /** In place of a source: some other goal of the field must be reached wherever this one is. */
        static final int DEMAND = -1;
    }

    /**
     * The state of one element.
     *
     * @param moves for a child, the first whose name covers the child's applies
     * @param goals the routes whose steps end at this element
     * @param unmatched the fields that choose by {@code xsi:type}, and have no alternative for this element
     */
    public record State(List<Move> moves, List<Goal> goals, List<Integer> unmatched) {}

    /**
     * The states of the children of one name.
     *
     * <p>Each probe gives a digit: 0 if the attribute is absent or has none of the values, and otherwise the value's place,
     * from 1. The digits, the first probe's the most significant, make the index of the target.
     */
    public record Move(Name name, List<Probe> probes, List<Integer> targets) {}

    /** Of several values that an element passes, the first counts. A probe without values gives 1 for any. */
    public record Probe(Name attribute, List<String> values) {
        /** What holds for each digit but 0. */
        public List<Route.Condition> outcomes() {
            return values.isEmpty()
                    ? List.of(Route.Condition.ofPresence(attribute, true))
                    : values.stream()
                            .map(value -> new Route.Condition(attribute, value))
                            .toList();
        }

        /** The names that the values stand for if the attribute is {@code xsi:type}, and otherwise none. */
        public List<Name> types() {
            return outcomes().stream()
                    .flatMap(outcome -> outcome.type().stream())
                    .toList();
        }
    }

    /** Conditions on many different attributes of one element, or many {@code //}, multiply. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super("these paths need an automaton of more than " + MAX_SIZE + " entries", null, false, false);
        }
    }

    public static Automaton of(List<Goal> goals) {
        return new RouteSubsets(goals).automaton();
    }
}
