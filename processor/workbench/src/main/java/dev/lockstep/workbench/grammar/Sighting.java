package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.interpret.Event;

/**
 * An event, and the call that it came in.
 *
 * @param offered how many symbols had been offered, with that call's; the end of input counts as one
 */
public record Sighting(Event event, int offered) {}
