package dev.lockstep.differential.messages.targets;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import java.util.List;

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

    /** Those that the application sets. */
    public List<Variable> inputs() {
        return layout.body(0).inputs().stream()
                .map(layout.body(0).variables()::get)
                .toList();
    }

    @Override
    public String toString() {
        return origin + "\n" + source;
    }
}
