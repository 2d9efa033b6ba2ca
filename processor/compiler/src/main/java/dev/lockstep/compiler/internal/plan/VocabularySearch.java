package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds the vocabularies of one machine. */
final class VocabularySearch {
    private static final int CASE_BIT = 0x20;

    /** More beginnings of words than this for one initial are a pattern, and no list. */
    private static final int MAX_WORDS = 1000;

    /** Bounds the time for a whole machine. Five hundred keywords take about a sixth. */
    private static final int MAX_STEPS = 2_000_000;

    /** A state that skips the bytes of a set, and does nothing else with them. */
    private record Plain(int state, Symbols letters) {}

    private final Machine machine;
    private int steps;

    VocabularySearch(Machine machine) {
        this.machine = machine;
    }

    /** Of the state's edges to a state that skips letters, the widest is taken to begin the plain names. */
    Optional<Vocabulary> from(int state) {
        return machine.state(state).edges().stream()
                .sorted(Comparator.comparingInt(edge -> -edge.on().size()))
                .flatMap(edge -> after(edge.target()).stream().boxed())
                .filter(next -> next != state)
                .flatMap(next -> machine.state(next).edges().stream()
                        .filter(edge -> after(edge.target()).equals(OptionalInt.of(next)))
                        .map(edge -> new Plain(next, edge.on())))
                .filter(plain -> !plain.letters().contains(0)) // Zeros pad the keys.
                .findFirst()
                .map(plain -> new Walk(state, plain).vocabulary());
    }

    /** The state that a node leads to, if all it does is consume the byte. */
    private OptionalInt after(int node) {
        return machine.node(node) instanceof Node.Advance advance && machine.node(advance.next()) instanceof Node.Read
                ? OptionalInt.of(advance.next())
                : OptionalInt.empty();
    }

    private final class Walk {
        private final int start;
        private final Plain plain;
        private final Map<Integer, Boolean> caseBlind = new HashMap<>();
        private final int mask;

        Walk(int start, Plain plain) {
            this.start = start;
            this.plain = plain;
            this.mask = steps < MAX_STEPS && isCaseBlind(start) ? CASE_BIT : 0;
        }

        Vocabulary vocabulary() {
            Symbols initials = Symbols.NONE;
            Map<String, Integer> words = new LinkedHashMap<>();
            for (int initial : plain.letters().stream().toArray()) {
                Map<String, Integer> found = new LinkedHashMap<>();
                if (step(start, "", initial, found)) {
                    initials = initials.or(Symbols.of(initial));
                    words.putAll(found);
                }
            }
            return new Vocabulary(initials, plain.letters(), plain.state(), mask, words);
        }

        /** Adds the words that go on from a beginning with this letter, and says whether they can all be listed. */
        private boolean step(int state, String beginning, int letter, Map<String, Integer> found) {
            if (steps == MAX_STEPS || found.size() > MAX_WORDS || (mask != 0 && !isCaseBlind(state))) {
                return false;
            }
            steps++;
            OptionalInt next = after(machine.state(state).on(letter));
            if (next.isEmpty() || next.getAsInt() == state || next.getAsInt() == plain.state()) {
                return next.equals(OptionalInt.of(plain.state()));
            }
            String word = beginning + (char) (letter | mask);
            return found.putIfAbsent(word, next.getAsInt()) != null
                    || word.length() == Lexicon.WIDTH - 1
                    || plain.letters().stream().allMatch(more -> step(next.getAsInt(), word, more, found));
        }

        private boolean isCaseBlind(int id) {
            Node.Read state = machine.state(id);
            Symbols letters = plain.letters();
            return caseBlind.computeIfAbsent(
                    id,
                    unused -> letters.stream()
                            .allMatch(b -> !letters.contains(b | CASE_BIT) || state.on(b) == state.on(b | CASE_BIT)));
        }
    }
}
