package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Flag;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Resolves the names of an expression, finds its range, and picks the name that a writer is to solve for. */
final class FormulaChecker {
    private static final Formula ZERO = new Formula.Literal(0);

    private final Scope scope;

    FormulaChecker(Scope scope) {
        this.scope = scope;
    }

    /** A size, a count or a tag. Call it after what it governs has been checked, with a formula from before that. */
    Formula.Use governing(Formula formula, Term term) {
        List<Integer> unsolved = unsolved(formula);
        boolean solvable = unsolved.size() == 1 && isInvertible(formula, unsolved.get(0));
        if (solvable) {
            scope.govern(unsolved.get(0));
        } else {
            rely(formula, term);
        }
        return use(formula, solvable ? OptionalInt.of(unsolved.get(0)) : OptionalInt.empty(), term);
    }

    Formula.Use condition(Term term) {
        Formula formula = formula(term);
        List<Integer> unsolved = unsolved(formula);
        Optional<Flag> flag = unsolved.size() == 1 ? Flag.of(formula, unsolved.get(0)) : Optional.empty();
        if (flag.isEmpty()) {
            rely(formula, term);
            return use(formula, OptionalInt.empty(), term);
        }
        scope.governBits(unsolved.get(0), flag.get().mask().orElse(-1));
        return use(formula, OptionalInt.of(unsolved.get(0)), term);
    }

    private void rely(Formula formula, Term term) {
        for (int variable : unsolved(formula)) {
            scope.rely(new Scope.Reliance(variable, bitsRead(formula, variable, -1), term.at()));
        }
    }

    /** The bits of a variable on which the wanted bits of a formula may depend. */
    private static long bitsRead(Formula formula, int variable, long wanted) {
        if (formula instanceof Formula.Arithmetic step) {
            if (step.operator() == Operator.AND && step.right() instanceof Formula.Literal mask) {
                return bitsRead(step.left(), variable, wanted & mask.value());
            } else if (step.operator() == Operator.SHIFT_RIGHT && step.right() instanceof Formula.Literal shift) {
                return bitsRead(step.left(), variable, wanted << shift.value());
            }
            return bitsRead(step.left(), variable, -1) | bitsRead(step.right(), variable, -1);
        } else if (formula instanceof Formula.Comparison test) {
            return bitsRead(test.left(), variable, -1) | bitsRead(test.right(), variable, -1);
        } else if (formula instanceof Formula.Logical both) {
            return bitsRead(both.left(), variable, -1) | bitsRead(both.right(), variable, -1);
        }
        return formula.mentions(variable) ? wanted : 0;
    }

    /** In {@code check copy == count}, a writer computes the name on the left if it has no other way to. */
    Formula.Use check(Term term) {
        Formula formula = formula(term);
        if (formula instanceof Formula.Comparison equation
                && equation.relation() == Relation.EQUAL
                && equation.left() instanceof Formula.Named copy
                && unsolved(formula).equals(List.of(copy.variable()))
                && !scope.governs(copy.variable())) {
            scope.govern(copy.variable());
            return use(formula, OptionalInt.of(copy.variable()), term);
        }
        return use(formula, OptionalInt.empty(), term);
    }

    /** One that a writer only evaluates. */
    private Formula.Use plain(Term term) {
        return use(formula(term), OptionalInt.empty(), term);
    }

