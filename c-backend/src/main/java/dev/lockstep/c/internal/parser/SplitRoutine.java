package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * Prints a routine of several parts as a function for each, because a compiler's time grows faster than a function.
 *
 * <p>A part starts at the block whose number is in {@code *block}. It leaves there the block of another part to go on
 * with, or {@code UINT32_MAX} if its result is the routine's.
 */
record SplitRoutine(Unit unit, String name, Plan.Routine routine, boolean seesInput) {
    /** Looks up the block that begins the routine, for the place where the parser rests; 0 where none does. */
    String entry(IntUnaryOperator entryOfBlock) {
        List<Long> entries = unit.states().resting().stream()
                .map(block -> Math.max(0L, entryOfBlock.applyAsInt(block.id())))
                .toList();
        Storage.Int element = Storage.Int.holding(Collections.max(entries));
        return new Constants(unit)
                .element(
                        new Table(name + "_entries", element, entries),
                        "state->state - " + unit.states().firstResting())
                .text();
    }

    /** Prints the parts, and gives the statements that run them from {@code block} and leave {@code result}. */
    CWriter print(Set<Integer> beginnings, CWriter out) {
        Set<Integer> entries = new HashSet<>(beginnings);
        for (Plan.Part part : routine.parts()) {
            part.blocks().stream()
                    .flatMap(block -> Ops.flatten(block.ops()).stream())
                    .forEach(op -> {
                        if (op instanceof Op.Goto jump && !part.contains(jump.block())) {
                            entries.add(jump.block());
                        }
                    });
        }
        List<String> functions = new ArrayList<>();
        for (Plan.Part part : routine.parts()) {
            String function = unit.names().freshSymbol(name + "_part" + functions.size());
            functions.add(function);
            printPart(function, part, entries, out);
        }
        CWriter driver = new CWriter(1).open("do");
        select(functions, 0, functions.size(), driver);
        return driver.close("} while (block != UINT32_MAX);");
    }

    private void printPart(String function, Plan.Part part, Set<Integer> entries, CWriter out) {
        FunctionBody body = new FunctionBody(unit, part, new Exits(unit, seesInput, seesInput));
        CWriter head = body.head().line("*block = UINT32_MAX;");
        if (body.mentions(OpPrinter.NEXT)) {
            head.line("goto dispatch;").label(OpPrinter.NEXT).line("if (++p == end) goto " + Exits.SUSPEND + ";");
            head.line("entry = " + entry(block -> block) + ";");
            head.label("dispatch");
        }
        Map<Integer, List<String>> cases = new LinkedHashMap<>();
        part.blocks().stream()
                .map(Plan.Block::id)
                .filter(entries::contains)
                .forEach(id -> cases.put(id, List.of(id.toString())));
        body.dispatch("entry", cases, Optional.of("goto " + Exits.ELSEWHERE + ";"));
        out.verbatim("#if defined(__GNUC__)\n__attribute__((noinline))\n#endif\n");
        body.print(
                "static " + unit.names().resultType() + " " + function + "("
                        + (seesInput ? "const uint8_t **start, const uint8_t *end, " : "") + unit.stateParameter()
                        + ", uint32_t *block)",
                seesInput ? List.of("end", "state") : List.of("state"),
                out);
        out.blank();
    }

    private void select(List<String> functions, int from, int to, CWriter out) {
        if (to - from == 1) {
            out.line("result = " + functions.get(from) + "(" + (seesInput ? "&p, end, " : "") + "state, &block);");
            return;
        }
        int middle = (from + to) / 2;
        select(
                functions,
                from,
                middle,
                out.open("if (block < " + routine.parts().get(middle).firstId() + ")"));
        select(functions, middle, to, out.outdent().open("} else"));
        out.close();
    }
}
