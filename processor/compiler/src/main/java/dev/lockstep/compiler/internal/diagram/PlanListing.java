package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a plan as indented text, one step to a line. */
public final class PlanListing {
    private final StringBuilder out = new StringBuilder();
    private final Map<Integer, String> names = new HashMap<>();

    private PlanListing() {}

    public static String print(Plan plan) {
        PlanListing listing = new PlanListing();
        Stream.of(plan.start(), plan.feed(), plan.end())
                .flatMap(routine -> routine.blocks().stream())
                .forEach(block -> listing.names.put(block.id(), block.name()));
        listing.line(0, "shape " + plan.shape());
        plan.tables().forEach(table -> listing.line(0, "table " + table.name() + " " + table.values()));
        listing.routine("start", plan.start());
        listing.routine("feed", plan.feed());
        listing.routine("end", plan.end());
        return listing.out.toString();
    }

    private void routine(String name, Plan.Routine routine) {
        for (Plan.Part part : routine.parts()) {
            line(0, name);
            for (Plan.Block block : part.blocks()) {
                nest(1, block.name() + ":" + (block.origin().isEmpty() ? "" : " // " + block.origin()), block.ops());
            }
        }
    }

    private void nest(int depth, String head, List<Op> body) {
        line(depth, head);
        for (Op op : body) {
            step(depth + 1, op);
        }
    }

    private void step(int depth, Op op) {
        if (op instanceof Op.If test) {
            nest(depth, "if " + Notation.of(test.condition()), test.body());
        } else if (op instanceof Op.While loop) {
            nest(depth, "while " + Notation.of(loop.condition()), loop.body());
        } else if (op instanceof Op.LookUp lookUp) {
            nest(depth, "if a word of " + lookUp.letters() + " can be looked up", lookUp.body());
        } else if (op instanceof Op.Expect expect) {
            nest(depth, "unless ahead " + expect.text(), expect.otherwise());
        } else if (op instanceof Op.Keyword keyword) {
            nest(
                    depth,
                    "unless a word is looked up among " + keyword.list().words().size(),
                    keyword.otherwise());
        } else if (op instanceof Op.Switch choice) {
            line(depth, "switch " + Notation.of(choice.value()));
            choice.arms().forEach(arm -> nest(depth + 1, "case " + arm.values(), arm.body()));
        } else if (op instanceof Op.Run run) {
            line(depth, "run over " + run.scanner().bytes());
            run.limits().forEach(limit -> line(depth + 1, "at most " + Notation.of(limit)));
            run.copies().forEach(buffer -> line(depth + 1, "into " + buffer.name()));
            run.counters()
                    .forEach(counter ->
                            line(depth + 1, "counting " + counter.variable().name() + " by " + counter.step()));
            run.folds().forEach(action -> line(depth + 1, Notation.of(action)));
        } else {
            line(depth, simple(op));
        }
    }

    private String simple(Op op) {
        if (op instanceof Op.Perform perform) {
            return Notation.of(perform.action());
        } else if (op instanceof Op.Advance advance) {
            return "advance " + advance.count();
        } else if (op instanceof Op.Await await) {
            return "await at " + names.get(await.block());
        } else if (op instanceof Op.Goto jump) {
            return "goto " + names.get(jump.block());
        } else if (op instanceof Op.Next next) {
            return "next " + names.get(next.block());
        } else if (op instanceof Op.Rest rest) {
            return "rest at " + names.get(rest.block());
        } else if (op instanceof Op.Yield yield) {
            return Notation.ofYield(yield.code()) + ", rest at " + names.get(yield.block());
        } else if (op instanceof Op.Finish finish) {
            return "finish" + finish.code().map(code -> " " + code).orElse("")
                    + (finish.consumed() ? "" : ", byte unread");
        }
        return op.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }
}
