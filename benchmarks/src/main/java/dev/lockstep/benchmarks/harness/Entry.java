package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Toolchain;
import java.util.List;
import java.util.Locale;

/**
 * A contestant under some conditions.
 *
 * @param variation how the conditions differ from the usual ones, or empty
 * @param samples what its one process reads
 * @param java the JVM's launcher, if the contestant needs one
 */
record Entry(Contestant contestant, String variation, List<Sample> samples, int chunk, boolean direct, String java) {
    static Entry of(Contestant contestant, List<Sample> samples) {
        return new Entry(contestant, "", samples, Input.WHOLE, false, Toolchain.jdkTool("java"));
    }

    Entry inChunksOf(int size) {
        return new Entry(contestant, String.format(Locale.ROOT, "chunks of %,d", size), samples, size, direct, java);
    }

    Entry fromDirectBuffer() {
        return new Entry(contestant, "direct buffer", samples, chunk, true, java);
    }

    Entry reading(String description, Sample other) {
        return new Entry(contestant, description, List.of(other), chunk, direct, java);
    }

    Entry on(Jdk jdk) {
        return new Entry(contestant, "JDK " + jdk.version(), samples, chunk, direct, jdk.launcher());
    }

    String label() {
        return contestant.name() + (variation.isEmpty() ? "" : ", " + variation);
    }
}
