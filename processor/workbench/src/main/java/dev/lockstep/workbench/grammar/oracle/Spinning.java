package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whether a loop might go round for ever at the end of input, if its conditions fell the worst way. */
final class Spinning {
    /** How a statement can be left: this way, by a {@link ErrorKind}, or by a break to a loop's id. */
    private static final Object NORMALLY = new Object();

    private final Program program;
    private final Set<String> entered = new HashSet<>();

    Spinning(Program program) {
        this.program = program;
    }

    boolean isPossible(Statement.Loop loop) {
        return exits(loop.body()).contains(NORMALLY);
    }

    private Set<Object> exits(List<Statement> block) {
        Set<Object> exits = new HashSet<>(Set.of(NORMALLY));
        for (Statement statement : block) {
            if (exits.remove(NORMALLY)) {
                exits.addAll(exits(statement));
            }
        }
        return exits;
    }

    private Set<Object> exits(Statement statement) {
        Set<Object> exits = new HashSet<>();
        if (statement instanceof Statement.Match match) {
            exits.add(isOver(match.pattern()) ? NORMALLY : ErrorKind.NO_MATCH);
        } else if (statement instanceof Statement.Wait wait) {
            return isOver(wait.pattern()) ? Set.of(NORMALLY) : Set.of(ErrorKind.NO_MATCH);
        } else if (statement instanceof Statement.Case choice) {
            choice.clauses().stream()
                    .filter(clause ->
                            clause.isElse() || clause.labels().stream().anyMatch(Spinning::isOver))
                    .forEach(clause -> exits.addAll(exits(clause.body())));
            if (choice.clauses().stream().noneMatch(Statement.Clause::isElse)) {
                exits.add(ErrorKind.NO_MATCH);
            }
        } else if (statement instanceof Statement.If conditional) {
            exits.addAll(exits(conditional.then()));
            exits.addAll(exits(conditional.otherwise()));
        } else if (statement instanceof Statement.Try attempt) {
            exits.addAll(exits(attempt.body()));
            if (exits.removeAll(attempt.caught())) {
                exits.addAll(exits(attempt.handler()));
            }
        } else if (statement instanceof Statement.Loop loop) {
            exits.addAll(exits(loop.body()));
            exits.remove(NORMALLY);
            if (exits.remove(loop.id())) {
                exits.add(NORMALLY);
            }
        } else if (statement instanceof Statement.Foreach each) {
            return exits(each.body());
        } else if (statement instanceof Statement.Within block) {
            exits.addAll(exits(block.body()));
            exits.add(ErrorKind.OVERFLOW);
        } else if (statement instanceof Statement.Span || statement instanceof Statement.Summed) {
            return exits(((Statement.Wrapper) statement).body());
        } else if (statement instanceof Statement.Take) {
            return Set.of(NORMALLY, ErrorKind.NO_MATCH, ErrorKind.OVERFLOW);
        } else if (statement instanceof Statement.ReadNumber) {
            exits.add(ErrorKind.NO_MATCH);
        } else if (statement instanceof Statement.Raise raise) {
            exits.add(raise.failure().fault());
        } else if (statement instanceof Statement.Invoke call) {
            exits.add(ErrorKind.TOO_DEEP);
            if (entered.add(call.rule())) {
                exits.addAll(exits(Beginnings.body(program, call)));
                entered.remove(call.rule());
            }
        } else if (statement instanceof Statement.Break leave) {
            exits.add(leave.loop());
        } else if (statement instanceof Statement.Append) {
            return Set.of(NORMALLY, ErrorKind.OUT_OF_SPACE);
        } else if (!(statement instanceof Statement.Finish)) {
            exits.add(NORMALLY);
        }
        return exits;
    }

    private static boolean isOver(Pattern pattern) {
        Derivative whole = Derivative.of(pattern);
        return whole.isComplete() || whole.next().hasEnd();
    }
}
