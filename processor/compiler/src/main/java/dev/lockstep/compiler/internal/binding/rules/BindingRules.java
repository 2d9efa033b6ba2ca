package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.declaration.Interface;
import dev.lockstep.compiler.internal.declaration.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks an interface and all that are nested in it, and reports every mistake in one run. */
public final class BindingRules<E> {
    private static final Set<String> OF_OBJECT = Set.of("toString()", "hashCode()", "equals(java.lang.Object)");

    private final Mirror<E> mirror;
    private final Set<Mistake<E>> mistakes = new LinkedHashSet<>();
    private final NestingRules<E> nesting;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<BoundInterface.Type<E>> types = new ArrayList<>();
    private final Map<String, String> prefixes = new TreeMap<>();
    private final List<String> unknownOrders = new ArrayList<>();

    private BindingRules(Mirror<E> mirror) {
        this.mirror = mirror;
        this.nesting = new NestingRules<>(mirror, mistakes::add);
    }

    /** Whether an interface says where its records are, and is not just for use inside another. */
    public static <E> boolean hasRecords(Mirror<E> mirror, E type) {
        String path = pathOf(mirror, type);
        boolean alternative = mirror.declaration(type).supers().stream().anyMatch(Interface::sealed);
        return alternative ? PathParser.isAbsolute(path) : !path.isEmpty();
    }

    /** Whether the binding, and not the user or {@code Object}, is to implement a member of an interface. */
    public static boolean isGetter(Method<?> member) {
        return !member.isDefault() && !OF_OBJECT.contains(member.signature());
    }

    /** The result is empty if, and only if, the listener was told of something. */
    public static <E> Optional<BoundInterface<E>> check(
            Mirror<E> mirror, E type, boolean forC, Consumer<Mistake<E>> listener) {
        BindingRules<E> rules = new BindingRules<>(mirror);
        Optional<BoundInterface<E>> bound = rules.attempt(type, () -> rules.bind(type, forC));
        rules.mistakes.forEach(listener);
        return bound.filter(unused -> rules.mistakes.isEmpty());
    }

    private BoundInterface<E> bind(E type, boolean forC) {
        if (mirror.use(type).kind() != TypeUse.Kind.INTERFACE) {
            throw new Objection(
                    Objection.Tag.INTERFACE,
                    "a record must be an interface that is not sealed, and "
                            + mirror.use(type).simpleName() + " is not",
                    "For a choice, bind the parent element, with a getter that returns a List of the sealed interface.");
        }
        Scope scope = nesting.inside(type, Scope.OUTERMOST);
        Supplier<Route> records = () -> PathParser.fromDocument(pathOf(mirror, type), scope);
        // The getters are checked even if the path has a mistake.
        List<Route.Step> steps = attempt(type, records).map(Route::steps).orElse(List.of());
        nesting.shapeOf(mirror.use(type), Scope.OUTERMOST.below(steps));
        for (int use = 0; use < nesting.uses().size(); use++) {
            checkUse(nesting.uses().get(use));
        }
        Recursion recursion = new Recursion(shapes);
        for (int shape = 0; shape < shapes.size(); shape++) {
            checkFields(shape, recursion, forC);
        }
        Route route = records.get();
        Optional<String> unwritable = WriteRules.obstacle(route, shapes, forC)
                .or(() -> unknownOrders.stream().findFirst());
        XmlBinding binding = XmlBinding.of(route, List.copyOf(shapes), prefixes, unwritable);
        return new BoundInterface<>(binding, List.copyOf(types));
    }

    private void checkUse(NestingRules.Use<E> use) {
        Interface<E> type = mirror.declaration(use.type());
        Map<String, List<Method<E>>> getters = type.members().stream()
                .filter(BindingRules::isGetter)
                .collect(Collectors.groupingBy(Method::signature, TreeMap::new, Collectors.toList()));
        List<GetterRules.Checked<E>> checked = getters.values().stream()
                .flatMap(namesakes -> getter(type, namesakes, use.scope()).stream())
                .sorted(Comparator.comparing(getter -> getter.field().name()))
                .toList();
        if (nesting.shapeOf(use) == shapes.size()) {
            addShape(type, use.scope(), checked);
        }
    }

    private void addShape(Interface<E> type, Scope scope, List<GetterRules.Checked<E>> checked) {
        scope.offerPrefixes(prefixes);
        List<Field> fields = checked.stream().map(GetterRules.Checked::field).toList();
        List<BoundInterface.Getter<E>> getters =
                checked.stream().map(GetterRules.Checked::getter).toList();
        WriteOrder<E> order = new WriteOrder<>(mirror, type, getters);
        order.obstacle().ifPresent(unknownOrders::add);
        shapes.add(attempt(type.origin(), () -> Shape.of(type.name(), fields, order.indexes(), scope.strict()))
                .orElseGet(() -> Shape.of(type.name(), List.of(), List.of(), scope.strict())));
        types.add(new BoundInterface.Type<>(type, getters));
    }

    /** Unrelated super-interfaces may each declare a getter, if they agree. */
    private Optional<GetterRules.Checked<E>> getter(Interface<E> heir, List<Method<E>> namesakes, Scope scope) {
        List<GetterRules.Checked<E>> readings = namesakes.stream()
                .flatMap(method -> attempt(
                        method.origin(),
                        () -> new GetterRules<>(mirror, nesting)
                                .check(heir.origin(), method, scopeOf(method, heir, scope)))
                        .stream())
                .toList();
        if (readings.stream()
                        .map(reading -> List.of(
                                reading.field(), reading.getter().method().returns()))
                        .distinct()
                        .count()
                > 1) {
            mistakes.add(new Objection(
                            Objection.Tag.INTERFACE,
                            "the getter " + namesakes.get(0).name() + " is inherited with different meanings",
                            "Declare it again in " + heir.name() + ", with the annotations that you want.")
                    .at(heir.origin()));
        }
        return readings.stream().findFirst();
    }

    /** A path is read with the settings of the interface that it is written in, where that has any. */
    private Scope scopeOf(Method<E> method, Interface<E> heir, Scope scope) {
        return heir.ancestors().stream()
                .filter(ancestor -> ancestor.methods().contains(method))
                .findFirst()
                .map(owner -> nesting.inside(owner.origin(), scope))
                .orElse(scope);
    }

    private void checkFields(int shape, Recursion recursion, boolean forC) {
        List<Field> fields = shapes.get(shape).fields();
        for (int i = 0; i < fields.size(); i++) {
            BoundInterface.Getter<E> getter = types.get(shape).getters().get(i);
            try {
                recursion.requireAnEnd(shape, fields.get(i));
                if (forC) {
                    CRules.check(fields.get(i), getter.itemType(), recursion.leadsBack(shape, fields.get(i)));
                }
            } catch (Objection e) {
                mistakes.add(e.at(getter.method().origin()));
            }
        }
    }

    private <T> Optional<T> attempt(E origin, Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (Objection e) {
            mistakes.add(e.at(origin));
        } catch (Automaton.TooLarge e) {
            mistakes.add(new Objection(
                            Objection.Tag.LIMIT,
                            String.valueOf(e.getMessage()),
                            "Use fewer //, or test fewer different attributes of one element: bind a List of it instead.")
                    .at(origin));
        }
        return Optional.empty();
    }

    private static <E> String pathOf(Mirror<E> mirror, E type) {
        return mirror.annotation(type, dev.lockstep.annotations.XmlBinding.class)
                .map(binding -> binding.value())
                .orElse("");
    }
}
