package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Pattern;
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
import dev.lockstep.compiler.internal.syntax.Step;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks statements, expanding macros in place. One that fails is reported and left out. */
final class StatementChecker {
    private final NameResolver names;
    private final GrammarSettings settings;
    private final Report report;
    private final PatternChecker patterns;
    private final ValueChecker values;
    private final Macros macros;
    private final Meter expanded = new Meter(Limit.STATEMENTS);
    private final Set<Integer> loopsLeft = new HashSet<>();
    private final Set<String> rulesCalled = new HashSet<>();
    private final Deque<Declaration.Rule> rulesDue = new ArrayDeque<>();
    private int loops;

    StatementChecker(NameResolver names, PatternChecker patterns, GrammarSettings settings, Report report) {
        this.names = names;
        this.settings = settings;
        this.report = report;
        this.patterns = patterns;
        this.values = new ValueChecker(names);
        this.macros = new Macros(names, patterns, values);
    }

    List<Statement> block(List<Step> steps, Scope scope) {
        int failures = report.failures();
        List<Statement> block = new ArrayList<>();
        expand(steps, scope, block);
        for (int i = 1; i < block.size() && report.failures() == failures; i++) {
            if (block.get(i - 1) instanceof Statement.Loop loop && !loopsLeft.contains(loop.id())) {
                report.error(new Diagnostic(
                                Problem.NO_PROGRESS,
                                block.get(i).at(),
                                "this statement is never reached",
                                "Add a 'break' to the loop, or remove what follows it.")
                        .withNote(new Diagnostic.Note(loop.at(), "no 'break' continues after this loop")));
            }
        }
        return List.copyOf(block);
    }

