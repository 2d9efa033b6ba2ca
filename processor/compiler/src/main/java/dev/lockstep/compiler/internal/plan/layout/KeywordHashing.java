package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Lexicon;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.VectorScan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.fast.KeywordTries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Decides which states of fast C look a word up whole. Its letters then cost no branch each, which a processor would often
 * guess wrongly.
 */
final class KeywordHashing {
    private static final int MAX_VALUE = 0xffff;
    private static final Expr VALUE = new Expr.Load(Lexicon.VALUE);

    /** What a state does after a word, where it begins by giving a variable a constant: which, and the edges from there. */
    private record Ending(Variable variable, int value, List<Edge> rest) {
        boolean differsOnlyInValue(Ending other) {
            return variable.equals(other.variable) && rest.equals(other.rest);
        }
    }

    private final Machine machine;
    private final ByteTests tests;
    private final Map<Integer, KeywordTries.Trie> tries = new HashMap<>();

    /** States are numbered breadth first, so the one where words begin is met before those inside them. */
    KeywordHashing(BlockWriter.Tools tools) {
        this.machine = tools.machine();
        this.tests = tools.tests();
        if (tools.options().target() == Options.Target.JVM || !tools.options().has(Options.Optimisation.WORDS)) {
            return;
        }
        BitSet spelt = new BitSet();
        machine.states()
                .filter(state -> !spelt.get(state))
                .forEach(root -> tools.fastPaths()
                        .amongNames(root)
                        .flatMap(search -> search.from(root).stream())
                        .findFirst()
                        .ifPresent(trie -> {
                            spelt.or(trie.states());
                            tries.put(root, trie);
                        }));
    }

    /** {@code dispatch} writes the choice among edges for the byte under the cursor. */
    Optional<Op> lookUp(int state, Function<List<Edge>, List<Op>> dispatch) {
        KeywordTries.Trie trie = tries.get(state);
        Optional<VectorScan> scan = trie == null ? Optional.empty() : VectorScan.of(trie.letters());
        if (trie == null || scan.flatMap(VectorScan::comparisons).isEmpty()) {
            return Optional.empty();
        }
        Function<Integer, List<Edge>> exits =
                end -> KeywordTries.within(machine, end, trie.letters().otherBytes());
        List<Edge> plainExits = exits.apply(trie.names());
        Map<String, Integer> keywords = new LinkedHashMap<>(trie.words());
        List<Integer> ends = keywords.values().stream().distinct().toList();
        Function<Integer, Optional<Ending>> endingOf = end -> ending(exits.apply(end));
        Optional<Ending> common = ending(plainExits)
                .filter(plain -> ends.stream()
                        .allMatch(end -> endingOf.apply(end)
                                .filter(plain::differsOnlyInValue)
                                .isPresent()));
        IntUnaryOperator value =
                common.isPresent() ? end -> endingOf.apply(end).orElseThrow().value() : end -> ends.indexOf(end) + 1;
        keywords.replaceAll((word, end) -> value.applyAsInt(end));
        return Lexicon.of(keywords, common.map(Ending::value).orElse(0), trie.ignoresCase() ? WordList.CASE : 0)
                .map(lexicon -> new Op.LookUp(
                        tests.test(Edge.symbols(trie.first()), Symbols.BYTES),
                        trie.letters(),
                        scan.orElseThrow(),
                        lexicon,
                        common.isPresent()
                                ? assigning(common.get(), dispatch)
                                : jumping(ends, dispatch.apply(plainExits))));
    }

    /** The table holds the variable's value, so keywords and plain names take the same path. */
    private static List<Op> assigning(Ending ending, Function<List<Edge>, List<Op>> dispatch) {
        List<Op> ops = new ArrayList<>(List.of(new Op.Perform(new Action.Assign(ending.variable(), VALUE))));
        ops.addAll(dispatch.apply(ending.rest()));
        return ops;
    }

    /** The table says in which state a keyword ends. */
    private static List<Op> jumping(List<Integer> ends, List<Op> plain) {
        List<Op.Arm> arms = new ArrayList<>();
        ends.forEach(end -> arms.add(new Op.Arm(List.of(arms.size() + 1), List.of(new Op.Goto(end)))));
        List<Op> ops = new ArrayList<>(List.of(new Op.Switch(Exprs.convert(Type.I32, VALUE), arms)));
        ops.addAll(plain);
        return ops;
    }

    private Optional<Ending> ending(List<Edge> exits) {
        List<Action> firsts = new ArrayList<>();
        List<Edge> rest = new ArrayList<>();
        for (Edge exit : exits) {
            if (!(machine.node(exit.target()) instanceof Node.Act act)) {
                return Optional.empty();
            }
            firsts.add(act.action());
            rest.add(new Edge(exit.on(), act.next()));
        }
        return firsts.stream().distinct().count() == 1
                        && firsts.get(0) instanceof Action.Assign assign
                        && !(assign.target().storage() instanceof Storage.Bool)
                        && assign.value() instanceof Expr.Constant constant
                        && constant.value() >= 0
                        && constant.value() <= MAX_VALUE
                ? Optional.of(new Ending(assign.target(), (int) constant.value(), rest))
                : Optional.empty();
    }
}
