package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.math.BigInteger;
import java.util.Optional;

/** Types one expression, with the arguments of macros put in as it goes. */
final class ExpressionChecker {
    private final NameResolver names;
    private final Meter operands;
    private final Meter operators = new Meter(Limit.OPERATORS);

    ExpressionChecker(NameResolver names, Meter operands) {
        this.names = names;
        this.operands = operands;
    }

    /** Steps through brackets and {@code expr} parameters to the term that they stand for. */
    Referent.Value unwrap(Term written, Scope writtenIn) {
        Referent.Value value = new Referent.Value(written, writtenIn);
        while (true) {
            operands.add(1, value.scope().locate(value.term().at()));
            if (value.term() instanceof Term.Bracketed bracketed) {
                value = new Referent.Value(bracketed.expression(), value.scope());
            } else if (value.scope().parameter(value.term()).orElse(null) instanceof Referent.Value argument) {
                value = argument;
            } else {
                return value;
            }
        }
    }

    /** The variable that a term is, if it is just the name of one that is stored in this way. */
    Optional<Variable> variable(Storage storage, Term written, Scope writtenIn) {
        Referent.Value value = unwrap(written, writtenIn);
        return value.term() instanceof Term.Name name
                        && names.find(name, value.scope(), Declaration.Kind.OUT).isPresent()
                        && names.output(name, value.scope()) instanceof Variable variable
                        && variable.storage().equals(storage)
                ? Optional.of(variable)
                : Optional.empty();
    }

    Typed typed(Term written, Scope writtenIn) {
        Referent.Value value = unwrap(written, writtenIn);
        Term term = value.term();
        Scope scope = value.scope();
        if (term instanceof Term.Numeral numeral) {
            return Typed.Int.literal(numeral.value());
        } else if (term instanceof Term.Name name) {
            return named(name, scope);
        } else if (term instanceof Term.Last) {
            return Typed.Int.of(Expr.Input.LAST);
        } else if (term instanceof Term.Offset) {
            return Typed.Int.of(Exprs.OFFSET);
        } else if (term instanceof Term.Length length) {
            return length(names.buffer(length.buffer(), scope, "'.len'"));
        }
        operators.add(1, scope.locate(term.at()));
        if (term instanceof Term.Index index) {
            Buffer buffer = names.buffer(index.buffer(), scope, "an index");
            return Typed.Int.of(new Expr.ByteAt(
                    buffer, integer(index.index(), scope, "an index").expr()));
        } else if (term instanceof Term.Prefix prefix) {
            return prefix.operator().equals("!")
                    ? new Typed.Bool(Exprs.not(condition(prefix.operand(), scope)), false)
                    : Typed.Int.literal(BigInteger.ZERO)
                            .apply(Operator.SUBTRACT, integer(prefix.operand(), scope, "'-'"));
        } else if (term instanceof Term.Infix infix) {
            return infix(infix, scope);
        }
        throw scope.error(
                Problem.TYPE,
                term.at(),
                (term instanceof Term.Quoted ? "a string" : "a pattern") + " is not a number, a boolean or an enum",
                "Write a character in single quotes, and an expression in [brackets].");
    }

    Expr condition(Term term, Scope scope) {
        Typed value = typed(term, scope);
        if (value instanceof Typed.Choice choice) {
            throw scope.error(Problem.TYPE, term.at(), "an enum is not a condition", compareRemedy(choice));
        }
        return value instanceof Typed.Int ? Exprs.compare(Relation.NOT_EQUAL, value.expr(), 0) : value.expr();
    }

    /** The position of the value of an enum that a term names, if it names one. */
    Optional<Expr> member(Storage.Choice choice, Term written, Scope writtenIn) {
        Referent.Value value = unwrap(written, writtenIn);
        if (!(value.term() instanceof Term.Name name)) {
            return Optional.empty();
        }
        boolean hidden = value.scope().parameter(name).orElse(null) instanceof Referent.Out;
        int position = choice.values().indexOf(name.text());
        if (position >= 0 && !hidden) {
            return Optional.of(Exprs.integer(position));
        } else if (names.find(name, value.scope(), Declaration.Kind.OUT).isPresent()) {
            return Optional.empty();
        }
        throw value.scope()
                .error(
                        Problem.UNDEFINED,
                        name.at(),
                        "this enum has no value named '" + name.text() + "'",
                        Suggestions.remedy(name.text(), choice.values(), ValueChecker.listing(choice)));
    }

