package dev.lockstep.cli.c;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.grammar.DirectiveOptions;

/** What a command line asks for. */
sealed interface Request {
    /** Help, or the version. */
    record Print(String text) implements Request {}

    /**
     * A compilation.
     *
     * @param stem the path of both output files, without the extension
     */
    record Compile(
            String grammar,
            String stem,
            COptions options,
            Switches switches,
            boolean dryRun,
            Dumps.Settings dumps,
            DirectiveOptions directives)
            implements Request {}
}
