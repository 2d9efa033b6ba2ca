package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Lexicon;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the steps of the blocks of one function. */
final class OpPrinter {
    /** Where the {@code LOOP} shape goes round. */
    static final String NEXT = "next";

    private final Unit unit;
    private final Plan.Part part;
    private final Exits exits;
    private final ExprPrinter expressions;

    OpPrinter(Unit unit, Plan.Part part, Exits exits, ExprPrinter expressions) {
        this.unit = unit;
        this.part = part;
        this.exits = exits;
        this.expressions = expressions;
    }

    /** In lower case and with a prefix, so that no macro or keyword has the same name. */
    static String label(Plan.Block block) {
        return "at_" + block.name().toLowerCase(Locale.ROOT);
    }

    void print(Plan.Block block, CWriter out) {
        out.comment(block.origin());
        int following = block.id() + 1;
        print(part.contains(following) ? without(new Op.Goto(following), block.ops()) : block.ops(), out);
    }

    /** Drops a last jump that leads where control would go anyway. */
    private static List<Op> without(Op.Jump jump, List<Op> ops) {
        return ops.get(ops.size() - 1).equals(jump) ? ops.subList(0, ops.size() - 1) : ops;
    }

    private void print(List<Op> ops, CWriter out) {
        ops.forEach(op -> print(op, out));
    }

    private void print(Op op, CWriter out) {
        if (op instanceof Op.Perform perform) {
            new ActionPrinter(unit, expressions).print(perform.action(), out);
        } else if (op instanceof Op.Await await) {
            out.line("if (" + unit.hints().seldom("p == end") + ") { state->state = "
                    + unit.states().at(await.block()) + "; goto " + Exits.SUSPEND + "; }");
        } else if (op instanceof Op.Advance advance) {
            out.line(advance.count() == 1 ? "p++;" : "p += " + advance.count() + ";");
        } else if (op instanceof Op.If branch) {
            String condition = expressions.value(branch.condition()).text();
            branch(branch.seldom() ? unit.hints().seldom(condition) : condition, branch.body(), out);
        } else if (op instanceof Op.Switch choice) {
            choose(choice, out);
        } else if (op instanceof Op.While loop) {
            Code more = new Code("p != end", "!=");
            Code condition =
                    loop.condition().equals(Exprs.TRUE) ? more : more.then("&&", expressions.value(loop.condition()));
            print(without(new Op.Again(), loop.body()), out.open("while (" + condition.text() + ")"));
            out.close();
        } else if (op instanceof Op.Run run) {
            new RunPrinter(unit, expressions).run(run, out);
        } else if (op instanceof Op.LookUp lookUp) {
            lookUp(lookUp, out);
        } else if (op instanceof Op.Expect expect) {
            out.comment("All at once: " + expect.text());
            branch(new RunPrinter(unit, expressions).mismatch(expect), expect.otherwise(), out);
        } else {
            jump((Op.Jump) op, "", out);
        }
    }

    private void lookUp(Op.LookUp lookUp, CWriter out) {
        LookUps lookUps = new LookUps(unit);
        String value = lookUps.open(expressions.value(lookUp.begins()).text(), lookUp, out);
        new OpPrinter(unit, part, exits, expressions.with(Map.of(new Expr.Load(Lexicon.VALUE), value)))
                .print(lookUp.body(), out);
        lookUps.close(out);
    }

    private void branch(String condition, List<Op> body, CWriter out) {
        Op first = body.get(0);
        if (first instanceof Op.Fail || (first instanceof Op.Goto jump && part.contains(jump.block()))) {
            jump((Op.Jump) first, "if (" + condition + ") ", out);
        } else {
            print(body, out.open("if (" + condition + ")"));
            out.close();
        }
    }

    private void choose(Op.Switch choice, CWriter out) {
        boolean ofByte = choice.value() instanceof Expr.Input;
        Code value = expressions.value(choice.value());
        out.open("switch (" + (ofByte ? value : value.cast("int32_t")).text() + ")");
        for (Op.Arm arm : choice.arms()) {
            out.filled(arm.values().stream()
                    .map(v -> "case " + (ofByte ? CLiterals.character(v) : CLiterals.integer(Type.I32, v)) + ":")
                    .toList());
            print(arm.body(), out.indent());
            out.outdent();
        }
        out.line("default:").indent().line("break;").outdent().close();
    }

    /** Only a jump that is a single statement may have a guard. */
    private void jump(Op.Jump jump, String guard, CWriter out) {
        if (jump instanceof Op.Goto to && part.contains(to.block())) {
            out.line(guard + "goto " + label(part.blocks().get(to.block() - part.firstId())) + ";");
        } else if (jump instanceof Op.Goto to) {
            out.line("entry = " + to.block() + ";").line("goto " + Exits.ELSEWHERE + ";");
        } else if (jump instanceof Op.Again) {
            out.line("continue;");
        } else if (jump instanceof Op.Next next) {
            // Were the state in a local, gcc would see where each jump leads and copy the loop's head into every state.
            out.line("state->state = " + unit.states().at(next.block()) + ";").line("goto " + NEXT + ";");
        } else if (jump instanceof Op.Rest rest) {
            exits.rest(unit.states().at(rest.block()), "OK", out);
        } else if (jump instanceof Op.Yield pause) {
            exits.rest(
                    unit.states().at(pause.block()), pause.code().isEmpty() ? "PAUSED" : "YIELD_" + pause.code(), out);
        } else if (jump instanceof Op.Finish finish) {
            exits.stop(finish.code().map(code -> "FINISH_" + code).orElse("DONE"), finish.consumed(), out);
        } else {
            out.line(guard + "goto " + Exits.FAIL + ";");
        }
    }
}
