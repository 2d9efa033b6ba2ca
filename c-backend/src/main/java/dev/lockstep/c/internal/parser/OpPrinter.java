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
import java.util.Optional;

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
        StoreRow stores = new StoreRow(unit);
        for (Op op : ops) {
            if (op instanceof Op.Perform perform) {
                stores.before(perform.action(), out);
            }
            print(op, out);
        }
    }

    private CWriter print(Op op, CWriter out) {
        return switch (op.kind()) {
            case PERFORM -> new ActionPrinter(unit, expressions).print(((Op.Perform) op).action(), out);
            case AWAIT ->
                out.line("if (" + unit.hints().seldom("p == end") + ") { " + restAt(((Op.Await) op).block()) + " goto "
                        + Exits.SUSPEND + "; }");
            case ADVANCE ->
                out.line(((Op.Advance) op).count() == 1 ? "p++;" : "p += " + ((Op.Advance) op).count() + ";");
            case IF -> {
                Op.If test = (Op.If) op;
                String condition = expressions.value(test.condition()).text();
                yield branch(test.seldom() ? unit.hints().seldom(condition) : condition, test.body(), out);
            }
            case SWITCH -> choose((Op.Switch) op, out);
            case WHILE -> repeat((Op.While) op, out);
            case RUN -> new RunPrinter(unit, expressions).run((Op.Run) op, out);
            case LOOK_UP -> lookUp((Op.LookUp) op, out);
            case EXPECT -> {
                Op.Expect expect = (Op.Expect) op;
                yield branch(
                        new RunPrinter(unit, expressions).mismatch(expect),
                        expect.otherwise(),
                        out.comment("All at once: " + expect.text()));
            }
            case KEYWORD -> throw new IllegalArgumentException("a step for the JVM alone: " + op);
            case GOTO, FAIL ->
                localJump(op)
                        .map(out::line)
                        .orElseGet(() -> out.line("entry = " + ((Op.Goto) op).block() + ";")
                                .line("goto " + Exits.ELSEWHERE + ";"));
            case AGAIN -> out.line("continue;");
            // Were the state in a local, gcc would see where each jump leads and copy the loop's head into every state.
            case NEXT -> out.line(restAt(((Op.Next) op).block())).line("goto " + NEXT + ";");
            case REST -> exits.rest(unit.states().at(((Op.Rest) op).block()), "OK", out);
            case YIELD -> {
                Op.Yield pause = (Op.Yield) op;
                yield exits.rest(
                        unit.states().at(pause.block()),
                        pause.code().isEmpty() ? "PAUSED" : "YIELD_" + pause.code(),
                        out);
            }
            case FINISH ->
                exits.stop(
                        ((Op.Finish) op).code().map(code -> "FINISH_" + code).orElse("DONE"),
                        ((Op.Finish) op).consumed(),
                        out);
        };
    }

    private String restAt(int block) {
        return "state->state = " + unit.states().at(block) + ";";
    }

    private CWriter repeat(Op.While loop, CWriter out) {
        Code more = new Code("p != end", "!=");
        Code condition =
                loop.condition().equals(Exprs.TRUE) ? more : more.then("&&", expressions.value(loop.condition()));
        print(without(new Op.Again(), loop.body()), out.open("while (" + condition.text() + ")"));
        return out.close();
    }

    private CWriter lookUp(Op.LookUp lookUp, CWriter out) {
        LookUps lookUps = new LookUps(unit);
        String value = lookUps.open(expressions.value(lookUp.begins()).text(), lookUp, out);
        new OpPrinter(unit, part, exits, expressions.with(Map.of(new Expr.Load(Lexicon.VALUE), value)))
                .print(lookUp.body(), out);
        lookUps.close(out);
        return out;
    }

    private CWriter branch(String condition, List<Op> body, CWriter out) {
        Optional<String> jump = localJump(body.get(0));
        if (jump.isPresent()) {
            return out.line("if (" + condition + ") " + jump.get());
        }
        print(body, out.open("if (" + condition + ")"));
        return out.close();
    }

    private CWriter choose(Op.Switch choice, CWriter out) {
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
        return out.line("default:").indent().line("break;").outdent().close();
    }

    /** The step as one statement, if it is a jump within this function. */
    private Optional<String> localJump(Op op) {
        if (op instanceof Op.Goto to && part.contains(to.block())) {
            return Optional.of("goto " + label(part.blocks().get(to.block() - part.firstId())) + ";");
        }
        return op instanceof Op.Fail fail ? Optional.of(new Failures(unit).jump(fail)) : Optional.empty();
    }
}
