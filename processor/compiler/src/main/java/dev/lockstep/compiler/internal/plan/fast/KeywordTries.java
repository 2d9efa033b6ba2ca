package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.plan.WordList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the trees of states that only spell keywords. Off the tree, a word either fails or goes on as a name, in one state
 * that loops on every letter.
 */
public final class KeywordTries {
    /** In place of the state for names, where there is none. */
    static final int NO_NAMES = -1;

    /** What keywords are taken to be made of where no names say so. A wrong guess costs only speed. */
    private static final Symbols USUAL_LETTERS = Symbols.range('a', 'z')
            .or(Symbols.range('A', 'Z'))
            .or(Symbols.range('0', '9'))
            .or(Symbols.of('_'))
            .or(Symbols.of('-'));

    // Without names, the tail of each keyword is a literal, and code stays faster for longer.
    private static final int MIN_AMONG_NAMES = 6;
    private static final int MIN_ALONE = 24;

    private static final int MAX_WORDS = 20_000;
    private static final int NOT_A_TREE = -1;

    /**
     * One tree of keywords.
     *
     * @param first the edges of the root that lead into the tree, or straight to the names
     * @param words the state that each leads to
     * @param states all those of the tree
     */
    public record Trie(
            List<Edge> first,
            Symbols letters,
            boolean ignoresCase,
            Map<String, Integer> words,
            int names,
            BitSet states) {}

    private final Machine machine;
    private final Symbols letters;
    private final int names;
    private final Map<Integer, Integer> counts = new HashMap<>();

    KeywordTries(Machine machine) {
        this(machine, USUAL_LETTERS, NO_NAMES);
    }

    KeywordTries(Machine machine, Symbols letters, int names) {
        this.machine = machine;
        this.letters = letters;
        this.names = names;
    }

    /** The state that an edge leads to by consuming its byte and nothing else, or -1. */
    static int next(Machine machine, Edge edge) {
        return machine.node(edge.target()) instanceof Node.Advance advance
                        && machine.node(advance.next()) instanceof Node.Read
                ? advance.next()
                : -1;
    }

    public Optional<Trie> from(int root) {
        List<Edge> first = within(root, letters).stream()
                .filter(edge -> count(edge) != NOT_A_TREE)
                .toList();
        long total = first.stream().mapToLong(this::count).sum();
        int least = names == NO_NAMES ? MIN_ALONE : MIN_AMONG_NAMES;
        if (root == names || letters.contains(0) || first.size() < 2 || total < least || total > MAX_WORDS) {
            return Optional.empty();
        }
        BitSet states = new BitSet();
        first.forEach(edge -> gather(edge, states));
        List<Edge> all = Stream.concat(
                        first.stream(), states.stream().boxed().flatMap(state -> within(state, letters).stream()))
                .filter(this::staysInTree)
                .toList();
        boolean ignoresCase = all.stream().anyMatch(edge -> edge.on().size() > 1);
        Map<String, Integer> words = new LinkedHashMap<>();
        first.forEach(edge -> spell("", edge, ignoresCase ? WordList.CASE : 0, words));
        return words.size() >= least && (!ignoresCase || all.stream().allMatch(this::takesBothCases))
                ? Optional.of(new Trie(first, letters, ignoresCase, words, names, states))
                : Optional.empty();
    }

    private boolean takesBothCases(Edge edge) {
        return edge.on().stream()
                .map(b -> b ^ WordList.CASE)
                .allMatch(b -> edge.on().contains(b) || !letters.contains(b));
    }

    private boolean staysInTree(Edge edge) {
        int next = next(machine, edge);
        return next >= 0 && next != names;
    }

    private void gather(Edge edge, BitSet states) {
        if (staysInTree(edge) && !states.get(next(machine, edge))) {
            states.set(next(machine, edge));
            within(next(machine, edge), letters).forEach(onward -> gather(onward, states));
        }
    }

    private void spell(String prefix, Edge edge, int fold, Map<String, Integer> words) {
        if (prefix.length() < WordList.MAX_LENGTH && count(edge) > 0) {
            String word = prefix + (char) (edge.on().first() | fold);
            int state = next(machine, edge);
            if (endsKeyword(state)) {
                words.put(word, state);
            }
            within(state, letters).forEach(onward -> spell(word, onward, fold, words));
        }
    }

    /** How many keywords lie beyond an edge, or {@link #NOT_A_TREE}. */
    private int count(Edge edge) {
        int state = next(machine, edge);
        if (state < 0) {
            return NOT_A_TREE;
        } else if (state == names) {
            return 0;
        } else if (edge.on().size() > 2
                || (edge.on().size() == 2 && !edge.on().contains(edge.on().first() ^ WordList.CASE))) {
            return NOT_A_TREE;
        }
        // A state that is met again while it is being counted lies on a cycle.
        Integer known = counts.putIfAbsent(state, NOT_A_TREE);
        if (known != null) {
            return known;
        }
        int total = endsKeyword(state) ? 1 : 0;
        for (Edge onward : within(state, letters)) {
            int count = names == NO_NAMES && machine.fails(onward.target()) ? 0 : count(onward);
            if (count == NOT_A_TREE) {
                return NOT_A_TREE;
            }
            total = Math.min(total + count, MAX_WORDS + 1);
        }
        counts.put(state, total);
        return total;
    }

    private boolean endsKeyword(int state) {
        List<Edge> after = within(state, letters.otherBytes());
        return names == NO_NAMES
                ? after.stream().anyMatch(edge -> !machine.fails(edge.target()))
                : !after.equals(within(names, letters.otherBytes()));
    }

    private List<Edge> within(int state, Symbols bytes) {
        return within(machine, state, bytes);
    }

    /** The edges of a state, cut down to some bytes. */
    public static List<Edge> within(Machine machine, int state, Symbols bytes) {
        return Edge.merged(machine.state(state).edges().stream()
                .map(edge -> new Edge(edge.on().and(bytes), edge.target()))
                .filter(edge -> !edge.on().isEmpty())
                .toList());
    }
}
