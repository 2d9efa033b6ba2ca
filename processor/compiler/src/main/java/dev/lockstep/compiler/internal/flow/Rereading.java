package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/**
 * Removes each {@link Place.Lookahead} from a flow, by partial evaluation. The labels take bytes from the input with no
 * effect until the clause is certain. Then a copy of the flow, specialised to those bytes, runs over them and joins the
 * original where it needs a new one. So a parser never backs up.
 *
 * <p>In {@code case { "GET" -> { } else -> { w += /[A-Z]+/; } }}, an {@code M} after {@code GE} leads to a copy of the
 * clause for the window {@code GE}. Its states fold away, which leaves {@code w += ['G']; w += ['E'];} and a jump to the
 * state of the original that reads the {@code M}.
 */
public final class Rereading {
    /** Set while the input is ahead of the flow. A parser that returns then must not give its spans those bytes. */
    private static final Variable AHEAD = Variable.hidden("ahead", new Storage.Int(1, false));

    /** The caller may no longer have the bytes, and would start the next message after them. */
    private static final Failure LEFT_OVER =
            Failure.of(ErrorKind.NO_MATCH, "the parser to read the bytes that it had looked ahead at, but it finished");

    private static final int POINT_BYTES = 150;

    private sealed interface Point {
        Window window();
    }

    /** A place of the original, with the cursor in a window. */
    private record Copy(int place, Window window) implements Point {}

    /** A state of the labels, which have matched the window up to an index. */
    private record Peek(Place.Lookahead lookahead, int state, Window window, int index) implements Point {}

    private final Flow flow;
    private final Location at;
    private final Places places;
    private final HeldBytes held;
    private final Map<Point, Integer> ids = new HashMap<>();
    private final Deque<Point> pending = new ArrayDeque<>();
    private final Map<Integer, Place.Do> stores = new LinkedHashMap<>();

    private Rereading(Flow flow, int depth) {
        this.flow = flow;
        this.at = flow.at();
        this.places = new Places(flow.places(), Limit.STATES.most(), at);
        this.held = new HeldBytes(depth);
    }

    public static Flow resolve(Flow flow) {
        int depth = flow.places().stream()
                .mapToInt(place -> place instanceof Place.Lookahead lookahead ? lookahead.depth() : 0)
                .max()
                .orElse(0);
        return depth == 0 ? flow : new Rereading(flow, depth).run();
    }

    private Flow run() {
        for (int id = 0; id < flow.places().size(); id++) {
            if (flow.place(id) instanceof Place.Lookahead lookahead) {
                places.set(id, new Place.Skip(idOf(new Peek(lookahead, 0, Window.EMPTY, 1))));
            }
        }
        while (!pending.isEmpty()) {
            Point point = pending.remove();
            places.set(idOf(point), point instanceof Copy copy ? copy(copy) : peek((Peek) point));
        }
        stores.forEach((id, store) -> places.set(id, held.ringIsRead() ? store : new Place.Skip(store.next())));
        Expr level = Exprs.compare(Relation.EQUAL, new Expr.Load(AHEAD), 0);
        List<Action> onReturn = hasSpans() ? List.of(new Action.When(level, flow.onReturn(), List.of())) : List.of();
        int start = setAhead(false, flow.start());
        return new Flow(flow.declarations(), places.all(), start, flow.stack(), onReturn, flow.hasCounters(), at);
    }

    private int idOf(Point point) {
        return ids.computeIfAbsent(point, fresh -> {
            Budget.hold(POINT_BYTES + (long) Long.BYTES * fresh.window().bytes().size());
            pending.add(fresh);
            return places.reserve();
        });
    }

    // Looking ahead

