package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.ModuleHeader;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Parsed;
import dev.lockstep.compiler.internal.syntax.Requirement;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The declared names that each text can see. The grammar and its lenders share one set. A module has its own: its macros,
 * rules and locals. To either are added the exports of the modules that it requires.
 */
final class Namespaces {
    /** The module of the grammar's own text. */
    private static final String GRAMMAR = "";

    private record Key(String module, Declaration.Kind kind) {}

    private final Map<Key, Map<String, Referent>> names = new HashMap<>();
    private final Map<String, Parsed> modules = new LinkedHashMap<>();
    private final List<Output> moduleLocals = new ArrayList<>();
    private final Set<String> outputNames = new HashSet<>();
    private final Report report;

    /** A later macro or rule hides an earlier one of its name. The texts are the grammar's and its lenders'. */
    Namespaces(Declarations declarations, List<Declaration.Routine> routines, List<Parsed> texts, Report report) {
        this.report = report;
        for (Output output : declarations.outputs()) {
            outputNames.add(output.name());
            declare(GRAMMAR, output.name(), new Referent.Out(output));
        }
        declareAll(Declaration.Kind.HOOK, declarations.hooks());
        declareAll(Declaration.Kind.FINISHCODE, declarations.finishCodes());
        declareAll(Declaration.Kind.YIELDCODE, declarations.yieldCodes());
        declareAll(Declaration.Kind.SPAN, declarations.spans());
        routines.forEach(routine -> declare(GRAMMAR, routine.name().text(), new Referent.Routine(routine)));
        texts.forEach(text -> text.modules().forEach(this::add));
        bringIn(
                GRAMMAR,
                texts.stream().flatMap(text -> text.requirements().stream()).toList());
    }

    /** The names of one kind that can be seen from where a name is written. */
    Map<String, Referent> seenFrom(Term.Name name, Declaration.Kind kind) {
        return of(name.module(), kind);
    }

    /** The modules' locals, under names that no other output has. */
    List<Output> moduleLocals() {
        return moduleLocals;
    }

    /** Explains a name that cannot be seen, if a rule or a module has it as one of these kinds. */
    Optional<Diagnostic> whyHidden(Term.Name name, List<Declaration.Kind> kinds, Location at) {
        return kinds.contains(Declaration.Kind.OUT)
                ? hiddenInRule(name, at).or(() -> hiddenInModule(name, kinds, at))
                : hiddenInModule(name, kinds, at);
    }

