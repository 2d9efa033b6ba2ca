package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An edge from a state back to itself that can be taken many times at once. It is only ever a head start: the limits stop
 * it short of the byte that would overflow a buffer or spend a counter, and the plain edge deals with that one.
 */
public record SelfLoop(
        Edge edge, List<Expr> limits, List<Buffer> copies, List<Op.Counter> counters, List<Action> folds) {
    /** More than this for each byte, and a bulk loop gains little and makes its block large. */
    private static final int MAX_EXPRESSION_NODES = 150;

    /** The widest such edge of a state. */
    static Optional<SelfLoop> of(Machine machine, int state) {
        return machine.state(state).edges().stream()
                .flatMap(edge -> new Reader(machine, state, edge).read().stream())
                .max(Comparator.comparingInt(loop -> loop.edge().on().size()));
    }

    boolean hasEffects() {
        return !copies.isEmpty() || !counters.isEmpty() || !folds.isEmpty();
    }

    private static final class Reader {
        private final Machine machine;
        private final int state;
        private final Edge edge;
        private final List<Expr> limits = new ArrayList<>();
        private final List<Buffer> copies = new ArrayList<>();
        private final List<Op.Counter> counters = new ArrayList<>();
        private final List<Action> folds = new ArrayList<>();
        private int size;

        Reader(Machine machine, int state, Edge edge) {
            this.machine = machine;
            this.state = state;
            this.edge = edge;
        }

        Optional<SelfLoop> read() {
            OptionalInt id = OptionalInt.of(edge.target());
            while (id.isPresent() && size <= MAX_EXPRESSION_NODES) {
                Node node = machine.node(id.getAsInt());
                if (node instanceof Node.Advance advance) {
                    return leadsBack(advance.next()) ? finish() : Optional.empty();
                }
                id = node instanceof Node.Test test ? guard(test) : assignment(node);
            }
            return Optional.empty();
        }

        /** Inside a {@code within} block, the way back passes a test for the block's end. */
        private boolean leadsBack(int next) {
            if (machine.node(next) instanceof Node.Test test && test.no() == state) {
                Optional<Variable> end = Exprs.limitTestedBy(test.condition());
                end.map(limit -> Exprs.binary(Operator.SUBTRACT, new Expr.Load(limit), Exprs.POSITION))
                        .ifPresent(left -> limits.add(Exprs.binary(Operator.SUBTRACT, left, 1)));
                return end.isPresent();
            }
            return next == state;
        }

        private OptionalInt assignment(Node node) {
            if (node instanceof Node.Act act
                    && Actions.parts(act.action()).stream()
                            .allMatch(part -> part instanceof Action.Assign || part instanceof Action.When)) {
                folds.add(act.action());
                size += Actions.exprs(act.action()).size();
                return OptionalInt.of(act.next());
            }
            return OptionalInt.empty();
        }

        /** Turns a test for a full buffer or a spent counter into a limit, and gives the way on. */
        private OptionalInt guard(Node.Test test) {
            size += 8;
            if (machine.node(test.no()) instanceof Node.Act act
                    && act.action() instanceof Action.Append append
                    && append.value() == Expr.Input.CURRENT
                    && test.condition().equals(Exprs.isFull(append.target()))
                    && !copies.contains(append.target())) {
                copies.add(append.target());
                limits.add(Exprs.room(append.target()));
                return OptionalInt.of(act.next());
            }
            if (test.condition() instanceof Expr.Compare compare
                    && (compare.relation() == Relation.EQUAL || compare.relation() == Relation.NOT_EQUAL)
                    && compare.left() instanceof Expr.Load load
                    && compare.right().equals(Exprs.constant(load.type(), 0))
                    && load.variable().storage() instanceof Storage.Int storage
                    && folds.remove(step(load.variable(), -1))) {
                counters.add(new Op.Counter(load.variable(), -1));
                limits.add(unsigned(Exprs.binary(Operator.SUBTRACT, load, 1), storage));
                return OptionalInt.of(compare.relation() == Relation.EQUAL ? test.no() : test.yes());
            }
            return OptionalInt.empty();
        }

        private Optional<SelfLoop> finish() {
            List<Op.Counter> steps = folds.stream().flatMap(Reader::asCounter).toList();
            if (steps.size() == folds.size()) {
                counters.addAll(steps);
                folds.clear();
            }
            Set<Variable> counted = counters.stream().map(Op.Counter::variable).collect(Collectors.toSet());
            boolean independent = counted.size() == counters.size()
                    && folds.stream().flatMap(Actions::assigned).noneMatch(counted::contains)
                    && folds.stream()
                            .flatMap(fold -> Actions.exprs(fold).stream())
                            .noneMatch(expr -> changesInBulk(expr, counted));
            return independent ? Optional.of(new SelfLoop(edge, limits, copies, counters, folds)) : Optional.empty();
        }

        private boolean changesInBulk(Expr expr, Set<Variable> counted) {
            return expr == Expr.Input.PREVIOUS
                    || expr instanceof Expr.Position
                    || (expr instanceof Expr.Load load && counted.contains(load.variable()))
                    || (expr instanceof Expr.Length length && copies.contains(length.buffer()))
                    || (expr instanceof Expr.ByteAt at && copies.contains(at.buffer()));
        }

        private static Stream<Op.Counter> asCounter(Action action) {
            return action instanceof Action.Assign assign && assign.target().storage() instanceof Storage.Int
                    ? Stream.of(1, -1)
                            .filter(by -> action.equals(step(assign.target(), by)))
                            .map(by -> new Op.Counter(assign.target(), by))
                    : Stream.empty();
        }

        private static Action step(Variable variable, int by) {
            Operator operator = by > 0 ? Operator.ADD : Operator.SUBTRACT;
            return new Action.Assign(variable, Exprs.binary(operator, new Expr.Load(variable), 1));
        }

        /** A counter that starts at zero wraps round, so its distance to go is unsigned in its own width. */
        private static Expr unsigned(Expr value, Storage.Int storage) {
            return storage.bytes() < 4
                    ? Exprs.binary(Operator.AND, value, (1L << (8 * storage.bytes())) - 1)
                    : Exprs.convert(storage.bytes() == 4 ? Type.U32 : Type.U64, value);
        }
    }
}
