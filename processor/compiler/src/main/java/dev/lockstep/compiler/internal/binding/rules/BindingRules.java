package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Context;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.mirror.Declaration;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Checks an interface and all that are nested in it, and reports every mistake in one run. */
public final class BindingRules {
    private final Faults faults = new Faults();
    private final NestingRules nesting;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<ValueModel.JavaStruct> types = new ArrayList<>();
    private final Map<String, String> prefixes = new TreeMap<>();
    private final List<String> unknownOrders = new ArrayList<>();

    private BindingRules(JavaClass outermost) {
        this.nesting = new NestingRules(outermost.packageName(), faults);
    }

    /** Whether an interface says where its records are, and is not just for use inside another. */
    public static boolean hasRecords(JavaClass type) {
        String path = pathOf(type);
        boolean alternative = type.parents().stream().anyMatch(JavaClass::isSealed);
        return alternative ? PathParser.isAbsolute(path) : !path.isEmpty();
    }

    /** Throws a {@link FaultException} with every rule that the binding breaks. */
    public static BoundInterface check(JavaClass type, boolean forC) {
        BindingRules rules = new BindingRules(type);
        Optional<BoundInterface> bound = rules.attempt(type, () -> rules.bind(type, forC));
        rules.faults.revise(found -> ForeignTypes.summarise(found, rules.types));
        rules.faults.requireNone();
        return bound.orElseThrow();
    }

    private BoundInterface bind(JavaClass type, boolean forC) {
        if (!NestingRules.canBind(type)) {
            throw new FaultException(
                    Fault.Tag.INTERFACE,
                    "a binding must be a record or an interface, and " + type.simpleName() + " is not",
                    "Declare a record, or an interface of getters.");
        }
        Scope scope = nesting.inside(type, Scope.OUTERMOST);
        Supplier<Route> records = () -> PathParser.fromDocument(pathOf(type), scope);
        Optional<ChoiceRules.Choice> kinds =
                type.isSealed() ? Optional.of(ChoiceRules.kinds(nesting, type, records.get())) : Optional.empty();
        if (kinds.isEmpty()) {
            // The getters are checked even if the path has a mistake.
            List<Route.Step> steps = attempt(type, records).map(Route::steps).orElse(List.of());
            nesting.shapeOf(type, Scope.OUTERMOST.below(steps));
        }
        for (int use = 0; use < nesting.uses().size(); use++) {
            checkUse(nesting.uses().get(use));
        }
        Recursion recursion = new Recursion(shapes.stream().map(Shape::struct).toList());
        for (int shape = 0; shape < shapes.size(); shape++) {
            checkFields(shape, recursion, forC);
        }
        Route path = records.get();
        Records found = kinds.map(choice -> KindRules.records(path, choice, scope.strict()))
                .orElseGet(() -> Records.of(path));
        if (forC) {
            found.kinds().forEach(CTestRules::check);
        }
        KindRules.checkOpenings(found, shapes, types, faults);
        List<Context> contexts = ContextRules.check(found, shapes, types, forC, faults);
        Optional<String> unwritable = ContextRules.obstacle(contexts)
                .or(() -> WriteRules.obstacle(found.kinds(), shapes, forC))
                .or(() -> unknownOrders.stream().findFirst());
        XmlBinding binding = new XmlBinding(found, List.copyOf(shapes), contexts, prefixes, unwritable);
        Optional<ValueModel.Choice> choice =
                kinds.map(each -> new ValueModel.Choice(type, found.kinds().size()));
        return new BoundInterface(binding, new ValueModel(List.copyOf(types), choice));
    }

