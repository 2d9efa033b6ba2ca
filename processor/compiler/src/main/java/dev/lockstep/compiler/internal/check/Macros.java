package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Step;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Binds the arguments of a call to a macro's parameters. */
final class Macros {
    private final NameResolver names;
    private final PatternChecker patterns;
    private final ValueChecker values;

    Macros(NameResolver names, PatternChecker patterns, ValueChecker values) {
        this.names = names;
        this.patterns = patterns;
        this.values = values;
    }

    /** The scope in which the macro's body is to be checked. */
    Scope enter(Declaration.Macro macro, Step.Call call, Scope caller) {
        List<Declaration.Parameter> parameters = macro.parameters();
        Location at = caller.locate(call.at());
        if (parameters.size() != call.arguments().size()) {
            String takes = parameters.size() + (parameters.size() == 1 ? " argument" : " arguments");
            throw misuse(
                    macro, at, "takes " + takes + ", not " + call.arguments().size());
        }
        Map<String, Referent> arguments = new HashMap<>();
        List<String> macros = new ArrayList<>(List.of(macro.name().qualified()));
        for (int i = 0; i < parameters.size(); i++) {
            Referent argument = bind(macro, parameters.get(i), call.arguments().get(i), caller);
            arguments.put(parameters.get(i).name().text(), argument);
            if (argument instanceof Referent.Routine passed) {
                macros.add(passed.declared().name().qualified());
            }
        }
        // A macro may be met again inside itself with other macros passed to it, and still come to an end.
        if (caller.calls().anyMatch(active -> active.macros().equals(macros))) {
            throw new GrammarException(
                    Problem.MACRO,
                    at,
                    "the macro '" + macro.name().text() + "' calls itself",
                    "A macro is copied in place, so it cannot recurse. Repeat with 'loop', or nest with a 'rule'.");
        }
        return caller.inMacro(macros, arguments, at);
    }

    private Referent bind(Declaration.Macro macro, Declaration.Parameter parameter, Term term, Scope caller) {
        Declaration.Kind kind = parameter.kind();
        if (kind == Declaration.Kind.MATCH && !ValueChecker.isValue(term, caller)) {
            return patterns.argument(term, caller);
        } else if (kind == Declaration.Kind.EXPR && !(term instanceof Term.Slashed || term instanceof Term.Group)) {
            return values.argument(term, caller);
        } else if (term instanceof Term.Name name) {
            return names.resolve(name, caller, kind);
        }
        throw misuse(
                macro,
                caller.locate(term.at()),
                "needs " + NameResolver.withArticle(NameResolver.noun(kind)) + " for '"
                        + parameter.name().text() + "'");
    }

    private static GrammarException misuse(Declaration.Macro macro, Location at, String complaint) {
        String name = macro.name().text();
        String signature = macro.parameters().stream()
                .map(parameter ->
                        parameter.kind().keyword() + " " + parameter.name().text())
                .collect(Collectors.joining(", ", name + "(", ")"));
        return new GrammarException(new Diagnostic(
                        Problem.MACRO, at, "the macro '" + name + "' " + complaint, "Call it as " + signature + ".")
                .withNote(new Diagnostic.Note(macro.name().at(), "it is declared here")));
    }
}
