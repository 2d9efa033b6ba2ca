package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.annotations.XsiType;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Finds the element, the {@code xsi:type} or the run of text that stands for each alternative of a sealed interface. */
final class ChoiceRules {
    record Choice(List<NestingRules.Child> children, Notation notation) {}

    /** Each route selects the alternative, and the first is written. */
    private record Alternative(List<Route> routes, int shape) {}

    private final NestingRules nesting;
    private final Map<JavaClass, Alternative> alternatives = new LinkedHashMap<>();
    private final List<Route> typedElements = new ArrayList<>();

    /** The path of the records, if the alternatives are their kinds. */
    private final Optional<Route> records;

    private ChoiceRules(NestingRules nesting, Optional<Route> records) {
        this.records = records;
        this.nesting = nesting;
    }

    /**
     * The getter's path leads to the parent of the alternatives, or ends in a {@code *} that stands for them. For a choice
     * by {@code xsi:type}, it leads to the element itself.
     *
     * @param named the path of a getter that has none
     */
    static Choice check(
            NestingRules nesting, JavaClass sealed, Optional<Route> path, Supplier<Route> named, Scope scope) {
        if (path.isPresent() && !(path.get().target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    sealed.simpleName() + " is a choice among elements, and '"
                            + path.get().text() + "' is not one",
                    "Give the path to their parent, or none for the children of this element. For a choice among texts, use an enum.");
        }
        return new ChoiceRules(nesting, Optional.empty()).choice(sealed, path, named, scope);
    }

    /** The same for records. It must come first, so that each kind has the shape of its own number. */
    static Choice kinds(NestingRules nesting, JavaClass sealed, Route path) {
        nesting.requireVisible(sealed.raw());
        return new ChoiceRules(nesting, Optional.of(path))
                .choice(sealed, Optional.of(path), () -> path, Scope.OUTERMOST);
    }

    private Choice choice(JavaClass sealed, Optional<Route> path, Supplier<Route> named, Scope scope) {
        if (isByType(sealed)) {
            addElement(sealed, path.orElseGet(named), scope);
        } else {
            addByName(sealed, path, scope);
        }
        List<NestingRules.Child> children = alternatives.values().stream()
                .map(each -> new NestingRules.Child(each.routes().get(0), each.shape()))
                .toList();
        List<List<Route>> aliases = alternatives.values().stream()
                .map(each -> each.routes().stream().skip(1).toList())
                .toList();
        return new Choice(
                children,
                typedElements.isEmpty()
                        ? Notation.Fixed.XML_SCHEMA
                        : new Notation.SchemaTypes(List.copyOf(typedElements), aliases));
    }

    /** A sealed subtype that names an element is a choice within a choice among names. */
    private static boolean isByType(JavaClass sealed) {
        List<JavaClass> subtypes = sealed.permitted();
        return subtypes.stream().anyMatch(subtype -> subtype.has(XsiType.class))
                || subtypes.stream()
                        .allMatch(subtype -> subtype.isSealed() && !subtype.has(At.class) && isByType(subtype));
    }

    private void addByName(JavaClass sealed, Optional<Route> path, Scope around) {
        Scope scope = nesting.inside(sealed, around);
        for (JavaClass subtype : subtypesOf(sealed)) {
            if (subtype.isSealed() && !isByType(subtype)) {
                addByName(subtype, path, scope);
            } else if (KindRules.isOpening(subtype) && !subtype.isSealed() && !alternatives.containsKey(subtype)) {
                Route tag = KindRules.opening(subtype, records);
                put(subtype, new Alternative(List.of(tag), nesting.shapeOf(subtype, scope.below(tag.steps()))));
            } else if (!alternatives.containsKey(subtype)) {
                Scope inParent = scope.below(path.map(Route::steps).orElse(List.of()));
                Route own = elementOf(subtype, nesting.inside(subtype, inParent));
                Route route = path.map(parent -> join(parent, own)).orElse(own);
                records.ifPresent(unused -> OtherRules.requireNamed(route));
                if (subtype.isSealed()) {
                    addElement(subtype, route, scope);
                } else if (own.steps().isEmpty() && own.target() instanceof Route.Text && records.isEmpty()) {
                    addText(subtype, path.orElse(own), scope);
                } else {
                    add(subtype, List.of(route), scope);
                }
            }
        }
    }

