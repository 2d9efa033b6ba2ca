package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.StateOrigin;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * One step of a machine, which names its successors by number.
 *
 * <p>The cursor stays on a byte while that byte's actions run, and only {@link Advance} moves it. So a node that leads to
 * a {@link Read} with no {@code Advance} between hands the same byte on.
 */
public sealed interface Node {
    /** A state: waits for a symbol. The edges cover all 256 bytes. Beyond {@code atEnd}, only a yield leads to a state. */
    record Read(List<Edge> edges, int atEnd, StateOrigin origin) implements Node {
        public int on(int symbol) {
            for (Edge edge : edges) {
                if (edge.on().contains(symbol)) {
                    return edge.target();
                }
            }
            return atEnd;
        }
    }

    /** The nodes with one way on. */
    sealed interface Step extends Node {
        int next();
    }

    /** Consumes the byte. No byte is under the cursor again until the next state. */
    record Advance(int next) implements Step {}

    record Act(Action action, int next) implements Step {}

    record Test(Expr condition, int yes, int no) implements Node {}

    /** Returns to the caller, who goes on at the next node. A hook's pause has the empty code. */
    record Yield(String code, int next) implements Step {}

    record Finish(Optional<String> code, boolean consumed) implements Node {}

    record Fail(Failure failure) implements Node {}

    /** Does nothing: marks a loop going round, for the check on progress. {@code place} is the flow's. */
    record Round(int next, int place, boolean atEnd) implements Step {}

    /** One for the node, and one for each operator, operand and word that it works on. */
    default int weight() {
        if (this instanceof Act act) {
            return Actions.weight(act.action());
        }
        return this instanceof Test test ? 1 + Exprs.parts(test.condition()).size() : 1;
    }

    /** The expressions that it evaluates, down to their leaves. */
    default List<Expr> exprs() {
        if (this instanceof Act act) {
            return Actions.exprs(act.action());
        }
        return this instanceof Test test ? Exprs.parts(test.condition()) : List.of();
    }

    default List<Integer> successors() {
        if (this instanceof Read read) {
            List<Integer> successors = new ArrayList<>(read.edges().size() + 1);
            read.edges().forEach(edge -> successors.add(edge.target()));
            successors.add(read.atEnd());
            return successors;
        } else if (this instanceof Test test) {
            return List.of(test.yes(), test.no());
        }
        return this instanceof Step step ? List.of(step.next()) : List.of();
    }

    /** The same node with each successor changed. */
    default Node redirect(IntUnaryOperator to) {
        if (this instanceof Read read) {
            List<Edge> edges = new ArrayList<>();
            read.edges().forEach(edge -> edges.add(new Edge(edge.on(), to.applyAsInt(edge.target()))));
            return new Read(Edge.merged(edges), to.applyAsInt(read.atEnd()), read.origin());
        } else if (this instanceof Advance advance) {
            return new Advance(to.applyAsInt(advance.next()));
        } else if (this instanceof Act act) {
            return new Act(act.action(), to.applyAsInt(act.next()));
        } else if (this instanceof Test test) {
            return new Test(test.condition(), to.applyAsInt(test.yes()), to.applyAsInt(test.no()));
        } else if (this instanceof Yield yield) {
            return new Yield(yield.code(), to.applyAsInt(yield.next()));
        } else if (this instanceof Round round) {
            return new Round(to.applyAsInt(round.next()), round.place(), round.atEnd());
        }
        return this;
    }
}
