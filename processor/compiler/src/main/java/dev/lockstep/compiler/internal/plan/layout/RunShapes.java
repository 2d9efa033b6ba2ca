package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Scanner;
import dev.lockstep.compiler.internal.plan.VectorScan;
import dev.lockstep.compiler.internal.plan.fast.Fusion;
import dev.lockstep.compiler.internal.plan.fast.SelfLoop;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides how a run is laid out. Its first bytes may be tested one by one, after a single test of the chunk's end and the
 * buffer's room. A short field then ends at a branch of its own, which a processor predicts long before a vector could
 * have given the length.
 */
final class RunShapes {
    /** With more in its expressions, the work itself outweighs the loop. */
    private static final int MAX_NODES = 12;

    private static final int LONG = 16;
    private static final int SHORT = 8;

    /** A run over fewer kinds of byte is seldom long enough for a stride. */
    private static final int LEAST_FOR_STRIDE = 32;

    private final Fusion fusion;
    private final Options options;
    private final Set<Buffer> indexed;

    RunShapes(Machine machine, Options options, Fusion fusion) {
        this.fusion = fusion;
        this.options = options;
        this.indexed = machine.nodes().stream()
                .flatMap(node -> node.exprs().stream())
                .flatMap(expr -> expr instanceof Expr.ByteAt at ? Stream.of(at.buffer()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    Op.Run of(SelfLoop loop, Scanner scanner) {
        boolean jvm = options.target() == Options.Target.JVM;
        Optional<Op.Stride> stride = scanner.bytes().size() >= LEAST_FOR_STRIDE
                ? fusion.stride(loop.folds(), scanner.accepts())
                : Optional.empty();
        Optional<Buffer> inOnePass = loop.copies().stream()
                .filter(copy -> !jvm && stride.isEmpty() && takesOnePass(scanner, copy))
                .findFirst();
        // On the JVM a loop is slow to get going, and code is dear.
        int room = jvm
                ? SHORT
                : inOnePass.map(buffer -> buffer.capacity().orElseThrow()).orElse(Integer.MAX_VALUE);
        int unrolled = !loop.folds().isEmpty() ? ofFolds(loop, scanner, room) : jvm ? 0 : ofHead(scanner, room);
        return new Op.Run(
                scanner, loop.limits(), loop.copies(), loop.counters(), loop.folds(), stride, unrolled, inOnePass);
    }

    /** That leaves stray bytes after the contents, which would show in a raw or through an index. */
    private boolean takesOnePass(Scanner scanner, Buffer buffer) {
        return !scanner.accepts().equals(Exprs.TRUE)
                && buffer.layout() instanceof Buffer.Text
                && buffer.capacity().orElseThrow() > 0
                && !indexed.contains(buffer)
                && !options.stringsOnDemand();
    }

    /** For the start of a run that computes nothing. More would gain on regular input, and lose on irregular. */
    private static int ofHead(Scanner scanner, int room) {
        return scanner.bytes().size() >= VectorScan.MIN_MEMBERS && room >= SHORT ? SHORT : 0;
    }

    private static int ofFolds(SelfLoop loop, Scanner scanner, int room) {
        int nodes = loop.folds().stream()
                .flatMap(fold -> Actions.exprs(fold).stream())
                .mapToInt(expr -> expr instanceof Expr.SumStep ? SumSteps.WEIGHT : 1)
                .sum();
        if (nodes > MAX_NODES || !loop.counters().isEmpty() || scanner.accepts().equals(Exprs.TRUE)) {
            return 0;
        }
        return room >= LONG ? LONG : room >= SHORT ? SHORT : 0;
    }

    /** The same test of the current byte, in a form that takes one branch. */
    static Expr inOneBranch(String scanner, Symbols bytes, Expr accepts) {
        boolean byTable = Exprs.parts(accepts).stream().anyMatch(Expr.Lookup.class::isInstance);
        if (byTable || bytes.ranges().size() == 1 || bytes.otherBytes().ranges().size() == 1) {
            return accepts;
        }
        List<Long> flags = IntStream.range(0, 256)
                .mapToObj(b -> bytes.contains(b) ? 1L : 0L)
                .toList();
        Table table = new Table("RUN_" + scanner, new Storage.Int(1, false), flags);
        return Exprs.compare(Relation.NOT_EQUAL, new Expr.Lookup(table, Expr.Input.CURRENT), 0);
    }
}
