package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A parser, ready to print.
 *
 * <p>Its code is numbered blocks: from 0 those of {@code feed}, then those of {@code end}, then those of {@code start}.
 * Between calls a parser rests at a block of {@code feed}, whose number is its state. No jump leaves a routine.
 *
 * @param start begins at its first block, which gives the outputs their defaults; it sees no input
 * @param end sees no input either; it is empty if the target does not handle the end of input
 * @param endEntries for each block of {@code feed}, the block where {@code end} begins, or -1 if it is not a state
 * @param onReturn runs whenever {@code feed} returns, with the cursor on the first byte that was not consumed. It may be
 *     left out after a finish
 * @param hidden the variables that are not outputs; each is written before it is read, as are the slots
 * @param indexed the buffers that the grammar reads by index. Their stale bytes can be seen, so a target zeroes them
 *     before {@code start}, keeps their terminators, and writes nothing else past their contents
 * @param readsPrevious whether the byte before the cursor must be kept from one chunk to the next
 * @param position how much of the count of bytes must be, if any
 */
public record Plan(
        Declarations declarations,
        Shape shape,
        Routine start,
        Routine feed,
        Routine end,
        List<Integer> endEntries,
        List<Action> onReturn,
        List<Variable> hidden,
        List<Slots> slots,
        List<Buffer> indexed,
        boolean readsPrevious,
        Optional<Type> position,
        List<Table> tables,

        List<Failure> failures,
        Hints hints) {
    /**
     * What a C compiler may be told about where the time goes. A wrong guess costs only speed.
     *
     * @param likelyEntries the few blocks where most calls of {@code feed} begin, because the call before ended in a yield
     * @param inlinesAll whether {@code feed} had best be one function that calls no helper
     */
    public record Hints(List<Integer> likelyEntries, boolean inlinesAll) {}

    /**
     * Whether a parser can rest at a block that is not a state, after a yield or a pause. Then {@code feed} must run even
     * on an empty chunk, {@code end} must first do such a feed, and the shape is {@code THREADED}.
     */
    public boolean resumesWithoutInput() {
        return feed.blocks().stream().anyMatch(block -> block.resumable() && !block.isState());
    }

    public List<WordList> wordLists() {
        return feed.blocks().stream()
                .flatMap(block -> block.ops().stream())
                .flatMap(op -> op instanceof Op.Keyword keyword ? Stream.of(keyword.list()) : Stream.empty())
                .toList();
    }

    /** How {@code feed} moves from byte to byte. */
    public enum Shape {
        /** Each state checks for input with {@link Op.Await} and jumps straight to the next: fast. */
        THREADED,
        /** One loop checks for input and switches on the state, and {@link Op.Next} goes round it: small. */
        LOOP
    }

    /** Consecutive blocks, cut into parts that are each small enough for one method. */
    public record Routine(List<Part> parts) {
        public List<Block> blocks() {
            return parts.stream().flatMap(part -> part.blocks().stream()).toList();
        }
    }

    /**
     * The blocks of one method.
     *
     * @param table on the JVM, the same blocks as data for {@code AbstractParser.walk}; empty if they are to be code
     */
    public record Part(List<Block> blocks, List<Integer> table) {
        public Part(List<Block> blocks) {
            this(blocks, List.of());
        }

        public int firstId() {
            return blocks.get(0).id();
        }

        public boolean contains(int id) {
            return id >= firstId() && id < firstId() + blocks.size();
        }
    }

    /**
     * Straight-line code that ends in a jump. Blocks are ordered so that the jump is often to the next one.
     *
     * @param name from the grammar; unique in the plan, and matches {@code [A-Z][A-Z0-9_]*}
     * @param origin the grammar's line and text for a comment: printable ASCII, but not escaped for any language
     * @param resumable whether a parser can rest here between calls
     * @param isState whether it begins by waiting for a byte
     */
    public record Block(int id, String name, String origin, boolean resumable, boolean isState, List<Op> ops) {}
}
