package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether an {@code else} clause keeps what it reads, as the manual lists the ways. */
final class Keeping {
    private final Program program;
    private final Set<String> entered = new HashSet<>();
    private boolean hasRead;

    Keeping(Program program) {
        this.program = program;
    }

    boolean isFoundIn(List<Statement> block) {
        return block.stream().anyMatch(this::keeps);
    }

    private boolean keeps(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return isLastRead(assign.value());
        } else if (statement instanceof Statement.Append append) {
            return Exprs.parts(append.value()).contains(Expr.Input.LAST);
        } else if (statement instanceof Statement.Invoke call) {
            return entered.add(call.rule()) && isFoundIn(Beginnings.body(program, call));
        } else if (statement instanceof Statement.Match match) {
            hasRead = true;
            return match.into().isPresent();
        } else if (statement instanceof Statement.Take take) {
            boolean counted = isLastRead(take.count());
            hasRead = true;
            return counted || take.into().isPresent();
        }
        hasRead |= statement instanceof Statement.Wait || statement instanceof Statement.Case;
        return (statement instanceof Statement.If test && isLastRead(test.condition()))
                || (statement instanceof Statement.Within block && isLastRead(block.length()))
                || statement instanceof Statement.Span
                || statement instanceof Statement.Summed
                || statement instanceof Statement.ReadNumber
                || statement instanceof Statement.Foreach
                || statement.blocks().stream().anyMatch(this::isFoundIn);
    }

    private boolean isLastRead(Expr value) {
        return hasRead && Exprs.parts(value).contains(Expr.Input.LAST);
    }
}
