package dev.lockstep.cli.c;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.grammar.DirectiveOptions;
import java.util.Optional;

/** What a command line asks for. */
sealed interface Request {
    /** Help, or the version. */
    record Print(String text) implements Request {}

    /**
     * A compilation.
     *
     * @param stem the path of both output files, without the extension
     * @param isNamed whether the command line gave that
     * @param shapesCode whether it has an option that changes the C
     */
    record Compile(
            String grammar,
            Optional<String> type,
            String stem,
            boolean isNamed,
            boolean shapesCode,
            COptions options,
            Switches switches,
            boolean dryRun,
            Dumps.Settings dumps,
            DirectiveOptions directives)
            implements Request {}
}
