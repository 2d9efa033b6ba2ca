package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.pattern.Undecided;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;

/**
 * A point in a program, which names its successors by number. A place does not know whether the byte under the cursor has
 * been matched: that depends on the way there, and the machine works it out.
 */
public sealed interface Place {
    /**
     * Waits for a symbol and chooses by it.
     *
     * @param otherwise for a byte that no edge takes
     * @param atEnd for the end of input, if no edge takes it
     * @param complete whether {@code otherwise} is simply what comes next, as after an open pattern or an optional block
     * @param limit inside a {@code within} block, the position at which the input seems to end
     */
    record Look(
            List<Edge> edges, int otherwise, int atEnd, boolean complete, Optional<Variable> limit, StateOrigin origin)
            implements Place {
        public int onEnd() {
            return edges.stream()
                    .filter(edge -> edge.on().hasEnd())
                    .map(Edge::target)
                    .findFirst()
                    .orElse(atEnd);
        }
    }

    /** The places with one way on. */
    sealed interface Step extends Place {
        int next();
    }

    /** Waits for a symbol, and leaves it. */
    record Await(int next, Optional<Variable> limit, StateOrigin origin) implements Step {}

    /**
     * Chooses by whether some labels will match, and consumes nothing. {@link Rereading} removes it. It comes before a
     * {@code case} whose {@code else} keeps what it reads, and before the optional tail of a {@code wait}.
     *
     * @param next where the labels are matched
     * @param otherwise where to go if they fail after some bytes
     * @param depth the most bytes that can be matched before the labels fail
     */
    record Lookahead(int next, int otherwise, Undecided labels, int depth, Optional<Variable> limit, StateOrigin origin)
            implements Step {}

    /** The symbol under the cursor has been matched. */
    record Take(int next) implements Step {}

    /** An open pattern turned out to be over at the byte before the cursor. */
    record Close(int next) implements Step {}

    /**
     * An action raised an error, so the handler gets the symbol under the cursor even if it was matched.
     *
     * @param ifMatched the way to {@code next} that first takes a matched byte back out of the checksums
     */
    record Release(int next, int ifMatched) implements Step {}

    /** Consumes the byte under the cursor if it was matched, without waiting for another. */
    record Settle(int next) implements Step {}

    /** Returns to the caller at a hook's request. */
    record Pause(int next, StateOrigin origin) implements Step {}

    /** Goes into a rule, which will return to the given site. The places before it have pushed that number. */
    record Enter(int next, int site, Location at) implements Step {}

    /** Leaves a rule, for the place at the index that {@code site} evaluates to. */
    record Return(Expr site, List<Integer> sites) implements Place {}

    /** Does nothing: stands for a place that others had to point to before it was known. */
    record Skip(int next) implements Step {}

    /** A loop goes round. */
    record Round(int next, Location loop) implements Step {}

    record Do(Action action, int next, Location at) implements Step {}

    record Yield(String code, int next, StateOrigin origin) implements Step {}

    record Branch(Expr condition, int yes, int no, Location at) implements Place {}

    record Finish(Optional<String> code) implements Place {}

    /** Runs off the end of the parser. */
    record Done(StateOrigin origin) implements Place {}

    record Fail(Failure failure) implements Place {}
}
