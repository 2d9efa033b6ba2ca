package dev.lockstep.workbench.grammar;

import java.util.List;
import java.util.Optional;

/**
 * What came of some trials.
 *
 * @param finished what was seen in each that was completed
 * @param crash the exception, sanitizer's report or hang that ended the next one, if not all were
 */
public record Traces(List<List<Sighting>> finished, Optional<String> crash) {}
