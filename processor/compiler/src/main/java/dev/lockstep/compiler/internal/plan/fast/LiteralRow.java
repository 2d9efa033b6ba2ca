package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.plan.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of states that each expect one byte and do nothing else, so that the row can be compared a word at a time.
 *
 * @param bytes for each state, one byte or two that differ in a single bit, as the cases of a letter do
 * @param inside the states after the first
 * @param then the node that the last byte leads to
 */
public record LiteralRow(List<Symbols> bytes, List<Integer> inside, int then) {
    private static final int MAX_LENGTH = 32;

    static Optional<LiteralRow> from(Machine machine, int first) {
        List<Symbols> bytes = new ArrayList<>();
        List<Integer> states = new ArrayList<>();
        int state = first;
        int then = first;
        for (Edge edge = expected(machine, state); edge != null; edge = expected(machine, state)) {
            bytes.add(edge.on());
            states.add(state);
            then = edge.target();
            if (bytes.size() == MAX_LENGTH
                    || !(machine.node(then) instanceof Node.Advance advance)
                    || !(machine.node(advance.next()) instanceof Node.Read)
                    || states.contains(advance.next())) {
                break;
            }
            state = advance.next();
        }
        return bytes.size() < 2
                ? Optional.empty()
                : Optional.of(new LiteralRow(bytes, states.subList(1, states.size()), then));
    }

    /** The one way forward from a state, if it is narrow enough. */
    private static @Nullable Edge expected(Machine machine, int state) {
        List<Edge> onward = BranchGuesses.onward(machine, state);
        Symbols likely = machine.state(state).origin().likely();
        if (onward.size() > 1) {
            onward = onward.stream().filter(edge -> edge.on().equals(likely)).toList();
        }
        return onward.size() == 1
                        && onward.get(0).on().size() <= 2
                        && Long.bitCount(mask(onward.get(0).on())) <= 1
                ? onward.get(0)
                : null;
    }

    private static long mask(Symbols set) {
        return set.first() ^ highest(set);
    }

    private static int highest(Symbols set) {
        List<Symbols.Range> ranges = set.ranges();
        return ranges.get(ranges.size() - 1).last();
    }

    /** The fewest words of one width that cover the bytes. The last may overlap the one before, so none reads beyond. */
    public List<Op.Word> words() {
        int width = Math.min(8, Integer.highestOneBit(bytes.size()));
        List<Op.Word> words = new ArrayList<>();
        for (int from = 0; from < bytes.size(); from += width) {
            int offset = Math.min(from, bytes.size() - width);
            long mask = 0;
            long value = 0;
            for (int i = width - 1; i >= 0; i--) {
                mask = mask << 8 | mask(bytes.get(offset + i));
                value = value << 8 | highest(bytes.get(offset + i));
            }
            words.add(new Op.Word(offset, width, mask, value));
        }
        return words;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        bytes.forEach(set -> text.appendCodePoint(highest(set)));
        return Spelling.READABLE.of(text.toString());
    }
}