    private void addText(JavaClass subtype, Route path, Scope scope) {
        List<Route.Step> steps = path.steps();
        if (!steps.isEmpty() && path.last().name().equals(Name.ANY_ELEMENT)) {
            if (!path.last().isSameAs(new Route.Step(false, Name.ANY_ELEMENT, List.of()))) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        "'" + path.text() + "' does not say whose text " + subtype.simpleName() + " is",
                        "Give the path to the parent of the alternatives.");
            }
            steps = steps.subList(0, steps.size() - 1);
        }
        Route route = new Route(steps, new Route.Text(), "text()");
        put(subtype, new Alternative(List.of(route), nesting.shapeOf(subtype, scope.below(steps))));
    }

    /** The element's type chooses among the subtypes. */
    private void addElement(JavaClass sealed, Route element, Scope scope) {
        if (element.steps().isEmpty() || !(element.target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    sealed.simpleName() + " is chosen by the xsi:type of a child element, and '" + element.text()
                            + "' is not one",
                    "End the path at the element that has the type.");
        } else if (element.last().conditions().stream()
                .anyMatch(condition -> condition.attribute().equals(Route.Condition.XSI_TYPE))) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "'" + element.text() + "' tests xsi:type, by which " + sealed.simpleName() + " is chosen",
                    "Remove the test, or return the one alternative.");
        }
        typedElements.add(element);
        addByType(sealed, element, scope);
    }

    private void addByType(JavaClass sealed, Route element, Scope around) {
        Scope scope = nesting.inside(sealed, around);
        for (JavaClass subtype : subtypesOf(sealed)) {
            List<String> types = subtype.annotation(XsiType.class).stream()
                    .flatMap(annotation -> Arrays.stream(annotation.value()))
                    .toList();
            if (subtype.has(At.class)) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        subtype.simpleName() + " has an @At, but " + sealed.simpleName() + " is chosen by xsi:type",
                        "Name the element on the getter, and leave only @XsiType on the alternatives.");
            } else if (subtype.isSealed()) {
                addByType(subtype, element, scope);
            } else if (types.isEmpty()) {
                throw new FaultException(
                        Fault.Tag.TYPE,
                        subtype.simpleName() + " has no @XsiType, but " + sealed.simpleName()
                                + " is chosen by xsi:type",
                        "Give it one. @XsiType(\"\") stands for an element without the attribute.");
            } else if (!alternatives.containsKey(subtype)) {
                Scope inside = nesting.inside(subtype, scope.below(element.steps()));
                add(
                        subtype,
                        types.stream()
                                .map(type -> element.where(test(type, inside)))
                                .distinct()
                                .toList(),
                        scope);
            } else {
                requireSameElement(subtype, element);
            }
        }
    }

    private void requireSameElement(JavaClass subtype, Route element) {
        Route known = Objects.requireNonNull(alternatives.get(subtype)).routes().get(0);
        if (!known.text().equals(element.text())) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    subtype.simpleName() + " stands for both '" + known.text() + "' and '" + element.text() + "'",
                    "Give each element alternatives of its own.");
        }
    }

    private static Route.Condition test(String type, Scope scope) {
        return type.isEmpty()
                ? Route.Condition.ofPresence(Route.Condition.XSI_TYPE, false)
                : Route.Condition.ofType(PathParser.typeName(type, scope));
    }

    private static List<JavaClass> subtypesOf(JavaClass sealed) {
        List<JavaClass> subtypes = sealed.permitted().stream()
                .sorted(Comparator.comparing(JavaClass::name))
                .toList();
        for (JavaClass subtype : subtypes) {
            if (!NestingRules.canBind(subtype)) {
                throw new FaultException(
                        Fault.Tag.TYPE,
                        subtype.simpleName() + ", a subtype of " + sealed.simpleName()
                                + ", is neither a record nor an interface",
                        "Make it a record, or a non-sealed interface of getters. To make it from text, use @Convert.");
            }
        }
        return subtypes;
    }

    private void add(JavaClass subtype, List<Route> routes, Scope scope) {
        put(
                subtype,
                new Alternative(
                        routes, nesting.nested(subtype, routes.get(0), scope).shape()));
    }

    private void put(JavaClass subtype, Alternative alternative) {
        for (Route route : alternative.routes()) {
            alternatives.forEach(
                    (other, taken) -> taken.routes().forEach(rival -> requireDistinct(other, rival, subtype, route)));
        }
        alternatives.put(subtype, alternative);
    }

    private static Route elementOf(JavaClass subtype, Scope scope) {
        Optional<At> at = subtype.annotation(At.class);
        String path =
                subtype.annotation(XmlBinding.class).map(XmlBinding::value).orElse("");
        if (at.isPresent()) {
            return PathParser.fromElement(at.get().value(), scope);
        } else if (PathParser.isAbsolute(path)) {
            Route.Step last = PathParser.fromDocument(path, scope).last();
            if (last.name().namespace().isEmpty()) {
                scope.requireNamespaceOf(last.name().local());
            }
            return new Route(
                    List.of(new Route.Step(false, last.name(), last.tests())),
                    new Route.Element(),
                    last.name().local());
        }
        return path.isEmpty()
                ? NestingRules.child(decapitalised(subtype.simpleName()), scope)
                : PathParser.fromElement(path, scope);
    }

    private static Route join(Route parent, Route own) {
        if (parent.steps().isEmpty() || own.steps().isEmpty()) {
            return own;
        }
        List<Route.Step> steps = new ArrayList<>(parent.steps());
        Route.Step first = own.steps().get(0);
        String text = parent.text() + "/" + own.text();
        if (parent.last().name().equals(Name.ANY_ELEMENT)) {
            Route.Step any = steps.remove(steps.size() - 1);
            if (any.position().isPresent()) {
                throw new FaultException(
                        Fault.Tag.PATH,
                        "the * in '" + parent.text() + "' stands for the alternatives, and cannot have a position",
                        "Give the position to each alternative, or bind a List.");
            }
            first = new Route.Step(
                    any.anyDepth() || first.anyDepth(),
                    first.name(),
                    Stream.concat(any.tests().stream(), first.tests().stream())
                            .distinct()
                            .toList());
            text = parent.text().replaceFirst("\\*\\s*$", Matcher.quoteReplacement(own.text()));
        }
        steps.add(first);
        steps.addAll(own.steps().subList(1, own.steps().size()));
        return new Route(List.copyOf(steps), own.target(), text);
    }

    private static void requireDistinct(JavaClass one, Route route, JavaClass other, Route otherRoute) {
        if (route.target().equals(otherRoute.target()) && Steps.overlap(route.steps(), otherRoute.steps())) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "one element could be both " + one.simpleName() + " ('" + route.text() + "') and "
                            + other.simpleName() + " ('" + otherRoute.text() + "')",
                    other.has(XsiType.class)
                            ? "Give each a type of its own in @XsiType."
                            : "With @At on the subtypes, give them different names, or different values of one attribute.");
        }
    }

    private static String decapitalised(String name) {
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toLowerCase(Locale.ROOT) + name.substring(second);
    }
}
