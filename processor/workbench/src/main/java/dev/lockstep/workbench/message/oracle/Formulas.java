package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Formula;

/** Computes formulas, and solves them. The variables are those of one body, by index. */
public final class Formulas {
    private Formulas() {}

    public static long value(Formula formula, long[] variables) {
        if (formula instanceof Formula.Literal literal) {
            return literal.value();
        } else if (formula instanceof Formula.Named named) {
            return variables[named.variable()];
        } else if (formula instanceof Formula.Arithmetic arithmetic) {
            long left = value(arithmetic.left(), variables);
            long right = value(arithmetic.right(), variables);
            return switch (arithmetic.operator()) {
                case ADD -> left + right;
                case SUBTRACT -> left - right;
                case MULTIPLY -> left * right;
                case DIVIDE -> right == 0 ? 0 : left / right;
                case REMAINDER -> right == 0 ? left : left % right;
                case AND -> left & right;
                case OR -> left | right;
                case XOR -> left ^ right;
                case SHIFT_LEFT -> left << right;
                case SHIFT_RIGHT -> left >> right;
            };
        }
        return holds(formula, variables) ? 1 : 0;
    }

    public static boolean holds(Formula formula, long[] variables) {
        if (formula instanceof Formula.Logical logical) {
            return logical.isAnd()
                    ? holds(logical.left(), variables) && holds(logical.right(), variables)
                    : holds(logical.left(), variables) || holds(logical.right(), variables);
        } else if (formula instanceof Formula.Comparison comparison) {
            long left = value(comparison.left(), variables);
            long right = value(comparison.right(), variables);
            return switch (comparison.relation()) {
                case EQUAL -> left == right;
                case NOT_EQUAL -> left != right;
                case LESS -> left < right;
                case AT_MOST -> left <= right;
                case GREATER -> left > right;
                case AT_LEAST -> left >= right;
            };
        }
        return value(formula, variables) != 0;
    }

    /** Sets the unknown so that the formula gives the goal, if anything does. */
    static void solve(Formula formula, int unknown, long goal, long[] variables) {
        if (!(formula instanceof Formula.Arithmetic arithmetic)) {
            variables[unknown] = goal;
            return;
        }
        boolean isLeft = arithmetic.left().mentions(unknown);
        long known = value(isLeft ? arithmetic.right() : arithmetic.left(), variables);
        long inner =
                switch (arithmetic.operator()) {
                    case ADD -> goal - known;
                    case SUBTRACT -> isLeft ? goal + known : known - goal;
                    case MULTIPLY -> known == 0 ? 0 : goal / known;
                    case XOR -> goal ^ known;
                    case SHIFT_LEFT -> goal >> known;
                    case DIVIDE, REMAINDER, AND, OR, SHIFT_RIGHT ->
                        throw new AssertionError("The checker let through what cannot be undone: " + formula);
                };
        solve(isLeft ? arithmetic.left() : arithmetic.right(), unknown, inner, variables);
    }

    /** Sets the unknown so that the condition has the outcome, if one of the values that a writer tries does that. */
    static void satisfy(Formula condition, int unknown, boolean outcome, long[] variables) {
        long had = variables[unknown];
        for (long candidate : candidates(condition, unknown, variables)) {
            variables[unknown] = candidate;
            if (holds(condition, variables) == outcome) {
                return;
            }
        }
        variables[unknown] = had;
    }

    private static long[] candidates(Formula condition, int unknown, long[] variables) {
        long had = variables[unknown];
        Formula subject = condition;
        long bound = 0;
        if (condition instanceof Formula.Comparison comparison) {
            boolean isLeft = comparison.left().mentions(unknown);
            subject = isLeft ? comparison.left() : comparison.right();
            bound = value(isLeft ? comparison.right() : comparison.left(), variables);
        }
        if (subject instanceof Formula.Arithmetic masked) {
            return new long[] {
                had, had | value(masked.left().mentions(unknown) ? masked.right() : masked.left(), variables)
            };
        }
        return subject instanceof Formula.Test
                ? candidates(subject, unknown, variables)
                : new long[] {had, bound, bound + 1, bound - 1};
    }
}
