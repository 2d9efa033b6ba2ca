package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.model.Exprs.binary;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.ByteClasses;
import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.pattern.Dfa;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A search that keeps its attempts as bits of variables, where a state for each set of them would be too many. This is
 * the shift-and method of Baeza-Yates and Gonnet, over the states of the pattern's own automaton.
 *
 * <p>In {@code b/7e .{16} 7e/} any of the last 17 bytes may have begun an attempt, which makes 131,072 sets. Here bit
 * {@code i} says that some attempt is in state {@code i}. A byte keeps the bits whose states take it, and shifts them by
 * one. An edge that does not lead to the next state is tested apart.
 */
final class ShiftAnd {
    private static final int MAX_STATES = 4_096;

    private final Dfa pattern;
    private final int words;

    ShiftAnd(Dfa pattern) {
        this.pattern = pattern;
        this.words = (pattern.states().size() + Integer.SIZE - 1) / Integer.SIZE;
    }

    /** For a pattern of bytes that is over as soon as it is complete. */
    static boolean canSearch(Dfa pattern) {
        return pattern.states().size() <= MAX_STATES
                && pattern.states().stream()
                        .noneMatch(state -> state.onward().hasEnd()
                                || (state.accepts() && !state.edges().isEmpty()));
    }

    /** The groups of bytes that the pattern takes somewhere, and does not tell apart. */
    List<Symbols> classes() {
        return ByteClasses.of(pattern.states().stream()
                .flatMap(state -> state.edges().stream().map(Edge::on))
                .distinct()
                .toList());
    }

    /** Leaves one attempt, which has matched nothing. */
    List<Action> restart() {
        return IntStream.range(0, words)
                .<Action>mapToObj(word -> new Action.Assign(alive(word), Exprs.constant(Type.U32, word == 0 ? 1 : 0)))
                .toList();
    }

    /** Whether no attempt has matched anything. */
    Expr isIdle() {
        return Exprs.not(anyOf(BigInteger.ONE.shiftLeft(pattern.states().size()).subtract(BigInteger.TWO)));
    }

    /** Whether a byte completes an attempt. */
    Expr completes(int symbol) {
        return anyOf(sources(symbol).entrySet().stream()
                .filter(way -> pattern.state(way.getKey()).accepts())
                .map(Map.Entry::getValue)
                .reduce(BigInteger.ZERO, BigInteger::or));
    }

    /** Moves every attempt on by a byte, and begins another. */
    List<Action> step(int symbol) {
        Expr[] next = new Expr[words];
        Arrays.setAll(next, word -> Exprs.constant(Type.U32, word == 0 ? 1 : 0));
        BigInteger shifted = BigInteger.ZERO;
        for (Map.Entry<Integer, BigInteger> way : sources(symbol).entrySet()) {
            int target = way.getKey();
            if (target == 0 || pattern.state(target).accepts()) {
                continue;
            }
            shifted = way.getValue().testBit(target - 1) ? shifted.setBit(target - 1) : shifted;
            Expr reached = Exprs.convert(Type.U32, anyOf(way.getValue().clearBit(target - 1)));
            int word = target / Integer.SIZE;
            next[word] = or(next[word], binary(Operator.SHIFT_LEFT, reached, target % Integer.SIZE));
        }
        List<Action> actions = new ArrayList<>();
        for (int word = 0; word < words; word++) {
            Expr value = or(next[word], binary(Operator.SHIFT_LEFT, masked(word, shifted), 1));
            if (word > 0) {
                value = or(value, binary(Operator.SHIFT_RIGHT, masked(word - 1, shifted), Integer.SIZE - 1));
            }
            // Every word is computed before any is stored.
            actions.add(word, new Action.Assign(words == 1 ? alive(0) : moved(word), value));
            if (words > 1) {
                actions.add(new Action.Assign(alive(word), new Expr.Load(moved(word))));
            }
        }
        return actions;
    }

    /** For each state, the set of those from which the byte leads to it. */
    private Map<Integer, BigInteger> sources(int symbol) {
        Map<Integer, BigInteger> sources = new TreeMap<>();
        for (int state = 0; state < pattern.states().size(); state++) {
            for (Edge edge : pattern.state(state).edges()) {
                if (edge.on().contains(symbol)) {
                    sources.merge(edge.target(), BigInteger.ONE.shiftLeft(state), BigInteger::or);
                }
            }
        }
        return sources;
    }

    private Expr anyOf(BigInteger states) {
        Expr any = IntStream.range(0, words)
                .mapToObj(word -> masked(word, states))
                .reduce(ShiftAnd::or)
                .orElseThrow();
        return Exprs.compare(Relation.NOT_EQUAL, any, 0);
    }

    private static Expr masked(int word, BigInteger states) {
        int mask = states.shiftRight(Integer.SIZE * word).intValue();
        return mask == 0 ? Exprs.constant(Type.U32, 0) : binary(Operator.AND, new Expr.Load(alive(word)), mask);
    }

    private static Expr or(Expr left, Expr right) {
        Expr none = Exprs.constant(Type.U32, 0);
        return left.equals(none) ? right : right.equals(none) ? left : binary(Operator.OR, left, right);
    }

    private static Variable alive(int word) {
        return Variable.hidden("attempts" + word, new Storage.Int(4, false));
    }

    private static Variable moved(int word) {
        return Variable.hidden("moved" + word, new Storage.Int(4, false));
    }
}
