package dev.lockstep.differential.messages.targets;

import dev.lockstep.compiler.internal.message.Layout;

/**
 * A message under test.
 *
 * @param name that of its type, in the package {@code subjects}
 * @param origin says how to get it again
 */
public record MessageSubject(String name, String origin, String source, Layout layout) {
    public boolean isForC() {
        return source.contains("@EmitC");
    }

    @Override
    public String toString() {
        return origin + "\n" + source;
    }
}
