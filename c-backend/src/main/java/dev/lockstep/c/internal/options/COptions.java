package dev.lockstep.c.internal.options;

import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.options.Options.Tuning;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Everything besides the grammar that decides what C is written. Start from {@link #builder}. Options that contradict
 * each other, and names that C cannot take, raise an {@link IllegalArgumentException} with a message for the user.
 *
 * @param name of both files, and the prefix of every symbol
 * @param flags those asked for, and those that other options force
 * @param includes what the header includes, each with its quotes or angle brackets
 * @param shape {@code LOOP} for small code, {@code THREADED} for fast
 */
public record COptions(
        String name,
        Set<Flag> flags,
        Hooks hooks,
        Strings strings,
        Optional<Allocator> allocator,
        List<String> includes,
        Plan.Shape shape,
        Set<Optimisation> optimisations,
        Tuning tuning) {

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern HEADER_NAME = Pattern.compile("<[\\w./+ -]+>|\"[\\w./+ -]+\"");

    /** The switches. All are off at first, except {@link #CPLUSPLUS_GUARD}. An empty chunk needs none: it is safe. */
    public enum Flag {
        /** Allows {@code end} in the grammar, and adds {@code p_end}. */
        EOF_SUPPORT,
        /** {@code p_feed} takes the address of the start pointer, and moves it. */
        INDIRECT_START_PTR,
        /** Allows yields and pausable hooks. Forces {@link #INDIRECT_START_PTR}. */
        YIELD_SUPPORT,
        /** Running off the end of the parser is reported only with the next byte, or the end. */
        STRICT_DONE,
        /** Adds the {@code p_failure_} functions. Forces the optimisations that decide their words to be Java's. */
        EXPLAIN_FAILURES,
        /** Adds {@code void *userptr} to the state. */
        USER_PTR,
        /** {@code delete} frees an on-demand string. No effect on other strings. */
        DELETE_FREES_MEMORY,
        /** Adds {@code p_free}. Forced by strings that are not in the struct. */
        DYNAMIC_MEMORY,
        /** Strings are made of {@code uint8_t}, not {@code char}. */
        STRINGS_AS_U8,
        /** {@code x[i]} is not checked against the size of {@code x}. */
        UNSAFE_STRING_INDEXING,
        /** {@code #pragma once} replaces the include guard. */
        PRAGMA_ONCE,
        /** The header has an {@code extern "C"} block. */
        CPLUSPLUS_GUARD,
        /** The enums of results and outputs are packed. */
        PACKED_ENUMS,
        /** Messages show bytes as numbers. */
        CODEPOINTS_IN_ERRORS
    }

    /** How the parser reaches the application's hooks. */
    public enum Hooks {
        /** As functions that the application defines. */
        GLOBAL,
        /** Through pointers in the state. */
        PER_STATE,
        /** Not at all: calling one is an error. */
        NONE
    }

    /** Where the bytes of strings live. */
    public enum Strings {
        /** In arrays inside the state. */
        IN_STRUCT,
        /** In memory that {@code p_start} allocates. */
        DYNAMIC,
        /** In memory that is allocated when the string is first written. */
        ON_DEMAND
    }

    /**
     * The application's functions {@code void *allocate(void *data, size_t size)} and {@code void deallocate(void
     * *data, void *memory)}, by name. Both receive the state's {@code allocator_data}.
     */
    public record Allocator(String allocate, String deallocate) {
        public Allocator {
            for (String function : List.of(allocate, deallocate)) {
                require(
                        IDENTIFIER.matcher(function).matches()
                                && !Reserved.contains(function)
                                && !function.equals("state"),
                        "'" + function + "' cannot name a C function: an allocator and a deallocator each need a name");
            }
            require(!allocate.equals(deallocate), "the allocator and the deallocator are both '" + allocate + "'");
        }
    }

    public COptions {
        require(
                IDENTIFIER.matcher(name).matches(),
                "'" + name
                        + "' cannot name a C parser: use ASCII letters, digits and '_', and do not start with a digit");
        require(
                allocator.isEmpty() || strings != Strings.IN_STRUCT,
                "an allocator is given, but strings are stored in the struct: make them dynamic or on-demand");
        for (String include : includes) {
            require(
                    HEADER_NAME.matcher(include).matches() && !include.contains("//"),
                    "cannot include " + include + ": write a header's name as types.h, \"types.h\" or <types.h>");
        }
        flags = withForced(flags, strings);
        includes = List.copyOf(includes);
        if (flags.contains(Flag.EXPLAIN_FAILURES)) {
            // A state lists what it expected from the edges that it has, and these two change its edges.
            Set<Optimisation> more = EnumSet.of(Optimisation.COUNTERS, Optimisation.SHORTCUTS);
            more.addAll(optimisations);
            optimisations = more;
            tuning = new Tuning(tuning.rangeLength(), Tuning.DEFAULT.shortcutBudget(), Tuning.DEFAULT.actionPenalty());
        }
        optimisations = Set.copyOf(optimisations);
    }

    /** Starts with global hooks, strings in the struct, the C++ guard, fast code and every optimisation. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public COptions with(Flag flag) {
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new COptions(name, more, hooks, strings, allocator, includes, shape, optimisations, tuning);
    }

    /** What the compiler needs to make a plan for this C. */
    public Options compilerOptions() {
        return new Options(
                Options.Target.C,
                shape,
                optimisations,
                tuning,
                has(Flag.EOF_SUPPORT),
                has(Flag.STRICT_DONE),
                strings == Strings.ON_DEMAND,
                has(Flag.EXPLAIN_FAILURES),
                has(Flag.CODEPOINTS_IN_ERRORS) ? Spelling.NUMERIC : Spelling.READABLE);
    }

    private static Set<Flag> withForced(Set<Flag> asked, Strings strings) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        flags.addAll(asked);
        if (flags.contains(Flag.YIELD_SUPPORT)) {
            flags.add(Flag.INDIRECT_START_PTR);
        }
        if (strings != Strings.IN_STRUCT) {
            flags.add(Flag.DYNAMIC_MEMORY);
        }
        return Set.copyOf(flags);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Collects options. The last setting of each wins. */
    public static final class Builder {
        private final String name;
        private final Set<Flag> flags = EnumSet.of(Flag.CPLUSPLUS_GUARD);
        private final List<String> includes = new ArrayList<>();
        private Hooks hooks = Hooks.GLOBAL;
        private Strings strings = Strings.IN_STRUCT;
        private Optional<Allocator> allocator = Optional.empty();
        private Plan.Shape shape = Plan.Shape.THREADED;
        private Set<Optimisation> optimisations = Options.ALL;
        private Tuning tuning = Tuning.DEFAULT;

        private Builder(String name) {
            this.name = name;
        }

        public Builder set(Flag flag, boolean on) {
            if (on) {
                flags.add(flag);
            } else {
                flags.remove(flag);
            }
            return this;
        }

        public Builder enable(Flag... more) {
            flags.addAll(List.of(more));
            return this;
        }

        public Builder hooks(Hooks value) {
            hooks = value;
            return this;
        }

        public Builder strings(Strings value) {
            strings = value;
            return this;
        }

        /** Names the functions that replace {@code malloc} and {@code free}; see {@link Allocator}. */
        public Builder allocator(String allocate, String deallocate) {
            allocator = Optional.of(new Allocator(allocate, deallocate));
            return this;
        }

        /** Adds a header for the generated one to include. A bare name is put in quotes. */
        public Builder include(String header) {
            includes.add(header.startsWith("<") || header.startsWith("\"") ? header : '"' + header + '"');
            return this;
        }

        public Builder shape(Plan.Shape value) {
            shape = value;
            return this;
        }

        public Builder optimisations(Set<Optimisation> value) {
            optimisations = value;
            return this;
        }

        public Builder tuning(Tuning value) {
            tuning = value;
            return this;
        }

        public COptions build() {
            return new COptions(name, flags, hooks, strings, allocator, includes, shape, optimisations, tuning);
        }
    }
}
