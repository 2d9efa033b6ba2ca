package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Prints the source file: the public functions, and ahead of them whatever they turned out to need. */
public final class SourcePrinter {
    private final Unit unit;
    private final Plan plan;
    private final CWriter out = new CWriter(0);

    private SourcePrinter(Unit unit) {
        this.unit = unit;
        this.plan = unit.plan();
    }

    public static String print(Unit unit) {
        return new SourcePrinter(unit).file();
    }

    private String file() {
        start();
        feed();
        if (unit.has(Flag.EOF_SUPPORT)) {
            end();
        }
        if (unit.has(Flag.DYNAMIC_MEMORY)) {
            free();
        }
        new Failures(unit).define(out);
        CWriter file = new CWriter(0).comment(HeaderPrinter.NOTICE);
        file.line("#include \"" + unit.options().name() + ".h\"").blank().line("#include <stddef.h>");
        unit.support().printIncludes(file);
        unit.struct().printMemberMacros(file.blank());
        checkSizes(file);
        unit.states().declare(file);
        unit.support().printDefinitions(file);
        return file.append(out).toString();
    }

    /** The plan counts on the size of a standard type. Where that is wrong, the build must fail and not the parser. */
    private void checkSizes(CWriter file) {
        for (Storage.Real real : List.of(new Storage.Real(Float.BYTES), new Storage.Real(Double.BYTES))) {
            if (plan.declarations().variables().stream()
                    .anyMatch(variable -> variable.storage().equals(real))) {
                String name = unit.names().freshSymbol(real.keyword() + "_must_take_" + real.bytes() + "_bytes");
                file.line(
                                "typedef char " + name + "[sizeof(" + real.keyword() + ") == " + real.bytes()
                                        + " ? 1 : -1];",
                                "where it does not, read the bits into an integer")
                        .blank();
            }
        }
        for (Buffer buffer : plan.declarations().buffers()) {
            if (buffer.layout() instanceof Buffer.Raw raw && raw.size().isPresent()) {
                int size = raw.size().getAsInt();
                String name = unit.names().freshSymbol(buffer.name() + "_must_take_" + size + "_bytes");
                file.line("typedef char " + name + "[sizeof(" + raw.cType() + ") == " + size + " ? 1 : -1];")
                        .blank();
            }
        }
    }

    private void start() {
        Plan.Routine routine = plan.start();
        Exits exits = new Exits(unit, false, false);
        if (routine.parts().size() == 1) {
            FunctionBody body = new FunctionBody(unit, routine.parts().get(0), exits);
            prepare(body.head());
            body.print(unit.signature("start"), List.of(), out);
            return;
        }
        int first = routine.parts().get(0).firstId();
        CWriter driver = new SplitRoutine(unit, "start", routine, false).print(Set.of(first), out);
        CWriter code = new CWriter(1).line("uint32_t block = " + first + ";");
        prepare(code.line(unit.names().resultType() + " result;"));
        exits.printShared(code.append(driver).line("return result;"));
        out.open(unit.signature("start")).append(code).close();
    }

    /** Readies the memory that the plan takes for granted. Every pointer is null before the first can fail. */
    private void prepare(CWriter code) {
        Buffers buffers = new Buffers(unit);
        MemoryHelpers memory = new MemoryHelpers(unit);
        for (Variable input : plan.declarations().inputVariables()) {
            Expr initial =
                    Exprs.constant(input.storage().type(), input.initial().orElse(0));
            String place = unit.struct().place(input);
            code.line("if (inputs != NULL) " + place + " = inputs->"
                    + unit.struct().member(input) + ";");
            code.line("else " + place + " = " + new ExprPrinter(unit, Map.of()).stored(initial, input) + ";");
        }
        if (plan.readsPrevious()) {
            code.line("state->previous = 0;");
        }
        if (plan.position().isPresent()) {
            code.line(StateStruct.POSITION + " = 0;");
        }
        new Failures(unit).clear(code);
        for (Buffer buffer : plan.declarations().buffers()) {
            if (unit.struct().isAllocated(buffer)) {
                code.line(buffers.bytes(buffer) + " = NULL;");
            } else if (plan.indexed().contains(buffer) || buffer.layout() instanceof Buffer.Raw) {
                code.line(memory.clear(buffers.bytes(buffer), buffers.size(buffer)));
            }
            if (unit.options().strings() != COptions.Strings.IN_STRUCT) {
                code.line(StateStruct.counter(buffer) + " = 0;");
            }
        }
        for (Buffer buffer : plan.declarations().buffers()) {
            if (unit.struct().isAllocated(buffer) && !buffers.isOnDemand(buffer)) {
                code.line("if (!" + memory.reserver(buffer) + "(state)) goto " + Exits.NO_MEMORY + ";");
            }
        }
    }

