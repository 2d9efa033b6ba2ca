package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Type;

/**
 * The ways out of one function.
 *
 * @param seesInput whether the function has the cursor {@code p}
 * @param movesStart whether its caller wants the cursor back in {@code *start}
 */
record Exits(Unit unit, boolean seesInput, boolean movesStart) {
    static final String SUSPEND = "suspend";
    static final String ELSEWHERE = "elsewhere";
    static final String FAIL = "fail";
    static final String NO_MEMORY = "no_memory";

    /** How far the function has moved the cursor. */
    static String progress(Type type) {
        return "(" + CLiterals.type(type) + ")(p - first)";
    }

    /** Returns a result with the parser ready to go on from a state. */
    CWriter rest(String state, String result, CWriter out) {
        out.line("state->state = " + state + ";");
        leave(result, out);
        return out;
    }

    CWriter stop(String result, boolean consumed, CWriter out) {
        if (!unit.plan().onReturn().isEmpty() || (result.equals("FAIL") && unit.has(COptions.Flag.EXPLAIN_FAILURES))) {
            savePosition(out);
        }
        returnCursor(out);
        return out.line("return " + stopper() + "(state, " + unit.names().result(result) + ", "
                + (consumed && seesInput) + ");");
    }

    /** Prints those of the shared exits that the code jumps to. */
    void printShared(CWriter out) {
        if (out.mentions(SUSPEND)) {
            leave("OK", out.blank().label(SUSPEND));
        }
        if (out.mentions(ELSEWHERE)) {
            leave("OK", out.blank().label(ELSEWHERE).line("*block = entry;"));
        }
        if (out.mentions(FAIL)) {
            new Failures(unit).noteByte(seesInput, out.blank().label(FAIL));
            stop("FAIL", false, out);
        }
        if (out.mentions(NO_MEMORY)) {
            rest(
                    String.valueOf(States.OUT_OF_MEMORY),
                    "OUT_OF_MEMORY",
                    out.blank().label(NO_MEMORY));
        }
    }

    /** The statement with which a parser that has stopped repeats its result. */
    static String ifStopped(Unit unit) {
        return "if (state->state < " + unit.states().firstResting() + ") return " + outcome(unit) + ";";
    }

    /** The result with which a parser stopped. */
    static String outcome(Unit unit) {
        Identifiers names = unit.names();
        String function = unit.support().use("outcome", (name, out) -> {
            out.open("static inline " + names.resultType() + " " + name + "(const " + unit.stateParameter() + ")");
            if (unit.options().strings() != COptions.Strings.IN_STRUCT) {
                out.line("if (state->state == " + States.OUT_OF_MEMORY + ") return " + names.result("OUT_OF_MEMORY")
                        + ";");
            }
            out.line("return (" + names.resultType() + ")(state->state / 2 + 1);")
                    .close();
        });
        return function + "(state)";
    }

    private void leave(String result, CWriter out) {
        if (seesInput && unit.plan().readsPrevious()) {
            out.line("if (p != first) state->previous = p[-1];");
        }
        savePosition(out);
        returnCursor(out);
        out.line("return " + unit.names().result(result) + ";");
    }

    private void savePosition(CWriter out) {
        if (seesInput) {
            unit.plan().position().ifPresent(type -> out.line(StateStruct.POSITION + " += " + progress(type) + ";"));
        }
    }

    private void returnCursor(CWriter out) {
        if (movesStart) {
            out.line("*start = p;");
        }
    }

    private String stopper() {
        String result = unit.names().resultType();
        return unit.support()
                .use(
                        "stop",
                        (name, out) -> out.open("static inline " + result + " " + name + "(" + unit.stateParameter()
                                        + ", " + result + " result, bool consumed)")
                                .line("state->state = ("
                                        + CLiterals.type(unit.states().storage())
                                        + ")(2 * ((int)result - 1) + (consumed ? 1 : 0));")
                                .line("return result;")
                                .close());
    }
}