    /** The size of something that has no size of its own, so that nothing can be derived from it. */
    Formula.Use given(Term term, String what) {
        Formula.Use use = plain(term);
        derivedIn(use.formula()).ifPresent(name -> {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    term.at(),
                    "a writer could not tell how long " + what + " is, as '" + name + "' has no getter",
                    "Give it one, or use a constant.");
        });
        return use;
    }

    Optional<String> derivedIn(Formula formula) {
        return formula.names()
                .filter(named -> scope.variable(named.variable()).isDerived())
                .map(Formula.Named::name)
                .findFirst();
    }

    /** Refuses a size or a count that can never be right. */
    Formula amount(Term term) {
        Formula formula = formula(term);
        if (formula.range().most().signum() < 0) {
            throw new GrammarException(
                    Problem.VALUE, term.at(), "this is always negative", "A size or a count is 0 or more.");
        }
        return formula;
    }

    private static Formula.Use use(Formula formula, OptionalInt unknown, Term term) {
        String text = term.at().text().replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
        return new Formula.Use(formula, unknown, text.replace("{}", "{ }"));
    }

    private List<Integer> unsolved(Formula formula) {
        return formula.names()
                .map(Formula.Named::variable)
                .filter(scope::isUnsolved)
                .toList();
    }

    private static boolean isInvertible(Formula formula, int unknown) {
        if (!(formula instanceof Formula.Arithmetic step)) {
            return formula instanceof Formula.Named;
        }
        boolean isLeft = step.left().mentions(unknown);
        Formula other = isLeft ? step.right() : step.left();
        boolean undoes =
                switch (step.operator()) {
                    case ADD, SUBTRACT -> true;
                    case MULTIPLY -> other.range().least().signum() > 0;
                    case DIVIDE, SHIFT_LEFT, SHIFT_RIGHT -> isLeft && other instanceof Formula.Literal;
                    case REMAINDER, AND, OR, XOR -> false;
                };
        return undoes && isInvertible(isLeft ? step.left() : step.right(), unknown);
    }

    Formula formula(Term term) {
        if (term instanceof Term.Numeral numeral) {
            return new Formula.Literal(numeral.value().longValue());
        } else if (term instanceof Term.Name name) {
            return named(name);
        } else if (term instanceof Term.Prefix prefix) {
            Formula operand = formula(prefix.operand());
            return prefix.operator().equals("!")
                    ? comparison(Relation.EQUAL, operand, ZERO)
                    : arithmetic(Operator.SUBTRACT, ZERO, operand, term);
        } else if (term instanceof Term.Infix infix) {
            return infix(infix);
        }
        throw new GrammarException(
                Problem.TYPE,
                term.at(),
                "a layout cannot compute with this",
                "Use numbers, and the names of earlier ones.");
    }

    private Formula named(Term.Name name) {
        if (scope.find(name.text()).isEmpty()
                && (name.text().equals("true") || name.text().equals("false"))) {
            return new Formula.Literal(name.text().equals("true") ? 1 : 0);
        }
        int index = scope.resolve(name).variable();
        scope.mention(index);
        return new Formula.Named(index, name.text(), scope.variable(index).range());
    }

    private Formula infix(Term.Infix infix) {
        Formula left = beside(infix.left(), infix.right());
        Formula right = beside(infix.right(), infix.left());
        for (Relation relation : Relation.values()) {
            if (relation.symbol().equals(infix.operator())) {
                return comparison(relation, left, right);
            }
        }
        for (Operator operator : Operator.values()) {
            if (operator.symbol().equals(infix.operator())) {
                return arithmetic(operator, left, right, infix);
            }
        }
        return new Formula.Logical(infix.operator().equals("&&"), left, right);
    }

    /** Beside an enum, a name may be one of its constants. */
    private Formula beside(Term term, Term other) {
        if (term instanceof Term.Name name
                && other instanceof Term.Name field
                && scope.find(name.text()).isEmpty()) {
            List<MessageType.Tagged> constants =
                    scope.find(field.text()).map(Scope.Entry::constants).orElse(List.of());
            for (MessageType.Tagged constant : constants) {
                if (constant.name().equals(name.text())) {
                    return new Formula.Literal(constant.tags().firstNumber());
                }
            }
            if (!constants.isEmpty()) {
                List<String> known =
                        constants.stream().map(MessageType.Tagged::name).toList();
                throw new GrammarException(
                        Problem.UNDEFINED,
                        name.at(),
                        "'" + field.text() + "' has no constant '" + name.text() + "'",
                        Suggestions.remedy(name.text(), known, "It has " + String.join(", ", known) + "."));
            }
        }
        return formula(term);
    }

    private static Formula comparison(Relation relation, Formula left, Formula right) {
        return left instanceof Formula.Literal one && right instanceof Formula.Literal other
                ? new Formula.Literal(relation.holds(Type.I64, one.value(), other.value()) ? 1 : 0)
                : new Formula.Comparison(relation, left, right);
    }

    private static Formula arithmetic(Operator operator, Formula left, Formula right, Term term) {
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        if (divides && right.range().least().signum() <= 0) {
            throw new GrammarException(
                    Problem.VALUE, term.at(), "this could divide by less than 1", "Divide by a constant above 0.");
        } else if (operator.isShift() && !Interval.of(0, Long.SIZE - 1).contains(right.range())) {
            throw new GrammarException(
                    Problem.VALUE,
                    term.at(),
                    "this could shift by " + right.range() + " bits",
                    "Keep the count from 0 to 63, as in 1 << (n & 7).");
        } else if (left instanceof Formula.Literal one && right instanceof Formula.Literal other) {
            return new Formula.Literal(operator.apply(Type.I64, one.value(), other.value()));
        }
        return new Formula.Arithmetic(operator, left, right, left.range().apply(operator, right.range()));
    }
}
