package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Finds the interfaces that are nested in a binding, and numbers their shapes. */
final class NestingRules {
    /** The way to the element of a nested interface, and its shape. */
    record Child(Route route, int shape) {}

    /** An interface, and the scope inside it. */
    record Use(JavaClass type, Scope scope) {
        /** Uses have one shape if their names mean the same, whether or not their namespace was said. */
        Use shape() {
            return new Use(type, scope.stated());
        }
    }

    private final String packageName;
    private final Faults faults;
    private final List<Use> uses = new ArrayList<>();
    private final Set<Use> known = new HashSet<>();
    private final Map<Use, Integer> shapes = new HashMap<>();

    NestingRules(String packageName, Faults faults) {
        this.packageName = packageName;
        this.faults = faults;
    }

    static boolean canBind(JavaClass type) {
        return type.isRecord() || type.kind() == JavaClass.Kind.INTERFACE;
    }

    /** That of the outermost binding, where the generated class goes. */
    String packageName() {
        return packageName;
    }

    /** It grows as getters are checked. Shapes are numbered in the order of their first uses. */
    List<Use> uses() {
        return uses;
    }

    int shapeOf(JavaClass type, Scope around) {
        requireVisible(type.raw());
        if (!type.typeParameters().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the bound " + (type.isRecord() ? "record " : "interface ") + type.simpleName()
                            + " has type parameters",
                    type.isRecord()
                            ? "Remove them, and declare a record for each use."
                            : "Bind an interface that extends it and gives their arguments.");
        }
        Use use = new Use(type, inside(type, around));
        if (known.add(use)) {
            uses.add(use);
        }
        shapes.putIfAbsent(use.shape(), shapes.size());
        return shapeOf(use);
    }

    int shapeOf(Use use) {
        return Objects.requireNonNull(shapes.get(use.shape()));
    }

    /** An interface has the prefixes of those that it extends, but not their namespaces: those may be mix-ins. */
    Scope inside(JavaClass type, Scope around) {
        Scope scope = around;
        for (JavaClass ancestor : type.ancestors()) {
            scope = changed(scope, ancestor, scope::withPrefixesOf);
        }
        return changed(scope, type, scope::with);
    }

    private Scope changed(Scope scope, JavaClass type, Function<XmlBinding, Scope> change) {
        return faults.attempt(
                        type,
                        () -> type.annotation(XmlBinding.class).map(change).orElse(scope))
                .orElse(scope);
    }

    Child nested(JavaClass type, Route route, Scope scope) {
        if (route.steps().isEmpty() || !(route.target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    type.simpleName() + " is bound to a child element, and '" + route.text() + "' is not one",
                    "End the path at an element. To share getters, extend the interface; to make it from text, use @Convert.");
        }
        return new Child(route, shapeOf(type, scope.below(route.steps())));
    }

    /** The getter's path leads to the parent of the alternatives, or ends in a {@code *} that stands for them. */
    List<Child> choice(JavaClass sealed, Optional<Route> path, Scope scope) {
        if (path.isPresent() && !(path.get().target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    sealed.simpleName() + " is a choice among elements, and '"
                            + path.get().text() + "' is not one",
                    "Give the path to their parent, or none for the children of this element. For a choice among texts, use an enum.");
        }
        Map<JavaClass, Child> sources = new LinkedHashMap<>();
        addAlternatives(sealed, path, scope, sources);
        return List.copyOf(sources.values());
    }

    private void addAlternatives(JavaClass sealed, Optional<Route> path, Scope around, Map<JavaClass, Child> sources) {
        Scope scope = inside(sealed, around);
        List<JavaClass> subtypes = sealed.permitted().stream()
                .sorted(Comparator.comparing(JavaClass::name))
                .toList();
        for (JavaClass subtype : subtypes) {

            if (subtype.kind() == JavaClass.Kind.INTERFACE && subtype.isSealed()) {
                addAlternatives(subtype, path, scope, sources);
            } else if (!canBind(subtype)) {
                throw new FaultException(
                        Fault.Tag.TYPE,
                        subtype.simpleName() + ", a subtype of " + sealed.simpleName()
                                + ", is neither a record nor an interface",
                        "Make it a record, or a non-sealed interface of getters. To make it from text, use @Convert.");
            } else if (!sources.containsKey(subtype)) {
                Scope inParent = scope.below(path.map(Route::steps).orElse(List.of()));
                Route own = elementOf(subtype, inside(subtype, inParent));
                Child source =
                        nested(subtype, path.map(parent -> join(parent, own)).orElse(own), scope);
                sources.forEach((other, taken) -> requireDistinct(other, taken.route(), subtype, source.route()));
                sources.put(subtype, source);
            }
        }
    }

    private Route elementOf(JavaClass subtype, Scope scope) {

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
                    List.of(new Route.Step(false, last.name(), last.conditions())),
                    new Route.Element(),
                    last.name().local());
        }
        return path.isEmpty() ? child(decapitalised(subtype.simpleName()), scope) : PathParser.fromElement(path, scope);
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
            first = new Route.Step(
                    any.anyDepth() || first.anyDepth(),
                    first.name(),
                    Stream.concat(any.conditions().stream(), first.conditions().stream())
                            .distinct()
                            .toList());
            text = parent.text().replaceFirst("\\*\\s*$", Matcher.quoteReplacement(own.text()));
        }
        steps.add(first);
        steps.addAll(own.steps().subList(1, own.steps().size()));
        return new Route(List.copyOf(steps), own.target(), text);
    }

    private static void requireDistinct(JavaClass one, Route route, JavaClass other, Route otherRoute) {
        if (Steps.overlap(route.steps(), otherRoute.steps())) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "one element could be both " + one.simpleName() + " ('" + route.text() + "') and "
                            + other.simpleName() + " ('" + otherRoute.text() + "')",
                    "With @At on the subtypes, give them different names, or different values of one attribute.");
        }
    }

    /** The child element that has a Java name. */
    static Route child(String name, Scope scope) {
        if (!XmlNames.isName(name)) {
            throw new FaultException(
                    Fault.Tag.PATH, "no XML element can be called '" + name + "'", "Name the element with @At.");
        }
        return PathParser.fromElement(name, scope);
    }

    private static String decapitalised(String name) {
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toLowerCase(Locale.ROOT) + name.substring(second);
    }

    void requireVisible(JavaType type) {
        if (type.declaration().isPresent() && !type.isVisibleFrom(packageName)) {
            throw new FaultException(
                    Fault.Tag.INTERFACE,
                    "the binding's class cannot see " + type.name(),
                    "That class is in the package of the outermost interface. Make the type, and any around it, visible from there.");
        }
    }
}
