package dev.lockstep.compiler.internal.binding;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All the routes from one element, as a deterministic automaton over start tags. State 0 is that element. A reader keeps one
 * state for each open element, and looks no further into an element that has none.
 *
 * <p>Tests on words, positions and children are left out: words would multiply the states, and the others are no matter
 * of one tag. A route that has any is also a <em>track</em>, which a reader follows step by step. Its goal counts only
 * at an element where the track arrives too.
 *
 * @param tracks these include all the routes of a field that {@link #waits}
 */
public record Automaton(List<State> states, List<Goal> tracks) {
    /** Where no route leads. */
    public static final int NOWHERE = -1;

    /** The most states and targets together. */
    public static final int MAX_SIZE = 10_000;

    /** A field and one of its routes, both by index. */
    public record Goal(int field, int source, Route route) {
        /** In place of a source: some other goal of the field must be reached wherever this one is. */
        static final int DEMAND = -1;

        /** In place of a source: nothing is bound there, but a strict binding expects the element. */
        static final int TESTED = -2;

        public boolean testsChildren() {
            return route.steps().stream().anyMatch(step -> !step.children().isEmpty());
        }
    }

    /**
     * The state of one element.
     *
     * @param moves for a child, the first whose name covers the child's applies
     * @param goals the routes whose steps end at this element
     * @param unmatched of the fields that choose by {@code xsi:type}, and have no alternative for this element
     */
    public record State(List<Move> moves, List<Goal> goals, List<Goal> unmatched) {}

    /**
     * The states of the children of one name.
     *
     * <p>Each probe gives a digit: 0 if the attribute is absent or has none of the values, and otherwise the value's place,
     * from 1. The digits, the first probe's the most significant, make the index of the target.
     *
     * @param searched the attributes in which tracks look for words
     */
    public record Move(Name name, List<Probe> probes, List<Integer> targets, List<Name> searched) {}

    /** Of several values that an element passes, the first counts. A probe without values gives 1 for any. */
    public record Probe(Name attribute, List<String> values) {
        /** One that gives a digit if the attribute has the condition's value, or is there if it needs no whole value. */
        public static Probe of(Route.Condition condition) {
            return new Probe(
                    condition.attribute(),
                    condition.kind() == Route.Condition.Kind.EQUALS ? List.of(condition.value()) : List.of());
        }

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
        Set<Integer> waiting =
                goals.stream().filter(Goal::testsChildren).map(Goal::field).collect(Collectors.toSet());
        List<Goal> tracks = goals.stream()
                .filter(goal -> goal.source() != Goal.TESTED)
                .filter(goal -> waiting.contains(goal.field())
                        || !goal.route().steps().stream().allMatch(Route.Step::isPlain))
                .toList();
        return new Automaton(new RouteSubsets(goals).states(), tracks);
    }

    public OptionalInt trackOf(Goal goal) {
        int track = tracks.indexOf(goal);
        return track < 0 ? OptionalInt.empty() : OptionalInt.of(track);
    }

    /** Whether a field's items must be held until a test on children is decided. */
    public boolean waits(int field) {
        return tracks.stream().anyMatch(track -> track.field() == field && track.testsChildren());
    }
}
