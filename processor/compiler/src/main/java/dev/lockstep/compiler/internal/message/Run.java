package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import java.util.List;
import java.util.Optional;

/**
 * A pattern that is one set of bytes repeated, such as {@code /[A-Z]{2,5}/}. It needs a count and no table.
 *
 * @param most {@link Lengths#ENDLESS} if there is none
 */
public record Run(Symbols bytes, long least, long most) {
    public static Optional<Run> of(Dfa automaton) {
        Symbols bytes = automaton.state(0).onward();
        int last = automaton.states().size() - 1;
        long least = Lengths.shortest(automaton);
        for (int id = 0; id <= last; id++) {
            Dfa.State state = automaton.state(id);
            boolean ends = id == last && state.edges().isEmpty();
            if (state.accepts() != (id >= least)
                    || !(ends || state.edges().equals(List.of(new Edge(bytes, Math.min(id + 1, last)))))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Run(bytes, least, automaton.state(last).edges().isEmpty() ? last : Lengths.ENDLESS));
    }
}
