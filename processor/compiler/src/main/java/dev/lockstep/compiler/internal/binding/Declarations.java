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

    /** These need a prefix, since the default namespace does not apply to an attribute. */
    private final Set<String> ofAttributes = new LinkedHashSet<>();

    private Declarations() {}

    /**
     * Namespaces by prefix, in the order written: the binding's prefixes that some name needs, and made-up ones for
     * attributes that have none. The empty prefix comes last, if the root has a prefix that its path does not use.
     */
    public static Map<String, String> of(XmlBinding binding) {
        Declarations used = new Declarations();
        List<Route> routes = new ArrayList<>(List.of(binding.records()));
        binding.shapes().stream()
                .flatMap(shape -> shape.fields().stream())
                .flatMap(field -> field.sources().stream())
                .forEach(source -> routes.add(source.route()));
        routes.forEach(used::note);
        used.ofAttributes.removeAll(Set.of("", Name.XML));

        Map<String, String> declared = new LinkedHashMap<>();
        binding.prefixes().forEach((namespace, prefix) -> {
            if (used.ofElements.contains(namespace) || used.ofAttributes.contains(namespace)) {
                declared.put(prefix, namespace);
            }
        });
        for (String namespace : used.ofAttributes) {
            for (int number = 1; !declared.containsValue(namespace); number++) {
                if (!binding.prefixes().containsValue("ns" + number)) {
                    declared.putIfAbsent("ns" + number, namespace);
                }
            }
        }
        String root = binding.records().steps().get(0).name().namespace();
        if (declared.containsValue(root) && !binding.records().text().matches("(?s)\\s*/\\s*[^/\\[{]+:.*")) {
            declared.put("", root);
        }
        return declared;
    }

    private void note(Route route) {
        for (Route.Step step : route.steps()) {
            ofElements.add(step.name().namespace());
            step.conditions()
                    .forEach(condition -> ofAttributes.add(condition.attribute().namespace()));
        }
        if (route.target() instanceof Route.Attribute attribute) {
            ofAttributes.add(attribute.name().namespace());
        }
    }
}
