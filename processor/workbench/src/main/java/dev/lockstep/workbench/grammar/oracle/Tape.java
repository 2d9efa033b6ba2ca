package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Location;
import java.math.BigInteger;
import java.util.List;

/** The oracle's input. It is asked questions, not just read, so that a generator can make it up along the way. */
public interface Tape {
    /** A byte, or {@link Symbols#END_SYMBOL}. */
    int symbol(int offset);

    /** {@code needed} says that the grammar fails if the answer is no. */
    default boolean fits(int offset, Symbols wanted, boolean needed) {
        return wanted.contains(symbol(offset));
    }

    /** Like {@link #symbol}, but a generator need not hold to its answer. */
    default int glance(int offset) {
        return symbol(offset);
    }

    /** Tells a generator what is about to be read. */
    default void expectNumber(int offset, NumberFormat format, Variable target) {}

    /** Tells a generator of the labels that are about to be tried. */
    default void expectOneOf(int offset, List<Pattern> labels) {}

    /** Asks a generator to change the length of a block, in or before the byte at this offset, so that the block's contents fit. */
    default boolean amendLength(int offset, long was, long wanted) {
        return false;
    }

    /** Tells that a statement begins, or that a label has matched. */
    default void reach(Location at) {}

    /** Tells of the two sides of a comparison. */
    default void compare(Expr.Compare test, BigInteger left, BigInteger right) {}

    static Tape of(byte[] input) {
        return offset -> offset < input.length ? input[offset] & 0xff : Symbols.END_SYMBOL;
    }
}
