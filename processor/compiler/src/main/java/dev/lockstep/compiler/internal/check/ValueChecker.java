package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Step;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks what is stored in an output, appended to one, or tested. */
final class ValueChecker {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_MESSAGE = 200;

    private final NameResolver names;
    private final Meter operands = new Meter(Limit.OPERANDS);

    ValueChecker(NameResolver names) {
        this.names = names;
    }

    static boolean isBoolean(Term.Name name) {
        return name.text().equals("true") || name.text().equals("false");
    }

    static String listing(Storage.Choice choice) {
        String first = choice.values().stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "Its values are " + first + (choice.values().size() > MOST_LISTED ? " and more." : ".");
    }

    /** Whether a term is a value that could not be a pattern. */
    static boolean isValue(Term term, Scope scope) {
        return term instanceof Term.Bracketed
                || term instanceof Term.Numeral
                || scope.parameter(term).orElse(null) instanceof Referent.Value;
    }

    Expr condition(Term term, Scope scope) {
        return new ExpressionChecker(names, operands).condition(term, scope);
    }

    Statement assignment(Step.Assign step, Scope scope) {
        Location at = scope.locate(step.at());
        Output target = names.target(step.target(), scope);
        if (target instanceof Buffer buffer) {
            return new Statement.Fill(buffer, contents(buffer, step.value(), scope), at);
        }
        Variable variable = (Variable) target;
        return new Statement.Assign(variable, stored(variable, step.value(), scope), at);
    }

    Expr appended(Term term, Scope scope) {
        return ConstantRanges.stored(integer(term, scope), ConstantRanges.BYTE, "a byte", scope.locate(term.at()));
    }

    /** A number of bytes. */
    Expr count(Term term, Scope scope) {
        if (term instanceof Term.Name name) {
            refuseBareOutput(name, scope);
        }
        return integer(term, scope).unwrapped().expr();
    }

    /** A hook is given the outputs and nothing else, so any other argument would be lost. */
    Output hookArgument(Term term, Scope scope) {
        Referent.Value value = new ExpressionChecker(names, operands).unwrap(term, scope);
        if (value.term() instanceof Term.Name name
                && (!isLiteral(name)
                        || names.find(name, value.scope(), Declaration.Kind.OUT).isPresent())) {
            Output output = names.output(name, value.scope());
            if (!names.isLocal(output)) {
                return output;
            }
        }
        throw scope.error(
                Problem.TYPE,
                term.at(),
                "a hook is given only the outputs, so it would never see this argument",
                "Store the value in an output that is not local before the call, and read that output in the hook.");
    }

    /** The argument for an {@code expr} parameter. */
    Referent argument(Term term, Scope scope) {
        if (scope.parameter(term).orElse(null) instanceof Referent.Value passedOn) {
            return passedOn;
        } else if (term instanceof Term.Name name && !isLiteral(name)) {
            refuseBareOutput(name, scope);
            throw scope.error(
                    scope.parameter(name).isPresent() ? Problem.MACRO : Problem.UNDEFINED,
                    name.at(),
                    "'" + name.text() + "' is not a value",
                    Suggestions.remedy(
                            name.text(), names.enumValues(), "Pass a literal, a value of an enum or an [expression]."));
        }
        return new Referent.Value(term, scope);
    }

    private boolean isLiteral(Term.Name name) {
        return isBoolean(name) || names.enumValues().contains(name.text());
    }

    private void refuseBareOutput(Term.Name name, Scope scope) {
        if (names.find(name, scope, Declaration.Kind.OUT).isPresent()) {
            throw scope.error(
                    Problem.TYPE, name.at(), "an output is read only inside brackets", "Write [" + name.text() + "].");
        }
    }

