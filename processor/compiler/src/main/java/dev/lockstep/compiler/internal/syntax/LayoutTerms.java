package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the names, numbers and strings of a layout, and puts a macro's arguments in place of its parameters. */
final class LayoutTerms {
    private final Tokens in;
    private final TermParser terms;

    /** Null while a macro is only being passed over, when any name may stand for anything. */
    private final @Nullable Map<String, Term> arguments;

    LayoutTerms(Tokens in, TermParser terms, @Nullable Map<String, Term> arguments) {
        this.in = in;
        this.terms = terms;
        this.arguments = arguments;
    }

    boolean isPassingOver() {
        return arguments == null;
    }

    Term.Name name(String what) {
        Term term = substituted(in.name(what));
        if (term instanceof Term.Name name) {
            return name;
        }
        throw new GrammarException(Problem.MACRO, term.at(), "this argument must be " + what, "Pass a name.");
    }

    Term expression() {
        return substituted(terms.expression());
    }

    Term argument() {
        return substituted(terms.patternOrValue());
    }

    /** A number, or an expression in brackets. */
    Term count(String what) {
        if (!in.at("[") && !terms.atNumeral() && !atParameter()) {
            throw in.expected(what, "Write a number, or an expression in brackets, as in [size].");
        } else if (!in.accept("[")) {
            return terms.atNumeral() ? terms.numeral() : substituted(in.name(what));
        }
        Term count = expression();
        in.expect("]", "Close the expression, or put an operator between its operands.");
        return count;
    }

    Term.Numeral numeral() {
        if (!atParameter()) {
            return terms.numeral();
        }
        Term term = substituted(in.name("a number"));
        if (term instanceof Term.Numeral numeral) {
            return numeral;
        } else if (isPassingOver()) {
            return new Term.Numeral(BigInteger.ONE, term.at());
        }
        throw new GrammarException(Problem.MACRO, term.at(), "this argument must be a number", "Pass one, such as 4.");
    }

    int numberIn(String what, int least, int most) {
        return TermParser.inRange(numeral(), what, least, most);
    }

    /** Whether the next token is a string, or a parameter that stands for one. */
    boolean atString() {
        return in.at(Token.Kind.STRING)
                || (arguments != null && arguments.get(in.peek().text()) instanceof Term.Quoted);
    }

    /** The same for a regex. */
    boolean atRegex() {
        return in.at(Token.Kind.REGEX)
                || (arguments != null && arguments.get(in.peek().text()) instanceof Term.Slashed);
    }

    Term.Slashed regex() {
        return (Term.Slashed) substituted(terms.pattern());
    }

    /** A string that is not empty, and that says how it is to be written. */
    LayoutStep.Literal literal(String what) {
        if (isPassingOver() && in.at(Token.Kind.NAME)) {
            return new LayoutStep.Literal("?", in.take().at());
        } else if (!atString()) {
            throw in.expected(what, "Write a string, such as \"OK\" or \"0d 0a\"b.");
        }
        Term.Quoted string = (Term.Quoted) substituted(terms.pattern());
        if (string.bytes().isEmpty()) {
            throw new GrammarException(
                    Problem.VALUE, string.at(), "this string is empty", "Give it a byte, or remove it.");
        } else if (string.suffix() == Term.Suffix.IGNORE_CASE) {
            throw new GrammarException(
                    Problem.UNWRITABLE,
                    string.at(),
                    "a writer could not tell which case to send",
                    "Remove the 'i', or keep the text in a field with a pattern, as in word: /[Oo][Kk]/;");
        }
        return new LayoutStep.Literal(string.bytes(), string.at());
    }

    private boolean atParameter() {
        return in.at(Token.Kind.NAME)
                && (arguments == null || arguments.containsKey(in.peek().text()));
    }

    private Term substituted(Term term) {
        if (term instanceof Term.Name name) {
            return arguments == null ? name : arguments.getOrDefault(name.text(), name);
        } else if (term instanceof Term.Bracketed bracketed) {
            return substituted(bracketed.expression());
        } else if (term instanceof Term.Prefix prefix) {
            return new Term.Prefix(prefix.operator(), substituted(prefix.operand()), prefix.at());
        }
        return term instanceof Term.Infix infix
                ? new Term.Infix(infix.operator(), substituted(infix.left()), substituted(infix.right()), infix.at())
                : term;
    }
}
