package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.HashMap;
import java.util.List;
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
        nest(
                depth,
                head(op),
                op instanceof Op.Switch
                        ? List.of()
                        : Ops.bodies(op).stream().flatMap(List::stream).toList());
        if (op instanceof Op.Switch choice) {
            choice.arms().forEach(arm -> nest(depth + 1, "case " + arm.values(), arm.body()));
        } else if (op instanceof Op.Run run) {
            run.limits().forEach(limit -> line(depth + 1, "at most " + Notation.of(limit)));
            run.copies().forEach(buffer -> line(depth + 1, "into " + buffer.name()));
            run.counters()
                    .forEach(counter ->
                            line(depth + 1, "counting " + counter.variable().name() + " by " + counter.step()));
            run.stride().ifPresent(stride -> line(depth + 1, Op.Stride.BYTES + " bytes at a time"));
            run.folds().forEach(action -> line(depth + 1, Notation.of(action)));
        }
    }

    private String head(Op op) {
        return switch (op.kind()) {
            case PERFORM -> Notation.of(((Op.Perform) op).action());
            case ADVANCE -> "advance " + ((Op.Advance) op).count();
            case AWAIT -> "await at " + names.get(((Op.Await) op).block());
            case IF -> "if " + Notation.of(((Op.If) op).condition());
            case WHILE -> "while " + Notation.of(((Op.While) op).condition());
            case SWITCH -> "switch " + Notation.of(((Op.Switch) op).value());
            case RUN -> "run over " + ((Op.Run) op).scanner().bytes();
            case EXPECT -> "unless ahead " + ((Op.Expect) op).text();
            case LOOK_UP -> "if a word of " + ((Op.LookUp) op).letters() + " can be looked up";
            case KEYWORD ->
                "unless a word is looked up among "
                        + ((Op.Keyword) op).list().words().size();
            case GOTO -> "goto " + names.get(((Op.Goto) op).block());
            case NEXT -> "next " + names.get(((Op.Next) op).block());
            case REST -> "rest at " + names.get(((Op.Rest) op).block());
            case YIELD -> Notation.ofYield(((Op.Yield) op).code()) + ", rest at " + names.get(((Op.Yield) op).block());
            case FINISH ->
                "finish" + ((Op.Finish) op).code().map(code -> " " + code).orElse("")
                        + (((Op.Finish) op).consumed() ? "" : ", byte unread");
            case AGAIN -> "again";
            case FAIL -> "fail";
        };
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }
}
