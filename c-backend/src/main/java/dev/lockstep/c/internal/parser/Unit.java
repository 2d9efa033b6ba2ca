package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.plan.Plan;

/** What every printer of one parser shares. */
public record Unit(
        Plan plan,
        COptions options,
        Identifiers names,
        States states,
        StateStruct struct,
        Support support,
        Hints hints) {
    public static Unit of(Plan plan, COptions options) {
        Identifiers names = new Identifiers(plan.declarations(), options);
        States states = new States(plan, names);
        Support support = new Support(names);
        return new Unit(
                plan,
                options,
                names,
                states,
                new StateStruct(plan, options, names, states),
                support,
                new Hints(plan, options, support));
    }

    boolean has(Flag flag) {
        return options.has(flag);
    }

    String stateParameter() {
        return names.stateType() + " *state";
    }

    /** The head of {@code p_start}, {@code p_feed} or {@code p_end}. */
    String signature(String routine) {
        String input = "const uint8_t " + (has(Flag.INDIRECT_START_PTR) ? "**" : "*") + "start, const uint8_t *end, ";
        return names.resultType() + " " + names.symbol(routine) + "(" + (routine.equals("feed") ? input : "")
                + stateParameter()
                + (routine.equals("start") && hasInputs() ? ", const " + names.inputsType() + " *inputs)" : ")");
    }

    boolean hasInputs() {
        return !plan.declarations().inputs().isEmpty();
    }
}
