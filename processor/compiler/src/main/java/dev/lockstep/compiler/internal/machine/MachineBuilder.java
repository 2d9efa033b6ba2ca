package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.flow.Flow;
import dev.lockstep.compiler.internal.flow.Place;
import dev.lockstep.compiler.internal.flow.StateOrigin;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds the machine as the product of the flow and the {@link CursorPhase}: a node for each pair that can be reached.
 *
 * <p>The flow does not say whether the byte under the cursor has been matched, since that depends on the way there. In
 * {@code "a"; optional { "b"; } h();} the hook is one place. After {@code ab} the cursor is still on the {@code b}, which
 * must be consumed afterwards. After {@code ax} it is on the {@code x}, which belongs to what follows. So the place becomes
 * two nodes, and the minimiser later merges whatever turns out alike.
 */
public final class MachineBuilder {
    private static final Node DEAD_END = new Node.Fail(Failure.expecting(Symbols.NONE));

    private static final Failure UNFINISHED_BLOCK = Failure.of(ErrorKind.NO_MATCH, "the rest of the block");

    // What a node comes to in this pass and all the later ones.
    private static final int NODE_BYTES = 250;
    private static final int PART_BYTES = 60;
    private static final int EDGE_BYTES = 150;

    private record Point(int place, CursorPhase phase) {}

    private final Flow flow;
    private final Options options;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Point, Integer> ids = new HashMap<>();
    private final Deque<Point> pending = new ArrayDeque<>();

    private MachineBuilder(Flow flow, Options options) {
        this.flow = flow;
        this.options = options;
    }

    public static Machine build(Flow flow, Options options) {
        return new MachineBuilder(flow, options).build();
    }

    private Machine build() {
        int start = withDefaults(nodeAt(flow.start(), CursorPhase.START));
        while (!pending.isEmpty()) {
            Point point = pending.remove();
            nodes.set(idOf(point), counted(node(point.place(), point.phase())));
        }
        return new Machine(flow.declarations(), nodes, start, flow.onReturn(), flow.at());
    }

    private int withDefaults(int next) {
        int entry = next;
        List<Output> outputs = flow.declarations().outputs();
        for (int i = outputs.size() - 1; i >= 0; i--) {
            if (!flow.declarations().isInput(outputs.get(i))) {
                entry = add(new Node.Act(Actions.initialising(outputs.get(i)), entry));
            }
        }
        return entry;
    }

    private int nodeAt(int place, CursorPhase phase) {
        Point point = new Point(place, phase);
        for (Point next = skip(point); next != null; next = skip(point)) {
            point = next;
        }
        return idOf(point);
    }

    /** Where a point leads if it needs no node of its own. */
    private @Nullable Point skip(Point point) {
        Place place = flow.place(point.place());
        CursorPhase phase = point.phase();
        if (place instanceof Place.Take take) {
            return new Point(take.next(), phase.taken());
        } else if (place instanceof Place.Close close) {
            return new Point(close.next(), phase.closed());
        } else if (place instanceof Place.Release release) {
            return new Point(phase == CursorPhase.MATCHED ? release.ifMatched() : release.next(), phase.released());
        } else if (place instanceof Place.Skip || place instanceof Place.Enter) {
            return new Point(((Place.Step) place).next(), phase);
        } else if (place instanceof Place.Settle settle && phase != CursorPhase.MATCHED) {
            return new Point(settle.next(), CursorPhase.BETWEEN);
        } else if (place instanceof Place.Return leave && leave.sites().size() == 1) {
            return new Point(leave.sites().get(0), phase);
        } else if (place instanceof Place.Branch branch && condition(branch, phase) instanceof Expr.Constant known) {
            return new Point(known.value() != 0 ? branch.yes() : branch.no(), phase);
        }
        return needsSymbol(place) && phase != CursorPhase.MATCHED ? skipWaiting(point, place, phase) : null;
    }

