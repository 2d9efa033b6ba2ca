package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.WordList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What stands in for a trie: a look-up of the whole word, and then a state for the byte after it.
 *
 * @param bytewise the state that walks the trie when the look-up gives no answer
 * @param endings the states for the byte after the word. Words that differ only in a {@link ConstantAssignment} share one
 * @param ending the index among them, computed from the word's number
 */
public record WordChoice(WordList list, int bytewise, List<Integer> endings, Expr ending) {
    /** Keeps the switch among them within one block's share of a method. */
    private static final int MAX_ENDINGS = 100;

    /** An edge, with the constant left out if it begins with a labelling. */
    private record Way(Symbols on, Optional<ConstantAssignment> labelling, int target) {}

    static Optional<WordChoice> of(String name, int root, KeywordTries.Trie trie, MachineEditor editor) {
        Machine machine = editor.machine();
        boolean isClosed = trie.names() == KeywordTries.NO_NAMES;
        List<Integer> states = new ArrayList<>(trie.words().values());
        // Number 0 is any other word. It is never seen where the list is closed.
        states.add(0, isClosed ? states.get(0) : trie.names());
        Symbols enders = enders(machine, states.get(0), trie.letters());
        Map<List<Way>, List<Integer>> alike = new LinkedHashMap<>();
        for (int number = 0; number < states.size(); number++) {
            if (enders.isEmpty()
                    || !enders(machine, states.get(number), trie.letters()).equals(enders)) {
                return Optional.empty();
            }
            alike.computeIfAbsent(ways(machine, states.get(number), enders), unused -> new ArrayList<>())
                    .add(number);
        }
        if (alike.size() > MAX_ENDINGS) {
            return Optional.empty();
        }
        List<Integer> endings = new ArrayList<>();
        List<Long> indexes = new ArrayList<>(Collections.nCopies(states.size(), 0L));
        alike.forEach((ways, numbers) -> {
            numbers.forEach(number -> indexes.set(number, (long) endings.size()));
            List<Edge> edges = ways.stream()
                    .map(way -> merged(way, numbers, states, editor))
                    .toList();
            endings.add(editor.addState(states.get(numbers.get(0)), edges));
        });
        return Optional.of(new WordChoice(
                new WordList(
                        name,
                        trie.letters(),
                        enders,
                        trie.ignoresCase(),
                        List.copyOf(trie.words().keySet()),
                        isClosed),
                editor.addState(
                        root,
                        MachineEditor.diverted(
                                trie.first(), Edge.symbols(trie.first()).otherBytes(), root)),
                endings,
                new Expr.Lookup(editor.table(indexes), WordList.NUMBER)));
    }

    private static Symbols enders(Machine machine, int state, Symbols letters) {
        return Edge.symbols(KeywordTries.within(machine, state, letters.otherBytes()).stream()
                .filter(edge -> !machine.fails(edge.target()))
                .toList());
    }

    private static List<Way> ways(Machine machine, int state, Symbols enders) {
        return KeywordTries.within(machine, state, enders).stream()
                .map(edge -> ConstantAssignment.at(machine, edge.target())
                        .map(found -> new Way(edge.on(), Optional.of(found.blank()), found.next()))
                        .orElseGet(() -> new Way(edge.on(), Optional.empty(), edge.target())))
                .toList();
    }

    private static Edge merged(Way way, List<Integer> numbers, List<Integer> states, MachineEditor editor) {
        Machine machine = editor.machine();
        IntFunction<Integer> target =
                number -> machine.state(states.get(number)).on(way.on().first());
        if (numbers.stream().map(target::apply).distinct().count() == 1) {
            return new Edge(way.on(), target.apply(numbers.get(0)));
        }
        List<Long> values = new ArrayList<>(Collections.nCopies(states.size(), 0L));
        numbers.forEach(number -> values.set(
                number,
                ConstantAssignment.at(machine, target.apply(number))
                        .orElseThrow()
                        .value()));
        Variable variable = way.labelling().orElseThrow().variable();
        return new Edge(way.on(), editor.addLookup(variable, values, WordList.NUMBER, way.target()));
    }
}
