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
import dev.lockstep.compiler.internal.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Lays the states of a pattern out as places, with what happens to each byte between them. */
final class Unfolding {
    private final Places places;
    private final Lowering lowering;
    private final boolean counters;
    private boolean counted;

    Unfolding(Places places, Lowering lowering, boolean counters) {
        this.places = places;
        this.lowering = lowering;
        this.counters = counters;
    }

    boolean hasCounted() {
        return counted;
    }

    int match(Dfa dfa, Statement.Match match, int next, Scope scope) {
        Location at = match.pattern().at();
        Origin origin =
                match.into().map(into -> Origin.named(into.name(), at)).orElseGet(() -> Origin.of("match", dfa, at));
        return new Layout(dfa, origin, match.into(), state -> next, Mismatch.IS_ERROR, scope).run();
    }

    int waitFor(Dfa pattern, Dfa search, Location at, int next, Scope scope) {
        Origin origin = Origin.named("wait " + Origin.of("line", pattern, at).name(), at);
        return new Layout(search, origin, Optional.empty(), state -> next, Mismatch.IS_SKIPPED, scope).run();
    }

    /** {@code exits} gives the place to go on at from each accepting state. */
    int choose(Dfa dfa, Origin origin, IntUnaryOperator exits, boolean hasElse, Scope scope) {
        return new Layout(
                        dfa, origin, Optional.empty(), exits, hasElse ? Mismatch.HAS_CLAUSE : Mismatch.IS_ERROR, scope)
                .run();
    }

    private enum Mismatch {
        IS_ERROR,
        IS_SKIPPED,
        HAS_CLAUSE
    }

    private final class Layout {
        private final Dfa dfa;
        private final Origin origin;
        private final Optional<Buffer> into;
        private final IntUnaryOperator exits;
        private final Mismatch onMismatch;
        private final Scope scope;
        private final Map<Integer, Chains.Chain> chains;
        private final Map<Integer, Integer> looks = new HashMap<>();
        private final Map<Integer, Integer> arrivals = new HashMap<>();
        private final Map<Integer, Integer> closes = new HashMap<>();
        private final Deque<Integer> pending = new ArrayDeque<>();

        Layout(
                Dfa dfa,
                Origin origin,
                Optional<Buffer> into,
                IntUnaryOperator exits,
                Mismatch onMismatch,
                Scope scope) {
            this.dfa = dfa;
            this.origin = origin;
            this.into = into;
            this.exits = exits;
            this.onMismatch = onMismatch;
            this.scope = scope;
            this.chains = counters ? Chains.find(dfa) : Map.of();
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
                return new Place.Look(edges, over, over, true, scope.limit(), origin);
            }
            Failure failure = Failure.expecting(state.onward());
            Origin expectant = origin.expecting(state.onward());
            if (onMismatch == Mismatch.IS_SKIPPED) {
                int skip = id == 0 ? take(lookAt(0)) : lookAt(0);
                // Nothing can follow the real end of input, but a handler can do something about the end of a block.
                int ended =
                        scope.limit().isPresent() ? places.raise(failure, scope) : places.add(new Place.Fail(failure));
                return new Place.Look(edges, skip, ended, false, scope.limit(), expectant);
            }
            int mismatch = places.raise(failure, scope);
            Symbols wrong = onMismatch == Mismatch.IS_ERROR ? state.onward().otherBytes() : Symbols.NONE;
            return new Place.Look(edges, mismatch, mismatch, false, scope.limit(), expectant.alsoRefusing(wrong));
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
            return places.add(
                    new Place.Take(places.perform(scope.ofChecksums(Scope.Sum::step), doBlocks(stored), origin.at())));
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
