package dev.lockstep.workbench.tools;

import java.util.List;
import java.util.Optional;

/**
 * What came of some tasks.
 *
 * @param finished the events of each that was completed
 * @param crash the exception, sanitizer's report or hang that ended the next one, if not all were
 */
public record Traces<E>(List<List<E>> finished, Optional<String> crash) {}
