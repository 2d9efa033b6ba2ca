package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.CrcRegister;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Joins the assignments that a row of bytes makes one by one. Those that come out read the bytes {@link Expr.Ahead ahead} of
 * a cursor that stays on the first: a number in one load, and a CRC by wide tables.
 */
public final class Fusion {
    /** A value of more operators and operands than a 64-bit number takes is not copied to where it is used. */
    private static final int MAX_FORWARDED = 48;

    private static final int MAX_WEIGHT = 500;

    private final Map<Checksum.Crc, Table> wideTables = new HashMap<>();

    /** The same assignment for a cursor that is so many bytes further back. */
    static Action.Assign at(int offset, Action.Assign assign) {
        return new Action.Assign(assign.target(), at(offset, assign.value()));
    }

    private static Expr at(int offset, Expr expr) {
        if (expr == Expr.Input.CURRENT) {
            return Expr.Ahead.oneByte(offset);
        } else if (expr == Expr.Input.PREVIOUS && offset > 0) {
            return Expr.Ahead.oneByte(offset - 1);
        } else if (expr instanceof Expr.Position && offset > 0) {
            return Exprs.binary(Operator.ADD, expr, offset);
        }
        return Exprs.mapOperands(expr, operand -> at(offset, operand));
    }

    /** For a run that computes a CRC, each byte of which would otherwise wait for the look-up before it. */
    public Optional<Op.Stride> stride(List<Action> folds, Expr accepts) {
        if (!folds.stream().allMatch(Action.Assign.class::isInstance)
                || folds.stream()
                        .noneMatch(fold -> crcStep((Action.Assign) fold).isPresent())) {
            return Optional.empty();
        }
        List<Action.Assign> row = new ArrayList<>();
        Expr all = Exprs.TRUE;
        for (int offset = 0; offset < Op.Stride.BYTES; offset++) {
            all = Exprs.both(all, at(offset, accepts));
            for (Action fold : folds) {
                row.add(at(offset, (Action.Assign) fold));
            }
        }
        List<Action> fused = fuse(row);
        return isLight(fused) ? Optional.of(new Op.Stride(all, fused)) : Optional.empty();
    }

    /** Whether the actions leave room for the rest of a block in one method of the JVM. */
    static boolean isLight(List<Action> actions) {
        return actions.stream().mapToInt(Actions::weight).sum() <= MAX_WEIGHT;
    }

    List<Action> fuse(List<Action.Assign> row) {
        return joinCrcs(withoutDeadStores(forwarded(row))).stream()
                .map(assign -> Actions.map(assign, Fusion::inWords))
                .toList();
    }

    /** Puts each value that depends on the input alone where it is used, so that a number's bytes meet in one expression. */
    private static List<Action.Assign> forwarded(List<Action.Assign> row) {
        Map<Variable, Expr> known = new HashMap<>();
        List<Action.Assign> result = new ArrayList<>();
        for (Action.Assign assign : row) {
            Expr value = substituted(assign.value(), known);
            Variable target = assign.target();
            List<Expr> parts = Exprs.parts(value);
            boolean isKeptWhole = target.storage() instanceof Storage.Int storage
                    && storage.bytes() >= Integer.BYTES
                    && storage.type() == value.type();
            if (target.hidden()
                    && isKeptWhole
                    && parts.size() <= MAX_FORWARDED
                    && parts.stream().allMatch(Fusion::isPure)) {
                known.put(target, value);
            } else {
                known.remove(target);
            }
            result.add(new Action.Assign(target, value));
        }
        return result;
    }

    private static boolean isPure(Expr part) {
        return part instanceof Expr.Ahead
                || part instanceof Expr.Constant
                || part instanceof Expr.Convert
                || part instanceof Expr.Binary;
    }

    private static Expr substituted(Expr expr, Map<Variable, Expr> known) {
        return expr instanceof Expr.Load load
                ? known.getOrDefault(load.variable(), expr)
                : Exprs.mapOperands(expr, operand -> substituted(operand, known));
    }

