package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks the steps of a plan. */
public final class Ops {
    private Ops() {}

    /** The steps and all those nested in them, in the order they are printed. */
    public static List<Op> flatten(List<Op> ops) {
        List<Op> all = new ArrayList<>();
        flatten(ops, all);
        return all;
    }

    private static void flatten(List<Op> ops, List<Op> all) {
        for (Op op : ops) {
            all.add(op);
            bodies(op).forEach(body -> flatten(body, all));
        }
    }

    /** The lists of steps that are directly inside one. */
    public static List<List<Op>> bodies(Op op) {
        return switch (op.kind()) {
            case IF -> List.of(((Op.If) op).body());
            case WHILE -> List.of(((Op.While) op).body());
            case EXPECT -> List.of(((Op.Expect) op).otherwise());
            case KEYWORD -> List.of(((Op.Keyword) op).otherwise());
            case LOOK_UP -> List.of(((Op.LookUp) op).body());
            case SWITCH -> ((Op.Switch) op).arms().stream().map(Op.Arm::body).toList();
            case PERFORM, AWAIT, ADVANCE, RUN, GOTO, AGAIN, NEXT, REST, YIELD, FINISH, FAIL -> List.of();
        };
    }

    /** The actions of one step and those nested in them, not counting nested steps. */
    public static List<Action> actions(Op op) {
        return switch (op.kind()) {
            case PERFORM -> Actions.parts(((Op.Perform) op).action());
            case RUN ->
                folds((Op.Run) op).flatMap(fold -> Actions.parts(fold).stream()).toList();
            case AWAIT,
                    ADVANCE,
                    IF,
                    SWITCH,
                    WHILE,
                    EXPECT,
                    LOOK_UP,
                    KEYWORD,
                    GOTO,
                    AGAIN,
                    NEXT,
                    REST,
                    YIELD,
                    FINISH,
                    FAIL -> List.of();
        };
    }

    /** The expressions of one step down to their leaves, not counting nested steps. */
    public static List<Expr> exprs(Op op) {
        return switch (op.kind()) {
            case PERFORM -> Actions.exprs(((Op.Perform) op).action());
            case IF -> Exprs.parts(((Op.If) op).condition());
            case WHILE -> Exprs.parts(((Op.While) op).condition());
            case SWITCH -> Exprs.parts(((Op.Switch) op).value());
            case LOOK_UP -> Exprs.parts(((Op.LookUp) op).begins());
            case KEYWORD -> List.of(new Expr.Load(WordList.FOUND));
            case RUN -> exprsOfRun((Op.Run) op);
            case AWAIT, ADVANCE, EXPECT, GOTO, AGAIN, NEXT, REST, YIELD, FINISH, FAIL -> List.of();
        };
    }

    private static List<Expr> exprsOfRun(Op.Run run) {
        List<Expr> parts = Exprs.parts(run.scanner().accepts());
        run.limits().forEach(limit -> Exprs.visit(limit, parts::add));
        run.counters().forEach(counter -> parts.add(new Expr.Load(counter.variable())));
        run.stride().ifPresent(stride -> Exprs.visit(stride.accepts(), parts::add));
        folds(run).forEach(fold -> parts.addAll(Actions.exprs(fold)));
        return parts;
    }

    private static Stream<Action> folds(Op.Run run) {
        return Stream.concat(run.folds().stream(), run.stride().stream().flatMap(stride -> stride.folds().stream()));
    }

    /** The blocks that the steps jump straight to. */
    public static List<Integer> targets(List<Op> ops) {
        List<Integer> targets = new ArrayList<>();
        for (Op op : flatten(ops)) {
            if (op instanceof Op.Goto jump) {
                targets.add(jump.block());
            } else if (op instanceof Op.Next next) {
                targets.add(next.block());
            }
        }
        return targets;
    }

    /** Renumbers the blocks that steps jump to, and those where they leave the parser to rest. */
    public static List<Op> renumber(List<Op> ops, IntUnaryOperator jumps, IntUnaryOperator rests) {
        return ops.stream().map(op -> renumber(op, jumps, rests)).toList();
    }

    private static Op renumber(Op op, IntUnaryOperator jumps, IntUnaryOperator rests) {
        List<List<Op>> bodies =
                bodies(op).stream().map(body -> renumber(body, jumps, rests)).toList();
        return switch (op.kind()) {
            case PERFORM, ADVANCE, RUN, AGAIN, FINISH, FAIL -> op;
            case GOTO -> new Op.Goto(jumps.applyAsInt(((Op.Goto) op).block()));
            case NEXT -> new Op.Next(jumps.applyAsInt(((Op.Next) op).block()));
            case AWAIT -> new Op.Await(rests.applyAsInt(((Op.Await) op).block()));
            case REST -> new Op.Rest(rests.applyAsInt(((Op.Rest) op).block()));
            case YIELD -> new Op.Yield(((Op.Yield) op).code(), rests.applyAsInt(((Op.Yield) op).block()));
            case IF -> new Op.If(((Op.If) op).condition(), bodies.get(0), ((Op.If) op).seldom());
            case WHILE -> new Op.While(((Op.While) op).condition(), bodies.get(0));
            case KEYWORD -> new Op.Keyword(((Op.Keyword) op).list(), bodies.get(0));
            case LOOK_UP -> {
                Op.LookUp l = (Op.LookUp) op;
                yield new Op.LookUp(l.begins(), l.letters(), l.scan(), l.lexicon(), bodies.get(0));
            }
            case EXPECT -> {
                Op.Expect e = (Op.Expect) op;
                yield new Op.Expect(e.length(), e.words(), e.text(), bodies.get(0));
            }
            case SWITCH -> {
                Op.Switch choice = (Op.Switch) op;
                yield new Op.Switch(
                        choice.value(),
                        IntStream.range(0, bodies.size())
                                .mapToObj(i -> new Op.Arm(choice.arms().get(i).values(), bodies.get(i)))
                                .toList());
            }
        };
    }
}
