package dev.lockstep.dynamic.internal;

import dev.lockstep.StreamParser;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.load.LoadedGrammar;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets the command line watch a parser go from state to state. */
public final class Tracing {
    private static final Pattern ORIGIN = Pattern.compile("line (\\d+): ?(.*)");

    private Tracing() {}

    /**
     * A state of the machine.
     *
     * @param line where the grammar has the pattern that it is matching
     * @param text the start of that pattern, in printable ASCII
     */
    public record State(String name, int line, String text) {}

    @FunctionalInterface
    public interface Tracer {
        /** A state is about to look at the byte at an offset. It may hand that byte on to another. */
        void state(State state, long offset);
    }

    /**
     * A parser of the grammar that goes one byte at a time, and that the grammar's output handles can read. Each call
     * plans the grammar afresh.
     */
    public static DynamicParser newParser(DynamicGrammar grammar, ParserListener listener, Tracer tracer) {
        LoadedGrammar loaded = (LoadedGrammar) grammar;
        Set<Options.Optimisation> bytewise = EnumSet.complementOf(EnumSet.of(
                Options.Optimisation.RUNS,
                Options.Optimisation.WORDS,
                Options.Optimisation.MINIMISE,
                Options.Optimisation.SHORTCUTS));
        Plan plan = Compiler.plan(loaded.program(), Options.jvm(bytewise));
        List<State> states = plan.feed().blocks().stream().map(Tracing::stateOf).toList();
        MethodType type = MethodType.methodType(void.class, Tracer.class, List.class, Object.class, int.class);
        MethodHandle report = Handles.link(() -> MethodHandles.lookup().findStatic(Tracing.class, "report", type));
        return loaded.newTracedParser(
                plan,
                listener,
                MethodHandles.dropArguments(MethodHandles.insertArguments(report, 0, tracer, states), 1, Object.class));
    }

    private static State stateOf(Plan.Block block) {
        Matcher origin = ORIGIN.matcher(block.origin());
        return origin.matches()
                ? new State(block.name(), Integer.parseInt(origin.group(1)), origin.group(2))
                : new State(block.name(), 0, block.origin());
    }

    static void report(Tracer tracer, List<State> states, Object parser, int block) {
        tracer.state(states.get(block), ((StreamParser) parser).offset());
    }
}
