package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.value.Struct;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The layout of a message and of every type in it.
 *
 * <p>A reader goes through the parts in order, and stops at the first fault. It is either in a <i>block</i>, whose end is
 * known, or in the <i>open</i>, where more input may come. A part that wants bytes beyond the end of its block is
 * {@link FaultKind#OVERRUN}. In the open it is {@link FaultKind#TOO_LONG} if they would lie beyond the {@link #window},
 * and otherwise {@link FaultKind#TRUNCATED} once the input has ended. A part that only <i>looks</i> at the next byte, to see
 * whether it goes on, takes the end of a block or of the input for no; but a look beyond the window is TOO_LONG.
 *
 * <p>Unless a part says otherwise, a fault's offset is that of the byte in which its field or list item begins. Its path is
 * the names of the fields around it, as in {@code reply.registers[3]}. A part with no name adds nothing to the path.
 *
 * @param structs the values that it holds; the first is the message
 * @param bodies the layout of each struct
 * @param idle what may stand between messages
 * @param size the greatest, in bytes. Nothing longer is read or written
 * @param isSizeComputed whether the parts alone keep a message within that size
 * @param looksAhead whether the message can end in a part that looks at the next byte, or takes the rest of the input
 * @param depth the most {@linkplain Body#isRecursive recursive} structs that may be open at once
 */
public record Layout(
        List<Struct> structs,
        List<Body> bodies,
        Idle idle,
        int size,
        boolean isSizeComputed,
        boolean looksAhead,
        int depth) {
    /**
     * The layout of one struct.
     *
     * @param name for messages, and for naming routines
     * @param variables the numbers that its formulas name, by index
     * @param inputs those of the variables that are given to it. Whatever holds the struct supplies each from a variable
     *     of the same name, and for the outermost the application does
     * @param isRecursive whether it can hold itself. To begin one beyond the depth is {@link FaultKind#TOO_DEEP}
     */
    public record Body(
            String name, List<Variable> variables, List<Integer> inputs, List<Part> parts, boolean isRecursive) {
        public Optional<Part> salt() {
            return parts.stream().filter(Part::isSalt).findFirst();
        }

        public Optional<Part.Field> keeper() {
            return parts.stream()
                    .filter(Part::isKeeper)
                    .map(Part.Field.class::cast)
                    .findFirst();
        }
    }

    /**
     * Bytes that a reader passes over, in any number and order, where a message could begin.
     *
     * @param isWritten whether a writer sends them before each message. They do not count in its size. Either way a
     *     writer refuses a message that would begin with one, as {@link FaultKind#MISMATCH}
     */
    public record Idle(String bytes, boolean isWritten) {
        public static final Idle NONE = new Idle("", false);
    }

    /**
     * The most bytes that a reader sees of one message. If it takes them all and that passes the size, it is TOO_LONG. If it
     * takes none where there are some, that is LEFT_OVER. Both faults have the message's offset.
     */
    public int window() {
        return looksAhead ? size + 1 : size;
    }

    /**
     * The byte after which alone a message can begin, if there is one. That is so for a stuffed block with no constant before
     * it and no checksum, as nothing would tell the tail of a damaged one from a message.
     */
    public OptionalInt boundary() {
        List<Part> parts = body(0).parts();
        if (parts.size() != 1
                || !(parts.get(0) instanceof Part.Stuffed block)
                || Part.all(parts).anyMatch(Part.Checked.class::isInstance)) {
            return OptionalInt.empty();
        }
        String mark = block.stuffing() instanceof Stuffing.Escaped escaped ? escaped.mark() : "\0";
        return OptionalInt.of(mark.charAt(mark.length() - 1));
    }

    /** Whether a block is the first thing in a message, and has an idle byte for its mark. */
    public boolean beginsIdleIfEmpty(Part.Stuffed block) {
        return body(0).parts().get(0).equals(block)
                && block.stuffing() instanceof Stuffing.Escaped escaped
                && idle.bytes().indexOf(escaped.mark().charAt(0)) >= 0;
    }

    public Body body(int struct) {
        return bodies.get(struct);
    }
}
