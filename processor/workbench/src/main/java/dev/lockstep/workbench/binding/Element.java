package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An element of a document that is being made up, or the document itself, which has no parent. */
final class Element {
    /** A child or a text. */
    sealed interface Node {}

    record Child(Element element) implements Node {}

    record Text(String text) implements Node {}

    final Name name;
    final Optional<Element> parent;

    /** The one that it was made to fit. */
    final Route.Step step;

    final Map<Name, String> attributes = new LinkedHashMap<>();
    final List<Node> content = new ArrayList<>();

    /** The values that it has been given for the records inside it. */
    final Set<Mapping> lent = new HashSet<>();

    /** Its {@code xsi:type}. */
    Optional<Name> type = Optional.empty();

    Element(Name name, Route.Step step, Optional<Element> parent) {
        this.name = name;
        this.step = step;
        this.parent = parent;
    }

    List<Element> children() {
        return content.stream()
                .filter(Child.class::isInstance)
                .map(node -> ((Child) node).element())
                .toList();
    }
}
