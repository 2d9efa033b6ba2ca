package dev.lockstep.xml.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a value is written: the elements that lead to it, and the attribute, unless it is the last one's content. */
public record Place(List<Step> steps, Optional<Name> attribute) {
    public static final Place HERE = new Place(List.of(), Optional.empty());

    /** The empty namespace is no namespace. */
    public record Name(String namespace, String local) {}

    /** An element, and the {@code xsi:type} and other attributes that its path fixes. */
    public record Step(Name name, Optional<Name> type, Map<Name, String> fixed) {}

    /** Takes the namespace, local name and value of each fixed attribute. */
    public Place child(String namespace, String local, String... conditions) {
        Map<Name, String> fixed = new LinkedHashMap<>();
        for (int i = 0; i < conditions.length; i += 3) {
            fixed.put(new Name(conditions[i], conditions[i + 1]), conditions[i + 2]);
        }
        Step step = new Step(new Name(namespace, local), Optional.empty(), Collections.unmodifiableMap(fixed));
        return new Place(Stream.concat(steps.stream(), Stream.of(step)).toList(), Optional.empty());
    }

    /** Fixes the {@code xsi:type} of the last element. */
    public Place typed(String namespace, String local) {
        List<Step> typed = new ArrayList<>(steps);
        Step last = typed.remove(typed.size() - 1);
        typed.add(new Step(last.name(), Optional.of(new Name(namespace, local)), last.fixed()));
        return new Place(List.copyOf(typed), attribute);
    }

    public Place attribute(String namespace, String local) {
        return new Place(steps, Optional.of(new Name(namespace, local)));
    }
}
