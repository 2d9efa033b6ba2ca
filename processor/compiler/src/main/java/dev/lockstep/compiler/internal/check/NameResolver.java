package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks names up: among the parameters in scope, then among the declarations. Each kind has its own names. */
final class NameResolver {
    private final Namespaces globals;
    private final Set<String> enumValues = new LinkedHashSet<>();
    private final Set<String> usedOutputs = new HashSet<>();
    private final Set<Output> ruleLocals = new HashSet<>();
    private final Declarations declarations;
    private final boolean fromInterface;

    /** The declarations include the modules' locals. */
    NameResolver(Namespaces globals, Declarations declarations, boolean fromInterface) {
        this.globals = globals;
        this.declarations = declarations;
        this.fromInterface = fromInterface;
        declarations.outputs().forEach(this::noteValues);
    }

    private void noteValues(Output output) {
        if (output instanceof Variable variable && variable.storage() instanceof Storage.Choice choice) {
            enumValues.addAll(choice.values());
        }
    }

    /** Makes outputs of a rule's locals, and gives them by the names that it knows them by. */
    Map<String, Output> declareLocals(Declaration.Rule rule) {
        Map<String, Output> locals = globals.declareLocals(rule);
        ruleLocals.addAll(locals.values());
        locals.values().forEach(this::noteValues);
        return locals;
    }

    /** The values of all the enums. */
    Set<String> enumValues() {
        return enumValues;
    }

    Output output(Term.Name name, Scope scope) {
        Output output = ((Referent.Out) resolve(name, scope, Declaration.Kind.OUT)).output();
        usedOutputs.add(output.name());
        return output;
    }

    /** An output that is to be stored to. */
    Output target(Term.Name name, Scope scope) {
        Output output = output(name, scope);
        if (declarations.isInput(output)) {
            throw scope.error(
                    Problem.TYPE,
                    name.at(),
                    "'" + output.name() + "' is an input, which only the application sets",
                    "Store to an output or a local instead. That can start as a copy: n = [" + output.name() + "];");
        }
        return output;
    }

    /** Whether any statement checked so far reads or changes it. */
    boolean isUsed(Output output) {
        return usedOutputs.contains(output.name());
    }

    boolean isLocal(Output output) {
        return ruleLocals.contains(output) || declarations.locals().contains(output.name());
    }

    Buffer buffer(Term.Name name, Scope scope, String use) {
        if (output(name, scope) instanceof Buffer buffer) {
            return buffer;
        }
        throw scope.error(
                Problem.TYPE,
                name.at(),
                "'" + name.text() + "' is not a buffer, and " + use + " needs one",
                "Name a string or raw output here. Other outputs are set with '=', as in n = [n + 1], or from digits"
                        + " with n = read decimal.");
    }

    String code(Term.Name name, Scope scope, Declaration.Kind kind) {
        return ((Referent.Named) resolve(name, scope, kind)).name();
    }

    /** Finds a name as one of some kinds, of which the first is preferred. */
    Referent resolve(Term.Name name, Scope scope, Declaration.Kind... kinds) {
        return find(name, scope, kinds).orElseThrow(() -> undefined(name, scope, List.of(kinds)));
    }

    Optional<Referent> find(Term.Name name, Scope scope, Declaration.Kind... kinds) {
        Optional<Referent> parameter = scope.parameter(name).filter(found -> family(found.kind()) == family(kinds[0]));
        if (parameter.isPresent()) {
            return parameter.filter(found -> List.of(kinds).contains(found.kind()));
        }
        return Stream.of(kinds)
                .flatMap(kind -> outer(name, scope, kind).stream())
                .findFirst();
    }

    /** A parameter hides the names that could stand in the same places as it does. */
    private static Declaration.Kind family(Declaration.Kind kind) {
        return switch (kind) {
            case OUT, MATCH, EXPR -> Declaration.Kind.OUT;
            case HOOK, MACRO, SPAN -> Declaration.Kind.MACRO;
            case LOOP, FINISHCODE, YIELDCODE -> kind;
        };
    }