    /** Checks each rule that the blocks so far can come to call, once. */
    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        while (!rulesDue.isEmpty()) {
            Declaration.Rule rule = rulesDue.remove();
            Map<String, Output> locals = names.declareLocals(rule);
            List<Statement> body = block(rule.body(), Scope.ofRule(locals));
            rules.add(new Rule(
                    rule.name().qualified(),
                    locals.values().stream().filter(names::isUsed).toList(),
                    false,
                    body,
                    rule.name().at()));
        }
        return CallGraph.withSaving(rules);
    }

    private void expand(List<Step> steps, Scope scope, List<Statement> block) {
        for (Step step : steps) {
            Location at = scope.locate(step.at());
            expanded.add(step instanceof Step.Call call ? 1L + call.arguments().size() : 1, at);
            if (step instanceof Step.Call call) {
                call(call, scope, block);
            } else if (step instanceof Step.OfLayout) {
                report.error(
                        Problem.MISPLACED,
                        at,
                        "this macro holds statements of a layout, so a grammar cannot call it",
                        "Call it from a message, or read each field as in x = read u8;");
            } else {
                block.addAll(report.attempt(() -> List.of(statement(step, scope, at)), List.of()));
            }
        }
    }

    private void call(Step.Call call, Scope scope, List<Statement> block) {
        Optional<Referent> callee = report.attempt(
                () -> Optional.of(names.resolve(call.callee(), scope, Declaration.Kind.MACRO, Declaration.Kind.HOOK)),
                Optional.empty());
        Location at = scope.locate(call.at());
        if (callee.orElse(null) instanceof Referent.Routine found) {
            if (found.declared() instanceof Declaration.Macro macro) {
                report.attempt(() -> Optional.of(macros.enter(macro, call, scope)), Optional.<Scope>empty())
                        .ifPresent(inner -> expand(macro.body(), inner, block));
            } else {
                block.add(invoke((Declaration.Rule) found.declared(), call, at));
            }
        } else if (callee.orElse(null) instanceof Referent.Named hook) {
            needHooks("the hook '" + hook.name() + "' is called", at);
            for (Term argument : call.arguments()) {
                report.attempt(() -> Optional.of(values.hookArgument(argument, scope)), Optional.empty());
            }
            block.add(new Statement.Call(hook.name(), at));
        }
    }

    private Statement invoke(Declaration.Rule rule, Step.Call call, Location at) {
        String name = rule.name().text();
        if (!call.arguments().isEmpty()) {
            report.error(
                    Problem.MACRO,
                    at,
                    "the rule '" + name + "' takes no arguments",
                    "Call it as " + name + "(), and pass values in outputs. Or make it a macro.");
        }
        if (rulesCalled.add(rule.name().qualified())) {
            rulesDue.add(rule);
        }
        return new Statement.Invoke(rule.name().qualified(), at);
    }

    private void needHooks(String use, Location at) {
        if (!settings.hooksCallable()) {
            report.error(
                    Problem.DISABLED,
                    at,
                    use + ", but hooks are switched off",
                    "Compile with -fhook-global or -fhook-per-state.");
        }
    }

    private Statement statement(Step step, Scope scope, Location at) {
        if (step instanceof Step.Match match) {
            return new Statement.Match(patterns.pattern(match.pattern(), scope), Optional.empty(), at);
        } else if (step instanceof Step.Wait wait) {
            return new Statement.Wait(patterns.pattern(wait.pattern(), scope), at);
        } else if (step instanceof Step.Assign assign) {
            return values.assignment(assign, scope);
        } else if (step instanceof Step.Append append) {
            Buffer buffer = names.buffer(append.target(), scope, "'+='");
            return ValueChecker.isValue(append.value(), scope)
                    ? new Statement.Append(buffer, values.appended(append.value(), scope), at)
                    : new Statement.Match(patterns.pattern(append.value(), scope), Optional.of(buffer), at);
        } else if (step instanceof Step.Delete delete) {
            return new Statement.Delete(names.buffer(delete.target(), scope, "'delete'"), at);
        } else if (step instanceof Step.Finish finish) {
            return new Statement.Finish(
                    finish.code().map(code -> names.code(code, scope, Declaration.Kind.FINISHCODE)), at);
        } else if (step instanceof Step.Yield pause) {
            if (!settings.yields()) {
                report.error(Checker.yieldsAreOff(at));
            }
            return new Statement.Yield(names.code(pause.code(), scope, Declaration.Kind.YIELDCODE), at);
        } else if (step instanceof Step.Break leave) {
            return leave(leave, scope, at);
        } else if (step instanceof Step.Raise raise) {
            String expected = raise.expected()
                    .map(words -> values.message(words, scope))
                    .orElse("input that passes the check on line " + at.line());
            return new Statement.Raise(Failure.of(raise.fault(), expected), at);
        } else if (step instanceof Step.Take take) {
            Optional<Buffer> into = take.into().map(name -> names.buffer(name, scope, "'+='"));
            return new Statement.Take(values.count(take.count(), scope), into, at);
        } else if (step instanceof Step.Read read) {
            return Target.reading(
                    names.target(read.target(), scope),
                    read.format(),
                    scope.locate(read.target().at()),
                    at);
        }
        return compound(step, scope.inBlock(at), at);
    }

    private Statement compound(Step step, Scope scope, Location at) {
        if (step instanceof Step.Loop loop) {
            int id = loops++;
            Optional<String> name = loop.name().map(Term.Name::text);
            return new Statement.Loop(id, name, consuming("loop", loop.body(), scope.inLoop(id, loop.name()), at), at);
        } else if (step instanceof Step.Maybe maybe) {
            return new Statement.Maybe(block(maybe.body(), scope), at);
        } else if (step instanceof Step.Try attempt) {
            List<Statement> body = consuming("try", attempt.body(), scope, at);
            return new Statement.Try(body, attempt.caught(), block(attempt.handler(), scope), at);
        } else if (step instanceof Step.Foreach each) {
            return new Statement.Foreach(
                    consuming("foreach", each.body(), scope, at), actions(each.actions(), scope), at);
        } else if (step instanceof Step.Case choice) {
            return choice(choice, scope, at);
        } else if (step instanceof Step.Within within) {
            return new Statement.Within(
                    values.count(within.length(), scope), block(within.body(), scope.inLimit()), at);
        } else if (step instanceof Step.Span span) {
            String name = names.code(span.name(), scope, Declaration.Kind.SPAN);
            needHooks("the span '" + name + "' is used", at);
            return new Statement.Span(name, block(span.body(), scope), at);
        } else if (step instanceof Step.Summed sum) {
            Variable target = Target.integer(
                            names.target(sum.target(), scope),
                            "checksum",
                            scope.locate(sum.target().at()))
                    .holding(sum.checksum());
            return new Statement.Summed(target, sum.checksum(), block(sum.body(), scope), at);
        }
        return conditional((Step.If) step, scope);
    }

    private Statement leave(Step.Break step, Scope scope, Location at) {
        int id = step.loop()
                .map(name -> ((Referent.Loop) names.resolve(name, scope, Declaration.Kind.LOOP)).id())
                .or(() -> scope.loops().findFirst().map(Scope.Loop::id))
                .orElseThrow(() -> new GrammarException(
                        Problem.MISPLACED,
                        at,
                        "this 'break' is not inside a loop",
                        scope.inRule()
                                ? "No 'break' leaves a rule. Set an output for the caller to test, or make it a macro."
                                : "To stop the parser, write 'finish;'."));
        loopsLeft.add(id);
        return new Statement.Break(id, at);
    }

    /** A block that must look at the input. */
    private List<Statement> consuming(String keyword, List<Step> steps, Scope scope, Location at) {
        int failures = report.failures();
        List<Statement> body = block(steps, scope);
        if (report.failures() == failures && onlyActions(body)) {
            report.error(
                    Problem.NO_PROGRESS,
                    at,
                    "the body of this '" + keyword + "' has only actions, so it reads no input",
                    "Put a pattern in it, or write the actions without the '" + keyword + "'.");
        }
        return body;
    }

    private List<Statement> actions(List<Step> steps, Scope scope) {
        List<Statement> actions = block(steps, scope);
        actions.stream()
                .filter(statement -> !statement.isAction())
                .forEach(statement -> report.error(
                        Problem.MISPLACED,
                        statement.at(),
                        "a 'do' block holds only actions, and this statement needs a byte to look at",
                        "Move it into the first block of the 'foreach', or after it."));
        return actions;
    }

    private static boolean onlyActions(List<Statement> block) {
        return block.stream().allMatch(Statement::isAction);
    }

    private Statement choice(Step.Case step, Scope scope, Location at) {
        List<Statement.Clause> clauses = new ArrayList<>();
        List<Location> elses = new ArrayList<>();
        for (Step.Clause clause : step.clauses()) {
            List<Pattern> labels = new ArrayList<>();
            for (Term label : clause.labels()) {
                labels.addAll(report.attempt(() -> List.of(patterns.pattern(label, scope)), List.of()));
            }
            clause.elses().forEach(word -> elses.add(scope.locate(word.at())));
            clauses.add(new Statement.Clause(
                    List.copyOf(labels), !clause.elses().isEmpty(), clause.priority(), block(clause.body(), scope)));
        }
        if (elses.size() > 1) {
            report.duplicate("'else'", elses.get(1), elses.get(0), "A case has at most one: remove the other.");
        }
        return new Statement.Case(step.greedy(), List.copyOf(clauses), at);
    }

    private record Branch(Expr condition, List<Statement> body, Location at) {}

    /** Folds the chain from its end, so that a long one costs no stack here. */
    private Statement conditional(Step.If step, Scope outer) {

        Deque<Branch> branches = new ArrayDeque<>();
        Scope scope = outer;
        for (Step.Branch branch : step.branches()) {
            Location at = outer.locate(branch.at());
            scope = scope.inBranch(at);
            expanded.add(branches.isEmpty() ? 0 : 1, at);
            Expr condition = report.attempt(() -> values.condition(branch.condition(), outer), Exprs.TRUE);
            branches.push(new Branch(condition, block(branch.body(), scope), at));
        }
        List<Statement> rest = block(step.otherwise(), scope);
        for (Branch branch : branches) {

            rest = List.of(new Statement.If(branch.condition(), branch.body(), rest, branch.at()));
        }

        return rest.get(0);
    }
}
