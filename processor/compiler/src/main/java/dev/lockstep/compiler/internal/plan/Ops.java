package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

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
        if (op instanceof Op.If test) {
            return List.of(test.body());
        } else if (op instanceof Op.While loop) {
            return List.of(loop.body());
        } else if (op instanceof Op.Expect expect) {
            return List.of(expect.otherwise());
        } else if (op instanceof Op.Keyword keyword) {
            return List.of(keyword.otherwise());
        } else if (op instanceof Op.LookUp lookUp) {
            return List.of(lookUp.body());
        }
        return op instanceof Op.Switch choice
                ? choice.arms().stream().map(Op.Arm::body).toList()
                : List.of();
    }

    /** The actions of one step and those nested in them, not counting nested steps. */
    public static List<Action> actions(Op op) {
        if (op instanceof Op.Run run) {
            return run.folds().stream()
                    .flatMap(fold -> Actions.parts(fold).stream())
                    .toList();
        }
        return op instanceof Op.Perform perform ? Actions.parts(perform.action()) : List.of();
    }

    /** The expressions of one step down to their leaves, not counting nested steps. */
    public static List<Expr> exprs(Op op) {
        if (op instanceof Op.Perform perform) {
            return Actions.exprs(perform.action());
        } else if (op instanceof Op.If test) {
            return Exprs.parts(test.condition());
        } else if (op instanceof Op.While loop) {
            return Exprs.parts(loop.condition());
        } else if (op instanceof Op.Switch choice) {
            return Exprs.parts(choice.value());
        } else if (op instanceof Op.LookUp lookUp) {
            return Exprs.parts(lookUp.begins());
        } else if (op instanceof Op.Keyword) {
            return List.of(new Expr.Load(WordList.FOUND));
        } else if (op instanceof Op.Run run) {
            List<Expr> parts = Exprs.parts(run.scanner().accepts());
            run.limits().forEach(limit -> Exprs.visit(limit, parts::add));
            run.counters().forEach(counter -> parts.add(new Expr.Load(counter.variable())));
            run.folds().forEach(fold -> parts.addAll(Actions.exprs(fold)));
            return parts;
        }
        return List.of();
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
        if (op instanceof Op.Goto jump) {
            return new Op.Goto(jumps.applyAsInt(jump.block()));
        } else if (op instanceof Op.Next next) {
            return new Op.Next(jumps.applyAsInt(next.block()));
        } else if (op instanceof Op.Await await) {
            return new Op.Await(rests.applyAsInt(await.block()));
        } else if (op instanceof Op.Rest rest) {
            return new Op.Rest(rests.applyAsInt(rest.block()));
        } else if (op instanceof Op.Yield yield) {
            return new Op.Yield(yield.code(), rests.applyAsInt(yield.block()));
        } else if (op instanceof Op.If test) {
            return new Op.If(test.condition(), renumber(test.body(), jumps, rests), test.seldom());
        } else if (op instanceof Op.While loop) {
            return new Op.While(loop.condition(), renumber(loop.body(), jumps, rests));
        } else if (op instanceof Op.LookUp l) {
            return new Op.LookUp(l.begins(), l.letters(), l.scan(), l.lexicon(), renumber(l.body(), jumps, rests));
        } else if (op instanceof Op.Keyword keyword) {
            return new Op.Keyword(keyword.list(), renumber(keyword.otherwise(), jumps, rests));
        } else if (op instanceof Op.Expect e) {
            return new Op.Expect(e.length(), e.words(), e.text(), renumber(e.otherwise(), jumps, rests));
        } else if (op instanceof Op.Switch choice) {
            return new Op.Switch(
                    choice.value(),
                    choice.arms().stream()
                            .map(arm -> new Op.Arm(arm.values(), renumber(arm.body(), jumps, rests)))
                            .toList());
        }
        return op;
    }
}