    private Typed named(Term.Name name, Scope scope) {
        if (ValueChecker.isBoolean(name) && scope.parameter(name).isEmpty()) {
            return new Typed.Bool(name.text().equals("true") ? Exprs.TRUE : Exprs.FALSE, true);
        } else if (names.enumValues().contains(name.text())
                && names.find(name, scope, Declaration.Kind.OUT).isEmpty()) {
            throw scope.error(
                    Problem.TYPE,
                    name.at(),
                    "'" + name.text() + "' is a value of an enum, which cannot stand here",
                    "Assign it to its enum, or compare with the output on the left: x == " + name.text() + ".");
        }
        if (!(names.output(name, scope) instanceof Variable variable)) {
            throw scope.error(
                    Problem.TYPE,
                    name.at(),
                    "'" + name.text() + "' is a buffer, which has no single value",
                    "Read its length as " + name.text() + ".len, or a byte as " + name.text() + "[0].");
        }
        if (variable.storage() instanceof Storage.Real real) {
            throw scope.error(
                    Problem.TYPE,
                    name.at(),
                    "'" + name.text() + "' is a " + real.keyword() + ", which can only be copied to another",
                    "Compute with it in a hook. To test its bits here, read them into an integer instead.");
        }
        Expr load = new Expr.Load(variable);
        if (variable.storage() instanceof Storage.Choice choice) {
            return new Typed.Choice(load, choice);
        }
        return load.type() == Type.BOOL ? new Typed.Bool(load, true) : Typed.Int.of(load);
    }

    private static Typed length(Buffer buffer) {
        Type type = Outputs.lengthType(buffer);
        return Typed.Int.of(Exprs.convert(type, new Expr.Length(buffer)));
    }

    private Typed infix(Term.Infix infix, Scope scope) {
        String symbol = infix.operator();
        for (Operator operator : Operator.values()) {
            if (operator.symbol().equals(symbol)) {
                String user = "'" + symbol + "'";
                return integer(infix.left(), scope, user).apply(operator, integer(infix.right(), scope, user));
            }
        }
        for (Relation relation : Relation.values()) {
            if (relation.symbol().equals(symbol)) {
                return new Typed.Bool(comparison(relation, infix, scope), false);
            }
        }
        Expr left = condition(infix.left(), scope);
        Expr right = condition(infix.right(), scope);
        return new Typed.Bool(symbol.equals("&&") ? Exprs.both(left, right) : Exprs.either(left, right), false);
    }

    private Expr comparison(Relation relation, Term.Infix infix, Scope scope) {
        boolean equality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
        Typed left = typed(infix.left(), scope);
        if (left instanceof Typed.Choice choice) {
            Optional<Expr> member = equality ? member(choice.of(), infix.right(), scope) : Optional.empty();
            return Exprs.compare(
                    relation,
                    left.expr(),
                    member.orElseThrow(() -> scope.error(
                            Problem.TYPE,
                            infix.at(),
                            "an enum can only be tested for one of its values",
                            compareRemedy(choice))));
        }
        Typed right = typed(infix.right(), scope);
        if (left instanceof Typed.Int first && right instanceof Typed.Int second) {
            Typed.Int a = first.unwrapped();
            Typed.Int b = second.unwrapped();
            Type type = a.commonType(b);
            return Exprs.compare(relation, a.as(type), b.as(type));
        } else if (equality && left instanceof Typed.Bool && right instanceof Typed.Bool) {
            return Exprs.compare(relation, left.expr(), right.expr());
        }
        throw scope.error(
                Problem.TYPE,
                infix.at(),
                "'" + relation.symbol() + "' cannot compare " + left.describe() + " with " + right.describe(),
                "Compare two integers, two booleans with == or !=, or an enum with one of its values.");
    }

    private Typed.Int integer(Term term, Scope scope, String user) {
        Typed value = typed(term, scope);
        if (value instanceof Typed.Int integer) {
            return integer;
        }
        throw scope.error(
                Problem.TYPE,
                term.at(),
                user + " needs an integer, but this is " + value.describe(),
                term instanceof Term.Infix
                        ? "A comparison binds tighter than & ^ and |, so write (n & 1) == 0. Join conditions with && or ||."
                        : "Test it with 'if', and compute in each branch.");
    }

    private static String compareRemedy(Typed.Choice choice) {
        return "Use == or != with the name of a value, as in x == "
                + choice.of().values().get(0) + ".";
    }
}
