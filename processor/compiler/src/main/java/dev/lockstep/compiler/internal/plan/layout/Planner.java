package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.flow.StateOrigin;
import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.fast.FastPaths;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a machine out as a plan. */
public final class Planner {
    /**
     * HotSpot never compiles a method of 8,000 bytes or more, and stops inlining into one well before that. Real code comes
     * to about half of its estimated cost.
     */
    private static final int JVM_METHOD_BUDGET = 7000;

    /** One function is the fastest C, but a compiler's time grows faster than the function, so a huge one is cut small. */
    private static final int C_WHOLE_BUDGET = 120_000;

    private static final int C_PART_BUDGET = 30_000;

    /** A class has room for 65,535 constants, and each block past 32,767 takes one. */
    private static final int MAX_BLOCKS = 50_000;

    /** Testing for more than these one by one is no quicker than a switch. */
    private static final int MAX_LIKELY_ENTRIES = 2;

    /** With more, a copy of its loops at each run would make the C large and slow to compile. */
    private static final int MAX_INLINED_RUNS = 48;

    private static final int MAX_ORIGIN_TEXT = 60;

    private final Machine machine;
    private final Options options;
    private final BlockWriter.Tools tools;
    private final Set<Integer> resumptions;
    private final BlockOrder feed;
    private final Map<Location, String> descriptions = new HashMap<>();
    private final BlockNames names = new BlockNames();
    private final Map<Integer, String> stateNames = new HashMap<>();

