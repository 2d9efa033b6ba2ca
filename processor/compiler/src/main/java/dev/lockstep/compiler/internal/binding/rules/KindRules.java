package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The rules for records of several kinds, which are the alternatives of a sealed interface. */
final class KindRules {
    private static final Route.Step ANY_CHILD = new Route.Step(false, Name.ANY_ELEMENT, List.of());

    private KindRules() {}

    /** Throws {@link Automaton.TooLarge}. */
    static Records records(Route path, ChoiceRules.Choice choice, boolean strict) {
        List<Automaton.Goal> others = new ArrayList<>();
        List<Route> strays = new ArrayList<>();
        if (choice.notation() instanceof Notation.SchemaTypes types) {
            for (int kind = 0; kind < types.aliases().size(); kind++) {
                for (Route alias : types.aliases().get(kind)) {
                    others.add(new Automaton.Goal(kind, 0, alias));
                }
            }
            strays.addAll(types.elements());
        }
        if (strict && !strays.contains(path)) {
            List<Route.Step> steps = new ArrayList<>(path.steps());
            if (!endsInAny(path)) {
                steps.add(ANY_CHILD);
            }
            strays.add(new Route(steps, new Route.Element(), path.text()));
        }
        strays.forEach(route -> others.add(new Automaton.Goal(Records.STRAY, 0, route)));
        choice.children().forEach(kind -> requireOwnChildren(kind.route()));
        Records records = Records.of(
                path.text(),
                choice.children().stream().map(NestingRules.Child::route).toList(),
                others);
        records.finder().states().forEach(KindRules::requireOneKind);
        return records;
    }

    /** A kind's own steps may follow those of the records, where a test on children was the last. */
    private static void requireOwnChildren(Route kind) {
        int own = kind.target() instanceof Route.StartTag ? 0 : 1;
        if (kind.steps().stream()
                .limit(kind.steps().size() - own)
                .anyMatch(step -> !step.children().isEmpty())) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "'" + kind.text() + "' tests a child that might come after the records",
                    "Test only the children of a record's own element.");
        }
    }

    private static void requireOneKind(Automaton.State state) {
        Map<Integer, String> byKind = new TreeMap<>();
        state.goals().forEach(goal -> byKind.put(goal.field(), goal.route().text()));
        byKind.remove(Records.STRAY);
        List<String> paths = List.copyOf(byKind.values());
        if (paths.size() > 1) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "one element could be a record of two kinds, at '" + paths.get(0) + "' and at '" + paths.get(1)
                            + "'",
                    paths.stream().anyMatch(path -> path.contains("//"))
                            ? "With @At on the subtypes, give them different names, or leave out the //."
                            : "A kind is chosen at its start tag. Give them different names, or different values of one attribute.");
        }
    }

    /** Whether an alternative stands for the start tag of the element around the others. */
    static boolean isOpening(JavaClass alternative) {
        return alternative
                .annotation(At.class)
                .filter(at -> at.value().strip().equals(".."))
                .isPresent();
    }

    /** The route to that start tag, given the path of the records. A getter's choice has none. */
    static Route opening(JavaClass alternative, Optional<Route> records) {
        Route path = records.orElseThrow(() -> new FaultException(
                Fault.Tag.PATH,
                alternative.simpleName() + " is at '..', and only a kind of record can stand for a start tag",
                "Name its element in @At, or bind those attributes with getters of the outer interface."));
        List<Route.Step> steps = path.steps().subList(0, path.steps().size() - (endsInAny(path) ? 1 : 0));
        if (steps.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    alternative.simpleName() + " is at '..', and '" + path.text()
                            + "' names no element around the records",
                    "Name that element in the path, as in \"/stream/*\".");
        }
        return new Route(steps, new Route.StartTag(), path.text().replaceFirst("/+\\s*\\*\\s*$", ""));
    }

    /** Checks the getters of an alternative that stands for a start tag. */
    static void checkOpenings(Records records, List<Shape> shapes, List<ValueModel.JavaStruct> types, Faults faults) {
        for (int kind = 0; kind < records.kinds().size(); kind++) {
            List<Mapping> mappings = records.isOpening(kind) ? shapes.get(kind).mappings() : List.of();
            for (int field = 0; field < mappings.size(); field++) {
                Mapping mapping = mappings.get(field);
                faults.attempt(types.get(kind).getters().get(field).method(), () -> inStartTag(mapping));
            }
        }
    }

    private static Mapping inStartTag(Mapping mapping) {
        Route route = mapping.route();
        if (!route.steps().isEmpty() || !(route.target() instanceof Route.Attribute)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "a record at '..' is reported at its start tag, where '" + route.text() + "' has not come yet",
                    "Bind only attributes, as in @At(\"@id\"). Give a child element an alternative of its own.");
        }
        return mapping;
    }

    /** Why records of these kinds cannot be written so that they read back in their order, if they cannot. */
    static Optional<String> obstacle(List<Route> kinds) {
        List<Route> elements = kinds.stream()
                .filter(kind -> !(kind.target() instanceof Route.StartTag))
                .toList();
        if (!elements.stream().allMatch(kind -> WriteRules.areSiblings(kind, elements.get(0)))) {
            return Optional.of("the kinds of record have different parents");
        } else if (elements.size() < kinds.size()
                && (elements.isEmpty() || elements.get(0).steps().size() != 2)) {
            return Optional.of("the record at '..' is not the root element, with the others as its children");
        }
        return Optional.empty();
    }

    private static boolean endsInAny(Route path) {
        return path.last().name().equals(Name.ANY_ELEMENT);
    }
}
