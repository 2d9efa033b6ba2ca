package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.CallStack;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known for certain on a path that consumes nothing, which rules out the branches that it cannot take.
 *
 * @param lengths these tell a handler that empties a full buffer and tries the byte again from one that finds it full
 *     for ever
 * @param limits whether the cursor is at each
 * @param calls the pushes on the way, so that a rule returns to where it was called from
 */
record PathFacts(Map<Buffer, Integer> lengths, Map<Variable, Boolean> limits, List<Push> calls) {
    static final PathFacts NOTHING = new PathFacts(Map.of(), Map.of(), List.of());

    /** Lengths are followed this far from a known one, which bounds the search. */
    private static final int MAX_TRACKED_LENGTH = 64;

    record Push(int node, Expr site) {}

    /**
     * Nothing, where the path need not be followed: it returns from the rule that it started in, or it recurses. Either can
     * happen only so many times, because the stack is bounded.
     */
    Optional<PathFacts> after(int node, Action action, CallStack stack) {
        Optional<Expr> site = stack.pushed(action);
        if (site.isPresent()) {
            Push push = new Push(node, site.get());
            List<Push> deeper = Stream.concat(calls.stream(), Stream.of(push)).toList();
            return calls.contains(push) ? Optional.empty() : Optional.of(new PathFacts(lengths, limits, deeper));
        } else if (action.equals(stack.pop())) {
            return calls.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new PathFacts(lengths, limits, calls.subList(0, calls.size() - 1)));
        }
        Map<Buffer, Integer> newLengths = new HashMap<>(lengths);
        Map<Variable, Boolean> newLimits = new HashMap<>(limits);
        // What changes is forgotten, and then some actions tell what it has become.
        Expr changed = Actions.target(action).orElse(Exprs.FALSE);
        newLengths.keySet().removeIf(buffer -> changed.equals(new Expr.Length(buffer)));
        Actions.assigned(action).forEach(newLimits::remove);
        if (action instanceof Action.Delete delete) {
            newLengths.put(delete.target(), 0);
        } else if (action instanceof Action.Fill fill) {
            newLengths.put(fill.target(), fill.bytes().length());
        } else if (action instanceof Action.Append append) {
            int length = lengths.getOrDefault(append.target(), MAX_TRACKED_LENGTH);
            if (length < MAX_TRACKED_LENGTH) {
                newLengths.put(append.target(), length + 1);
            }
        } else if (action instanceof Action.Assign assign
                && assign.value() instanceof Expr.Binary sum
                && sum.operator() == Operator.ADD
                && sum.left().equals(Exprs.POSITION)
                && sum.right() instanceof Expr.Constant length) {
            newLimits.put(assign.target(), length.value() == 0);
        }
        return Optional.of(new PathFacts(newLengths, newLimits, calls));
    }

    /** Nothing, if the condition cannot have this outcome. */
    Optional<PathFacts> given(Expr condition, boolean outcome, CallStack stack) {
        Optional<Variable> limit = Exprs.limitTestedBy(condition);
        if (limit.isPresent()) {
            Map<Variable, Boolean> newLimits = new HashMap<>(limits);
            Boolean known = newLimits.put(limit.get(), outcome);
            return known == null || known == outcome
                    ? Optional.of(new PathFacts(lengths, newLimits, calls))
                    : Optional.empty();
        }
        Expr value = calls.isEmpty()
                ? condition
                : Exprs.replace(
                        condition, stack.top(), calls.get(calls.size() - 1).site());
        boolean possible = value instanceof Expr.Constant known
                ? (known.value() != 0) == outcome
                : !(outcome && hasRoom(condition));
        return possible ? Optional.of(this) : Optional.empty();
    }

    private boolean hasRoom(Expr isFull) {
        return lengths.entrySet().stream()
                .anyMatch(known -> isFull.equals(Exprs.isFull(known.getKey()))
                        && known.getValue() < known.getKey().capacity().orElse(1));
    }
}
