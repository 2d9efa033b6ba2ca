package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Table;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides how many bytes of a run are tested one by one, for each test of the chunk's end and the buffer's room. A short field
 * then ends at a branch of its own, which a processor predicts long before a vector could have given the length.
 */
public final class Unrolling {
    /** With more in its expressions, the work itself outweighs the loop. */
    private static final int MAX_NODES = 12;

    private static final int LONG = 16;
    private static final int SHORT = 8;

    private Unrolling() {}

    /** For the start of a run that computes nothing. More would gain on regular input, and lose on irregular. */
    public static int ofHead(Scanner scanner, int room) {
        return scanner.bytes().size() >= VectorScan.MIN_MEMBERS && room >= SHORT ? SHORT : 0;
    }

    /** For the whole of a run with folds. */
    public static int ofFolds(Op.Run run, int room) {
        int nodes = run.folds().stream()
                .mapToInt(fold -> Actions.exprs(fold).size())
                .sum();
        if (nodes > MAX_NODES
                || !run.counters().isEmpty()
                || run.scanner().accepts().equals(Exprs.TRUE)) {
            return 0;
        }
        return room >= LONG ? LONG : room >= SHORT ? SHORT : 0;
    }

    /** For the start of a run with folds on the JVM, where a loop is slow to get going and code is dear. */
    public static int onJvm(Op.Run run) {
        return run.folds().isEmpty() ? 0 : ofFolds(run, SHORT);
    }

    /** Whether the current byte belongs to a run, as a test that takes one branch. */
    public static Expr accepts(Scanner scanner) {
        boolean byTable = Exprs.parts(scanner.accepts()).stream().anyMatch(Expr.Lookup.class::isInstance);
        if (byTable
                || scanner.bytes().ranges().size() == 1
                || scanner.bytes().otherBytes().ranges().size() == 1) {
            return scanner.accepts();
        }
        List<Long> flags = IntStream.range(0, 256)
                .mapToObj(b -> scanner.bytes().contains(b) ? 1L : 0L)
                .toList();
        Table table = new Table("RUN_" + scanner.name(), new Storage.Int(1, false), flags);
        return Exprs.compare(Relation.NOT_EQUAL, new Expr.Lookup(table, Expr.Input.CURRENT), 0);
    }
}
