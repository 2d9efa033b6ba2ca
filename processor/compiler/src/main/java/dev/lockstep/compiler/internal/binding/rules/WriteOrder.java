package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.FieldRules;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The order in which the getters of one interface are written: those that its {@code order} lists, then those that it
 * inherits, as a schema's extension follows its base, and then its own as they are declared. A record inherits no order.
 */
final class WriteOrder {
    private final JavaClass heir;
    private final List<FieldGetter> getters;
    private final Set<String> names;
    private final Map<String, List<String>> orders = new HashMap<>();

    WriteOrder(JavaClass heir, List<FieldGetter> getters) {
        this.heir = heir;
        this.getters = getters;
        // A getter with a mistake of its own is not among the others, but an order may name it.
        this.names = FieldRules.gettersOf(heir).stream()
                .map(JavaMethod::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Indexes of the getters. Throws {@link FaultException} if the interface's own {@code order} has a mistake. */
    List<Integer> indexes() {
        checkListed();
        if (!heir.isRecord()) {
            heir.ancestors().forEach(ancestor -> orders.put(ancestor.name(), orderOf(ancestor)));
        }
        List<String> order = orderOf(heir);
        return IntStream.range(0, getters.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        getter -> order.indexOf(getters.get(getter).method().name())))
                .toList();
    }

    /** Why the order cannot be known, if it cannot. */
    Optional<String> obstacle() {
        return heir.lineage().stream()
                .filter(type -> !heir.isRecord())
                .filter(type -> type.methodOrder().isEmpty())
                .filter(type -> !listed(type).containsAll(ownGetters(type))
                        && !listed(heir).containsAll(ownGetters(type)))
                .findFirst()
                .map(type -> "the order of the getters of " + type.name()
                        + " cannot be read from a class file, so list them in the order of " + heir.name());
    }

    private List<String> orderOf(JavaClass type) {
        Set<String> order = new LinkedHashSet<>(listed(type));
        type.parents().forEach(parent -> order.addAll(orders.getOrDefault(parent.name(), List.of())));
        order.addAll(ownGetters(type));
        return List.copyOf(order);
    }

    private static List<String> ownGetters(JavaClass type) {
        return (type.isRecord() ? type.components() : type.methods())
                .stream().filter(FieldRules::isGetter).map(JavaMethod::name).toList();
    }

    private List<String> listed(JavaClass type) {
        return entries(type).stream().map(this::getterFor).toList();
    }

    private List<String> entries(JavaClass type) {
        return type.annotation(XmlBinding.class)
                .map(binding -> List.of(binding.order()))
                .orElse(List.of());
    }

    /** An entry names a getter, or the property of one. */
    private String getterFor(String entry) {
        return names.contains(entry)
                ? entry
                : getters.stream()
                        .filter(getter -> GetterNames.of(getter).equals(entry))
                        .map(getter -> getter.method().name())
                        .findFirst()
                        .orElse(entry);
    }

    private void checkListed() {
        Set<String> seen = new LinkedHashSet<>();
        for (String entry : entries(heir)) {
            String getter = getterFor(entry);
            if (!names.contains(getter) || !seen.add(getter)) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        "the order names '" + entry + (seen.contains(getter) ? "' twice" : "', which is not a getter"),
                        "List each at most once, from: " + String.join(", ", names) + ".");
            }
        }
    }
}
