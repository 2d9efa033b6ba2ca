package dev.lockstep.compiler.internal.model;

import dev.lockstep.compiler.internal.model.Expr.Binary;
import dev.lockstep.compiler.internal.model.Expr.Both;
import dev.lockstep.compiler.internal.model.Expr.ByteAt;
import dev.lockstep.compiler.internal.model.Expr.Compare;
import dev.lockstep.compiler.internal.model.Expr.Constant;
import dev.lockstep.compiler.internal.model.Expr.Convert;
import dev.lockstep.compiler.internal.model.Expr.Either;
import dev.lockstep.compiler.internal.model.Expr.Lookup;
import dev.lockstep.compiler.internal.model.Expr.Not;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Builds expressions, folding what is constant, and walks them. */
public final class Exprs {
    public static final Expr TRUE = new Constant(Type.BOOL, 1);
    public static final Expr FALSE = new Constant(Type.BOOL, 0);

    /** Enough to measure a distance, and cheap on a small processor. */
    public static final Expr POSITION = new Expr.Position(Type.U32);

    /** {@code $offset}. */
    public static final Expr OFFSET = new Expr.Position(Type.I64);

    private Exprs() {}

    public static Expr constant(Type type, long value) {
        return new Constant(type, type.wrap(value));
    }

    public static Expr integer(int value) {
        return new Constant(Type.I32, value);
    }

    public static Expr convert(Type type, Expr operand) {
        if (operand.type() == type) {
            return operand;
        }
        return operand instanceof Constant known ? constant(type, known.value()) : new Convert(type, operand);
    }

    public static Expr binary(Operator operator, Expr left, Expr right) {
        return left instanceof Constant a && right instanceof Constant b
                ? new Constant(a.type(), operator.apply(a.type(), a.value(), b.value()))
                : new Binary(operator, left, right);
    }

    public static Expr binary(Operator operator, Expr left, long right) {
        return binary(operator, left, constant(operator.isShift() ? Type.I32 : left.type(), right));
    }

    public static Expr compare(Relation relation, Expr left, Expr right) {
        if (left instanceof Constant a && right instanceof Constant b) {
            return relation.holds(a.type(), a.value(), b.value()) ? TRUE : FALSE;
        }
        return new Compare(relation, left, right);
    }

    public static Expr compare(Relation relation, Expr left, long right) {
        return compare(relation, left, constant(left.type(), right));
    }

    public static Expr both(Expr left, Expr right) {
        if (left.equals(FALSE) || right.equals(TRUE)) {
            return left;
        }
        return left.equals(TRUE) || right.equals(FALSE) ? right : new Both(left, right);
    }

    public static Expr either(Expr left, Expr right) {
        if (left.equals(TRUE) || right.equals(FALSE)) {
            return left;
        }
        return left.equals(FALSE) || right.equals(TRUE) ? right : new Either(left, right);
    }

    public static Expr not(Expr operand) {
        if (operand instanceof Constant known) {
            return known.value() == 0 ? TRUE : FALSE;
        } else if (operand instanceof Compare compare) {
            return new Compare(compare.relation().negated(), compare.left(), compare.right());
        }
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    public static Expr capacity(Buffer buffer) {
        return buffer.capacity().isPresent() ? integer(buffer.capacity().getAsInt()) : new Expr.Capacity(buffer);
    }

    /** Whether the cursor has come to the position that a variable holds. */
    public static Expr isAt(Variable limit) {
        return compare(Relation.EQUAL, POSITION, new Expr.Load(limit));
    }

    /** The variable that a condition made by {@link #isAt} tests. */
    public static Optional<Variable> limitTestedBy(Expr condition) {
        return condition instanceof Compare compare
                        && compare.right() instanceof Expr.Load load
                        && condition.equals(isAt(load.variable()))
                ? Optional.of(load.variable())
                : Optional.empty();
    }

    /** How many more bytes a buffer can take. */
    public static Expr room(Buffer buffer) {
        return binary(Operator.SUBTRACT, capacity(buffer), new Expr.Length(buffer));
    }

    public static Expr isFull(Buffer buffer) {
        return compare(Relation.AT_LEAST, new Expr.Length(buffer), capacity(buffer));
    }

    /** Rebuilds an expression with each of its direct operands changed. */
    public static Expr mapOperands(Expr expr, UnaryOperator<Expr> change) {
        List<Expr> operands = new ArrayList<>(operands(expr));
        operands.replaceAll(change);
        return switch (expr.kind()) {
            case CONSTANT, LOAD, LENGTH, CAPACITY, POSITION, INPUT, AHEAD, AVAILABLE -> expr;
            case SUM_STEP -> ((Expr.SumStep) expr).with(operands.get(0), operands.get(1));
            case BINARY -> binary(((Binary) expr).operator(), operands.get(0), operands.get(1));
            case COMPARE -> compare(((Compare) expr).relation(), operands.get(0), operands.get(1));
            case BOTH -> both(operands.get(0), operands.get(1));
            case EITHER -> either(operands.get(0), operands.get(1));
            case NOT -> not(operands.get(0));
            case CONVERT -> convert(expr.type(), operands.get(0));
            case BYTE_AT -> new ByteAt(((ByteAt) expr).buffer(), operands.get(0));
            case LOOKUP -> new Lookup(((Lookup) expr).table(), operands.get(0));
            case ELEMENT -> new Expr.Element(((Expr.Element) expr).slots(), operands.get(0));
        };
    }

    private static List<Expr> operands(Expr expr) {
        return switch (expr.kind()) {
            case CONSTANT, LOAD, LENGTH, CAPACITY, POSITION, INPUT, AHEAD, AVAILABLE -> List.of();
            case SUM_STEP -> List.of(((Expr.SumStep) expr).sum(), ((Expr.SumStep) expr).input());
            case BINARY, COMPARE, BOTH, EITHER -> List.of(((Expr.Pair) expr).left(), ((Expr.Pair) expr).right());
            case NOT -> List.of(((Not) expr).operand());
            case CONVERT -> List.of(((Convert) expr).operand());
            case BYTE_AT -> List.of(((ByteAt) expr).index());
            case LOOKUP -> List.of(((Lookup) expr).index());
            case ELEMENT -> List.of(((Expr.Element) expr).index());
        };
    }

    public static Expr replace(Expr expr, Expr from, Expr to) {
        return expr.equals(from) ? to : mapOperands(expr, operand -> replace(operand, from, to));
    }

    /** An expression and everything inside it. */
    public static List<Expr> parts(Expr expr) {
        List<Expr> parts = new ArrayList<>();
        visit(expr, parts::add);
        return parts;
    }

    /** Shows the visitor an expression, then everything inside it. */
    public static void visit(Expr expr, Consumer<Expr> visitor) {
        visitor.accept(expr);
        for (Expr operand : operands(expr)) {
            visit(operand, visitor);
        }
    }
}
