package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.declaration.Interface;
import dev.lockstep.compiler.internal.declaration.Method;
import java.util.ArrayList;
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
 * inherits, as a schema's extension follows its base, and then its own as they are declared.
 */
final class WriteOrder<E> {
    private final Mirror<E> mirror;
    private final Interface<E> heir;
    private final List<BoundInterface.Getter<E>> getters;
    private final Set<String> names;
    private final Map<String, List<String>> orders = new HashMap<>();

    WriteOrder(Mirror<E> mirror, Interface<E> heir, List<BoundInterface.Getter<E>> getters) {
        this.mirror = mirror;
        this.heir = heir;
        this.getters = getters;
        // A getter with a mistake of its own is not among the others, but an order may name it.
        this.names = heir.members().stream()
                .filter(BindingRules::isGetter)
                .map(Method::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Indexes of the getters. Throws {@link Objection} if the interface's own {@code order} has a mistake. */
    List<Integer> indexes() {
        checkListed();
        heir.ancestors().forEach(ancestor -> orders.put(ancestor.name(), orderOf(ancestor)));
        List<String> order = orderOf(heir);
        return IntStream.range(0, getters.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        getter -> order.indexOf(getters.get(getter).method().name())))
                .toList();
    }

    /** Why the order cannot be known, if it cannot. */
    Optional<String> obstacle() {
        List<Interface<E>> lineage = new ArrayList<>(heir.ancestors());
        lineage.add(heir);
        return lineage.stream()
                .filter(type -> mirror.declaredOrder(type.origin()).isEmpty())
                .filter(type -> !listed(type).containsAll(ownGetters(type))
                        && !listed(heir).containsAll(ownGetters(type)))
                .findFirst()
                .map(type -> "this compiler gives neither the class file of " + type.name()
                        + " nor the order of its getters, so list them in the order of " + heir.name());
    }

    private List<String> orderOf(Interface<E> type) {
        Set<String> order = new LinkedHashSet<>(listed(type));
        type.supers().forEach(parent -> order.addAll(orders.getOrDefault(parent.name(), List.of())));
        List<String> own = ownGetters(type);
        order.addAll(mirror.declaredOrder(type.origin()).orElse(own).stream()
                .filter(own::contains)
                .toList());
        return List.copyOf(order);
    }

    private static List<String> ownGetters(Interface<?> type) {
        return type.methods().stream()
                .filter(BindingRules::isGetter)
                .map(Method::name)
                .toList();
    }

    private List<String> listed(Interface<E> type) {
        return entries(type).stream().map(this::getterFor).toList();
    }

    private List<String> entries(Interface<E> type) {
        return mirror.annotation(type.origin(), XmlBinding.class)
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
                throw new Objection(
                        Objection.Tag.VALUE,
                        "the order names '" + entry + (seen.contains(getter) ? "' twice" : "', which is not a getter"),
                        "List each at most once, from: " + String.join(", ", names) + ".");
            }
        }
    }
}