    private void checkUse(NestingRules.Use use) {
        JavaClass type = use.type();
        if (!use.entry().isEmpty()) {
            if (nesting.shapeOf(use) == shapes.size()) {
                shapes.add(Shape.of(
                        type.name(),
                        use.entry().stream().map(GetterRules.Checked::mapping).toList(),
                        List.of(0, 1),
                        use.scope().strict()));
                types.add(new ValueModel.JavaStruct(
                        type,
                        use.entry().stream().map(GetterRules.Checked::getter).toList()));
            }
            return;
        }
        Map<String, List<JavaMethod>> getters = FieldRules.gettersOf(type).stream()
                .collect(Collectors.groupingBy(JavaMethod::signature, TreeMap::new, Collectors.toList()));
        List<GetterRules.Checked> checked = getters.values().stream()
                .flatMap(namesakes -> getter(type, namesakes, use.scope()).stream())
                .sorted(Comparator.comparing(getter -> getter.mapping().field().name()))
                .toList();
        if (nesting.shapeOf(use) == shapes.size()) {
            addShape(type, use.scope(), checked);
        }
    }

    private void addShape(JavaClass type, Scope scope, List<GetterRules.Checked> checked) {
        scope.offerPrefixes(prefixes);
        List<Mapping> mappings =
                checked.stream().map(GetterRules.Checked::mapping).toList();
        List<FieldGetter> getters =
                checked.stream().map(GetterRules.Checked::getter).toList();
        WriteOrder order = new WriteOrder(type, getters);
        order.obstacle().ifPresent(unknownOrders::add);
        shapes.add(attempt(type, () -> Shape.of(type.name(), mappings, order.indexes(), scope.strict()))
                .orElseGet(() -> Shape.of(type.name(), List.of(), List.of(), scope.strict())));
        types.add(new ValueModel.JavaStruct(type, getters));
    }

    /** Unrelated super-interfaces may each declare a getter, if they agree. */
    private Optional<GetterRules.Checked> getter(JavaClass heir, List<JavaMethod> namesakes, Scope scope) {
        List<GetterRules.Checked> readings = namesakes.stream()
                .flatMap(method ->
                        attempt(
                                method,
                                () -> new GetterRules(nesting).check(heir, method, scopeOf(method, heir, scope)))
                                .stream())
                .toList();
        if (readings.stream()
                        .map(reading -> List.of(
                                reading.mapping(), reading.getter().method().returns()))
                        .distinct()
                        .count()
                > 1) {
            faults.add(
                    heir,
                    Fault.Tag.INTERFACE,
                    "the getter " + namesakes.get(0).name() + " is inherited with different meanings",
                    "Declare it again in " + heir.name() + ", with the annotations that you want.");
        }
        return readings.stream().findFirst();
    }

    /** A path is read with the settings of the interface that it is written in, where that has any. */
    private Scope scopeOf(JavaMethod method, JavaClass heir, Scope scope) {
        return method.owner().equals(heir) ? scope : nesting.inside(method.owner(), scope);
    }

    private void checkFields(int shape, Recursion recursion, boolean forC) {
        List<Mapping> mappings = shapes.get(shape).mappings();
        for (int i = 0; i < mappings.size(); i++) {
            FieldGetter getter = types.get(shape).getters().get(i);
            Mapping mapping = mappings.get(i);
            Field field = mapping.field();
            faults.attempt(getter.method(), () -> {
                recursion.requireAnEnd(shape, field);
                MixedRules.check(mapping, shapes, forC);
                if (forC && NameRules.checkForC(mapping, shapes.get(shape), getter)) {
                    CRules.check(mapping, getter.item().name(), recursion.leadsBack(shape, field));
                }
                return field;
            });
        }
    }

    private <T> Optional<T> attempt(Declaration at, Supplier<T> check) {
        try {
            return faults.attempt(at, check);
        } catch (Automaton.TooLarge e) {
            faults.add(
                    at,
                    Fault.Tag.LIMIT,
                    String.valueOf(e.getMessage()),
                    "Use fewer //, or test fewer different attributes of one element: bind a List of it instead.");
            return Optional.empty();
        }
    }

    private static String pathOf(JavaClass type) {
        return type.annotation(dev.lockstep.annotations.XmlBinding.class)
                .map(binding -> binding.value())
                .orElse("");
    }
}
