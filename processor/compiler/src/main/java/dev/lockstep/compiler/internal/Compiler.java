package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.diagram.PlanListing;
import dev.lockstep.compiler.internal.flow.Ambiguity;
import dev.lockstep.compiler.internal.flow.Automata;
import dev.lockstep.compiler.internal.flow.Flow;
import dev.lockstep.compiler.internal.flow.Lowering;
import dev.lockstep.compiler.internal.flow.Rereading;
import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.MachineBuilder;
import dev.lockstep.compiler.internal.machine.ProgressCheck;
import dev.lockstep.compiler.internal.machine.StepsPerByteCheck;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.optimise.EmptyFills;
import dev.lockstep.compiler.internal.optimise.Expectations;
import dev.lockstep.compiler.internal.optimise.Minimiser;
import dev.lockstep.compiler.internal.optimise.Projection;
import dev.lockstep.compiler.internal.optimise.Shortcuts;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.layout.Planner;

/** From a checked program to a plan, one call to a pass. Each method throws if the grammar is refused. */
public final class Compiler {
    private Compiler() {}

    public static Plan plan(Program program, Options options) {
        return DeepStack.call(() -> Planner.plan(optimise(program, options), options));
    }

    /** The plan as text, for people. */
    public static String listing(Program program, Options options) {
        return PlanListing.print(plan(program, options));
    }

    /** The machine that a plan with these options is made from. */
    public static Machine optimised(Program program, Options options) {
        return DeepStack.call(() -> optimise(program, options));
    }

    /** The machine with no optimisation at all, for the interpreter. */
    public static Machine reference(Program program, Options options) {
        return DeepStack.call(() -> build(program, options, false));
    }

    private static Machine build(Program program, Options options, boolean counters) {
        Automata automata = new Automata(options.spelling());
        // Whatever the options, the counted form meets the state budget and the unrolled one the check for ambiguity.
        // Without counters the two are the same.
        Flow counted = Lowering.lower(program, automata, true);
        Flow unrolled = counted.hasCounters() ? Lowering.lower(program, automata, false) : counted;
        Ambiguity.check(unrolled, options.spelling());
        Flow flow = Rereading.resolve(counters ? counted : unrolled);
        Machine machine = ProgressCheck.ensure(MachineBuilder.build(flow, options), flow, options.spelling());
        StepsPerByteCheck.check(machine, flow.stack());
        return machine;
    }

    private static Machine optimise(Program program, Options options) {
        Machine machine = build(program, options, options.has(Optimisation.COUNTERS));
        if (options.has(Optimisation.EMPTY_AS_DELETE)) {
            machine = EmptyFills.asDeletes(machine);
        }
        machine = Projection.onto(options, machine);
        if (options.explainsFailures()) {
            machine = Expectations.widen(machine);
        }
        if (options.has(Optimisation.SHORTCUTS)) {
            machine = Shortcuts.take(machine, options.tuning());
        }
        return options.has(Optimisation.MINIMISE) ? Minimiser.minimise(machine.pruned()) : machine;
    }
}
