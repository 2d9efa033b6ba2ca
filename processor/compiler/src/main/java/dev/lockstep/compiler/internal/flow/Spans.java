package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Lowers spans. A span costs nothing for each byte: it only marks where its undelivered bytes begin.
 *
 * <p>They are delivered when the parser returns, since the chunk is then gone, and before each hook and the end of each
 * span, so that the order of events does not depend on where chunks are cut.
 */
final class Spans {
    private static final int CLOSED = 0;
    private static final int OPENED = 1;
    private static final int CONTINUED = 2;
    private static final int FLUSH_BYTES = 1_000;

    private final Places places;
    private final Lowering lowering;
    private final Set<String> used = new LinkedHashSet<>();

    Spans(Places places, Lowering lowering) {
        this.places = places;
        this.lowering = lowering;
    }

    int lower(Statement.Span span, int next, Enclosure scope) {
        String name = span.name();
        if (scope.spans().contains(name)) {
            throw new GrammarException(
                    Problem.MISPLACED,
                    span.at(),
                    "the span '" + name + "' can already be open here",
                    "Give the inner one a name of its own, or keep recursive calls out of it.");
        }
        used.add(name);
        List<Action> closing = Stream.concat(
                        flush(scope.spans()).stream(), close(name, Statement.mayRecover(span.body())).stream())
                .toList();
        List<Action> abandoning = List.of(flush(name), setPhase(name, CLOSED));
        IntUnaryOperator onClose = target -> places.perform(closing, target, span.at());
        Enclosure inside = scope.redirect(target -> places.perform(abandoning, target, span.at()), onClose);
        int body = lowering.block(span.body(), onClose.applyAsInt(next), inside.inSpan(name));
        return places.perform(List.of(markHere(name), setPhase(name, OPENED)), body, span.at());
    }

    List<Action> atStart() {
        return used.stream().map(name -> setPhase(name, CLOSED)).toList();
    }

    List<Action> onReturn() {
        return used.stream()
                .map(name -> when(Exprs.compare(Relation.NOT_EQUAL, new Expr.Load(phase(name)), CLOSED), flush(name)))
                .toList();
    }

    static List<Action> flush(List<String> open) {
        return open.stream().map(Spans::flush).toList();
    }

    /** For a {@code finish}: all open spans end, innermost first. */
    static List<Action> closeAll(List<String> open) {
        List<Action> actions = new ArrayList<>();
        for (int i = open.size() - 1; i >= 0; i--) {
            Budget.checkRoom((long) FLUSH_BYTES * actions.size());
            actions.addAll(flush(open.subList(0, i)));
            actions.addAll(close(open.get(i), true));
        }
        return actions;
    }

    private static Action flush(String name) {
        return when(
                hasBytes(name), deliver(name, pendingBytes(name), false), markHere(name), setPhase(name, CONTINUED));
    }

    /** Only a handler inside the span can leave its mark ahead of the cursor. */
    private static List<Action> close(String name, boolean mayRecover) {
        Action last = deliver(name, pendingBytes(name), true);
        if (mayRecover) {
            last = new Action.When(
                    hasBytes(name), List.of(last), List.of(deliver(name, Exprs.constant(Type.U32, 0), true)));
        }
        return List.of(last, setPhase(name, CLOSED));
    }

    /** The mark is one ahead of the cursor when an error has given a delivered byte back. */
    private static Expr hasBytes(String name) {
        return Exprs.compare(Relation.GREATER, Exprs.binary(Operator.ADD, pendingBytes(name), 1), 1);
    }

    private static Expr pendingBytes(String name) {
        return Exprs.binary(Operator.SUBTRACT, Exprs.POSITION, new Expr.Load(mark(name)));
    }

    private static Action deliver(String name, Expr count, boolean last) {
        Expr first = Exprs.compare(Relation.EQUAL, new Expr.Load(phase(name)), OPENED);
        return new Action.Deliver(name, count, false, first, last);
    }

    private static Action when(Expr condition, Action... then) {
        return new Action.When(condition, List.of(then), List.of());
    }

    private static Action markHere(String name) {
        return new Action.Assign(mark(name), Exprs.POSITION);
    }

    private static Action setPhase(String name, int phase) {
        return new Action.Assign(phase(name), Exprs.integer(phase));
    }

    private static Variable mark(String name) {
        return Variable.hidden("mark_" + name, new Storage.Int(4, false));
    }

    private static Variable phase(String name) {
        return Variable.hidden("phase_" + name, new Storage.Int(1, false));
    }
}
