package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.fast.BranchGuesses;
import dev.lockstep.compiler.internal.plan.fast.FastPaths;
import dev.lockstep.compiler.internal.plan.fast.FieldRow;
import dev.lockstep.compiler.internal.plan.fast.LiteralRow;
import dev.lockstep.compiler.internal.plan.fast.SelfLoop;
import dev.lockstep.compiler.internal.plan.fast.WordChoice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes the blocks of one routine. Each state is a block, and so is each node that several paths share; any other node is
 * written in line. Blocks are known by their node's number here, and are renumbered once they are in order.
 */
final class BlockWriter {
    /** A block takes no more in line once it costs this much, so that it always fits a method. */
    private static final int BUDGET = 1500;

    /** In fast code, a shared tail that costs no more than this is repeated, which saves a jump. */
    private static final int MAX_REPEATED = 160;

    /** On the JVM, all the copies of a tail may cost this much, since they take room from a method's hot code. */
    private static final int MAX_ALL_REPEATS = 600;

    private static final int NO_STATE = -1;

    private final Machine machine;
    private final Plan.Shape shape;
    private final FastPaths fastPaths;
    private final ByteTests tests;
    private final Dispatch dispatch;
    private final Catalogue catalogue;
    private final Optional<KeywordHashing> keywords;
    private final boolean fast;
    private final boolean jvm;
    private final boolean feeding;
    private final int[] uses;

    /** The nodes that a table leads to. Each has a block anyway. */
    private final BitSet afterTable = new BitSet();

    private int spent;

    /** What all three routines share. The shape may not be the one that the options ask for. */
    record Tools(
            Machine machine,
            Options options,
            Plan.Shape shape,
            FastPaths fastPaths,
            ByteTests tests,
            Catalogue catalogue) {}

    /** Only {@code feed} has states for blocks. Where another routine comes to a state, the parser rests. */
    BlockWriter(Tools tools, List<Integer> entries, boolean feeding) {
        this.machine = tools.machine();
        this.shape = tools.shape();
        this.fast = tools.options().shape() == Plan.Shape.THREADED;
        this.jvm = tools.options().target() == Options.Target.JVM;
        this.fastPaths = tools.fastPaths();
        this.tests = tools.tests();
        this.dispatch = new Dispatch(tests, tools.options());
        this.catalogue = tools.catalogue();
        this.feeding = feeding;
        this.keywords = feeding ? Optional.of(new KeywordHashing(tools)) : Optional.empty();
        this.uses = new int[machine.nodes().size()];
        countUses(entries);
    }

    private void countUses(List<Integer> entries) {
        Deque<Integer> pending = new ArrayDeque<>(entries);
        while (!pending.isEmpty()) {
            int id = pending.pop();
            if (uses[id]++ > 0) {
                continue;
            }
            if (!(machine.node(id) instanceof Node.Read)) {
                pending.addAll(machine.node(id).successors());
            } else if (feeding) {
                if (fastPaths.isInTable(id)) {
                    fastPaths.edges(id).forEach(edge -> afterTable.set(StateTable.target(machine, edge)));
                }
                if (fastPaths.understudy(id).isEmpty()) {
                    fastPaths.edges(id).forEach(edge -> pending.add(edge.target()));
                }
                fastPaths.literal(id).ifPresent(literal -> pending.add(literal.then()));
                fastPaths.row(id).ifPresent(row -> pending.add(row.then()));
            }
        }
    }

    List<Op> block(int id) {
        spent = 0;
        if (feeding && fastPaths.isInTable(id)) {
            return StateTable.steps(machine, id, fastPaths.edges(id));
        }
        return feeding && machine.node(id) instanceof Node.Read
                ? fastPaths.words(id).map(BlockWriter::lookUp).orElseGet(() -> withSeldomExits(id, state(id)))
                : steps(id, NO_STATE);
    }

    /** A block that reads one field after another is seldom left. */
    private static List<Op> withSeldomExits(int id, List<Op> ops) {
        boolean readsFields =
                ops.get(0) instanceof Op.Run && ops.get(ops.size() - 1).equals(new Op.Goto(id));
        return ops.stream()
                .map(op ->
                        readsFields && op instanceof Op.If test ? new Op.If(test.condition(), test.body(), true) : op)
                .toList();
    }

    private static List<Op> lookUp(WordChoice choice) {
        List<Op> ops = new ArrayList<>(List.of(new Op.Keyword(choice.list(), List.of(new Op.Goto(choice.bytewise())))));
        List<Op.Arm> arms = IntStream.range(1, choice.endings().size())
                .mapToObj(i -> new Op.Arm(
                        List.of(i), List.of(new Op.Goto(choice.endings().get(i)))))
                .toList();
        if (!arms.isEmpty()) {
            ops.add(new Op.Switch(choice.ending(), arms));
        }
        ops.add(new Op.Goto(choice.endings().get(0)));
        return ops;
    }

    private List<Op> state(int id) {
        List<Op> ops = new ArrayList<>();
        List<Edge> edges = new ArrayList<>(fastPaths.edges(id));
        Optional<FieldRow> row = fastPaths.row(id);
        if (row.isPresent()) {
            return row(id, row.get(), edges);
        }
        Optional<SelfLoop> run = fastPaths.run(id);
        if (run.isPresent()) {
            ops.add(charge(catalogue.run(
                    run.get(), fastPaths.sequences(id), machine.state(id).origin())));
        } else if (fast && edges.size() > 1) {
            tightLoop(id, edges).ifPresent(ops::add);
        }
        Optional<LiteralRow> found = fastPaths.literal(id);
        if (found.isEmpty()) {
            ops.addAll(bytewise(id, edges));
            return ops;
        }
        LiteralRow literal = found.get();
        List<Op> then = follow(literal.then(), NO_STATE);
        List<Op> otherwise =
                fastPaths.understudy(id).map(other -> follow(other, NO_STATE)).orElseGet(() -> bytewise(id, edges));
        ops.add(new Op.Expect(literal.bytes().size(), literal.words(), literal.text(), otherwise));
        ops.addAll(advanced(literal.bytes().size() - 1, then));
        return ops;
    }

