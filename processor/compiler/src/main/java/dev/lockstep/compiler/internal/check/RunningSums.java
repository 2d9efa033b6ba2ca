package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A checksum builds up in its output, so nothing that its block covers may store there, in any rule that it calls. */
final class RunningSums {
    private record Covered(String rule, Variable target) {}

    private record Visit(List<Statement> body, Statement.Summed sum) {}

    private final Map<String, List<Statement>> rules = new HashMap<>();
    private final Set<Covered> seen = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Report report;

    private RunningSums(Report report) {
        this.report = report;
    }

    static void check(List<Statement> body, List<Rule> rules, Report report) {
        RunningSums sums = new RunningSums(report);
        rules.forEach(rule -> sums.rules.put(rule.name(), rule.body()));
        sums.find(body);
        rules.forEach(rule -> sums.find(rule.body()));
        while (!sums.pending.isEmpty()) {
            Budget.checkTime();
            Visit visit = sums.pending.remove();
            sums.guard(visit.body(), visit.sum());
        }
    }

    private void find(List<Statement> block) {
        for (Statement statement : block) {
            Budget.checkTime();
            if (statement instanceof Statement.Summed sum) {
                pending.add(new Visit(sum.body(), sum));
            }
            for (List<Statement> inner : statement.blocks()) {
                find(inner);
            }
        }
    }

    private void guard(List<Statement> block, Statement.Summed sum) {
        for (Statement statement : block) {
            // A block that leads back to itself is refused later, for that reason.
            if (stores(statement, sum.target()) && !statement.at().equals(sum.at())) {
                report.error(new Diagnostic(
                                Problem.MISPLACED,
                                statement.at(),
                                "this changes '" + sum.target().name() + "' while a checksum is building up in it",
                                "Use another output, or move this out of the block.")
                        .withNote(new Diagnostic.Note(sum.at(), "the checksum begins here")));
            } else if (statement instanceof Statement.Invoke call && seen.add(new Covered(call.rule(), sum.target()))) {
                pending.add(new Visit(rules.getOrDefault(call.rule(), List.of()), sum));
            }
            for (List<Statement> inner : statement.blocks()) {
                guard(inner, sum);
            }
        }
    }

    private static boolean stores(Statement statement, Variable target) {
        return switch (statement.kind()) {
            case ASSIGN -> ((Statement.Assign) statement).target().equals(target);
            case READ_NUMBER -> ((Statement.ReadNumber) statement).target().equals(target);
            case SUMMED -> ((Statement.Summed) statement).target().equals(target);
            case FILL,
                    APPEND,
                    DELETE,
                    CALL,
                    FINISH,
                    BREAK,
                    RAISE,
                    IF,
                    MATCH,
                    WAIT,
                    YIELD,
                    LOOP,
                    MAYBE,
                    CASE,
                    TRY,
                    FOREACH,
                    TAKE,
                    WITHIN,
                    SPAN,
                    INVOKE -> false;
        };
    }
}
