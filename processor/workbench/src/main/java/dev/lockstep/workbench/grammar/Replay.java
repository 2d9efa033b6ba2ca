package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Tape;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a grammar goes on one input, and what it compares on the way. */
final class Replay implements Tape {
    /** A comparison, and whether its left side was less (-1), equal (0) or greater (1). */
    record Outcome(Expr.Compare test, int order) {}

    /** The two sides of a comparison, when so many bytes had been looked at. */
    record Operands(Outcome outcome, BigInteger left, BigInteger right, int seen) {
        /** Two numbers that the input gave are unequal, as a wrong checksum and the right one are. */
        boolean isMismatch() {
            return outcome.order() != 0
                    && !Repairs.isConstant(outcome.test().left())
                    && !Repairs.isConstant(outcome.test().right());
        }
    }

    private final String bytes;
    private final Map<Location, Integer> reached = new LinkedHashMap<>();
    private final Map<Outcome, Operands> compared = new LinkedHashMap<>();
    private int seen;

    private Replay(String bytes) {
        this.bytes = bytes;
    }

    static Replay of(Program program, Map<Variable, Long> settings, String bytes) {
        Replay replay = new Replay(bytes);
        Oracle.rehearse(program, settings, replay);
        return replay;
    }

    /** With how many bytes had been looked at when each was first reached. */
    Map<Location, Integer> reached() {
        return reached;
    }

    /** The first of each outcome. */
    Collection<Operands> compared() {
        return compared.values();
    }

    @Override
    public int symbol(int offset) {
        seen = Math.max(seen, Math.min(offset + 1, bytes.length()));
        return glance(offset);
    }

    @Override
    public int glance(int offset) {
        return offset < bytes.length() ? bytes.charAt(offset) : Symbols.END_SYMBOL;
    }

    @Override
    public void reach(Location at) {
        reached.putIfAbsent(at, seen);
    }

    @Override
    public void compare(Expr.Compare test, BigInteger left, BigInteger right) {
        compared.computeIfAbsent(
                new Outcome(test, left.compareTo(right)), outcome -> new Operands(outcome, left, right, seen));
    }
}