    private List<Op> row(int id, FieldRow row, List<Edge> edges) {
        List<Op> ops = new ArrayList<>();
        row.actions().forEach(action -> ops.add(charge(new Op.Perform(action))));
        ops.addAll(advanced(row.advance(), follow(row.then(), NO_STATE)));
        return before(new Op.If(Exprs.not(row.applies()), bytewise(id, edges), true), ops);
    }

    /** For a self-loop that cannot be a run, such as one with a hook. Its edge is taken out of the list. */
    private Optional<Op> tightLoop(int id, List<Edge> edges) {
        Optional<Edge> widest = edges.stream()
                .filter(edge -> edge.on().size() > Math.max(1, edges.size() - 2))
                .filter(edge -> BranchGuesses.comesBack(machine, edge.target(), id))
                .max(Comparator.comparingInt(edge -> edge.on().size()));
        widest.ifPresent(edges::remove);
        return widest.map(edge -> new Op.While(tests.test(edge.on(), Symbols.BYTES), follow(edge.target(), id)));
    }

    private List<Op> bytewise(int id, List<Edge> edges) {
        List<Op> ops = new ArrayList<>();
        if (shape == Plan.Shape.THREADED) {
            ops.add(new Op.Await(id));
        }
        keywords.flatMap(words -> words.lookUp(id, exits -> choice(id, exits))).ifPresent(ops::add);
        ops.addAll(choice(id, edges));
        return ops;
    }

    private List<Op> choice(int id, List<Edge> edges) {
        return dispatch.of(
                edges,
                BranchGuesses.likeliest(machine, id, edges, fastPaths::isCold),
                BranchGuesses.contenders(machine, id, edges, fastPaths::isCold),
                edge -> follow(edge.target(), NO_STATE));
    }

    /** The steps that carry on at a node: the node itself if it can go in line, or else a jump to its block. */
    private List<Op> follow(int id, int looping) {
        Node node = machine.node(id);
        if (id == looping) {
            return List.of(charge(new Op.Again()));
        } else if (node instanceof Node.Read) {
            return List.of(charge(feeding ? new Op.Goto(id) : new Op.Rest(id)));
        }
        int cost = cost(node);
        boolean inLine =
                isJump(node) || (!afterTable.get(id) && spent + cost <= BUDGET && (uses[id] == 1 || isShortTail(id)));
        return inLine ? steps(id, looping) : List.of(charge(new Op.Goto(id)));
    }

    private boolean isShortTail(int id) {
        int cost = 0;
        Node node = machine.node(id);
        while (cost <= MAX_REPEATED && node instanceof Node.Act act) {
            cost += cost(node);
            node = machine.node(act.next());
        }
        boolean pays = !jvm || (fastPaths.isUsual(id) && (long) cost * uses[id] <= MAX_ALL_REPEATS);
        return fast && pays && cost <= MAX_REPEATED && (isJump(node) || node instanceof Node.Read);
    }

    /** Whether a node is no larger than a jump to it would be. */
    private boolean isJump(Node node) {
        return node instanceof Node.Advance advance
                ? machine.node(advance.next()) instanceof Node.Read
                : !(node instanceof Node.Act || node instanceof Node.Test || node instanceof Node.Read);
    }

    private static int cost(Node node) {
        if (node instanceof Node.Act act) {
            return CodeSize.alone(new Op.Perform(act.action()));
        }
        return node instanceof Node.Test test ? CodeSize.alone(new Op.If(test.condition(), List.of())) : 0;
    }

    /** {@code looping} is the state whose tight loop these steps are in. */
    private List<Op> steps(int id, int looping) {
        Node node = machine.node(id);
        if (node instanceof Node.Act act) {
            return before(charge(new Op.Perform(act.action())), follow(act.next(), looping));
        } else if (node instanceof Node.Test test) {
            spent += cost(node);
            boolean seldom = BranchGuesses.seldomHolds(machine, test);
            List<Op> usual = follow(seldom ? test.no() : test.yes(), looping);
            Expr condition = seldom ? test.condition() : Exprs.not(test.condition());
            return before(new Op.If(condition, follow(seldom ? test.yes() : test.no(), looping)), usual);
        } else if (node instanceof Node.Advance advance) {
            if (shape == Plan.Shape.LOOP) {
                return List.of(charge(new Op.Next(advance.next())));
            }
            return advanced(1, follow(advance.next(), looping));
        } else if (node instanceof Node.Yield yield) {
            return List.of(charge(new Op.Yield(yield.code(), yield.next())));
        } else if (node instanceof Node.Finish finish) {
            return List.of(charge(new Op.Finish(finish.code(), finish.consumed())));
        }
        return node instanceof Node.Fail fail ? List.of(charge(catalogue.fail(fail.failure()))) : follow(id, looping);
    }

    private static List<Op> advanced(int count, List<Op> then) {
        return then.get(0) instanceof Op.Advance more
                ? before(new Op.Advance(count + more.count()), then.subList(1, then.size()))
                : before(new Op.Advance(count), then);
    }

    private static List<Op> before(Op first, List<Op> rest) {
        List<Op> ops = new ArrayList<>(List.of(first));
        ops.addAll(rest);
        return ops;
    }

    private Op charge(Op op) {
        spent += CodeSize.alone(op);
        return op;
    }
}
