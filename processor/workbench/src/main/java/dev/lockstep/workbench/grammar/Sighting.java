package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.interpret.Event;

/**
 * An event, and the call that it came in.
 *
 * @param offered how many symbols had been offered, with that call's; the end of input counts as one
 * @param failure all that the parser says of a failure: its kind, offset, byte and message. Empty if it says nothing
 */
public record Sighting(Event event, int offered, String failure) {
    public Sighting(Event event, int offered) {
        this(event, offered, "");
    }
}
