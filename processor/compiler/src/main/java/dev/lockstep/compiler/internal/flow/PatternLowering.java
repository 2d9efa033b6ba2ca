package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.pattern.Chains;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.pattern.Undecided;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Lays the states of a pattern out as places, with what happens to each byte between them. */
final class PatternLowering {
    private final Places places;
    private final Lowering lowering;
    private final Automata automata;
    private final boolean counters;
    private boolean counted;

    PatternLowering(Places places, Lowering lowering, Automata automata, boolean counters) {
        this.automata = automata;
        this.places = places;
        this.lowering = lowering;
        this.counters = counters;
    }

    boolean hasCounted() {
        return counted;
    }

    int match(Statement.Match match, int next, Enclosure scope) {
        Dfa dfa = automata.of(match.pattern());
        Location at = match.pattern().at();
        StateOrigin origin = match.into()
                .map(into -> StateOrigin.named(into.name(), at))
                .orElseGet(() -> lowering.names().of("match", dfa, at));
        return new Layout(dfa, state -> origin, match.into(), state -> next, Mismatch.IS_ERROR, scope).run();
    }

    int waitFor(Statement.Wait wait, int next, Enclosure scope) {
        Dfa pattern = automata.of(wait.pattern());
        Optional<Dfa> search = automata.search(wait.pattern());
        Location at = wait.at();
        StateOrigin origin = StateOrigin.named(
                "wait " + lowering.names().of("line", pattern, at).name(), at);
        Layout layout = new Layout(
                search.orElse(pattern), state -> origin, Optional.empty(), state -> next, Mismatch.IS_SKIPPED, scope);
        return search.isPresent() ? layout.run() : layout.runInParallel(next);
    }

    /** {@code exits} gives the place to go on at from each accepting state. */
    int choose(Dfa dfa, IntFunction<StateOrigin> origins, IntUnaryOperator exits, boolean hasElse, Enclosure scope) {
        return new Layout(
                        dfa, origins, Optional.empty(), exits, hasElse ? Mismatch.HAS_CLAUSE : Mismatch.IS_ERROR, scope)
                .run();
    }

    private enum Mismatch {
        IS_ERROR,
        IS_SKIPPED,
        HAS_CLAUSE
    }

    private final class Layout {
        private final Dfa dfa;
        private final IntFunction<StateOrigin> origins;
        private final StateOrigin origin;
        private final Optional<Buffer> into;
        private final IntUnaryOperator exits;
        private final Mismatch onMismatch;
        private final Enclosure scope;
        private final Map<Integer, Chains.Chain> chains;
        private final Map<Integer, Integer> looks = new HashMap<>();
        private final Map<Integer, Integer> arrivals = new HashMap<>();
        private final Map<Integer, Integer> closes = new HashMap<>();
        private final Deque<Integer> pending = new ArrayDeque<>();

        Layout(
                Dfa dfa,
                IntFunction<StateOrigin> origins,
                Optional<Buffer> into,
                IntUnaryOperator exits,
                Mismatch onMismatch,
                Enclosure scope) {
            this.dfa = dfa;
            this.origins = origins;
            this.origin = origins.apply(0);
            this.into = into;
            this.exits = exits;
            this.onMismatch = onMismatch;
            this.scope = scope;
            this.chains = new HashMap<>(counters ? Chains.find(dfa) : Map.of());
            if (onMismatch == Mismatch.IS_SKIPPED) {
                // The last state of such a chain must look ahead, and the others need not.
                chains.entrySet()
                        .removeIf(chain -> dfa.state(chain.getKey()).accepts()
                                && !dfa.state(chain.getValue().exit()).accepts());
            }
            counted |= !chains.isEmpty();
        }

        int run() {
            int entry = enter(0);
            while (!pending.isEmpty()) {
                int state = pending.remove();
                places.set(lookAt(state), look(state));
            }
            return entry;
        }

        /** Searches with two states: one that skips to a beginning, and one that moves all the attempts on. */
        int runInParallel(int next) {
            ShiftAnd attempts = new ShiftAnd(dfa);
            Location at = origin.at();
            int idle = places.reserve();
            int busy = places.reserve();
            int start = places.perform(attempts.restart(), idle, at);
            int moved = places.add(new Place.Branch(attempts.isIdle(), idle, busy, at));
            Symbols first = dfa.state(0).onward();
            List<Edge> edges = new ArrayList<>();
            for (Symbols on : attempts.classes()) {
                int step = places.perform(attempts.step(on.first()), moved, at);
                edges.add(new Edge(
                        on, take(places.add(new Place.Branch(attempts.completes(on.first()), next, step, at)))));
            }
            List<Edge> beginnings = edges.stream()
                    .filter(edge -> first.contains(edge.on().first()))
                    .toList();
            places.set(idle, searching(beginnings, take(idle), first));
            places.set(busy, searching(edges, take(start), Symbols.BYTES));
            return start;
        }

