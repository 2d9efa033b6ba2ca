package dev.lockstep.compiler.internal.model;

import dev.lockstep.compiler.internal.source.Location;
import java.util.List;

/**
 * Statements that are called, where a macro's are copied. No {@code break} leaves the body.
 *
 * @param locals those of the program's locals that each call has for itself
 * @param saves whether it has locals and can be called while a call of it is in progress
 */
public record Rule(String name, List<Output> locals, boolean saves, List<Statement> body, Location at) {
    public Rule saving() {
        return new Rule(name, locals, true, body, at);
    }
}
