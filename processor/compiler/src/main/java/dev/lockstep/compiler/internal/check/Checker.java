package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Parsed;
import dev.lockstep.compiler.internal.syntax.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a parsed grammar: its declarations first, then its statements. */
public final class Checker {
    private final GrammarSettings settings;
    private final Optional<InterfaceCheck> java;
    private final Report report = new Report();

    private Checker(GrammarSettings settings) {
        this.settings = settings;
        this.java = settings.declared().map(declared -> new InterfaceCheck(declared, report));
    }

    /** The lenders are the parsed texts whose macros, rules and locals the grammar may use, farthest first. */
    public static Program check(Parsed text, List<Parsed> lenders, GrammarSettings settings) {
        Checker checker = new Checker(settings);
        Optional<Program> program =
                checker.report.attempt(() -> Optional.of(checker.program(text, lenders)), Optional.empty());
        checker.report.throwIfFailed();
        return program.orElseThrow();
    }

    private Program program(Parsed grammar, List<Parsed> lenders) {
        Tree tree = grammar.tree();
        if (tree.body().isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    tree.at(),
                    "this grammar has no statements",
                    (grammar.header().isPresent() ? "This module is for other grammars to require. " : "")
                            + "Say what to match, as in: parser { \"hello\"; }");
        }
        Declarations own = declarations(tree);
        List<Output> borrowed = new ArrayList<>(borrowedLocals(lenders, own));
        List<Declaration.Routine> routines = new ArrayList<>();
        Optional<Integer> stack = Optional.empty();
        List<Parsed> texts = Stream.concat(lenders.stream(), Stream.of(grammar)).toList();
        for (Parsed text : texts) {
            routines.addAll(routines(text.tree(), report));
            for (Declaration.Stack declared : declared(text.tree(), Declaration.Stack.class, "declaration")) {
                stack = Optional.of(declared.depth());
            }
        }
        Namespaces spaces = new Namespaces(with(own, borrowed), routines, texts, report);
        borrowed.addAll(spaces.moduleLocals());
        NameResolver names = new NameResolver(
                spaces, with(own, borrowed), settings.declared().isPresent());
        PatternChecker patterns = new PatternChecker(names, settings, report);
        StatementChecker statements = new StatementChecker(names, patterns, settings, report);
        List<Statement> body = statements.block(tree.body(), Scope.TOP);
        List<Rule> rules = statements.rules();
        RunningSums.check(body, rules, report);
        rules.forEach(rule -> borrowed.addAll(rule.locals()));
        int depth = rules.isEmpty() ? 0 : stack.orElseGet(() -> CallGraph.depth(rules));
        Limit.STACK.check(depth, tree.at());
        Declarations declarations =
                with(own, borrowed.stream().filter(names::isUsed).toList());
        Limit.DECLARATIONS.check(
                Stream.of(declarations.outputs(), own.hooks(), own.spans(), own.finishCodes(), own.yieldCodes())
                        .mapToLong(List::size)
                        .sum(),
                tree.at());
        return new Program(
                declarations,
                body,
                rules,
                depth,
                patterns.usesEnd(),
                report.warnings(),
                tree.at(),
                grammar.manifest(lenders),
                spaces.moduleLocals().stream()
                        .filter(names::isUsed)
                        .map(Output::name)
                        .toList());
    }

    /** The lenders' locals that no nearer output hides. */
    private List<Output> borrowedLocals(List<Parsed> lenders, Declarations own) {
        Map<String, Declaration.Out> locals = new LinkedHashMap<>();
        for (Parsed lender : lenders) {
            declared(lender.tree(), Declaration.Out.class, "output").stream()
                    .filter(Declaration.Out::local)
                    .forEach(local -> locals.put(local.name().text(), local));
        }
        own.outputs().forEach(output -> locals.remove(output.name()));
        return locals.values().stream().map(this::output).toList();
    }

    private static Declarations with(Declarations own, List<Output> more) {
        return new Declarations(
                Stream.concat(own.outputs().stream(), more.stream()).toList(),
                own.hooks(),
                own.finishCodes(),
                own.yieldCodes(),
                own.pausable(),
                own.spans(),
                Stream.concat(own.locals().stream(), more.stream().map(Output::name))
                        .toList(),
                own.inputs());
    }

    private Declarations declarations(Tree tree) {
        List<Output> outputs = declared(tree, Declaration.Out.class, "output").stream()
                .map(this::output)
                .toList();
        List<Declaration.Callback> callbacks = tree.all(Declaration.Callback.class);
        List<Declaration.Span> spans = tree.all(Declaration.Span.class);
        List<Declaration.Hook> hooks = tree.all(Declaration.Hook.class);
        List<Declaration.Hook> pausable =
                hooks.stream().filter(Declaration.Hook::pausable).toList();
        report.distinct(
                spans.isEmpty() ? "hook" : "hook or span",
                callbacks.stream().map(Declaration::name).toList());
        java.ifPresent(check -> callbacks.forEach(check::callback));
        Declarations text = new Declarations(
                        outputs,
                        names(hooks),
                        codes(tree, Declaration.FinishCode.class, Declaration.Kind.FINISHCODE),
                        codes(tree, Declaration.YieldCode.class, Declaration.Kind.YIELDCODE),
                        names(pausable),
                        names(spans))
                .withInputs(names(tree, Declaration.Role.IN));
        Declarations all = java.map(check -> check.complete(text, tree.at())).orElse(text);
        if (!settings.yields()) {
            tree.all(Declaration.YieldCode.class).stream()
                    .findFirst()
                    .ifPresent(code -> report.error(yieldsAreOff(code.name().at())));
            if (!all.pausable().isEmpty()) {
                report.error(
                        Problem.DISABLED,
                        pausable.isEmpty() ? tree.at() : pausable.get(0).name().at(),
                        "the hook '" + all.pausable().get(0) + "' is pausable, but yields are switched off",
                        "Compile with -fyield-support.");
            }
        }
        return all.withLocals(names(tree, Declaration.Role.LOCAL));
    }

    private static List<String> names(Tree tree, Declaration.Role role) {
        return names(tree.all(Declaration.Out.class).stream()
                .filter(out -> out.role() == role)
                .toList());
    }

    private Output output(Declaration.Out out) {
        int failures = report.failures();
        Output output = new Outputs(report).declare(out);
        if (report.failures() == failures && java.isPresent()) {
            switch (out.role()) {
                case OUT -> java.get().output(output, out.name().at());
                case LOCAL -> java.get().local(output, out.name().at());
                case IN -> java.get().input((Variable) output, out.name().at());
            }
        }
        return output;
    }

    private List<String> codes(Tree tree, Class<? extends Declaration> type, Declaration.Kind kind) {
        List<? extends Declaration> codes = declared(tree, type, NameResolver.noun(kind));
        java.ifPresent(check -> codes.forEach(code -> check.named(kind, code.name())));
        return names(codes);
    }

    private static List<String> names(List<? extends Declaration> declarations) {
        return declarations.stream()
                .map(declaration -> declaration.name().text())
                .toList();
    }

    static List<Declaration.Routine> routines(Tree tree, Report report) {
        String noun = tree.all(Declaration.Rule.class).isEmpty() ? "macro" : "macro or rule";
        List<Declaration.Routine> routines = tree.all(Declaration.Routine.class);
        report.distinct(noun, routines.stream().map(Declaration::name).toList());
        for (Declaration.Macro macro : tree.all(Declaration.Macro.class)) {
            report.distinct(
                    "parameter",
                    macro.parameters().stream().map(Declaration.Parameter::name).toList());
        }
        return routines;
    }

    /** The declarations of one kind, which must have different names. */
    private <T extends Declaration> List<T> declared(Tree tree, Class<T> type, String noun) {
        List<T> found = tree.all(type);
        report.distinct(noun, found.stream().map(Declaration::name).toList());
        return found;
    }

    static Diagnostic yieldsAreOff(Location at) {
        return new Diagnostic(Problem.DISABLED, at, "yields are switched off", "Compile with -fyield-support.");
    }
}
