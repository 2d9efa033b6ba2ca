package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The subset construction, where a position is a route and the number of its steps that have been taken. */
final class RouteSubsets {
    private record Position(int goal, int taken) {}

    private final List<Automaton.Goal> goals;
    private final List<Set<Position>> subsets = new ArrayList<>();
    private final Map<Set<Position>, Integer> ids = new HashMap<>();
    private long size;

    RouteSubsets(List<Automaton.Goal> goals) {
        this.goals = goals;
    }

    List<Automaton.State> states() {
        subsets.add(IntStream.range(0, goals.size())
                .mapToObj(goal -> new Position(goal, 0))
                .collect(Collectors.toCollection(LinkedHashSet::new)));
        ids.put(subsets.get(0), 0);
        List<Automaton.State> states = new ArrayList<>();
        while (states.size() < subsets.size()) {
            states.add(state(subsets.get(states.size())));
        }
        return List.copyOf(states);
    }

    private Automaton.State state(Set<Position> subset) {
        List<Position> open =
                subset.stream().filter(position -> !isComplete(position)).toList();
        Stream<Name> names = open.stream()
                .map(this::nextStep)
                .flatMap(step -> step.anyDepth() ? Stream.of(step.name(), Name.ANY_ELEMENT) : Stream.of(step.name()))
                .map(name -> name.equals(Name.OTHER) ? Name.ANY_ELEMENT : name);
        Map<Boolean, List<Automaton.Goal>> reached = subset.stream()
                .filter(this::isComplete)
                .map(Position::goal)
                .sorted()
                .map(goals::get)
                .filter(goal -> goal.source() != Automaton.Goal.TESTED)
                .collect(Collectors.partitioningBy(goal -> goal.source() == Automaton.Goal.DEMAND));
        List<Automaton.Goal> met = List.copyOf(reached.getOrDefault(false, List.of()));
        return new Automaton.State(
                names.distinct()
                        .sorted(Comparator.comparingInt(Name::wildcards))
                        .map(name -> move(name, open))
                        .toList(),
                met,
                reached.getOrDefault(true, List.of()).stream()
                        .filter(demand -> met.stream().noneMatch(goal -> goal.field() == demand.field()))
                        .toList());
    }

    private Automaton.Move move(Name name, List<Position> open) {
        Map<Name, Set<String>> tested = new LinkedHashMap<>();
        List<Route.Step> steps = open.stream()
                .map(this::nextStep)
                .filter(step -> step.name().covers(name))
                .toList();
        List<Route.Condition> conditions =
                steps.stream().flatMap(step -> step.plainTests().stream()).toList();
        conditions.stream()
                .filter(Route.Condition::hasValue)
                .sorted(Comparator.comparingInt(
                        condition -> condition.type().map(Name::wildcards).orElse(0)))
                .forEach(condition -> tested.computeIfAbsent(condition.attribute(), unused -> new LinkedHashSet<>())
                        .add(condition.value()));
        List<Automaton.Probe> probes = new ArrayList<>();
        tested.forEach((attribute, values) -> probes.add(new Automaton.Probe(attribute, List.copyOf(values))));
        conditions.stream()
                .filter(condition -> !condition.hasValue())
                .map(Automaton.Probe::of)
                .distinct()
                .forEach(probes::add);
        List<Integer> targets = new ArrayList<>();
        addTargets(name, open, probes, List.of(), targets);
        List<Name> searched = steps.stream()
                .flatMap(step -> step.conditions().stream())
                .filter(condition -> condition.kind() == Route.Condition.Kind.WORD)
                .map(Route.Condition::attribute)
                .distinct()
                .toList();
        return new Automaton.Move(name, List.copyOf(probes), List.copyOf(targets), searched);
    }

    /** Tries each outcome of the remaining probes, given the conditions that hold so far. */
    private void addTargets(
            Name name,
            List<Position> open,
            List<Automaton.Probe> probes,
            List<Route.Condition> holding,
            List<Integer> targets) {
        if (probes.isEmpty()) {
            targets.add(target(name, open, holding));
            return;
        }
        List<Automaton.Probe> rest = probes.subList(1, probes.size());
        addTargets(name, open, rest, holding, targets);
        for (Route.Condition condition : probes.get(0).outcomes()) {
            addTargets(
                    name,
                    open,
                    rest,
                    Stream.concat(holding.stream(), Stream.of(condition)).toList(),
                    targets);
        }
    }

    private int target(Name name, List<Position> open, List<Route.Condition> holding) {
        if (++size + subsets.size() > Automaton.MAX_SIZE) {
            throw new Automaton.TooLarge();
        }
        Set<Position> next = new LinkedHashSet<>();
        for (Position position : open) {
            Route.Step step = nextStep(position);
            if (step.anyDepth()) {
                next.add(position);
            }
            if (step.name().equals(Name.OTHER)
                    ? isUnnamed(name, open)
                    : step.name().covers(name) && passes(holding, step)) {
                next.add(new Position(position.goal(), position.taken() + 1));
            }
        }
        return next.isEmpty()
                ? Automaton.NOWHERE
                : ids.computeIfAbsent(next, fresh -> {
                    subsets.add(fresh);
                    return subsets.size() - 1;
                });
    }

    private boolean isUnnamed(Name name, List<Position> open) {
        return open.stream()
                .filter(position -> goals.get(position.goal()).source() != Automaton.Goal.TESTED)
                .noneMatch(position -> nextStep(position).name().covers(name));
    }

    private static boolean passes(List<Route.Condition> holding, Route.Step step) {
        return step.plainTests().stream()
                .allMatch(test -> test.kind() == Route.Condition.Kind.ABSENT
                        ? holding.stream().noneMatch(held -> held.attribute().equals(test.attribute()))
                        : holding.stream().anyMatch(test::covers));
    }

    private boolean isComplete(Position position) {
        return position.taken() == goals.get(position.goal()).route().steps().size();
    }

    private Route.Step nextStep(Position position) {
        return goals.get(position.goal()).route().steps().get(position.taken());
    }
}
