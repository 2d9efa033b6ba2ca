package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.CallStack;
import dev.lockstep.compiler.internal.flow.Flow;
import dev.lockstep.compiler.internal.flow.Place;
import dev.lockstep.compiler.internal.flow.Rules;
import dev.lockstep.compiler.internal.model.ByteClasses;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Example;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes sure that no call into a parser can run for ever. */
public final class ProgressCheck {
    /** Only rules that can match nothing, and each call the next twice, come near this. */
    private static final int MAX_VISITS = 2_000_000;

    private final Machine machine;
    private final CallStack stack;
    private final int symbol;
    private final Set<Visit> finished = new HashSet<>();
    private final Set<Visit> path = new LinkedHashSet<>();
    private long held;

    private ProgressCheck(Machine machine, Flow flow, int symbol) {
        this.machine = machine;
        this.stack = flow.stack();
        this.symbol = symbol;
    }

    /** Refuses a loop that can go round on a byte without consuming it. One that would do so at the end fails there. */
    public static Machine ensure(Machine machine, Flow flow, Spelling spelling) {
        int[] loops = rounds(machine, false);
        for (int sample : samples(machine)) {
            ProgressCheck search = new ProgressCheck(machine, flow, sample);
            for (int loop : loops) {
                Node.Round spinning = search.spinningLoop(new Visit(loop, PathFacts.NOTHING));
                if (spinning != null) {
                    throw refusal(flow, spinning.place(), sample, spelling);
                }
            }
        }
        List<Node> nodes = new ArrayList<>(machine.nodes());
        for (int loop : rounds(machine, true)) {
            if (new ProgressCheck(machine, flow, Symbols.END_SYMBOL).maySpin(loop)) {
                nodes.set(loop, new Node.Fail(Failure.expecting(Symbols.BYTES)));
            }
        }
        return machine.with(nodes, machine.start());
    }

    /** One byte of each kind that the machine tells apart. */
    private static List<Integer> samples(Machine machine) {
        Set<Symbols> sets = new LinkedHashSet<>(List.of(Symbols.BYTES));
        machine.states().forEach(id -> machine.state(id).edges().forEach(edge -> sets.add(edge.on())));
        return ByteClasses.of(sets).stream()
                .map(Example::pick)
                .sorted(Comparator.comparing(b -> b <= ' '))
                .toList();
    }

    private static int[] rounds(Machine machine, boolean atEnd) {
        return IntStream.range(0, machine.nodes().size())
                .filter(id -> machine.node(id) instanceof Node.Round round && round.atEnd() == atEnd)
                .toArray();
    }

    private Node.@Nullable Round spinningLoop(Visit visit) {
        if (finished.contains(visit)) {
            return null;
        }
        if (!path.add(visit)) {
            return path.stream()
                    .dropWhile(step -> !step.equals(visit))
                    .flatMap(step -> machine.node(step.node()) instanceof Node.Round r ? Stream.of(r) : Stream.empty())
                    .findFirst()
                    .orElseThrow();
        }
        for (Visit next : onward(visit)) {
            Node.Round spinning = spinningLoop(next);
            if (spinning != null) {
                return spinning;
            }
        }
        path.remove(visit);
        finished.add(visit);
        return null;
    }

    private List<Visit> onward(Visit visit) {
        if (finished.size() > MAX_VISITS) {
            throw Rules.tooManyEmptyCalls(machine.at());
        }
        held += visit.footprint();
        Budget.checkRoom(held);
        return visit.onward(machine, stack, symbol);
    }

    /**
     * The first time round nothing is known, not even that the stack has room. So a way back may be one that cannot be taken,
     * and a loop can spin only if it comes back again with what it has then learnt.
     */
    private boolean maySpin(int loop) {
        return !returns(loop, returns(loop, Set.of(new Visit(loop, PathFacts.NOTHING))))
                .isEmpty();
    }

    private Set<Visit> returns(int loop, Set<Visit> from) {
        finished.clear();
        held = 0;
        Set<Visit> returns = new LinkedHashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(from);
        while (!pending.isEmpty()) {
            for (Visit next : onward(pending.pop())) {
                if (next.node() == loop) {
                    returns.add(next);
                } else if (finished.add(next)) {
                    pending.push(next);
                }
            }
        }
        return returns;
    }

    private static GrammarException refusal(Flow flow, int place, int symbol, Spelling spelling) {
        Place.Round round = (Place.Round) flow.place(place);
        return new GrammarException(new Diagnostic(
                Problem.NO_PROGRESS,
                round.loop(),
                "this loop can go round without consuming anything, as on the last byte of "
                        + flow.pathTo(round.next()).then(symbol).spelt(spelling),
                "Make every way through it match a byte, 'break' or 'finish'. Look at 'else' clauses and handlers: they"
                        + " start at the byte that did not fit."));
    }
}
