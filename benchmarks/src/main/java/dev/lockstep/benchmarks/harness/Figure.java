package dev.lockstep.benchmarks.harness;

import java.util.Comparator;
import java.util.List;

/**
 * What a contestant's turns came to.
 *
 * @param size the bytes in its input
 * @param best its fastest turn, in MB/s
 * @param allocated the bytes allocated for one reading in that turn, or a negative number if that was not measured
 */
public record Figure(
        String contestant, String variation, long size, double best, double median, double worst, double allocated) {
    /** The time and the allocation for one reading. */
    record Turn(double nanoseconds, double allocated) {}

    static Figure of(String contestant, String variation, long size, List<Turn> turns) {
        List<Turn> sorted = turns.stream()
                .sorted(Comparator.comparingDouble(Turn::nanoseconds))
                .toList();
        double[] speeds = sorted.stream()
                .mapToDouble(turn -> 1e3 * size / turn.nanoseconds())
                .toArray();
        int last = speeds.length - 1;
        double median = (speeds[last / 2] + speeds[(last + 1) / 2]) / 2;
        return new Figure(
                contestant,
                variation,
                size,
                speeds[0],
                median,
                speeds[last],
                sorted.get(0).allocated());
    }
}