    private Optional<Diagnostic> hiddenInRule(Term.Name name, Location at) {
        for (Referent routine : seenFrom(name, Declaration.Kind.MACRO).values()) {
            if (((Referent.Routine) routine).declared() instanceof Declaration.Rule rule) {
                for (Declaration.Out local : rule.locals()) {
                    if (local.name().text().equals(name.text())) {
                        return Optional.of(new Diagnostic(
                                        Problem.UNDEFINED,
                                        at,
                                        "'" + name.text() + "' is local to the rule '"
                                                + rule.name().text() + "'",
                                        "Pass it to a macro as an argument. To share it, declare it outside the rule.")
                                .withNote(new Diagnostic.Note(local.name().at(), "it is declared here")));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> hiddenInModule(Term.Name name, List<Declaration.Kind> kinds, Location at) {
        for (Parsed module : modules.values()) {
            for (Declaration declared : module.tree().declarations()) {
                if (declared.name().text().equals(name.text()) && isOneOf(declared, kinds)) {
                    return Optional.of(hidden(name, module, declared, at)
                            .withNote(new Diagnostic.Note(declared.name().at(), "it is declared here")));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isOneOf(Declaration declared, List<Declaration.Kind> kinds) {
        return (declared instanceof Declaration.Routine && kinds.contains(Declaration.Kind.MACRO))
                || (declared instanceof Declaration.Out && kinds.contains(Declaration.Kind.OUT))
                || (declared instanceof Declaration.Hook && kinds.contains(Declaration.Kind.HOOK))
                || (declared instanceof Declaration.Span && kinds.contains(Declaration.Kind.SPAN))
                || (declared instanceof Declaration.FinishCode && kinds.contains(Declaration.Kind.FINISHCODE))
                || (declared instanceof Declaration.YieldCode && kinds.contains(Declaration.Kind.YIELDCODE));
    }

    private static Diagnostic hidden(Term.Name name, Parsed module, Declaration declared, Location at) {
        String quoted = "'" + name.text() + "'";
        if (module.name().equals(name.module())) {
            return new Diagnostic(
                    Problem.UNDEFINED,
                    at,
                    quoted + " belongs to the parser of the module " + module.label()
                            + ", so its exports cannot use it",
                    "Pass it to the macro as an argument. For scratch space, declare a 'local'.");
        } else if (module.tree().exports().contains(declared.name().text())) {
            return new Diagnostic(
                    Problem.UNDEFINED,
                    at,
                    quoted + " is in the module " + module.label() + ", which this text does not require",
                    "Add the line: %requires " + module.name());
        }
        return new Diagnostic(
                Problem.UNDEFINED,
                at,
                quoted + " is private to the module " + module.label(),
                declared instanceof Declaration.Routine
                        ? "Mark it 'public' there, or declare your own."
                        : "A module exports only macros and rules. Declare your own.");
    }

    private void add(Parsed module) {
        Parsed earlier = modules.putIfAbsent(module.name(), module);
        if (earlier != null) {
            requireSame(earlier.header().orElseThrow(), module.header().orElseThrow());
            return;
        }
        for (Declaration.Routine routine : Checker.routines(module.tree(), report)) {
            declare(module.name(), routine.name().text(), new Referent.Routine(routine));
        }
        List<Declaration.Out> outputs = module.tree().all(Declaration.Out.class);
        report.distinct("output", outputs.stream().map(Declaration::name).toList());
        outputs.stream().filter(Declaration.Out::local).forEach(local -> addLocal(module.name(), local));
        bringIn(module.name(), module.requirements());
    }

    /** A super-interface brings the modules that it was compiled with. */
    private static void requireSame(ModuleHeader first, ModuleHeader second) {
        if (!first.at().source().text().equals(second.at().source().text())) {
            throw new GrammarException(new Diagnostic(
                            Problem.MODULE,
                            second.at(),
                            "this grammar and those that it extends use two different modules of one name: "
                                    + first.label() + " and " + second.label(),
                            "Compile them all with the same version.")
                    .withNote(new Diagnostic.Note(first.at(), "the other is here")));
        }
    }

    private void addLocal(String module, Declaration.Out local) {
        Output output = declareAs(module.replace('.', '_') + "_" + local.name().text(), local);
        moduleLocals.add(output);
        declare(module, local.name().text(), new Referent.Out(output));
    }

    /** A rule's locals by the names that it knows them by. As outputs, they take its name too where theirs is taken. */
    Map<String, Output> declareLocals(Declaration.Rule rule) {
        report.distinct("local", rule.locals().stream().map(Declaration::name).toList());
        Map<String, Output> locals = new LinkedHashMap<>();
        for (Declaration.Out local : rule.locals()) {
            String name = local.name().text();
            Output output = declareAs(outputNames.contains(name) ? rule.name().text() + "_" + name : name, local);
            if (output instanceof Buffer buffer && buffer.size().isEmpty()) {
                report.error(InterfaceCheck.unknownSize(
                        Problem.TYPE, name, local.name().at()));
            }
            locals.put(name, output);
        }
        return locals;
    }

    private Output declareAs(String stem, Declaration.Out local) {
        String unique = stem;
        for (int i = 2; !outputNames.add(unique); i++) {
            unique = stem + i;
        }
        return new Outputs(report).declare(local.renamed(unique));
    }

    /** What a text declares itself hides an export, so that a module can grow without changing those who use it. */
    private void bringIn(String requirer, List<Requirement> requirements) {
        Map<String, Parsed> owners = new LinkedHashMap<>();
        for (Requirement requirement : requirements) {
            for (Parsed module : requirement.module().offered()) {
                for (String name : module.tree().exports()) {
                    Parsed other = isCallable(requirer, name) ? null : owners.putIfAbsent(name, module);
                    if (other != null && !other.name().equals(module.name())) {
                        report.error(
                                Problem.DUPLICATE,
                                requirement.at(),
                                "'" + name + "' is exported by both " + other.label() + " and " + module.label(),
                                "Declare your own '" + name + "', which hides both, or require one of them from a"
                                        + " module of your own that exports it by another name.");
                    }
                }
            }
        }
        owners.forEach((name, module) -> declare(
                requirer,
                name,
                Objects.requireNonNull(of(module.name(), Declaration.Kind.MACRO).get(name))));
    }

    private boolean isCallable(String module, String name) {
        return of(module, Declaration.Kind.MACRO).containsKey(name)
                || of(module, Declaration.Kind.HOOK).containsKey(name);
    }

    private Map<String, Referent> of(String module, Declaration.Kind kind) {
        return names.computeIfAbsent(new Key(module, kind), key -> new HashMap<>());
    }

    private void declareAll(Declaration.Kind kind, List<String> declared) {
        declared.forEach(name -> declare(GRAMMAR, name, new Referent.Named(kind, name)));
    }

    private void declare(String module, String name, Referent binding) {
        of(module, binding.kind()).put(name, binding);
    }
}
