package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A workload's input, in a file that every contestant's process can read.
 *
 * @param origin where it came from, for the report
 */
public record Sample(Path file, String origin, long size, long expected) {
    private static final String GENERATED = "generated";

    boolean isGenerated() {
        return origin.startsWith(GENERATED);
    }

    /** Makes an input of about this size. */
    public static Sample generated(Workload workload, int size, Toolchain tools) throws Exception {
        return written(workload, workload.generate(size), GENERATED, Integer.toString(size), tools);
    }

    /** The real samples, and after them the generated ones that the corpus adds. */
    public static List<Sample> of(Corpus corpus, List<Sample> real, int size, Toolchain tools) throws Exception {
        List<Sample> samples = new ArrayList<>(real);
        for (Corpus.Shape shape : corpus.shapes()) {
            if (real.isEmpty() || shape.role() != Corpus.Role.STAND_IN) {
                samples.add(written(corpus, shape.generator().of(size), origin(shape), shape.name(), tools));
            }
        }
        return samples;
    }

    static String origin(Corpus.Shape shape) {
        return GENERATED + " " + shape.name();
    }

    private static Sample written(Workload workload, byte[] bytes, String origin, String name, Toolchain tools)
            throws Exception {
        Path file = Files.write(tools.scratch(workload.name() + "-" + name + ".input"), bytes);
        return new Sample(file, origin, bytes.length, workload.expected(bytes));
    }
}
