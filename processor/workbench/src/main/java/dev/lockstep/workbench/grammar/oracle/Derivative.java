package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.ByteClasses;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is left of a regex after some symbols, as a set of partial derivatives. No automaton is built. */
final class Derivative {
    /** The rest of one node, after {@code done} of its items or repeats, and then the rest of its parent. */
    private record Rest(Regex node, int done, @Nullable Rest then) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Rest rest
                    && node == rest.node
                    && done == rest.done
                    && Objects.equals(then, rest.then);
        }

        @Override
        public int hashCode() {
            return (System.identityHashCode(node) + done) * 31 + Objects.hashCode(then);
        }
    }

    private final Set<Rest> visited = new HashSet<>();
    private final List<Rest> heads = new ArrayList<>();
    private Symbols next = Symbols.NONE;
    private boolean complete;

    private Derivative() {}

    static Derivative of(Pattern pattern) {
        Derivative whole = new Derivative();
        whole.add(new Rest(pattern.regex(), 0, null));
        return whole;
    }

    static Derivative anyOf(List<Pattern> patterns) {
        return union(patterns.stream().map(Derivative::of).toList());
    }

    static Derivative union(List<Derivative> parts) {
        Derivative all = new Derivative();
        parts.forEach(part -> part.heads.forEach(all::add));
        all.complete = parts.stream().anyMatch(Derivative::isComplete);
        return all;
    }

    /** Whether it is incomplete, now or after some bytes that fit. */
    boolean canFail() {
        Set<Set<Rest>> seen = new HashSet<>();
        Deque<Derivative> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Derivative rest = pending.remove();
            if (!rest.complete) {
                return true;
            } else if (seen.add(Set.copyOf(rest.heads))) {
                List<Symbols> sets = rest.heads.stream()
                        .map(head -> ((Regex.OneOf) head.node()).symbols().and(Symbols.BYTES))
                        .toList();
                ByteClasses.of(sets).forEach(alike -> pending.add(rest.after(alike.first())));
            }
        }
        return false;
    }

    Derivative after(int symbol) {
        Derivative derivative = new Derivative();
        for (Rest head : heads) {
            if (((Regex.OneOf) head.node()).symbols().contains(symbol)) {
                derivative.add(head.then());
            }
        }
        return derivative;
    }

    /** The symbols that keep some match possible. */
    Symbols next() {
        return next;
    }

    boolean isComplete() {
        return complete;
    }

    private void add(@Nullable Rest rest) {
        if (rest == null) {
            complete = true;
        } else if (visited.add(rest)) {
            expand(rest);
        }
    }

    private void expand(Rest rest) {
        int done = rest.done();
        if (rest.node() instanceof Regex.OneOf one) {
            heads.add(rest);
            next = next.or(one.symbols());
        } else if (rest.node() instanceof Regex.Alternatives choice) {
            choice.branches().forEach(branch -> add(new Rest(branch, 0, rest.then())));
        } else if (rest.node() instanceof Regex.Sequence sequence) {
            add(
                    done == sequence.items().size()
                            ? rest.then()
                            : new Rest(sequence.items().get(done), 0, new Rest(sequence, done + 1, rest.then())));
        } else {
            Regex.Repeat repeat = (Regex.Repeat) rest.node();
            boolean unbounded = repeat.max() == Regex.Repeat.UNBOUNDED;
            if (done >= repeat.min()) {
                add(rest.then());
            }
            if (unbounded || done < repeat.max()) {
                int count = unbounded ? Math.min(done + 1, repeat.min()) : done + 1;
                add(new Rest(repeat.body(), 0, new Rest(repeat, count, rest.then())));
            }
        }
    }
}
