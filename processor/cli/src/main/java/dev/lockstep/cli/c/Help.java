package dev.lockstep.cli.c;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the command says about itself. */
final class Help {
    private static final String USUAL = """
            Usage: lockstep c [options] GRAMMAR
            Compiles a grammar to P.c and P.h. The command line is NMFU's.

              -oP, --output P         Name the files and symbols; P may start with a folder
              -O0, -O1                Small code (default: -O1)
              -O2, -O3                Fast code
              -Os                     The smallest code
              --code small|fast       Choose the kind of code at any level
              -fFLAG, -fno-FLAG, --flag FLAG[=yes|no]
                                      Switch a flag
              -I DIR                  Search a folder for each %include and %requires
              -DNAME[=TOKENS]         Define a name, by default as 1
              -WNAME, -Wno-NAME, -Wall, -Werror[=NAME]
                                      Switch warnings, or make them errors
              --include HEADER        Make P.h include a header, for the T of a raw{T}
              --allocator NAME, --deallocator NAME
                                      Your functions in place of malloc and free
              --type NAME             The type to take, if a .java file has several
              -t, --dry-run           Check the grammar, and write nothing
              -h, --help, --help-all, --version
            """;

    private static final String RARE = """

            Tuning and dumps:
              --collapsed-range-length N            The shortest range that is tested as one (4)
              --max-shortcircuit-fallthrough N      The most that a shortcut may cost (20)
              --max-shortcircuit-action-penalty N   The cost of each action that it copies (3)
              -dA,B, --dump A,B                     Dump tokens, tree, machine or plan
              --dump-prefix S                       Start the dumps' names with S, not P
              --debug-graph-dump-format S           dot (default), mermaid, or a Graphviz format
              --debug-dfa-hide-threshold N          The most ranges that a label lists (15)
            """;

    private static final String STATUSES = """

            Exit status: 0 success, 1 usage, 2 a file cannot be read or written, 3 syntax,
            4 names and types, 5 ambiguity and limits.
            """;

    private Help() {}

    static String usage(boolean all) {
        String rare = all
                ? RARE + flags("Optimisations", Flag.Group.OPTIMISER) + flags("Debugging flags", Flag.Group.DEBUG)
                : "";
        return USUAL + flags("Flags", Flag.Group.API) + rare + STATUSES;
    }

    static String version() {
        return "Lockstep " + Help.class.getPackage().getImplementationVersion() + "\n";
    }

    private static String flags(String heading, Flag.Group group) {
        return Stream.of(Flag.values())
                .filter(flag -> flag.group == group)
                .map(flag -> String.format(Locale.ROOT, "  %-37s %s", flag.spelling(), flag.help))
                .collect(Collectors.joining("\n", "\n" + heading + ":\n", "\n"));
    }
}