    private Place peek(Peek peek) {
        Place.Lookahead lookahead = peek.lookahead();
        Window window = peek.window();
        List<Edge> edges = lookahead.labels().byteEdges(peek.state());
        // Where no byte has been matched, the case itself comes to its 'else' at the right byte.
        boolean fails =
                peek.state() != 0 && !lookahead.labels().state(peek.state()).accepts();
        int misfit = fails ? lookahead.otherwise() : lookahead.next();
        int ended = lookahead.labels().state(peek.state()).onward().hasEnd() ? lookahead.next() : misfit;
        if (peek.index() < window.bytes().size()) {
            int onByte = dispatch(
                    window, peek.index(), edges, (to, known) -> onward(peek, to, known), known -> enter(misfit, known));
            Window there = new Window(window.bytes(), peek.index(), window.phase());
            return limited(lookahead.limit(), there, () -> enter(ended, window), onByte);
        }
        List<Edge> exits = edges.stream()
                .map(edge -> new Edge(edge.on(), take(peek, edge)))
                .toList();
        return new Place.Look(
                exits, enter(misfit, window), enter(ended, window), false, lookahead.limit(), lookahead.origin());
    }

    /** Takes a byte from the input, unless it decides for the labels. */
    private int take(Peek peek, Edge edge) {
        Window window = peek.window();
        if (!peek.lookahead().labels().contains(edge.target())) {
            return enter(peek.lookahead().next(), window);
        }
        int rest = onward(peek, edge.target(), window.with(peek.index(), edge.on()));
        int take = store(held.storeCurrent(), places.add(new Place.Take(rest)));
        return window.lag() > 0
                ? take
                : places.perform(flow.onReturn(), setAhead(true, store(held.storePrevious(), take)), at);
    }

    private int onward(Peek peek, int state, Window window) {
        Place.Lookahead lookahead = peek.lookahead();
        if (!lookahead.labels().contains(state)) {
            return enter(lookahead.next(), window);
        }
        // Ways that join would multiply the windows. The first byte stays known, since progress hangs on it.
        int index = peek.index() + 1;
        Window known = lookahead.labels().isJoin(state) ? window.forgetting(2, index) : window;
        return idOf(new Peek(lookahead, state, known, index));
    }

    private int store(Action store, int next) {
        int id = places.reserve();
        stores.put(id, new Place.Do(store, next, at));
        return id;
    }

    /** Goes on at a place, from the first byte of the window. */
    private int enter(int place, Window window) {
        return window.lag() == 0 ? place : copyOf(place, window);
    }

    // Reading again

    private int copyOf(int place, Window window) {
        return idOf(new Copy(place, window));
    }

    private Place copy(Copy copy) {
        Place place = flow.place(copy.place());
        Window window = copy.window();
        IntUnaryOperator same = next -> copyOf(next, window);
        if (place instanceof Place.Look || place instanceof Place.Await || place instanceof Place.Lookahead) {
            return state(copy.place(), place, window);
        } else if (place instanceof Place.Take take) {
            return new Place.Skip(copyOf(take.next(), window.taken()));
        } else if (place instanceof Place.Close close) {
            return new Place.Skip(copyOf(close.next(), window.closed()));
        } else if (place instanceof Place.Release release) {
            int next = window.phase() == Window.Phase.MATCHED ? release.ifMatched() : release.next();
            return new Place.Skip(copyOf(next, window.released()));
        } else if (place instanceof Place.Do step) {
            return new Place.Do(held.rewrite(step.action(), window), same.applyAsInt(step.next()), step.at());
        } else if (place instanceof Place.Branch branch) {
            Expr condition = held.rewrite(branch.condition(), window);
            return condition instanceof Expr.Constant known
                    ? new Place.Skip(same.applyAsInt(known.value() != 0 ? branch.yes() : branch.no()))
                    : new Place.Branch(
                            condition, same.applyAsInt(branch.yes()), same.applyAsInt(branch.no()), branch.at());
        } else if (place instanceof Place.Fail fail) {
            return new Place.Fail(HeldBytes.rewrite(fail.failure(), window));
        } else if (window.lag() > 0 && (place instanceof Place.Done || place instanceof Place.Finish)) {
            return new Place.Fail(HeldBytes.rewrite(LEFT_OVER, window));
        }
        return passThrough(place, same);
    }

