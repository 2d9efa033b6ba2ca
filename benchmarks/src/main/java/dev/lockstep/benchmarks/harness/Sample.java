package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A workload's input, in a file that every contestant's process can read.
 *
 * @param origin where it came from, for the report
 */
public record Sample(Path file, String origin, long size, long expected) {
    private static final String GENERATED = "generated";

    boolean isGenerated() {
        return origin.equals(GENERATED);
    }

    /** Makes an input of about this size. */
    public static Sample generated(Workload workload, int size, Toolchain tools) throws Exception {
        byte[] bytes = workload.generate(size);
        Path file = Files.write(tools.scratch(workload.name() + "-" + size + ".input"), bytes);
        return new Sample(file, GENERATED, bytes.length, workload.expected(bytes));
    }
}
