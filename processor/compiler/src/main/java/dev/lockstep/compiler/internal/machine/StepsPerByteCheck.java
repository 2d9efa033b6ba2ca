package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.CallStack;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Bounds the work that one byte can cause. {@link ProgressCheck} has shown that it ends, but rules that consume nothing and each
 * call the next twice could still make it last for years.
 */
public final class StepsPerByteCheck {
    private static final long NEVER = Long.MIN_VALUE / 2;
    private static final Steps UNFINISHED = new Steps(NEVER, NEVER);

    /** The most steps until a byte is consumed or the rule in progress returns, and the most of those that return. */
    private record Steps(long longest, long returning) {}

    /** A visit, with the symbols that can be under the cursor there. */
    private record Point(Visit visit, Symbols on) {}

    private final Machine machine;
    private final CallStack stack;
    private final Map<Point, Steps> measured = new HashMap<>();
    private long held;

    private StepsPerByteCheck(Machine machine, CallStack stack) {
        this.machine = machine;
        this.stack = stack;
    }

    /** Does nothing unless the budget has such a limit. */
    public static void check(Machine machine, CallStack stack) {
        if (Limit.STEPS_PER_BYTE.isLowered()) {
            Limit.STEPS_PER_BYTE.check(new StepsPerByteCheck(machine, stack).mostSteps(), machine.at());
        }
    }

    private long mostSteps() {
        List<Point> starts = new ArrayList<>(List.of(fresh(machine.start())));
        List<Point> returns = new ArrayList<>();
        for (Node node : machine.nodes()) {
            if (node instanceof Node.Advance advance) {
                starts.add(fresh(advance.next()));
            } else if (node instanceof Node.Act act && act.action().equals(stack.pop())) {
                returns.add(fresh(act.next()));
            }
        }
        Steps first = worst(starts, 0);
        Steps later = worst(returns, 0);
        // One byte may end every call in progress.
        long unwinding = first.returning() + (stack.size() - 1L) * Math.max(0, later.returning()) + later.longest();
        return Math.max(first.longest(), unwinding);
    }

    private static Point fresh(int node) {
        return new Point(new Visit(node, PathFacts.NOTHING), Symbols.BYTES.or(Symbols.END));
    }

    private Steps worst(List<Point> points, long spent) {
        long longest = 0;
        long returning = NEVER;
        for (Point point : points) {
            Steps steps = from(point, spent);
            longest = Math.max(longest, steps.longest());
            returning = Math.max(returning, steps.returning());
        }
        return new Steps(longest, returning);
    }

    private Steps from(Point point, long spent) {
        Steps known = measured.putIfAbsent(point, UNFINISHED);
        if (known != null) {
            return known.equals(UNFINISHED) ? unbounded() : known;
        }
        held += point.visit().footprint();
        Budget.checkRoom(held);
        Limit.STEPS_PER_BYTE.check(spent, machine.at());
        Node node = machine.node(point.visit().node());
        int weight = node.weight();
        List<Point> onward = onward(point, node);
        Steps rest = worst(onward, spent + weight);
        if (onward.isEmpty() && node instanceof Node.Act act) {
            // An action leads nowhere only if it returns from the rule that the search began in, or recurses.
            rest = act.action().equals(stack.pop()) ? new Steps(0, 0) : unbounded();
        }
        Steps steps = new Steps(rest.longest() + weight, rest.returning() + weight);
        measured.put(point, steps);
        return steps;
    }

    /** Only a state looks at the symbol, and it splits the set. */
    private List<Point> onward(Point point, Node node) {
        if (node instanceof Node.Read read) {
            return Stream.concat(read.edges().stream(), Stream.of(new Edge(Symbols.END, read.atEnd())))
                    .map(edge -> new Point(
                            new Visit(edge.target(), point.visit().known()),
                            edge.on().and(point.on())))
                    .filter(next -> !next.on().isEmpty())
                    .toList();
        }
        return point.visit().onward(machine, stack, point.on().first()).stream()
                .map(next -> new Point(next, point.on()))
                .toList();
    }

    private Steps unbounded() {
        throw new GrammarException(
                Problem.LIMIT,
                machine.at(),
                "a rule can call itself without consuming anything, so the steps for one byte have no bound",
                "Look at its 'else' clauses and handlers: they start at the byte that did not fit."
                        + Limit.STEPS_PER_BYTE.naming());
    }
}