    private void feed() {
        out.blank();
        if (unit.states().resting().isEmpty()) {
            out.open(unit.signature("feed")).line("(void)start;").line("(void)end;");
            out.line("return " + Exits.outcome(unit) + ";").close();
        } else if (FeedWrapper.isNeeded(plan)) {
            String name = unit.names().freshSymbol("run");
            machine(
                    unit.hints().inline() + " " + unit.names().resultType() + " " + name
                            + "(const uint8_t **start, const uint8_t *end, " + unit.stateParameter() + ")",
                    true,
                    new CWriter(1));
            new FeedWrapper(unit).print(name, out.blank());
        } else {
            CWriter checks = new CWriter(1).line(Exits.ifStopped(unit));
            checks.line("if (p == end) return " + unit.names().result("OK") + ";");
            machine(unit.signature("feed"), unit.has(Flag.INDIRECT_START_PTR), checks);
        }
    }

    /** Prints the function that runs the blocks of {@code feed}, once the checks have passed. */
    private void machine(String signature, boolean indirect, CWriter checks) {
        if (plan.feed().parts().size() == 1) {
            FunctionBody body = new FunctionBody(unit, plan.feed().parts().get(0), new Exits(unit, true, indirect));
            CWriter head = body.head().append(checks);
            if (body.mentions(OpPrinter.NEXT)) {
                head.line("goto dispatch;").label(OpPrinter.NEXT).line("if (++p == end) goto " + Exits.SUSPEND + ";");
                head.label("dispatch");
            }
            if (unit.hints().areWanted()) {
                plan.hints()
                        .likelyEntries()
                        .forEach(block ->
                                body.shortcut("state->state == " + unit.states().at(block), block));
            }
            body.dispatch("state->state", cases(block -> block), Optional.empty());
            body.print(signature, List.of("end"), out);
        } else {
            CWriter code = new CWriter(1).line("const uint8_t *p = " + (indirect ? "*start;" : "start;"));
            drive(new SplitRoutine(unit, "feed", plan.feed(), true), block -> block, code.append(checks));
            if (indirect) {
                code.line("*start = p;");
            }
            out.open(signature).append(code.line("return result;")).close();
        }
    }

    private void end() {
        out.blank();
        IntUnaryOperator entry = block -> plan.endEntries().get(block);
        if (plan.end().parts().isEmpty()) {
            out.open(unit.signature("end"));
            if (plan.resumesWithoutInput()) {
                out.line("const uint8_t *none = NULL;").line("return " + emptyFeed() + ";");
            } else {
                out.line("return " + Exits.outcome(unit) + ";");
            }
            out.close();
        } else if (plan.end().parts().size() == 1) {
            FunctionBody body = new FunctionBody(unit, plan.end().parts().get(0), new Exits(unit, false, false));
            comeToState(body.head());
            body.dispatch("state->state", cases(entry), Optional.empty());
            body.print(unit.signature("end"), List.of(), out);
        } else {
            CWriter code = comeToState(new CWriter(1));
            drive(new SplitRoutine(unit, "end", plan.end(), false), entry, code);
            out.open(unit.signature("end")).append(code.line("return result;")).close();
        }
    }

    private void drive(SplitRoutine routine, IntUnaryOperator entry, CWriter code) {
        CWriter driver = routine.print(cases(entry).keySet(), out);
        code.line("uint32_t block = " + routine.entry(entry) + ";");
        code.line(unit.names().resultType() + " result;").append(driver);
    }

    private void free() {
        out.blank().open("void " + unit.names().symbol("free") + "(" + unit.stateParameter() + ")");
        List<Buffer> strings = plan.declarations().buffers().stream()
                .filter(unit.struct()::isAllocated)
                .toList();
        strings.forEach(buffer -> out.line(new MemoryHelpers(unit).releaser(buffer) + "(state);"));
        if (strings.isEmpty()) {
            out.line("(void)state;");
        } else if (unit.options().strings() == COptions.Strings.DYNAMIC) {
            out.comment("Without its strings, the parser cannot go on.");
            out.line("if (state->state >= " + unit.states().firstResting() + ") state->state = " + States.FAILED + ";");
        }
        out.close();
    }

    /** Returns from {@code p_end} unless the parser is waiting for a byte, or gets that far without one. */
    private CWriter comeToState(CWriter code) {
        if (!plan.resumesWithoutInput()) {
            return code.line(Exits.ifStopped(unit));
        }
        return code.line("const uint8_t *none = NULL;")
                .line(unit.names().resultType() + " resumed = " + emptyFeed() + ";")
                .line("if (resumed != " + unit.names().result("OK") + ") return resumed;");
    }

    private String emptyFeed() {
        return unit.names().symbol("feed") + "(" + (unit.has(Flag.INDIRECT_START_PTR) ? "&" : "")
                + "none, none, state)";
    }

    /** For each block where a routine can begin, the states that begin there. */
    private Map<Integer, List<String>> cases(IntUnaryOperator entry) {
        Map<Integer, List<String>> cases = new LinkedHashMap<>();
        for (Plan.Block block : unit.states().resting()) {
            int first = entry.applyAsInt(block.id());
            if (first >= 0) {
                cases.computeIfAbsent(first, id -> new ArrayList<>())
                        .add(unit.states().at(block.id()));
            }
        }
        return cases;
    }
}