    /** The end of input is already known, and all other ways of coming to a state are alike. */
    private static @Nullable Point skipWaiting(Point point, Place place, CursorPhase phase) {
        if (!phase.atEnd()) {
            return phase == CursorPhase.BETWEEN ? null : new Point(point.place(), CursorPhase.BETWEEN);
        } else if (place instanceof Place.Look look) {
            return phase == CursorPhase.END_MATCHED || look.limit().isPresent()
                    ? null
                    : new Point(look.onEnd(), CursorPhase.END_UNMATCHED);
        }
        Place.Await await = (Place.Await) place;
        return await.limit().isPresent()
                ? null
                : new Point(await.next(), phase == CursorPhase.END_MATCHED ? phase : CursorPhase.END_UNMATCHED);
    }

    private static boolean needsSymbol(Place place) {
        return place instanceof Place.Look || place instanceof Place.Await;
    }

    private int idOf(Point point) {
        return ids.computeIfAbsent(point, fresh -> {
            pending.add(fresh);
            return add(DEAD_END);
        });
    }

    private Node node(int id, CursorPhase phase) {
        Place place = flow.place(id);
        if (phase == CursorPhase.MATCHED && (needsSymbol(place) || place instanceof Place.Settle)) {
            return new Node.Advance(nodeAt(id, CursorPhase.BETWEEN));
        } else if (place instanceof Place.Look look) {
            Node unlimited = phase.atEnd() ? new Node.Fail(unfinished(look)) : state(look);

            return limited(look.limit(), unlimited, look.onEnd(), phase.atLimit());
        } else if (place instanceof Place.Await await) {
            Node unlimited = phase.atEnd() ? new Node.Fail(UNFINISHED_BLOCK) : state(await);
            return limited(await.limit(), unlimited, await.next(), phase.atLimit());
        } else if (place instanceof Place.Do step) {
            return new Node.Act(Timing.action(step.action(), phase, step.at()), nodeAt(step.next(), phase));
        } else if (place instanceof Place.Branch branch) {
            return new Node.Test(condition(branch, phase), nodeAt(branch.yes(), phase), nodeAt(branch.no(), phase));
        } else if (place instanceof Place.Return leave) {
            return chooseSite(leave, 0, leave.sites().size(), phase);
        } else if (place instanceof Place.Round round) {
            return new Node.Round(nodeAt(round.next(), phase), id, phase.atEnd());
        }
        return leaving(id, place, phase);
    }

    /** The places where the parser returns to its caller. */
    private Node leaving(int id, Place place, CursorPhase phase) {
        if (place instanceof Place.Yield yield) {
            return new Node.Yield(yield.code(), resumption(yield.next(), phase, yield.origin()));
        } else if (place instanceof Place.Pause pause) {
            // The caller keeps a matched byte only if what follows the hook could yet give it back.
            return phase == CursorPhase.MATCHED && !flow.mayRelease(pause.next())
                    ? new Node.Advance(nodeAt(id, CursorPhase.BETWEEN))
                    : new Node.Yield("", resumption(pause.next(), phase, pause.origin()));
        } else if (place instanceof Place.Finish finish) {
            return new Node.Finish(finish.code(), phase == CursorPhase.MATCHED);
        } else if (place instanceof Place.Done done) {
            if (options.strictDone() && (phase == CursorPhase.MATCHED || phase == CursorPhase.BETWEEN)) {
                return phase == CursorPhase.MATCHED
                        ? new Node.Advance(nodeAt(id, CursorPhase.BETWEEN))
                        : pause(id, CursorPhase.UNMATCHED, done.origin());
            }
            return new Node.Finish(Optional.empty(), phase == CursorPhase.MATCHED);
        }
        Failure failure = ((Place.Fail) place).failure();
        return new Node.Fail(phase.hasSymbol() ? failure : failure.withNoByte());
    }

    private Node limited(Optional<Variable> limit, Node otherwise, int atLimit, CursorPhase phase) {
        return limit.isEmpty()
                ? otherwise
                : new Node.Test(Exprs.isAt(limit.get()), nodeAt(atLimit, phase), add(otherwise));
    }