    private Planner(Machine original, Options options) {
        ByteTests tests = new ByteTests(options);
        FastPaths fastPaths = new FastPaths(original, options);
        this.machine = fastPaths.machine();
        this.options = options;
        this.tools = new BlockWriter.Tools(
                machine,
                options,
                shape(machine, options),
                fastPaths,
                tests,
                new Catalogue(tests, new RunShapes(machine, options, fastPaths.fusion())));
        this.resumptions = machine.nodes().stream()
                .flatMap(node -> node instanceof Node.Yield yield ? Stream.of(yield.next()) : Stream.empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        this.feed = BlockOrder.ofFeed(tools, resumptions);
    }

    public static Plan plan(Machine machine, Options options) {
        return new Planner(machine, options).plan();
    }

    /** One loop that waits for input cannot serve a machine that has things to do between bytes. */
    private static Plan.Shape shape(Machine machine, Options options) {
        boolean betweenBytes = machine.nodes().stream()
                .anyMatch(node -> (node instanceof Node.Advance || node instanceof Node.Yield)
                        && !(machine.node(((Node.Step) node).next()) instanceof Node.Read));
        return betweenBytes ? Plan.Shape.THREADED : options.shape();
    }

    private Plan plan() {
        BlockOrder end = BlockOrder.ofEnd(tools, options.handlesEnd() ? machine.states() : IntStream.empty());
        BlockOrder start = BlockOrder.ofStart(tools);
        int firstOfEnd = feed.drafts().size();
        int firstOfStart = firstOfEnd + end.drafts().size();
        if (firstOfStart + start.drafts().size() > MAX_BLOCKS) {
            throw tooLarge();
        }
        Plan.Routine onInput = options.target() == Options.Target.JVM ? clustered() : cut(blocks(feed, 0, "after"));
        Plan.Routine onEnd = cut(blocks(end, firstOfEnd, "end in"));
        Plan.Routine onStart = cut(blocks(start, firstOfStart, ""));
        List<Integer> endEntries = feed.drafts().stream()
                .map(draft -> options.handlesEnd() && machine.node(draft.node()) instanceof Node.Read state
                        ? firstOfEnd + end.positionOf(state.atEnd())
                        : -1)
                .toList();
        Inventory inventory = new Inventory(List.of(onInput, onEnd, onStart), machine.onReturn());
        if (Limit.PARSER_MEMORY.isLowered()) {
            Limit.PARSER_MEMORY.check(memory(inventory), machine.at());
        }
        return new Plan(
                machine.declarations(),
                tools.shape(),
                onStart,
                onInput,
                onEnd,
                endEntries,
                machine.onReturn(),
                inventory.hidden(),
                inventory.all(Slots.class),
                inventory.all(Buffer.class),
                inventory.reads(Expr.Input.PREVIOUS),
                position(inventory),
                inventory.all(Table.class),
                tools.catalogue().failures(),
                hints(onInput));
    }

    private Optional<Type> position(Inventory inventory) {
        if (options.explainsFailures() || inventory.reads(Exprs.OFFSET)) {
            return Optional.of(Exprs.OFFSET.type());
        }
        return inventory.reads(Exprs.POSITION) ? Optional.of(Exprs.POSITION.type()) : Optional.empty();
    }

    private static Plan.Hints hints(Plan.Routine feed) {
        List<Op> steps = feed.blocks().stream()
                .flatMap(block -> Ops.flatten(block.ops()).stream())
                .toList();
        List<Integer> entries = steps.stream()
                .flatMap(op -> op instanceof Op.Yield pause ? Stream.of(pause.block()) : Stream.empty())
                .distinct()
                .toList();
        long runs = steps.stream().filter(Op.Run.class::isInstance).count();
        return new Plan.Hints(entries.size() <= MAX_LIKELY_ENTRIES ? entries : List.of(), runs <= MAX_INLINED_RUNS);
    }

    private long memory(Inventory inventory) {
        Declarations declared = machine.declarations();
        return (long) Long.BYTES
                        * (declared.variables().size() + inventory.hidden().size())
                + declared.buffers().stream()
                        .mapToLong(buffer -> buffer.size().orElse(0))
                        .sum()
                + inventory.all(Slots.class).stream()
                        .mapToLong(
                                slots -> (long) slots.size() * slots.element().bytes())
                        .sum();
    }

    private Plan.Routine clustered() {
        List<List<BlockOrder.Draft>> clusters = MethodClusters.of(feed, JVM_METHOD_BUDGET);
        feed.rearrange(clusters.stream().flatMap(List::stream).toList());
        List<Plan.Block> blocks = blocks(feed, 0, "after");
        List<Plan.Part> parts = new ArrayList<>();
        for (List<BlockOrder.Draft> cluster : clusters) {
            int first = feed.positionOf(cluster.get(0).node());
            List<Plan.Block> own = blocks.subList(first, first + cluster.size());
            parts.add(new Plan.Part(
                    own, cluster.get(0).tier() == BlockOrder.Tier.TABLE ? StateTable.of(own) : List.of()));
        }
        return new Plan.Routine(parts);
    }

    private Plan.Routine cut(List<Plan.Block> blocks) {
        return options.target() == Options.Target.JVM
                ? MethodCutter.cut(blocks, JVM_METHOD_BUDGET, JVM_METHOD_BUDGET)
                : MethodCutter.cut(blocks, C_WHOLE_BUDGET, C_PART_BUDGET);
    }

    /** A block that is not a state is named after one, with the given word in front. */
    private List<Plan.Block> blocks(BlockOrder layout, int firstId, String relation) {
        List<Plan.Block> blocks = new ArrayList<>();
        for (BlockOrder.Draft draft : layout.drafts()) {
            Budget.checkTime();
            boolean isState = draft.owner().equals(OptionalInt.of(draft.node()));
            String name;
            String origin;
            if (draft.owner().isPresent()) {
                int owner = draft.owner().getAsInt();
                StateOrigin from = machine.state(owner).origin();
                String stateName = stateNames.computeIfAbsent(owner, unused -> names.unique(from.name()));
                name = isState ? stateName : names.unique(relation + " " + stateName);
                origin = descriptions.computeIfAbsent(from.at(), Planner::describe);
            } else {
                name = names.unique(layout == feed ? "resume" : "start");
                origin = layout == feed ? "after a yield or a pause" : "before any input";
            }
            List<Op> ops = Ops.renumber(draft.ops(), node -> firstId + layout.positionOf(node), feed::positionOf);
            boolean resumable = isState || (layout == feed && resumptions.contains(draft.node()));
            blocks.add(new Plan.Block(firstId + blocks.size(), name, origin, resumable, isState, ops));
        }
        return blocks;
    }

    private static String describe(Location at) {
        StringBuilder text = new StringBuilder("line " + at.line() + ": ");
        String source = at.source().text();
        int i = at.start();
        for (; i < at.end() && i - at.start() < MAX_ORIGIN_TEXT && source.charAt(i) != '\n'; i++) {
            text.append(source.charAt(i) < ' ' || source.charAt(i) > '~' ? '.' : source.charAt(i));
        }
        return text.toString().stripTrailing() + (i < at.end() ? " ..." : "");
    }

    private GrammarException tooLarge() {
        return new GrammarException(new Diagnostic(
                Problem.LIMIT,
                machine.at(),
                "this grammar needs more than " + MAX_BLOCKS + " blocks of code",
                "Turn optimisation on, or split the grammar into several parsers."));
    }
}