    private Expr stored(Variable target, Term term, Scope scope) {
        ExpressionChecker expression = new ExpressionChecker(names, operands);
        Storage storage = target.storage();
        if (storage instanceof Storage.Choice choice) {
            Optional<Expr> member = expression.member(choice, term, scope);
            if (member.isPresent()) {
                return member.get();
            }
        }
        if (term instanceof Term.Name name && !isBoolean(name)) {
            refuseBareOutput(name, scope);
        }
        if (storage instanceof Storage.Real real) {
            return real(target, real, term, scope);
        }
        Typed value = expression.typed(term, scope);
        if (storage instanceof Storage.Int integer) {
            return ConstantRanges.stored(
                    integer(value, term, scope), integer, "'" + target.name() + "'", scope.locate(term.at()));
        } else if (isOfKind(value, storage)) {
            return value.expr();
        }
        boolean isEnum = storage instanceof Storage.Choice;
        throw scope.error(
                Problem.TYPE,
                term.at(),
                "'" + target.name() + "' is " + (isEnum ? "an enum" : "a bool") + ", and cannot hold "
                        + (isEnum && value instanceof Typed.Choice ? "a different enum" : value.describe()),
                storage instanceof Storage.Choice choice
                        ? listing(choice)
                        : "Assign true, false or a comparison such as [n != 0].");
    }

    private Expr real(Variable target, Storage.Real storage, Term term, Scope scope) {
        ExpressionChecker expression = new ExpressionChecker(names, operands);
        Optional<Variable> copied = expression.variable(storage, term, scope);
        if (copied.isPresent()) {
            return new Expr.Load(copied.get());
        } else if (expression.typed(term, scope) instanceof Typed.Int number
                && number.exact().isPresent()) {
            return Exprs.constant(
                    storage.type(), ConstantRanges.bits(number.exact().get(), storage, scope.locate(term.at())));
        }
        throw scope.error(
                Problem.TYPE,
                term.at(),
                "'" + target.name() + "' is a " + storage.keyword() + ", and takes only a constant or another "
                        + storage.keyword(),
                "Keep a computed number in an integer, and convert it in the application.");
    }

    private static boolean isOfKind(Typed value, Storage storage) {
        return storage instanceof Storage.Bool
                ? value instanceof Typed.Bool
                : value instanceof Typed.Choice choice && choice.of().equals(storage);
    }

    private Typed.Int integer(Term term, Scope scope) {
        return integer(new ExpressionChecker(names, operands).typed(term, scope), term, scope);
    }

    private static Typed.Int integer(Typed value, Term term, Scope scope) {
        if (value instanceof Typed.Int integer) {
            return integer;
        } else if (value instanceof Typed.Bool bool && bool.plain()) {
            return Typed.Int.of(Exprs.convert(Type.I32, bool.expr()));
        }
        throw scope.error(
                Problem.TYPE,
                term.at(),
                "an integer is needed, but this is " + value.describe(),
                "Test it with 'if', and store a number in each branch.");
    }

    /** The words of a {@code raise}. */
    String message(Term term, Scope scope) {
        Referent.Value value = new ExpressionChecker(names, operands).unwrap(term, scope);
        Location at = value.scope().locate(value.term().at());
        if (value.term() instanceof Term.Quoted string
                && string.suffix() == Term.Suffix.NONE
                && string.bytes().matches("[ -~]{1," + LONGEST_MESSAGE + "}")) {
            return string.bytes();
        }
        throw new GrammarException(
                Problem.TYPE,
                at,
                "a message is a plain string of 1 to " + LONGEST_MESSAGE + " printable ASCII characters",
                "Say what was expected, as in: raise nomatch \"a version below 4\";");
    }

    private String contents(Buffer target, Term term, Scope scope) {
        if (target.layout() instanceof Buffer.Raw) {
            throw scope.error(
                    Problem.TYPE,
                    term.at(),
                    "a raw output cannot be assigned",
                    "Empty it with 'delete', and fill it with '+='.");
        }
        Referent.Value value = new ExpressionChecker(names, operands).unwrap(term, scope);
        Location at = value.scope().locate(value.term().at());
        if (value.term() instanceof Term.Quoted string && string.suffix() == Term.Suffix.NONE) {
            operands.add(string.bytes().length(), at);
            return Outputs.fitted(target, string.bytes(), at);
        }
        throw new GrammarException(
                Problem.TYPE,
                at,
                "'" + target.name() + "' can only be assigned a plain string",
                "To store the bytes that a pattern matches, or one computed byte, use '+='.");
    }
}
