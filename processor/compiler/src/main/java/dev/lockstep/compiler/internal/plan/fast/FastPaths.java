package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Decides which states get a run, a word comparison, a row of fields or a look-up of keywords ahead of their byte-wise code. */
public final class FastPaths {
    /** More cold states than this are a table on the JVM. Fewer stay code, which is faster for tiny chunks. */
    private static final int MAX_COLD_IN_CODE = 12;

    private final Machine machine;
    private final Map<Integer, SelfLoop> runs = new HashMap<>();
    private final Map<Integer, Integer> runStateByBody = new HashMap<>();
    private final Map<Integer, MultibyteLoops> sequences = new HashMap<>();
    private final Map<Integer, LiteralRow> literals = new HashMap<>();
    private final BitSet bypassed = new BitSet();
    private final Map<Integer, FieldRow> rows = new HashMap<>();
    private final Fusion fusion = new Fusion();

    /** These are cold too, but stay code: each has work to do, for which a table would be left at every byte. */
    private final BitSet insideRows = new BitSet();

    private final Map<Integer, KeywordTries> triesByNames = new HashMap<>();
    private final JvmRewriter rewriter;
    private final MachineEditor editor;
    private final boolean tabulates;
    private final BitSet usual;

    public FastPaths(Machine machine, Options options) {
        this.machine = machine;
        this.editor = new MachineEditor(machine);
        this.rewriter = new JvmRewriter(machine, this, editor, bypassed);
        boolean jvm = options.target() == Options.Target.JVM;
        if (options.shape() == Plan.Shape.THREADED && options.has(Optimisation.RUNS)) {
            machine.states().forEach(state -> SelfLoop.of(machine, state).ifPresent(run -> addRun(state, run, jvm)));
        }
        if (options.shape() == Plan.Shape.THREADED && options.has(Optimisation.WORDS)) {
            if (jvm) {
                rewriter.lookUpKeywords();
            }
            int[] waysIn = waysIn();
            findLiterals(waysIn);
            findRows(waysIn);
        }
        this.tabulates = jvm && bypassed.cardinality() > MAX_COLD_IN_CODE;
        if (jvm && options.has(Optimisation.WORDS)) {
            machine.states()
                    .filter(state -> !bypassed.get(state))
                    .forEach(state -> ConstantAssignment.merge(state, edges(state), editor));
        }
        if (tabulates) {
            machine.states().filter(state -> !bypassed.get(state)).forEach(rewriter::handOverColdEdges);
        }
        this.usual = reached(this::usuallyAfter);
    }

    private void addRun(int state, SelfLoop run, boolean jvm) {
        runs.put(state, run);
        runStateByBody.put(run.edge().target(), state);
        if (!run.hasEffects() && KeywordTries.next(machine, run.edge()) == state) {
            triesByNames.put(state, new KeywordTries(machine, run.edge().on(), state));
        }
        // C jumps between states for nothing, but the JVM must keep its hot methods small.
        if (jvm) {
            MultibyteLoops.of(machine, state, run).ifPresent(found -> {
                sequences.put(state, found);
                found.states().forEach(bypassed::set);
            });
        }
    }

    /** A search for keywords for each run of plain names that a state leads to. */
    public Stream<KeywordTries> amongNames(int root) {
        return machine.state(root).edges().stream()
                .flatMap(edge -> Stream.ofNullable(triesByNames.get(KeywordTries.next(machine, edge))));
    }