    private static List<Action.Assign> withoutDeadStores(List<Action.Assign> row) {
        Set<Variable> overwritten = new HashSet<>();
        Deque<Action.Assign> kept = new ArrayDeque<>();
        for (int i = row.size() - 1; i >= 0; i--) {
            Action.Assign assign = row.get(i);
            if (overwritten.add(assign.target())) {
                kept.push(assign);
                Exprs.visit(assign.value(), part -> {
                    if (part instanceof Expr.Load load) {
                        overwritten.remove(load.variable());
                    }
                });
            }
        }
        return List.copyOf(kept);
    }

    /** The steps of a CRC are put off until something else needs its variable, and are then taken together. */
    private List<Action.Assign> joinCrcs(List<Action.Assign> row) {
        Map<Variable, List<Expr.SumStep>> waiting = new LinkedHashMap<>();
        List<Action.Assign> result = new ArrayList<>();
        for (Action.Assign assign : row) {
            Optional<Expr.SumStep> step = crcStep(assign).filter(found -> found.input() instanceof Expr.Ahead);
            List<Expr.SumStep> before = waiting.get(assign.target());
            if (before != null
                    && step.isPresent()
                    && before.get(0).checksum().equals(step.get().checksum())) {
                before.add(step.get());
                continue;
            }
            for (Variable sum : List.copyOf(waiting.keySet())) {
                if (sum.equals(assign.target()) || Exprs.parts(assign.value()).contains(new Expr.Load(sum))) {
                    join(sum, Objects.requireNonNull(waiting.remove(sum)), result);
                }
            }
            step.ifPresentOrElse(
                    first -> waiting.put(assign.target(), new ArrayList<>(List.of(first))), () -> result.add(assign));
        }
        waiting.forEach((sum, steps) -> join(sum, steps, result));
        return result;
    }

    private static Optional<Expr.SumStep> crcStep(Action.Assign assign) {
        return assign.value() instanceof Expr.SumStep step
                        && step.checksum() instanceof Checksum.Crc
                        && step.sum().equals(Exprs.convert(step.type(), new Expr.Load(assign.target())))
                ? Optional.of(step)
                : Optional.empty();
    }

    /** A few bytes are not worth a wide table. */
    private void join(Variable sum, List<Expr.SumStep> steps, List<Action.Assign> result) {
        if (steps.size() < Op.Stride.BYTES - 1) {
            steps.forEach(step -> result.add(new Action.Assign(sum, step)));
            return;
        }
        Table table = wideTables.computeIfAbsent((Checksum.Crc) steps.get(0).checksum(), crc -> {
            Budget.hold(Table.BYTES * CrcRegister.SLICES);
            return SumSteps.wideTable(crc);
        });
        List<Expr> bytes = steps.stream().map(Expr.SumStep::input).toList();
        for (int from = 0; from < bytes.size(); from += CrcRegister.SLICES) {
            List<Expr> some = bytes.subList(from, Math.min(from + CrcRegister.SLICES, bytes.size()));
            result.add(new Action.Assign(sum, SumSteps.across(steps.get(0), table, some)));
        }
    }

    /** Finds the bytes that are shifted together as a {@code read} does it. */
    private static Expr inWords(Expr expr) {
        if (expr instanceof Expr.Binary binary && binary.operator() == Operator.OR) {
            List<Expr> bytes = Exprs.parts(expr).stream()
                    .filter(Expr.Ahead.class::isInstance)
                    .toList();
            int count = bytes.size();
            if (Integer.bitCount(count) == 1 && count * Byte.SIZE <= expr.type().bits()) {
                for (boolean bigEndian : List.of(false, true)) {
                    Expr.Ahead word = new Expr.Ahead(((Expr.Ahead) bytes.get(0)).offset(), count, bigEndian);
                    if (expr.equals(bytewise(word, expr.type()))) {
                        return Exprs.convert(expr.type(), word);
                    }
                }
            }
        }
        return Exprs.mapOperands(expr, Fusion::inWords);
    }

    private static Expr bytewise(Expr.Ahead word, Type type) {
        return IntStream.range(0, word.bytes())
                .mapToObj(i -> {
                    int shift = Byte.SIZE * (word.bigEndian() ? word.bytes() - 1 - i : i);
                    Expr bits = Exprs.convert(type, Expr.Ahead.oneByte(word.offset() + i));
                    return shift == 0 ? bits : Exprs.binary(Operator.SHIFT_LEFT, bits, shift);
                })
                .reduce((left, right) -> Exprs.binary(Operator.OR, left, right))
                .orElseThrow();
    }
}
