package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Changes a machine so that the JVM's hot methods stay small: whole keywords are looked up, and what only a chunk's edge
 * needs goes to states of its own. C needs none of this, since its jumps cost nothing.
 */
final class JvmRewriter {
    private final Machine machine;
    private final FastPaths paths;
    private final MachineEditor editor;
    private final BitSet cold;
    private final Map<Integer, WordChoice> words = new HashMap<>();
    private final Map<Integer, Integer> understudies = new HashMap<>();

    /** It adds to the {@code cold} states those that its changes bypass. */
    JvmRewriter(Machine machine, FastPaths paths, MachineEditor editor, BitSet cold) {
        this.machine = machine;
        this.paths = paths;
        this.editor = editor;
        this.cold = cold;
    }

    Optional<WordChoice> words(int state) {
        return Optional.ofNullable(words.get(state));
    }

    Optional<Integer> understudy(int state) {
        return Optional.ofNullable(understudies.get(state));
    }

    /** Puts a look-up of the whole word in front of each tree of keywords. */
    void lookUpKeywords() {
        KeywordTries alone = new KeywordTries(machine);
        BitSet spelt = new BitSet();
        machine.states().filter(state -> !spelt.get(state) && !cold.get(state)).forEach(root -> {
            Stream.concat(paths.amongNames(root), Stream.of(alone))
                    .flatMap(tries -> tries.from(root).stream())
                    .findFirst()
                    .ifPresent(trie -> replace(root, trie, spelt));
        });
        if (!spelt.isEmpty()) {
            spelt.andNot(paths.reached(paths::after));
            cold.or(spelt);
        }
    }

    private void replace(int root, KeywordTries.Trie trie, BitSet spelt) {
        WordChoice.of("KEYWORDS_" + words.size(), root, trie, editor).ifPresent(choice -> {
            int lookUp = editor.addState(root, List.of(new Edge(Symbols.BYTES, choice.bytewise())));
            words.put(lookUp, choice);
            cold.set(choice.bytewise());
            editor.divert(root, paths.edges(root), Edge.symbols(trie.first()), lookUp);
            spelt.or(trie.states());
        });
    }

    /** Moves what a state does only when its fast path does not apply to a new state, which is cold. */
    void handOverColdEdges(int state) {
        List<Edge> edges = paths.edges(state);
        Optional<MultibyteLoops> ways = paths.sequences(state);
        if (ways.isPresent()) {
            List<Edge> rare = machine.state(state).edges().stream()
                    .filter(ways.get()::beginsWith)
                    .toList();
            Symbols bytes = Edge.symbols(rare);
            int added = editor.addState(state, MachineEditor.diverted(rare, bytes.otherBytes(), state));
            cold.set(added);
            editor.divert(state, edges, bytes, added);
        } else if (paths.literal(state).isPresent()
                && paths.run(state).isEmpty()
                && edges.stream()
                                .filter(edge -> !editor.machine().fails(edge.target()))
                                .count()
                        == 1) {
            int added = editor.addState(state, edges);
            cold.set(added);
            understudies.put(state, added);
        }
    }
}
