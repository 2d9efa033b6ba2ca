package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.pattern.Dfa;

/** How far some bytes or text reach. A writer refuses a value that would not read back, as {@link FaultKind#MISMATCH}. */
public sealed interface Extent {
    /**
     * So many bytes. A reader refuses a negative count ({@link FaultKind#RANGE}), then one above the capacity, and then
     * wants the bytes.
     */
    record Counted(Formula.Use count) implements Extent {}

    /** As {@link Counted}, with the count directly before the bytes. */
    record Prefixed(Form.Numeric count) implements Extent {}

    /**
     * So many bytes, of which the value may take fewer. If the filler is 0 the value ends at the first, and otherwise
     * before those at the end. The capacity is tested after that. The count has no derived name.
     */
    record Padded(Formula.Use count, int filler) implements Extent {}

    /** Up to the end of the block, which a reader wants before it tests the capacity. */
    record Rest() implements Extent {}

    /**
     * Up to a mark, which is consumed. At each place in turn, a reader tests the capacity, wants as many bytes as the mark
     * has, and compares them.
     */
    record Until(String mark) implements Extent {}

    /**
     * A reader looks at bytes for as long as the automaton can go on, and never goes back. It tests the capacity after each
     * that it takes. If it stops where the text does not match, that is MISMATCH; or if there was no byte, it wants one.
     */
    record Matched(Dfa automaton, String text) implements Extent {}
}