    /** A binary search among the sites numbered from {@code from} up to {@code to}, of which there are two or more. */
    private Node chooseSite(Place.Return leave, int from, int to, CursorPhase phase) {
        int middle = (from + to) / 2;
        int low = middle - from == 1
                ? nodeAt(leave.sites().get(from), phase)
                : add(chooseSite(leave, from, middle, phase));
        int high =
                to - middle == 1 ? nodeAt(leave.sites().get(middle), phase) : add(chooseSite(leave, middle, to, phase));
        return new Node.Test(Exprs.compare(Relation.LESS, leave.site(), middle), low, high);
    }

    /** Input that ends when a state wants more, or short of a block's limit. */
    private static Failure unfinished(Place.Look look) {
        Symbols bytes = Edge.symbols(look.edges()).minus(Symbols.END);
        if (look.limit().isPresent()) {
            return UNFINISHED_BLOCK;
        }
        return bytes.isEmpty() ? Failure.of(ErrorKind.NO_MATCH, "more input") : Failure.expecting(bytes);
    }

    private Node state(Place.Await await) {
        Node.Read state = pause(await.next(), CursorPhase.UNMATCHED, await.origin());
        return await.limit().isEmpty()
                ? state
                : new Node.Read(state.edges(), add(new Node.Fail(UNFINISHED_BLOCK)), state.origin());
    }

    private Node state(Place.Look look) {
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : look.edges()) {
            Symbols bytes = edge.on().minus(Symbols.END);
            if (!bytes.isEmpty()) {
                edges.add(new Edge(bytes, nodeAt(edge.target(), CursorPhase.UNMATCHED)));
            }
        }
        Symbols rest = Edge.symbols(edges).otherBytes();
        if (!rest.isEmpty()) {
            edges.add(new Edge(rest, nodeAt(look.otherwise(), CursorPhase.UNMATCHED)));
        }
        int atEnd = look.limit().isPresent()
                ? add(new Node.Fail(unfinished(look)))
                : atEnd(look.onEnd(), CursorPhase.END_UNMATCHED);
        return new Node.Read(Edge.merged(edges), atEnd, look.origin());
    }

    /** A state that waits for a symbol and then goes on, whatever it is. */
    private Node.Read pause(int next, CursorPhase onByte, StateOrigin origin) {
        CursorPhase onEnd = onByte == CursorPhase.CLOSED ? CursorPhase.END_CLOSED : CursorPhase.END_UNMATCHED;
        return new Node.Read(List.of(new Edge(Symbols.BYTES, nodeAt(next, onByte))), atEnd(next, onEnd), origin);
    }

    /** Where a parser goes on after returning. The caller offers the symbol under examination again, if there is one. */
    private int resumption(int next, CursorPhase phase, StateOrigin origin) {
        if (!phase.hasSymbol()) {
            return nodeAt(next, phase);
        } else if (!phase.atEnd()) {
            return add(pause(next, phase, origin));
        }
        Edge tooLate = new Edge(Symbols.BYTES, add(new Node.Fail(Failure.expecting(Symbols.END))));
        return add(new Node.Read(List.of(tooLate), nodeAt(next, phase), origin));
    }

    private int atEnd(int place, CursorPhase phase) {
        return options.handlesEnd() ? nodeAt(place, phase) : add(DEAD_END);
    }

    private static Expr condition(Place.Branch branch, CursorPhase phase) {
        return Timing.expr(branch.condition(), phase, branch.at());
    }

    private int add(Node node) {
        nodes.add(node.equals(DEAD_END) ? node : counted(node));
        return nodes.size() - 1;
    }

    private static Node counted(Node node) {
        if (Limit.COMPILER_MEMORY.isLowered()) {
            Budget.hold(NODE_BYTES
                    + (long) PART_BYTES * node.weight()
                    + (long) EDGE_BYTES * node.successors().size());
        }
        return node;
    }
}
