package dev.lockstep.differential.targets;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Source;
import java.util.Set;

/**
 * A grammar under test.
 *
 * @param origin says how to get it again: a seed or a file
 */
public record Subject(String origin, String text, Program program) {
    public static Subject of(String origin, String text) {
        return new Subject(origin, text, Frontend.check(new Source(origin, text), GrammarSettings.standalone()));
    }

    /** The outputs that Java has no getter for. */
    Set<String> locals() {
        return Set.copyOf(program.declarations().locals());
    }

    @Override
    public String toString() {
        return origin + "\n" + text;
    }
}
