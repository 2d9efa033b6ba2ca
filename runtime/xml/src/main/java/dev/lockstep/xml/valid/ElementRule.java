package dev.lockstep.xml.valid;

import dev.lockstep.xml.dtd.ContentModel;
import dev.lockstep.xml.dtd.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the DTD says of one element. */
final class ElementRule {
    final String name;
    final Map<String, AttributeRule> attributes = new HashMap<>();
    final List<Declaration.Attribute> required = new ArrayList<>();

    /** Null if only its attributes are declared, or nothing is. */
    Declaration.@Nullable Element declaration;

    private @Nullable ContentAutomaton automaton;

    ElementRule(String name) {
        this.name = name;
    }

    boolean isEmpty() {
        return declaration != null && declaration.model() == ContentModel.Keyword.EMPTY;
    }

    boolean holdsOnlyElements() {
        return declaration != null && declaration.model() instanceof ContentModel.Children;
    }

    boolean isDeclaredExternally() {
        return declaration != null && declaration.origin().external();
    }

    /** Null unless the model lists the children. */
    @Nullable
    ContentAutomaton automaton(ContentAutomaton.Cache cache) {
        if (automaton == null && declaration != null) {
            if (declaration.model() instanceof ContentModel.Children children) {
                automaton = new ContentAutomaton(children.group(), cache);
            } else if (declaration.model() instanceof ContentModel.Mixed mixed) {
                List<ContentModel.Particle> names = mixed.names().stream()
                        .<ContentModel.Particle>map(child -> new ContentModel.Child(child, ContentModel.Repeat.ONCE))
                        .toList();
                automaton = new ContentAutomaton(
                        new ContentModel.Group(true, names, ContentModel.Repeat.ANY_NUMBER), cache);
            }
        }
        return automaton;
    }
}
