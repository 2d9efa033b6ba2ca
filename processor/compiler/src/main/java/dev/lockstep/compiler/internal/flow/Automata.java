package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.pattern.Example;
import dev.lockstep.compiler.internal.pattern.SearchAutomaton;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compiles each pattern and case of a program once, and refuses those that contradict themselves. */
public final class Automata {
    /** {@code clauses} gives, for each state, the index of the clause that it would choose, or -1. */
    record Choice(Dfa dfa, List<Integer> clauses) {}

    private record Label(Pattern pattern, int clause, int priority) {}

    /** States are faster than bits, so a search may have this many, beside two for each of the pattern's own. */
    private static final int SPARE_SEARCH_STATES = 16;

    private final Spelling spelling;
    private final IdentityHashMap<Pattern, Dfa> patterns = new IdentityHashMap<>();
    private final IdentityHashMap<Pattern, Optional<Dfa>> searches = new IdentityHashMap<>();
    private final IdentityHashMap<Statement.Case, Choice> cases = new IdentityHashMap<>();

    public Automata(Spelling spelling) {
        this.spelling = spelling;
    }

    Dfa of(Pattern pattern) {
        return patterns.computeIfAbsent(pattern, unused -> compile(List.of(pattern)));
    }

    /** The automaton that finds the pattern's first occurrence, or nothing where {@link ShiftAnd} is to do that. */
    Optional<Dfa> search(Pattern pattern) {
        return searches.computeIfAbsent(pattern, unused -> {
            Dfa own = of(pattern);
            if (ShiftAnd.canSearch(own)) {
                return SearchAutomaton.of(own, 2 * own.states().size() + SPARE_SEARCH_STATES);
            }
            return Optional.of(SearchAutomaton.of(own, Limit.STATES.most())
                    .orElseThrow(() -> new GrammarException(
                            Problem.LIMIT,
                            pattern.at(),
                            "too many attempts at this pattern can overlap: the limit is " + Limit.STATES.most()
                                    + " states",
                            "End it with a byte that completes it, and match what may follow in a statement of its own."
                                    + Limit.STATES.naming())));
        });
    }

    Choice of(Statement.Case statement) {
        return cases.computeIfAbsent(statement, this::choice);
    }

    private Dfa compile(List<Pattern> labels) {
        labels.stream().filter(label -> label.parts().size() > 1).forEach(this::checkSeams);
        return Dfa.of(labels);
    }

    /** No part of a concatenation may be able to go on with a byte that could begin the rest. */
    private void checkSeams(Pattern pattern) {
        List<Pattern.Part> parts = pattern.parts();
        List<Dfa> dfas = parts.stream()
                .map(part -> Dfa.of(List.of(new Pattern(List.of(part), part.at()))))
                .toList();
        for (int i = 0; i < parts.size() - 1; i++) {
            Dfa dfa = dfas.get(i);
            for (int id : acceptingStates(dfa).toArray()) {
                Symbols onward = dfa.state(id).onward();
                boolean adjacent = !onward.isEmpty();
                for (int next = i + 1; adjacent && next < parts.size(); next++) {
                    Dfa.State start = dfas.get(next).state(0);
                    Symbols shared = onward.and(start.onward());
                    if (!shared.isEmpty()) {
                        Example before = shortestMatch(dfas.subList(0, i)).then(dfa.pathTo(id));
                        throw new GrammarException(
                                Overlap.of(parts.get(i).at(), parts.get(next).at(), before, shared, spelling));
                    }
                    adjacent = start.accepts();
                }
            }
        }
    }

    private static IntStream acceptingStates(Dfa dfa) {
        return IntStream.range(0, dfa.states().size())
                .filter(id -> dfa.state(id).accepts());
    }

    private static Example shortestMatch(List<Dfa> dfas) {
        return dfas.stream()
                .map(dfa -> dfa.pathTo(acceptingStates(dfa).findFirst().orElseThrow()))
                .reduce(Example.EMPTY, Example::then);
    }

    private Choice choice(Statement.Case statement) {
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < statement.clauses().size(); i++) {
            Statement.Clause clause = statement.clauses().get(i);
            for (Pattern pattern : clause.labels()) {
                labels.add(new Label(pattern, i, clause.priority()));
            }
        }
        Dfa dfa = compile(labels.stream().map(Label::pattern).toList());
        List<Integer> clauses = new ArrayList<>();
        for (int id = 0; id < dfa.states().size(); id++) {
            clauses.add(
                    dfa.state(id).accepts()
                            ? winner(dfa, id, labels, statement.greedy()).clause()
                            : -1);
        }
        if (!statement.greedy()) {
            checkPrefixes(dfa, labels);
        }
        return new Choice(dfa, clauses);
    }

    private Label winner(Dfa dfa, int id, List<Label> labels, boolean greedy) {
        List<Label> ranked = dfa.state(id).complete().stream()
                .map(labels::get)
                .sorted(Comparator.comparingInt(Label::priority).reversed())
                .toList();
        Label best = ranked.get(0);
        if (ranked.size() > 1 && (!greedy || ranked.get(1).priority() == best.priority())) {
            String text = dfa.pathTo(id).spelt(spelling);
            throw conflict(
                    ranked.get(1),
                    "two labels match " + text + (greedy ? " with the same priority" : ""),
                    best,
                    "this is the other",
                    greedy
                            ? "Give the one that should win a higher 'prio', or change one of them."
                            : "Change one of them, or write 'greedy case' and give the one that should win a 'prio'.");
        }
        return best;
    }

    /** Searches onward from every complete label at once, for a state where a different label is complete. */
    private void checkPrefixes(Dfa dfa, List<Label> labels) {
        int[] passed = new int[dfa.states().size()];
        Arrays.fill(passed, -1);
        Deque<Integer> pending = new ArrayDeque<>();
        acceptingStates(dfa).forEach(id -> {
            passed[id] = id;
            pending.add(id);
        });
        while (!pending.isEmpty()) {
            int from = pending.remove();
            for (Edge edge : dfa.state(from).edges()) {
                int to = edge.target();
                if (passed[to] < 0) {
                    passed[to] = passed[from];
                    pending.add(to);
                } else if (!dfa.state(passed[to])
                        .complete()
                        .equals(dfa.state(passed[from]).complete())) {
                    throw prefix(dfa, labels, passed[from], passed[to], to);
                }
            }
        }
    }

    /** Two different labels both lead on to one state. Whichever is complete next after it conflicts with one of them. */
    private GrammarException prefix(Dfa dfa, List<Label> labels, int one, int other, int meeting) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(meeting));
        BitSet seen = new BitSet();
        while (!dfa.state(pending.element()).accepts()) {
            for (Edge edge : dfa.state(pending.remove()).edges()) {
                if (!seen.get(edge.target())) {
                    seen.set(edge.target());
                    pending.add(edge.target());
                }
            }
        }
        List<Integer> longer = dfa.state(pending.element()).complete();
        int shorter = dfa.state(one).complete().equals(longer) ? other : one;
        return conflict(
                labels.get(dfa.state(shorter).complete().get(0)),
                "this label is complete after " + dfa.pathTo(shorter).spelt(spelling) + ", where another could go on",
                labels.get(longer.get(0)),
                "this is the one that could go on",
                "Write 'greedy case' to take the longer match, or end the shorter label with a delimiter.");
    }

    private static GrammarException conflict(Label label, String message, Label other, String note, String remedy) {
        return new GrammarException(new Diagnostic(
                Problem.LABELS,
                label.pattern().at(),
                message,
                List.of(new Diagnostic.Note(other.pattern().at(), note)),
                remedy));
    }
}
