package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.Optional;

/**
 * Finds where a run of bytes ends.
 *
 * @param name unique in the plan, and matches {@code [A-Z][A-Z0-9_]*}
 * @param accepts whether the current byte belongs to the run; the constant true if every byte does
 * @param acceptsInOneBranch the same for unrolled C, by a table where comparisons would take several branches
 * @param vectors the same for a vector of bytes, in C
 * @param stops the same for eight bytes at once, where that pays. It is a {@code U64} computed from {@link #WORD}: zero
 *     if all eight belong, and otherwise its lowest set bit lies in the first byte that does not
 * @param sequences on the JVM, sequences of bytes beyond ASCII that also belong, as the table of {@code Tables.skipSequences}
 */
public record Scanner(
        String name,
        Symbols bytes,
        Expr accepts,
        Expr acceptsInOneBranch,
        Optional<VectorScan> vectors,
        Optional<Expr> stops,
        Optional<Table> sequences) {
    /** Stands for eight bytes of input, read little-endian. */
    public static final Variable WORD = Variable.hidden("word", new Storage.Int(8, false));
}