    /** The places that neither look at the input nor move the cursor. */
    private static Place passThrough(Place place, IntUnaryOperator to) {
        if (place instanceof Place.Return leave) {
            return new Place.Return(
                    leave.site(), leave.sites().stream().map(to::applyAsInt).toList());
        } else if (place instanceof Place.Round round) {
            return new Place.Round(to.applyAsInt(round.next()), round.loop());
        } else if (place instanceof Place.Yield yield) {
            return new Place.Yield(yield.code(), to.applyAsInt(yield.next()), yield.origin());
        } else if (place instanceof Place.Pause pause) {
            return new Place.Pause(to.applyAsInt(pause.next()), pause.origin());
        } else if (place instanceof Place.Settle settle) {
            return new Place.Settle(to.applyAsInt(settle.next()));
        }
        return place instanceof Place.Step step ? new Place.Skip(to.applyAsInt(step.next())) : place;
    }

    /** A place that needs a symbol. It gets the next of the window, or else the original takes over. */
    private Place state(int id, Place place, Window window) {
        Window settled = window.settled();
        if (!settled.equals(window)) {
            List<Action> flush =
                    window.phase() == Window.Phase.MATCHED ? held.rewrite(flow.onReturn(), window) : List.of();
            int next = window.lag() == 0 ? setAhead(false, id) : copyOf(id, settled);
            return new Place.Skip(places.perform(flush, next, at));
        }
        Window atLimit = window.in(Window.Phase.BETWEEN);
        if (place instanceof Place.Lookahead lookahead) {
            return new Place.Skip(idOf(new Peek(lookahead, 0, window, 1)));
        } else if (place instanceof Place.Await await) {
            return limited(await.limit(), window, () -> copyOf(await.next(), atLimit), copyOf(await.next(), window));
        }
        Place.Look look = (Place.Look) place;
        int onByte = dispatch(window, 1, look.edges(), this::copyOf, known -> copyOf(look.otherwise(), known));
        return limited(look.limit(), window, () -> copyOf(look.onEnd(), atLimit), onByte);
    }

    private Place limited(Optional<Variable> limit, Window window, IntSupplier atLimit, int otherwise) {
        return limit.isEmpty()
                ? new Place.Skip(otherwise)
                : new Place.Branch(held.rewrite(Exprs.isAt(limit.get()), window), atLimit.getAsInt(), otherwise, at);
    }

    /** Chooses an edge by a byte of the window, with as few tests as what is known allows. Each way learns the outcome. */
    private int dispatch(
            Window window,
            int index,
            List<Edge> edges,
            ToIntBiFunction<Integer, Window> onEdge,
            ToIntFunction<Window> otherwise) {
        Symbols possible = window.bytes().get(index);
        List<Edge> ways = new ArrayList<>();
        for (Edge edge : edges) {
            Symbols on = edge.on().and(possible);
            if (!on.isEmpty()) {
                ways.add(new Edge(on, onEdge.applyAsInt(edge.target(), window.with(index, on))));
            }
        }
        Symbols rest = possible.minus(Edge.symbols(ways));
        int entry =
                rest.isEmpty() ? ways.remove(ways.size() - 1).target() : otherwise.applyAsInt(window.with(index, rest));
        for (Edge way : ways) {
            entry = places.add(new Place.Branch(held.isAmong(window, index, way.on()), way.target(), entry, at));
        }
        return entry;
    }

    private int setAhead(boolean ahead, int next) {
        Action set = new Action.Assign(AHEAD, Exprs.integer(ahead ? 1 : 0));
        return hasSpans() ? places.add(new Place.Do(set, next, at)) : next;
    }

    private boolean hasSpans() {
        return !flow.onReturn().isEmpty();
    }
}