    BitSet reached(IntFunction<List<Integer>> successors) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(machine.start()));
        while (!pending.isEmpty()) {
            int id = pending.pop();
            if (!reached.get(id)) {
                reached.set(id);
                pending.addAll(successors.apply(id));
            }
        }
        return reached;
    }

    /** Where a node leads while every look-up of a word succeeds. */
    List<Integer> after(int id) {
        Node node = machine().node(id);
        return words(id)
                .map(WordChoice::endings)
                .orElseGet(() -> node instanceof Node.Read
                        ? edges(id).stream().map(Edge::target).toList()
                        : node.successors());
    }

    /** Where it leads while every fast path applies and the input has no error. */
    private List<Integer> usuallyAfter(int id) {
        Node node = machine().node(id);
        if (isCold(id)) {
            return List.of();
        } else if (rows.containsKey(id)) {
            return List.of(rows.get(id).then());
        } else if (node instanceof Node.Read state && words(id).isEmpty()) {
            Stream<Integer> expected = edges(id).stream()
                    .filter(edge -> !BranchGuesses.isError(state, edge))
                    .map(Edge::target);
            return Stream.concat(expected, literal(id).map(LiteralRow::then).stream())
                    .toList();
        }
        return node instanceof Node.Test test && BranchGuesses.isOverflow(test) ? List.of(test.no()) : after(id);
    }

    /** The machine with the nodes that were added here. */
    public Machine machine() {
        return editor.machine();
    }

    /** Whether a node lies on a path that needs neither an error nor the edge of a chunk. */
    public boolean isUsual(int node) {
        return usual.get(node) && !isCold(node);
    }

    public Optional<WordChoice> words(int state) {
        return rewriter.words(state);
    }

    /** The state that goes byte by byte in place of one whose literal did not match. */
    public Optional<Integer> understudy(int state) {
        return rewriter.understudy(state);
    }

    /** Whether a state is to be a row of a table. One with a fast path of its own stays code. */
    public boolean isInTable(int state) {
        return tabulates && bypassed.get(state) && !runs.containsKey(state) && !literals.containsKey(state);
    }

    private int[] waysIn() {
        int[] waysIn = new int[machine.nodes().size()];
        machine.nodes().forEach(node -> node.successors().forEach(id -> waysIn[id]++));
        machine.nodes().forEach(node -> {
            if (node instanceof Node.Advance advance) {
                waysIn[advance.next()]--;
            }
        });
        for (int id = 0; id < waysIn.length; id++) {
            if (machine.node(id) instanceof Node.Advance advance) {
                waysIn[advance.next()] += waysIn[id];
            }
        }
        return waysIn;
    }

    /** States are numbered breadth first, so the head of a literal is met before the states inside it. */
    private void findLiterals(int[] waysIn) {
        for (int state : machine.states().toArray()) {
            if (!bypassed.get(state)) {
                LiteralRow.from(machine, state).ifPresent(literal -> {
                    literals.put(state, literal);
                    literal.inside().stream()
                            .takeWhile(inner -> waysIn[inner] == 1)
                            .forEach(bypassed::set);
                });
            }
        }
    }

    private void findRows(int[] waysIn) {
        IntPredicate isPlain = state -> !isCold(state) && !runs.containsKey(state) && !rows.containsKey(state);
        for (int state : machine.states().toArray()) {
            if (isPlain.test(state)) {
                Budget.checkTime();
                FieldRow.from(machine, state, isPlain.and(inner -> waysIn[inner] == 1), fusion)
                        .ifPresent(row -> {
                            rows.put(state, row);
                            row.inside().forEach(insideRows::set);
                        });
            }
        }
    }

    public Optional<FieldRow> row(int state) {
        return Optional.ofNullable(rows.get(state));
    }

    public Fusion fusion() {
        return fusion;
    }

    public Optional<SelfLoop> run(int state) {
        return Optional.ofNullable(runs.get(state));
    }

    public Optional<MultibyteLoops> sequences(int state) {
        return Optional.ofNullable(sequences.get(state));
    }

    public Optional<LiteralRow> literal(int state) {
        return Optional.ofNullable(literals.get(state));
    }

    /** Whether a state is reached only at the edge of a chunk or on the way to a mismatch. */
    public boolean isCold(int state) {
        return bypassed.get(state) || insideRows.get(state);
    }

    /**
     * The edges that a state's byte-wise code must have. A run with no limit leaves none of its bytes to see. And an edge
     * that does just what a run does, like the first byte of {@code x += /a+/}, hands its byte to that run instead.
     */
    public List<Edge> edges(int state) {
        return editor.edges(state).orElseGet(() -> ownEdges(state));
    }

    private List<Edge> ownEdges(int state) {
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : machine.state(state).edges()) {
            Integer runState = runStateByBody.get(edge.target());
            SelfLoop run = runState == null ? null : runs.get(runState);
            if (runState == null
                    || run == null
                    || !edge.on().minus(run.edge().on()).isEmpty()) {
                edges.add(edge);
            } else if (runState != state) {
                edges.add(run.hasEffects() ? new Edge(edge.on(), runState) : edge);
            } else if (!run.limits().isEmpty() || edge.on().equals(Symbols.BYTES)) {
                edges.add(edge);
            }
        }
        return Edge.merged(edges);
    }
}