    private Optional<Referent> outer(Term.Name name, Scope scope, Declaration.Kind kind) {
        if (kind == Declaration.Kind.LOOP) {
            return scope.loops()
                    .filter(loop -> loop.name().map(Term.Name::qualified).equals(Optional.of(name.qualified())))
                    .findFirst()
                    .map(loop -> new Referent.Loop(loop.id()));
        }
        return Optional.ofNullable(globals.seenFrom(name, kind).get(name.text()));
    }

    private GrammarException undefined(Term.Name name, Scope scope, List<Declaration.Kind> kinds) {
        String text = name.text();
        String wanted = kinds.stream().map(NameResolver::noun).collect(Collectors.joining(" or "));
        Optional<Referent> other = scope.parameter(name)
                .or(() -> Stream.of(Declaration.Kind.values())
                        .flatMap(kind -> outer(name, scope, kind).stream())
                        .findFirst());
        if (other.isPresent()) {
            boolean isRule =
                    other.get() instanceof Referent.Routine routine && routine.declared() instanceof Declaration.Rule;
            String is = withArticle(isRule ? "rule" : noun(other.get().kind()));
            return scope.error(
                    Problem.TYPE,
                    name.at(),
                    "'" + text + "' is " + is + ", not " + withArticle(wanted),
                    usage(other.get().kind(), text));
        }
        Optional<Diagnostic> hidden = globals.whyHidden(name, kinds, scope.locate(name.at()));
        if (hidden.isPresent()) {
            return new GrammarException(hidden.get());
        }
        return scope.error(
                Problem.UNDEFINED,
                name.at(),
                "there is no " + wanted + " named '" + text + "'",
                Suggestions.remedy(text, visible(name, scope, kinds), howToDeclare(kinds.get(kinds.size() - 1), text)));
    }

    private List<String> visible(Term.Name from, Scope scope, List<Declaration.Kind> kinds) {
        List<String> names = new ArrayList<>();
        kinds.forEach(kind -> names.addAll(globals.seenFrom(from, kind).keySet()));
        scope.parameters().forEach((name, binding) -> {
            if (family(binding.kind()) == family(kinds.get(0))) {
                names.add(name);
            }
        });
        if (kinds.contains(Declaration.Kind.LOOP)) {
            scope.loops().forEach(loop -> loop.name().map(Term.Name::text).ifPresent(names::add));
        } else if (kinds.contains(Declaration.Kind.MATCH)) {
            names.add("end");
        }
        return names;
    }

    private String howToDeclare(Declaration.Kind kind, String name) {
        return switch (kind) {
            case OUT ->
                fromInterface
                        ? "Add a getter to the interface, such as: int " + name + "();"
                        : "Declare it, as in: out int " + name + ";";
            case HOOK, SPAN, FINISHCODE, YIELDCODE ->
                fromInterface
                        ? InterfaceCheck.howToAdd(kind, name)
                        : "Declare it: " + kind.keyword() + " " + name + ";";
            case MACRO -> "Declare it: macro " + name + "() { }";
            case LOOP -> "Name a loop around this statement: loop " + name + " { }";
            case MATCH, EXPR -> "To match this text, put it in double quotes.";
        };
    }

    private static String usage(Declaration.Kind kind, String name) {
        return switch (kind) {
            case OUT -> "An output is set with '=' or '+=', and read inside [brackets].";
            case HOOK, MACRO -> "It is called as a statement: " + name + "();";
            case SPAN -> "It covers a block: span " + name + " { }";
            case FINISHCODE -> "It is used as: finish " + name + ";";
            case YIELDCODE -> "It is used as: yield " + name + ";";
            case LOOP -> "It is used as: break " + name + ";";
            case MATCH, EXPR -> "Change the kind of the parameter, or rename it if it hides the name that you mean.";
        };
    }

    static String noun(Declaration.Kind kind) {
        return switch (kind) {
            case OUT -> "output";
            case MATCH -> "pattern";
            case EXPR -> "value";
            case FINISHCODE -> "finish code";
            case YIELDCODE -> "yield code";
            case HOOK, MACRO, LOOP, SPAN -> kind.keyword();
        };
    }

    static String withArticle(String noun) {
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }
}
