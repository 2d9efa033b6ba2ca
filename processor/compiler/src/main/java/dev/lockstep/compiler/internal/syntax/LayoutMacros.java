package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The macros of one text, as layouts call them. A grammar and a layout share words such as {@code within} but not their
 * trees, and a module does not know which will call it. So a macro is kept as a place in the tokens, and is read anew as a
 * layout at each call.
 */
final class LayoutMacros {
    /** The body stands before its opening brace, and is never advanced. */
    record Macro(Term.Name name, List<Declaration.Parameter> parameters, Tokens body, LayoutMacros home) {}

    private final Map<String, Macro> declared = new HashMap<>();

    void declare(Term.Name name, List<Declaration.Parameter> parameters, Tokens body) {
        declared.put(name.text(), new Macro(name, parameters, body, this));
    }

    /** One that this text has declared by now, or else one that a module exports. */
    Macro find(Term.Name name, Heading heading) {
        Map<String, Macro> visible = new HashMap<>();
        for (Requirement requirement : heading.requirements()) {
            for (Parsed module : requirement.module().offered()) {
                module.macros().declared.forEach((exported, macro) -> {
                    if (module.tree().exports().contains(exported)) {
                        visible.putIfAbsent(exported, macro);
                    }
                });
            }
        }
        visible.putAll(declared);
        Macro found = visible.get(name.text());
        if (found == null) {
            throw new GrammarException(
                    Problem.UNDEFINED,
                    name.at(),
                    "there is no macro named '" + name.text() + "'",
                    Suggestions.remedy(
                            name.text(), visible.keySet(), "Declare it before this call, or require its module."));
        }
        return found;
    }
}
