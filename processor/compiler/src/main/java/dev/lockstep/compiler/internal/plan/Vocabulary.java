package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The states that tell keywords from other names. They branch on each letter and do nothing else, until a word can only be
 * a plain name. So the word as a whole says in which of them it ends.
 *
 * @param initials the first letters for which that is so
 * @param plain the state that skips the rest of a plain name
 * @param mask the bit that tells the cases of a letter apart, if no state minds it
 * @param words for each word that ends in another state than {@code plain}, that state. The words are or'ed with the mask
 */
record Vocabulary(Symbols initials, Symbols letters, int plain, int mask, Map<String, Integer> words) {
    /** The edges of a state for the byte after a word. */
    List<Edge> exits(Machine machine, int state) {
        return machine.state(state).edges().stream()
                .map(edge -> new Edge(edge.on().minus(letters), edge.target()))
                .filter(edge -> !edge.on().isEmpty())
                .sorted(Comparator.comparingInt(edge -> edge.on().first()))
                .toList();
    }
}
