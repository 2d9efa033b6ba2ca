package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.flow.StateOrigin;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Scanner;
import dev.lockstep.compiler.internal.plan.VectorScan;
import dev.lockstep.compiler.internal.plan.fast.MultibyteLoops;
import dev.lockstep.compiler.internal.plan.fast.SelfLoop;
import dev.lockstep.compiler.internal.plan.fast.WordScan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The things that steps share, each made once: scanners and reasons for failure. */
final class Catalogue {
    private record Scan(Symbols bytes, boolean bytewise, Optional<List<Long>> sequences) {}

    private final ByteTests tests;
    private final RunShapes shapes;
    private final BlockNames scannerNames = new BlockNames();
    private final Map<Scan, Scanner> scanners = new LinkedHashMap<>();
    private final Map<List<Long>, Table> sequenceTables = new HashMap<>();
    private final Map<Failure, Integer> failures = new LinkedHashMap<>();

    Catalogue(ByteTests tests, RunShapes shapes) {
        this.shapes = shapes;
        this.tests = tests;
    }

    Op.Run run(SelfLoop loop, Optional<MultibyteLoops> sequences, StateOrigin origin) {
        Scanner scanner = scanners.computeIfAbsent(
                new Scan(loop.edge().on(), !loop.folds().isEmpty(), sequences.map(MultibyteLoops::rows)),
                scan -> scanner(scannerNames.unique(origin.name()), scan));
        return shapes.of(loop, scanner);
    }

    private Scanner scanner(String name, Scan scan) {
        Expr accepts = tests.test(scan.bytes(), Symbols.BYTES);
        return new Scanner(
                name,
                scan.bytes(),
                accepts,
                RunShapes.inOneBranch(name, scan.bytes(), accepts),
                VectorScan.of(scan.bytes()),
                scan.bytewise() ? Optional.empty() : WordScan.stops(scan.bytes()),
                scan.sequences().map(this::table));
    }

    private Table table(List<Long> rows) {
        String name = "SEQUENCES_" + sequenceTables.size();
        return sequenceTables.computeIfAbsent(rows, unused -> new Table(name, new Storage.Int(1, false), rows));
    }

    Op.Fail fail(Failure failure) {
        return new Op.Fail(failures.computeIfAbsent(failure, unused -> failures.size()));
    }

    List<Failure> failures() {
        return List.copyOf(failures.keySet());
    }
}
