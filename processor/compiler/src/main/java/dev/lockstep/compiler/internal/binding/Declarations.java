package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the namespace declarations that every writer puts on the root element. */
public final class Declarations {
    private final Set<String> ofElements = new LinkedHashSet<>();

    /**
     * The default namespace does not apply to an attribute. Nor can it serve both an element and its {@code xsi:type} if
     * their namespaces differ.
     */
    private final Set<String> needingPrefix = new LinkedHashSet<>();

    private Declarations() {}

    /**
     * Namespaces by prefix, in the order written: the binding's prefixes that some name needs, and made-up ones for
     * attributes and types that have none. The empty prefix comes last, if the root has a prefix that its path does not use.
     */
    public static Map<String, String> of(XmlBinding binding) {
        Declarations used = new Declarations();
        List<Route> routes = new ArrayList<>(binding.records().kinds());
        binding.shapes().stream()
                .flatMap(shape -> shape.mappings().stream())
                .forEach(mapping -> routes.addAll(mapping.routes()));
        routes.forEach(used::note);
        used.needingPrefix.removeAll(Set.of("", Name.XML));

        Map<String, String> declared = new LinkedHashMap<>();
        binding.prefixes().forEach((namespace, prefix) -> {
            if (used.ofElements.contains(namespace) || used.needingPrefix.contains(namespace)) {
                declared.put(prefix, namespace);
            }
        });
        String xsi = Route.Condition.XSI_TYPE.namespace();
        if (used.needingPrefix.contains(xsi)
                && !declared.containsValue(xsi)
                && !binding.prefixes().containsValue("xsi")) {
            declared.put("xsi", xsi);
        }
        for (String namespace : used.needingPrefix) {
            for (int number = 1; !declared.containsValue(namespace); number++) {
                if (!binding.prefixes().containsValue("ns" + number)) {
                    declared.putIfAbsent("ns" + number, namespace);
                }
            }
        }
        List<Route> kinds = binding.records().kinds();
        Route.Step first = kinds.get(0).steps().get(0);
        String root = first.name().namespace();
        if (declared.containsValue(root)
                && !first.forbidsDefaultNamespace()
                && kinds.stream().allMatch(kind -> kind.steps().get(0).isSameAs(first))
                && !kinds.get(0).text().matches("(?s)\\s*/\\s*[^/\\[{]+:.*")) {
            declared.put("", root);
        }
        return declared;
    }

    private void note(Route route) {
        note(route.steps());
        if (route.target() instanceof Route.Attribute attribute) {
            needingPrefix.add(attribute.name().namespace());
        }
    }

    private void note(List<Route.Step> steps) {
        for (Route.Step step : steps) {
            ofElements.add(step.name().namespace());
            step.conditions().stream()
                    .filter(Route.Condition::hasValue)
                    .forEach(
                            condition -> needingPrefix.add(condition.attribute().namespace()));
            String own = step.name().writtenNamespace();
            step.type()
                    .map(Name::writtenNamespace)
                    .filter(ofType -> !ofType.equals(own))
                    .ifPresent(ofType -> needingPrefix.add(ofType.isEmpty() ? own : ofType));
            step.children().forEach(child -> note(child.steps()));
        }
    }
}
