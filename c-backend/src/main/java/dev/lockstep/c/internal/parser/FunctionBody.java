package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The statements of a function that holds one part of a routine: its blocks, the ways in and the ways out. */
final class FunctionBody {
    private final Unit unit;
    private final Plan.Part part;
    private final Exits exits;
    private final boolean holdsByte;
    private final List<CWriter> blocks = new ArrayList<>();
    private final Set<Integer> targets = new HashSet<>();
    private final CWriter head = new CWriter(1);

    FunctionBody(Unit unit, Plan.Part part, Exits exits) {
        this.unit = unit;
        this.part = part;
        this.exits = exits;
        // Where only the loop moves the cursor, the loop can read the byte once for all states.
        this.holdsByte = exits.seesInput()
                && unit.plan().shape() == Plan.Shape.LOOP
                && unit.plan().feed().blocks().stream()
                        .flatMap(block -> Ops.flatten(block.ops()).stream())
                        .noneMatch(op -> op instanceof Op.Advance || op instanceof Op.Run);
        OpPrinter steps = new OpPrinter(unit, part, exits, new ExprPrinter(unit, inputs()));
        for (Plan.Block block : part.blocks()) {
            CWriter out = new CWriter(1);
            steps.print(block, out);
            blocks.add(out);
            Ops.flatten(block.ops()).forEach(op -> {
                if (op instanceof Op.Goto jump && part.contains(jump.block()) && out.mentions(label(jump.block()))) {
                    targets.add(jump.block());
                }
            });
        }
    }

    /** What comes before the first block. */
    CWriter head() {
        return head;
    }

    /** Whether the blocks use a local or a label. */
    boolean mentions(String word) {
        return blocks.stream().anyMatch(block -> block.mentions(word));
    }

    /** Prints a jump that is usually taken, ahead of the dispatch. */
    void shortcut(String condition, int block) {
        head.line("if (" + unit.hints().usually(condition) + ") goto " + label(block) + ";");
        targets.add(block);
    }

    /** Prints a jump to the block that a case selects. The fallback is the statement for other values, if any. */
    void dispatch(String value, Map<Integer, List<String>> cases, Optional<String> fallback) {
        if (holdsByte && mentions("byte")) {
            head.line("byte = *p;");
        }
        head.open("switch (" + value + ")");
        int remaining = cases.size();
        for (Map.Entry<Integer, List<String>> entry : cases.entrySet()) {
            List<String> words = new ArrayList<>();
            entry.getValue().forEach(constant -> words.add("case " + constant + ":"));
            if (--remaining == 0 && fallback.isEmpty()) {
                words.add("default:");
            }
            words.add("goto " + label(entry.getKey()) + ";");
            targets.add(entry.getKey());
            head.filled(words);
        }
        fallback.ifPresent(statement -> head.line("default: " + statement));
        head.close();
    }

    /** Prints the whole function. The parameters are those that it might not use. */
    void print(String signature, List<String> parameters, CWriter out) {
        CWriter code = new CWriter(1).append(head);
        for (int i = 0; i < blocks.size(); i++) {
            if (i > 0 || !head.toString().isEmpty()) {
                code.blank();
            }
            if (targets.contains(part.firstId() + i)) {
                code.label(label(part.firstId() + i));
            }
            code.append(blocks.get(i));
        }
        exits.printShared(code);
        out.open(signature);
        declareLocals(code, out);
        parameters.stream().filter(name -> !code.mentions(name)).forEach(name -> out.line("(void)" + name + ";"));
        out.append(code).close();
    }

    private void declareLocals(CWriter code, CWriter out) {
        if (exits.seesInput()) {
            out.line("const uint8_t *p = " + (exits.movesStart() ? "*start;" : "start;"));
        }
        if (code.mentions("first")) {
            out.line("const uint8_t *const first = p;");
        }
        if (code.mentions("entry")) {
            out.line("uint32_t entry = *block;");
        }

        if (code.mentions("byte")) {
            out.line("uint8_t byte;");
        }
    }

    private Map<Expr, String> inputs() {
        if (!exits.seesInput()) {
            return Map.of(
                    Expr.Input.PREVIOUS,
                    unit.plan().readsPrevious() ? "state->previous" : "0",
                    Exprs.POSITION,
                    unit.struct().position(Type.U32),
                    Exprs.OFFSET,
                    unit.struct().position(Type.I64));
        }
        return Map.of(
                Expr.Input.CURRENT,
                holdsByte ? "byte" : "*p",
                Expr.Input.PREVIOUS,
                unit.plan().readsPrevious() ? "(p != first ? p[-1] : state->previous)" : "p[-1]",
                Exprs.POSITION,
                position(Type.U32),
                Exprs.OFFSET,
                position(Type.I64));
    }

    private String position(Type type) {
        return "(" + unit.struct().position(type) + " + " + Exits.progress(type) + ")";
    }

    private String label(int block) {
        return OpPrinter.label(part.blocks().get(block - part.firstId()));
    }
}
