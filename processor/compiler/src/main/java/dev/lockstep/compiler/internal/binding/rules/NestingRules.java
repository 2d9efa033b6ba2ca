package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.declaration.Interface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Finds the interfaces that are nested in a binding, and numbers their shapes. */
final class NestingRules<E> {
    /** An interface, and the scope inside it. */
    record Use<E>(E type, Scope scope) {
        /** Uses have one shape if their names mean the same, whether or not their namespace was said. */
        Use<E> shape() {
            return new Use<>(type, scope.stated());
        }
    }

    private final Mirror<E> mirror;
    private final Consumer<Mistake<E>> listener;
    private final List<Use<E>> uses = new ArrayList<>();
    private final List<Use<E>> shapes = new ArrayList<>();

    NestingRules(Mirror<E> mirror, Consumer<Mistake<E>> listener) {
        this.mirror = mirror;
        this.listener = listener;
    }

    /** It grows as getters are checked. Shapes are numbered in the order of their first uses. */
    List<Use<E>> uses() {
        return uses;
    }

    int shapeOf(TypeUse<E> type, Scope around) {
        requireVisible(type);
        E element = type.element().orElseThrow();
        if (mirror.declaration(element).typeParameters() > 0) {
            throw new Objection(
                    Objection.Tag.TYPE,
                    "the bound interface " + type.simpleName() + " has type parameters",
                    "Bind an interface that extends it and gives their arguments.");
        }
        Use<E> use = new Use<>(element, inside(element, around));
        if (!uses.contains(use)) {
            uses.add(use);
        }
        if (!shapes.contains(use.shape())) {
            shapes.add(use.shape());
        }
        return shapeOf(use);
    }

    int shapeOf(Use<E> use) {
        return shapes.indexOf(use.shape());
    }

    /** An interface has the prefixes of those that it extends, but not their namespaces: those may be mix-ins. */
    Scope inside(E type, Scope around) {
        Scope scope = around;
        for (Interface<E> ancestor : mirror.declaration(type).ancestors()) {
            scope = changed(scope, ancestor.origin(), scope::withPrefixesOf);
        }
        return changed(scope, type, scope::with);
    }

    private Scope changed(Scope scope, E type, Function<XmlBinding, Scope> change) {
        try {
            return mirror.annotation(type, XmlBinding.class).map(change).orElse(scope);
        } catch (Objection e) {
            listener.accept(e.at(type));
            return scope;
        }
    }

    Field.Source nested(TypeUse<E> type, Route route, Scope scope) {
        if (route.steps().isEmpty() || !(route.target() instanceof Route.Element)) {
            throw new Objection(
                    Objection.Tag.PATH,
                    type.simpleName() + " is bound to a child element, and '" + route.text() + "' is not one",
                    "End the path at an element. To share getters, extend the interface; to make it from text, use @Convert.");
        }
        return new Field.Nested(route, shapeOf(type, scope.below(route.steps())));
    }

    /** The getter's path leads to the parent of the alternatives, or ends in a {@code *} that stands for them. */
    List<Field.Source> choice(TypeUse<E> sealed, Optional<Route> path, Scope scope) {
        if (path.isPresent() && !(path.get().target() instanceof Route.Element)) {
            throw new Objection(
                    Objection.Tag.PATH,
                    sealed.simpleName() + " is a choice among elements, and '"
                            + path.get().text() + "' is not one",
                    "Give the path to their parent, or none for the children of this element. For a choice among texts, use an enum.");
        }
        Map<E, Field.Source> sources = new LinkedHashMap<>();
        addAlternatives(sealed, path, scope, sources);
        return List.copyOf(sources.values());
    }

    private void addAlternatives(TypeUse<E> sealed, Optional<Route> path, Scope around, Map<E, Field.Source> sources) {
        Scope scope = inside(sealed.element().orElseThrow(), around);
        List<TypeUse<E>> subtypes = mirror.permitted(sealed.element().orElseThrow()).stream()
                .map(mirror::use)
                .sorted(Comparator.comparing(TypeUse::name))
                .toList();
        for (TypeUse<E> subtype : subtypes) {
            E element = subtype.element().orElseThrow();
            if (subtype.kind() == TypeUse.Kind.SEALED_INTERFACE) {
                addAlternatives(subtype, path, scope, sources);
            } else if (subtype.kind() != TypeUse.Kind.INTERFACE) {
                throw new Objection(
                        Objection.Tag.TYPE,
                        subtype.simpleName() + ", a subtype of " + sealed.simpleName() + ", is not an interface",
                        "Make it a non-sealed interface of getters. To make it from text, use @Convert.");
            } else if (!sources.containsKey(element)) {
                Scope inParent = scope.below(path.map(Route::steps).orElse(List.of()));
                Route own = elementOf(subtype, inside(element, inParent));
                Field.Source source =
                        nested(subtype, path.map(parent -> join(parent, own)).orElse(own), scope);
                sources.forEach(
                        (other, taken) -> requireDistinct(mirror.use(other), taken.route(), subtype, source.route()));
                sources.put(element, source);
            }
        }
    }

    private Route elementOf(TypeUse<E> subtype, Scope scope) {
        E element = subtype.element().orElseThrow();
        Optional<At> at = mirror.annotation(element, At.class);
        String path = mirror.annotation(element, XmlBinding.class)
                .map(XmlBinding::value)
                .orElse("");
        if (at.isPresent()) {
            return PathParser.fromElement(at.get().value(), scope);
        } else if (PathParser.isAbsolute(path)) {
            Route.Step last = Steps.last(PathParser.fromDocument(path, scope));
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
        if (Steps.last(parent).name().equals(Name.ANY_ELEMENT)) {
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

    private static void requireDistinct(TypeUse<?> one, Route route, TypeUse<?> other, Route otherRoute) {
        if (Steps.overlap(route.steps(), otherRoute.steps())) {
            throw new Objection(
                    Objection.Tag.PATH,
                    "one element could be both " + one.simpleName() + " ('" + route.text() + "') and "
                            + other.simpleName() + " ('" + otherRoute.text() + "')",
                    "With @At on the subtypes, give them different names, or different values of one attribute.");
        }
    }

    /** The child element that has a Java name. */
    static Route child(String name, Scope scope) {
        if (!XmlNames.isName(name)) {
            throw new Objection(
                    Objection.Tag.PATH, "no XML element can be called '" + name + "'", "Name the element with @At.");
        }
        return PathParser.fromElement(name, scope);
    }

    private static String decapitalised(String name) {
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toLowerCase(Locale.ROOT) + name.substring(second);
    }

    static void requireVisible(TypeUse<?> type) {
        if (!type.visible()) {
            throw new Objection(
                    Objection.Tag.INTERFACE,
                    "the binding's class cannot see " + type.name(),
                    "That class is in the package of the outermost interface. Make the type, and any around it, visible from there.");
        }
    }
}
