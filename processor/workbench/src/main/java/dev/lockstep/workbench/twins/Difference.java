package dev.lockstep.workbench.twins;

import java.util.Optional;

/**
 * How two sides, or one in two ways, failed to agree.
 *
 * @param sample empty if they were to write a value
 * @param report in whole lines
 */
public record Difference(Optional<Sample> sample, String report) {}
