package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.grammar.oracle.Verdicts;
import java.util.List;
import java.util.Map;

/**
 * One input, cut one way, and followed by the end of input.
 *
 * @param subject an index into the grammars that were built
 * @param chunks their sizes, some of which may be 0
 * @param settings the grammar's inputs that the application sets
 */
@SuppressWarnings("ArrayRecordComponent") // Trials are never compared, and those of one input share it.
public record Trial(int subject, byte[] input, List<Integer> chunks, Verdicts verdicts, Map<Variable, Long> settings) {}
