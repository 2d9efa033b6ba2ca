package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A row of states that each take any byte and only assign, as those of fixed-width numbers do. It needs one test that all
 * its bytes are there.
 *
 * @param applies whether the chunk has the bytes, and no {@code within} block ends among them
 * @param actions what the bytes do, with the cursor on the first
 * @param advance how far the cursor has then moved
 * @param inside the states after the first
 * @param then the node where the row stops
 */
public record FieldRow(Expr applies, List<Action> actions, int advance, List<Integer> inside, int then) {
    private static final int MAX_LENGTH = 32;
    private static final int MAX_ASSIGNMENTS = 8 * MAX_LENGTH;

    /** {@code isPrivate} says which states have only one way in. Any other is better off at the head of its own row. */
    static Optional<FieldRow> from(Machine machine, int first, IntPredicate isPrivate, Fusion fusion) {
        for (int most = MAX_LENGTH; most > 1; most /= 2) {
            Optional<FieldRow> row = new Reader(machine, first, isPrivate, most).read(fusion);
            if (row.isEmpty() || Fusion.isLight(row.get().actions())) {
                return row;
            }
        }
        return Optional.empty();
    }

    private static final class Reader {
        private static final int STOP = -1;

        private final Machine machine;
        private final int first;
        private final IntPredicate isPrivate;
        private final int most;
        private final List<Integer> states = new ArrayList<>();
        private final List<Action.Assign> assignments = new ArrayList<>();

        /** For each end of a block, the last offset at which it is tested. */
        private final Map<Variable, Integer> limits = new LinkedHashMap<>();

        private int offset;

        Reader(Machine machine, int first, IntPredicate isPrivate, int most) {
            this.machine = machine;
            this.first = first;
            this.isPrivate = isPrivate;
            this.most = most;
        }

        Optional<FieldRow> read(Fusion fusion) {
            int id = first;
            for (int next = pass(id); next != STOP; next = pass(id)) {
                id = next;
            }
            if (states.size() < 2) {
                return Optional.empty();
            }
            Expr applies = new Expr.Available(states.size());
            for (Map.Entry<Variable, Integer> limit : limits.entrySet()) {
                Expr left = Exprs.binary(Operator.SUBTRACT, new Expr.Load(limit.getKey()), Exprs.POSITION);
                applies = Exprs.both(applies, Exprs.compare(Relation.GREATER, left, limit.getValue()));
            }
            return Optional.of(
                    new FieldRow(applies, fusion.fuse(assignments), offset, states.subList(1, states.size()), id));
        }

        /** Takes a node into the row if it can, and gives the next. */
        private int pass(int id) {
            Node node = machine.node(id);
            if (node instanceof Node.Read state) {
                if (joins(id)) {
                    states.add(id);
                    return state.edges().get(0).target();
                }
            } else if (node instanceof Node.Advance advance) {
                offset++;
                return advance.next();
            } else if (node instanceof Node.Act act
                    && act.action() instanceof Action.Assign assign
                    && assignments.size() < MAX_ASSIGNMENTS) {
                assignments.add(Fusion.at(offset, assign));
                return act.next();
            } else if (node instanceof Node.Test test) {
                Optional<Variable> limit = Exprs.limitTestedBy(test.condition()).filter(this::isUnchanged);
                // After the last byte of the row, the block may well end.
                if (limit.isPresent() && joins(test.no())) {
                    limits.put(limit.get(), offset);
                    return test.no();
                }
            }
            return STOP;
        }

        private boolean isUnchanged(Variable limit) {
            return assignments.stream().noneMatch(assign -> assign.target().equals(limit));
        }

        private boolean joins(int id) {
            return machine.node(id) instanceof Node.Read state
                    && state.edges().size() == 1
                    && !BranchGuesses.isError(state, state.edges().get(0))
                    && !machine.fails(state.edges().get(0).target())
                    && states.size() == offset
                    && offset < most
                    && (offset == 0 || (id != first && isPrivate.test(id)));
        }
    }
}
