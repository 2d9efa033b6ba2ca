package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Goal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One workload's results.
 *
 * @param skipped the reason for each contestant that could not be built
 */
public record Outcome(
        String workload, Sample sample, List<Goal> goals, List<Figure> figures, Map<String, String> skipped) {
    /** The contestant's figure under the usual conditions. */
    Optional<Figure> figure(String contestant) {
        return figures.stream()
                .filter(figure -> figure.contestant().equals(contestant)
                        && figure.variation().isEmpty())
                .findFirst();
    }
}