        private Place searching(List<Edge> edges, int skip, Symbols expected) {
            // Nothing can follow the real end of input, but a handler can do something about the end of a block.
            Failure failure = Failure.expecting(expected);
            int ended = scope.limit().isPresent() ? places.raise(failure, scope) : places.add(new Place.Fail(failure));
            return new Place.Look(edges, skip, ended, false, scope.limit(), origin.expecting(expected));
        }

        private int enter(int state) {
            if (dfa.state(state).accepts() && dfa.state(state).edges().isEmpty()) {
                return exits.applyAsInt(state);
            }
            Chains.Chain chain = chains.get(state);
            if (chain == null) {
                return lookAt(state);
            }
            Action reset = new Action.Assign(counter(chain), Exprs.integer(chain.length()));
            return places.add(new Place.Do(reset, lookAt(state), origin.at()));
        }

        private int lookAt(int state) {
            return looks.computeIfAbsent(state, fresh -> {
                pending.add(fresh);
                return places.reserve();
            });
        }

        private Place look(int id) {
            Dfa.State state = dfa.state(id);
            List<Edge> edges = edges(id);
            if (state.accepts()) {
                int over = closes.computeIfAbsent(exits.applyAsInt(id), exit -> places.add(new Place.Close(exit)));
                Place look = new Place.Look(edges, over, over, true, scope.limit(), origins.apply(id));
                return onMismatch == Mismatch.IS_SKIPPED ? staysFound(id, look, over) : look;
            } else if (onMismatch == Mismatch.IS_SKIPPED) {
                return searching(edges, id == 0 ? take(lookAt(0)) : lookAt(0), state.onward());
            }
            StateOrigin expectant = origins.apply(id).expecting(state.onward());
            int mismatch = places.raise(Failure.expecting(state.onward()), scope);
            Symbols wrong = onMismatch == Mismatch.IS_ERROR ? state.onward().otherBytes() : Symbols.NONE;
            return new Place.Look(edges, mismatch, mismatch, false, scope.limit(), expectant.alsoRefusing(wrong));
        }

        /** An occurrence grows only by a whole further match, so {@code /a(bc)?/} leaves the {@code b} of {@code abx}. */
        private Place staysFound(int id, Place look, int over) {
            if (dfa.state(id).edges().stream()
                    .allMatch(edge -> edge.on().equals(Symbols.END)
                            || dfa.state(edge.target()).accepts())) {
                return look;
            }
            Undecided tail = new Undecided(dfa.untilNextMatch(id));
            int depth = tail.depth()
                    .orElseThrow(() -> new GrammarException(
                            Problem.LABELS,
                            origin.at(),
                            "once this pattern is found, it can go on for any number of bytes and then turn out to have ended",
                            "Wait for its shortest form, and match the rest in a statement of its own."));
            return new Place.Lookahead(places.add(look), over, tail, depth, scope.limit(), origin);
        }

        private List<Edge> edges(int id) {
            Chains.Chain chain = chains.get(id);
            List<Edge> edges = new ArrayList<>();
            for (Edge edge : dfa.state(id).edges()) {
                if (edge.on().hasEnd()) {
                    // The do block runs first, so that it may read $last, which is 255 for the end.
                    edges.add(new Edge(Symbols.END, doBlocks(places.add(new Place.Take(enter(edge.target()))))));
                }
                Symbols bytes = edge.on().minus(Symbols.END);
                if (chain != null && edge.on().equals(chain.on())) {
                    edges.add(new Edge(bytes, take(countDown(chain, id))));
                } else if (!bytes.isEmpty()) {
                    edges.add(new Edge(bytes, arrivals.computeIfAbsent(edge.target(), to -> take(enter(to)))));
                }
            }
            return edges;
        }

        private int countDown(Chains.Chain chain, int state) {
            Expr left = new Expr.Load(counter(chain));
            Expr spent = Exprs.compare(Relation.EQUAL, left, 0);
            int test = places.add(new Place.Branch(spent, enter(chain.exit()), lookAt(state), origin.at()));
            Action count = new Action.Assign(counter(chain), Exprs.binary(Operator.SUBTRACT, left, 1));
            return places.add(new Place.Do(count, test, origin.at()));
        }

        /** One pattern is matched at a time, so all chains of a width can share a counter. */
        private static Variable counter(Chains.Chain chain) {
            Storage.Int storage = Storage.Int.holding(chain.length());
            return Variable.hidden("repeats" + 8 * storage.bytes(), storage);
        }

        private int take(int next) {
            int stored = into.map(buffer -> lowering.append(buffer, Expr.Input.LAST, next, scope, origin.at()))
                    .orElse(next);
            // Checksums come first, since a do block may leave with the byte consumed.
            return places.add(new Place.Take(
                    places.perform(scope.ofChecksums(Enclosure.Sum::step), doBlocks(stored), origin.at())));
        }

        private int doBlocks(int next) {
            int entry = next;
            for (int i = scope.perByte().size() - 1; i >= 0; i--) {
                entry = lowering.block(scope.perByte().get(i).actions(), entry, scope.ofPerByte(i));
            }
            return entry;
        }
    }
}
