package dev.lockstep.processor.c;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What an {@code @EmitC} asks of the C back end. */
public final class EmitOptions {
    private EmitOptions() {}

    /** For a message or a binding. */
    public static COptions ofValues(EmitC emit, String name) {
        return common(emit, name).build();
    }

    public static boolean yields(Program program) {
        Declarations declared = program.declarations();
        return !declared.yieldCodes().isEmpty() || !declared.pausable().isEmpty();
    }

    /** The options that grammars and messages both take. */
    private static COptions.Builder common(EmitC emit, String name) {
        return COptions.builder(name)
                .set(COptions.Flag.PRAGMA_ONCE, emit.pragmaOnce())
                .set(COptions.Flag.CPLUSPLUS_GUARD, emit.cplusplusGuard())
                .set(COptions.Flag.PACKED_ENUMS, emit.packedEnums())
                .shape(shape(emit));
    }

    static Plan.Shape shape(EmitC emit) {
        return emit.shape() == EmitC.Shape.FAST ? Plan.Shape.THREADED : Plan.Shape.LOOP;
    }

    /** The allowed optimisations are those that the build has not turned off. */
    public static COptions ofGrammar(EmitC emit, String name, Program program, Set<Options.Optimisation> allowed) {
        COptions.Builder options = common(emit, name)
                .set(COptions.Flag.EOF_SUPPORT, emit.eofSupport() || program.usesEnd())
                .set(COptions.Flag.YIELD_SUPPORT, emit.yieldSupport() || yields(program))
                .set(COptions.Flag.INDIRECT_START_PTR, emit.indirectStartPointer())
                .set(COptions.Flag.STRICT_DONE, emit.strictDone())
                .set(COptions.Flag.EXPLAIN_FAILURES, emit.explainFailures())
                .set(COptions.Flag.USER_PTR, emit.userPointer())
                .set(COptions.Flag.DELETE_FREES_MEMORY, emit.deleteFreesMemory())
                .set(COptions.Flag.DYNAMIC_MEMORY, emit.dynamicMemory())
                .set(COptions.Flag.STRINGS_AS_U8, emit.stringsAsU8())
                .set(COptions.Flag.UNSAFE_STRING_INDEXING, emit.unsafeStringIndexing())
                .set(COptions.Flag.CODEPOINTS_IN_ERRORS, emit.codepointsInErrors())
                .hooks(COptions.Hooks.valueOf(emit.hooks().name()))
                .strings(COptions.Strings.valueOf(emit.strings().name()))
                .optimisations(optimisations(emit, allowed))
                .tuning(tuning(emit));
        if (!emit.allocator().isEmpty() || !emit.deallocator().isEmpty()) {
            options.allocator(emit.allocator(), emit.deallocator());
        }
        Stream.of(emit.includes()).forEach(options::include);
        return options.build();
    }

    private static Set<Options.Optimisation> optimisations(EmitC emit, Set<Options.Optimisation> allowed) {
        Set<Options.Optimisation> kept = new HashSet<>(allowed);
        for (EmitC.Optimisation unwanted : emit.without()) {
            kept.remove(Options.Optimisation.valueOf(unwanted.name()));
        }
        return kept;
    }

    private static Options.Tuning tuning(EmitC emit) {
        if (emit.rangeLength() < 0 || emit.shortcutBudget() < 0 || emit.shortcutActionPenalty() < 0) {
            throw new IllegalArgumentException(
                    "rangeLength, shortcutBudget and shortcutActionPenalty cannot be negative");
        }
        return new Options.Tuning(emit.rangeLength(), emit.shortcutBudget(), emit.shortcutActionPenalty());
    }
}
