package dev.lockstep.cli.c;

import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What {@code -fNAME} and {@code -fno-NAME} switch. A flag's name is its constant's, in lower case with hyphens. */
enum Flag {
    EOF_SUPPORT(Group.API, "Allow 'end', and add P_end"),
    INDIRECT_START_PTR(Group.API, "P_feed moves the caller's start pointer"),
    YIELD_SUPPORT(Group.API, "Allow yields; forces indirect-start-ptr"),
    STRICT_DONE_TOKEN_GENERATION(Group.API, "Report DONE only with the next byte, or the end"),
    EXPLAIN_FAILURES(Group.API, "Add P_failure_message and its kin: where, and what was expected"),
    ZERO_LEN_INPUT_SUPPORT(Group.API, "No effect: an empty chunk is always safe"),
    INCLUDE_USER_PTR(Group.API, "Add 'void *userptr' to the state"),
    ZERO_OUTPUTS(Group.API, "No effect: P_start always zeroes outputs that have no default"),
    HOOK_GLOBAL(Group.API, "Hooks are functions that you define (on)"),
    HOOK_PER_STATE(Group.API, "Hooks are pointers in the state"),
    ALLOCATE_STR_SPACE_IN_STRUCT(Group.API, "Strings are arrays in the state (on)"),
    ALLOCATE_STR_SPACE_DYNAMIC(Group.API, "P_start allocates the strings"),
    ALLOCATE_STR_SPACE_DYNAMIC_ON_DEMAND(Group.API, "A string is allocated when first written"),
    DELETE_STRING_FREE_MEMORY(Group.API, "'delete' frees an on-demand string"),
    DYNAMIC_MEMORY(Group.API, "Add P_free; allocated strings force it"),
    STRINGS_AS_U8(Group.API, "Strings are of uint8_t, not char"),
    UNSAFE_STRING_INDEXING(Group.API, "Do not check the index in x[i]"),
    USE_PRAGMA_ONCE(Group.API, "#pragma once replaces the include guard"),
    USE_CPLUSPLUS_GUARD(Group.API, "The header has an extern \"C\" block (on)"),
    USE_PACKED_ENUMS(Group.API, "Pack every enum"),
    CODEPOINTS_IN_ERRORS(Group.API, "Messages show bytes as numbers"),

    SIMPLIFY_ELSE_CONDITIONS(Group.OPTIMISER, "Leave a state's last edge untested (-O1)"),
    /** NMFU spells it so. */
    REMOVE_INACCESIBLE_STATES(Group.OPTIMISER, "Merge states that behave alike (-O1)"),
    USE_DELETE_FOR_EMPTY_STRING(Group.OPTIMISER, "Read x = \"\"; as delete x; (-O2)"),
    COLLAPSE_TRANSITION_RANGES(Group.OPTIMISER, "Test consecutive bytes as a range (-O1)"),
    SHORTCIRCUIT_FALLTHROUGHS(Group.OPTIMISER, "Decide at once a byte that is handed on (-O2, -Os)"),

    DEBUG_DFA_HIDE_ERROR_HANDLING(Group.DEBUG, "Leave failures out of the machine's dump"),
    DEBUG_DFA_BINARY_LABELS(Group.DEBUG, "Show its bytes in hexadecimal"),

    VERBOSE_REGEX_CCLASS,
    VERBOSE_OPTIMIZE_RESULTS,
    VERBOSE_SIMPLIFY_TM,
    VERBOSE_AMBIG_ERRORS,
    DEBUG_STRICT_PROGRAM_DATA_ERRORS,
    DEBUG_DTREE_AS_GRAPH,
    DEBUG_DTREE_HIDE_GC;

    enum Group {
        API,
        OPTIMISER,
        DEBUG
    }

    final Group group;
    final String help;

    /** A flag about NMFU's own workings. */
    Flag() {
        this(Group.DEBUG, "Accepted, with no effect");
    }

    Flag(Group group, String help) {
        this.group = group;
        this.help = help;
    }

    static String normalised(String written) {
        return written.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Flag named(String written) throws UsageException {
        String name = normalised(written);
        List<String> known = new ArrayList<>();
        for (Flag flag : values()) {
            if (flag.spelling().equals(name)) {
                return flag;
            }
            known.add(flag.spelling());
        }
        throw new UsageException(
                "unknown flag '" + written + "'. " + Suggestions.remedy(name, known, "--help-all lists them."));
    }

    String spelling() {
        return normalised(name());
    }
}
