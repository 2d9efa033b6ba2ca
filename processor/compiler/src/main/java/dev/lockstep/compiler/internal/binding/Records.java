package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the records of a document are.
 *
 * @param text the path as the user wrote it, for messages
 * @param kinds from the document to each kind of record. Only a sealed interface has several
 * @param finder runs from the document. The field of each goal is a kind, or {@link #STRAY}
 */
public record Records(String text, List<Route> kinds, Automaton finder) {
    /** In place of a kind: an element that must be a record, by its place or its name, and is of no kind. */
    public static final int STRAY = -1;

    /** Of one kind. Throws {@link Automaton.TooLarge}. */
    public static Records of(Route path) {
        return of(path.text(), List.of(path), List.of());
    }

    /**
     * Throws {@link Automaton.TooLarge}.
     *
     * @param others any more routes to the kinds, and then those to strays
     */
    public static Records of(String text, List<Route> kinds, List<Automaton.Goal> others) {
        List<Automaton.Goal> goals = new ArrayList<>();
        kinds.forEach(route -> goals.add(new Automaton.Goal(goals.size(), 0, route)));
        goals.addAll(others);
        return new Records(text, kinds, Automaton.of(goals));
    }

    /** The finder for one element at a reader's cursor, of whose place nothing is known. */
    public Automaton atCursor() {
        List<Automaton.Goal> goals = new ArrayList<>();
        finder.states().stream()
                .flatMap(state -> state.goals().stream())
                .filter(goal -> goal.field() != STRAY)
                .map(goal -> new Automaton.Goal(goal.field(), 0, lastStepOf(goal.route())))
                .distinct()
                .forEach(goals::add);
        // Kinds that only their parents tell apart cannot be told apart here.
        goals.removeAll(goals.stream()
                .filter(one -> goals.stream()
                        .anyMatch(other -> other.field() != one.field()
                                && other.route().last().isSameAs(one.route().last())))
                .toList());
        Route.Step any = new Route.Step(false, Name.ANY_ELEMENT, List.of());
        goals.add(new Automaton.Goal(STRAY, 0, new Route(List.of(any), new Route.Element(), text)));
        return Automaton.of(goals);
    }

    private static Route lastStepOf(Route route) {
        List<Route.Test> tests = route.last().tests().stream()
                .filter(test -> !(test instanceof Route.Position))
                .toList();
        return new Route(List.of(new Route.Step(false, route.last().name(), tests)), route.target(), route.text());
    }

    /** What an element in a state of the finder is, if anything. */
    public static Optional<Automaton.Goal> goalAt(Automaton.State state) {
        return state.goals().stream()
                .filter(goal -> goal.field() != STRAY || state.moves().isEmpty())
                .findFirst();
    }

    /** Whether a kind is only the start tag of the element around the others. */
    public boolean isOpening(int kind) {
        return kinds.get(kind).target() instanceof Route.StartTag;
    }

    /** The elements around the records that no record stands for. Only for a binding that can be written. */
    public List<Route.Step> enclosing() {
        List<Route.Step> steps = kinds.get(0).steps();
        return kinds.stream().anyMatch(kind -> kind.steps().size() == 1)
                ? List.of()
                : steps.subList(0, steps.size() - 1);
    }
}
