package dev.lockstep.cli.c;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The level, the shape and the flags. The last setting of each wins, and a flag outranks the level in any order. */
final class Switches {
    private final Map<Flag, Boolean> stated = new EnumMap<>(Flag.class);
    private Level level = Level.O1;
    private Plan.@Nullable Shape shape;

    void set(Flag flag, boolean on) throws UsageException {
        if (flag == Flag.ZERO_OUTPUTS && !on) {
            throw new UsageException("zero-outputs cannot be switched off. To start an output at another value, give it"
                    + " a default, or set it after P_start.");
        }
        stated.put(flag, on);
    }

    void set(Level value) {
        level = value;
    }

    void set(Plan.Shape value) {
        shape = value;
    }

    boolean has(Flag flag) {
        return stated.getOrDefault(flag, level.turnsOn(flag));
    }

    /** A flag that is on, and asks for an interface that a message's C does not have. */
    Optional<Flag> onlyForGrammars() {
        return Stream.of(
                        Flag.INDIRECT_START_PTR,
                        Flag.YIELD_SUPPORT,
                        Flag.STRICT_DONE_TOKEN_GENERATION,
                        Flag.HOOK_PER_STATE,
                        Flag.ALLOCATE_STR_SPACE_DYNAMIC,
                        Flag.ALLOCATE_STR_SPACE_DYNAMIC_ON_DEMAND,
                        Flag.DELETE_STRING_FREE_MEMORY,
                        Flag.DYNAMIC_MEMORY,
                        Flag.STRINGS_AS_U8,
                        Flag.UNSAFE_STRING_INDEXING)
                .filter(this::has)
                .findFirst();
    }

    void applyTo(COptions.Builder options) throws UsageException {
        options.set(COptions.Flag.EOF_SUPPORT, has(Flag.EOF_SUPPORT))
                .set(COptions.Flag.INDIRECT_START_PTR, has(Flag.INDIRECT_START_PTR))
                .set(COptions.Flag.YIELD_SUPPORT, has(Flag.YIELD_SUPPORT))
                .set(COptions.Flag.STRICT_DONE, has(Flag.STRICT_DONE_TOKEN_GENERATION))
                .set(COptions.Flag.EXPLAIN_FAILURES, has(Flag.EXPLAIN_FAILURES))
                .set(COptions.Flag.USER_PTR, has(Flag.INCLUDE_USER_PTR))
                .set(COptions.Flag.DELETE_FREES_MEMORY, has(Flag.DELETE_STRING_FREE_MEMORY))
                .set(COptions.Flag.DYNAMIC_MEMORY, has(Flag.DYNAMIC_MEMORY))
                .set(COptions.Flag.STRINGS_AS_U8, has(Flag.STRINGS_AS_U8))
                .set(COptions.Flag.UNSAFE_STRING_INDEXING, has(Flag.UNSAFE_STRING_INDEXING))
                .set(COptions.Flag.PRAGMA_ONCE, has(Flag.USE_PRAGMA_ONCE))
                .set(COptions.Flag.CPLUSPLUS_GUARD, has(Flag.USE_CPLUSPLUS_GUARD))
                .set(COptions.Flag.PACKED_ENUMS, has(Flag.USE_PACKED_ENUMS))
                .set(COptions.Flag.CODEPOINTS_IN_ERRORS, has(Flag.CODEPOINTS_IN_ERRORS))
                .hooks(hooks())
                .strings(strings())
                .shape(shape())
                .optimisations(optimisations());
    }

    private Plan.Shape shape() {
        return shape == null ? level.shape() : shape;
    }

    private COptions.Hooks hooks() throws UsageException {
        if (has(Flag.HOOK_PER_STATE)) {
            refuseBoth(Flag.HOOK_GLOBAL, Flag.HOOK_PER_STATE);
            return COptions.Hooks.PER_STATE;
        }
        return has(Flag.HOOK_GLOBAL) ? COptions.Hooks.GLOBAL : COptions.Hooks.NONE;
    }

    private COptions.Strings strings() throws UsageException {
        if (has(Flag.ALLOCATE_STR_SPACE_DYNAMIC_ON_DEMAND)) {
            refuseBoth(Flag.ALLOCATE_STR_SPACE_IN_STRUCT, Flag.ALLOCATE_STR_SPACE_DYNAMIC_ON_DEMAND);
            return COptions.Strings.ON_DEMAND;
        } else if (has(Flag.ALLOCATE_STR_SPACE_DYNAMIC)) {
            refuseBoth(Flag.ALLOCATE_STR_SPACE_IN_STRUCT, Flag.ALLOCATE_STR_SPACE_DYNAMIC);
            return COptions.Strings.DYNAMIC;
        }
        return COptions.Strings.IN_STRUCT;
    }

    /** A flag that is on by default gives way to its rival, unless it was asked for too. */
    private void refuseBoth(Flag usual, Flag rival) throws UsageException {
        if (stated.getOrDefault(usual, false)) {
            throw new UsageException("-f" + usual.spelling() + " and -f" + rival.spelling() + " cannot both be on");
        }
    }

    private Set<Optimisation> optimisations() {
        Set<Optimisation> chosen = EnumSet.noneOf(Optimisation.class);
        for (Optimisation optimisation : Optimisation.values()) {
            boolean on =
                    switch (optimisation) {
                        case SIMPLIFY_ELSE -> has(Flag.SIMPLIFY_ELSE_CONDITIONS);
                        case MINIMISE -> has(Flag.REMOVE_INACCESIBLE_STATES);
                        case COLLAPSE_RANGES -> has(Flag.COLLAPSE_TRANSITION_RANGES);
                        case SHORTCUTS -> has(Flag.SHORTCIRCUIT_FALLTHROUGHS);
                        case EMPTY_AS_DELETE -> has(Flag.USE_DELETE_FOR_EMPTY_STRING);
                        case COUNTERS -> true;
                        case RUNS, WORDS -> shape() == Plan.Shape.THREADED;
                    };
            if (on) {
                chosen.add(optimisation);
            }
        }
        return chosen;
    }
}
