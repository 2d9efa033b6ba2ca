package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The symbols on which an {@code optional} is entered. {@code else}, {@code catch} and skipping do not count,
 * nor does anything after a {@code yield}. */
final class Beginnings {
    private Symbols found = Symbols.NONE;

    private final Program program;
    private final Set<String> entered = new HashSet<>();

    private Beginnings(Program program) {
        this.program = program;
    }

    static List<Statement> body(Program program, Statement.Invoke call) {
        return program.rules().stream()
                .filter(rule -> rule.name().equals(call.rule()))
                .findFirst()
                .orElseThrow()
                .body();
    }

    static Symbols of(Program program, List<Statement> block) {
        Beginnings beginnings = new Beginnings(program);
        beginnings.passes(block);
        return beginnings.found;
    }

    /** Notes what the block can begin with, and tells whether what follows it can begin things too. */
    private boolean passes(List<Statement> block) {
        return block.stream().allMatch(this::passes);
    }

    private boolean passes(Statement statement) {
        if (statement instanceof Statement.Match match) {
            return passes(match.pattern());
        } else if (statement instanceof Statement.Wait wait) {
            return passes(wait.pattern());
        } else if (statement instanceof Statement.Case choice) {
            boolean any = false;
            for (Statement.Clause clause : choice.clauses()) {
                for (Pattern label : clause.labels()) {
                    any |= passes(label) && passes(clause.body());
                }
            }
            return any;
        } else if (statement instanceof Statement.Maybe maybe) {
            passes(maybe.body());
        } else if (statement instanceof Statement.Wrapper wrapper) {
            return passes(wrapper.body());
        } else if (statement instanceof Statement.Take take) {
            boolean fixed = take.count() instanceof Expr.Constant;
            boolean none = take.count() instanceof Expr.Constant count && count.value() == 0;
            found = none ? found : found.or(Symbols.BYTES);
            return none || !fixed;
        } else if (statement instanceof Statement.ReadNumber number) {
            found = found.or(new Numeral(number.format(), "").next());
            return false;
        } else if (statement instanceof Statement.Invoke call) {
            if (!entered.add(call.rule())) {
                return false;
            }
            boolean passes = passes(body(program, call));
            entered.remove(call.rule());
            return passes;
        } else if (statement instanceof Statement.Try attempt) {
            return passes(attempt.body());
        } else if (statement instanceof Statement.Foreach each) {
            return passes(each.body());
        } else if (statement instanceof Statement.If conditional) {
            if (conditional.condition() instanceof Expr.Constant known) {
                return passes(known.value() != 0 ? conditional.then() : conditional.otherwise());
            }
            boolean firstPasses = passes(conditional.then());
            return passes(conditional.otherwise()) || firstPasses;
        }
        return !(statement instanceof Statement.Yield);
    }

    private boolean passes(Pattern pattern) {
        Derivative whole = Derivative.of(pattern);
        found = found.or(whole.next());
        return whole.isComplete();
    }
}
