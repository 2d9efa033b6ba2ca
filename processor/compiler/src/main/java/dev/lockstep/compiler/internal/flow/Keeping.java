package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Tells a block that keeps some of what it reads from one that only skips. */
final class Keeping {
    private Keeping() {}

    /** The first statement that keeps input, in the order of the text, with each rule in the place of its first call. */
    static Optional<Statement> first(List<Statement> block, Function<String, Rule> rules) {
        Deque<Statement> pending = new ArrayDeque<>(block);
        Set<String> called = new HashSet<>();
        boolean hasRead = false;
        while (!pending.isEmpty()) {
            Budget.checkTime();
            Statement statement = pending.pop();
            if (keeps(statement, hasRead)) {
                return Optional.of(statement);
            }
            hasRead |= statement instanceof Statement.Match
                    || statement instanceof Statement.Wait
                    || statement instanceof Statement.Take
                    || statement instanceof Statement.Case;
            List<Statement> inner = statement instanceof Statement.Invoke call && called.add(call.rule())
                    ? rules.apply(call.rule()).body()
                    : statement.blocks().stream().flatMap(List::stream).toList();
            for (int i = inner.size() - 1; i >= 0; i--) {
                pending.push(inner.get(i));
            }
        }
        return Optional.empty();
    }

    /** Before anything is read, {@code $last} is the byte that did not fit, and noting that keeps no text. */
    private static boolean keeps(Statement statement, boolean hasRead) {
        return switch (statement.kind()) {
            case READ_NUMBER, SPAN, SUMMED, FOREACH -> true;
            case MATCH -> ((Statement.Match) statement).into().isPresent();
            case TAKE ->
                ((Statement.Take) statement).into().isPresent()
                        || (hasRead && readsLast(((Statement.Take) statement).count()));
            case APPEND -> readsLast(((Statement.Append) statement).value());
            case ASSIGN -> hasRead && readsLast(((Statement.Assign) statement).value());
            case IF -> hasRead && readsLast(((Statement.If) statement).condition());
            case WITHIN -> hasRead && readsLast(((Statement.Within) statement).length());
            case FILL, DELETE, CALL, FINISH, BREAK, RAISE, WAIT, YIELD, LOOP, MAYBE, CASE, TRY, INVOKE -> false;
        };
    }

    private static boolean readsLast(Expr value) {
        return Exprs.parts(value).contains(Expr.Input.LAST);
    }
}
