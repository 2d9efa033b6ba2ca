package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;

/** Reads patterns, values and expressions. */
final class TermParser {
    /** Operators that bind equally tightly. Where they do not chain, {@code a < b < c} is an error. */
    private record Level(boolean chains, String operators) {}

    /** Loosest first. */
    private static final List<Level> LEVELS = List.of(
            new Level(true, "||"),
            new Level(true, "&&"),
            new Level(true, "|"),
            new Level(true, "^"),
            new Level(true, "&"),
            new Level(false, "== != < <= > >="),
            new Level(false, "<< >>"),
            new Level(true, "+ -"),
            new Level(true, "* / %"));

    private final Tokens in;
    private int operators;
    private long regexNodes;

    TermParser(Tokens in) {
        this.in = in;
    }

    boolean atPattern() {
        return in.at(Token.Kind.STRING) || in.at(Token.Kind.REGEX) || in.at(Token.Kind.NAME) || in.at("(");
    }

    Term pattern() {
        Location start = in.peek().at();
        if (!atPattern()) {
            throw in.expected("a pattern", "A pattern is a \"string\", a /regex/, 'end', or several in parentheses.");
        } else if (in.at(Token.Kind.STRING)) {
            return Literals.string(in.take());
        } else if (in.at(Token.Kind.REGEX)) {
            Term.Slashed regex = RegexParser.parse(in.take());
            regexNodes += regex.size();
            Limit.PATTERN_NODES.check(regexNodes, start);
            return regex;
        } else if (!in.accept("(")) {
            return in.name("a pattern");
        }
        List<Term> parts = new ArrayList<>();
        do {
            parts.add(in.nested(this::pattern));
        } while (atPattern());
        in.expect(")", "Parentheses hold patterns side by side. An expression goes in [brackets].");
        return new Term.Group(List.copyOf(parts), in.since(start));
    }

    /** The right side of an assignment, or an argument. Whether it is of the right kind is checked later. */
    Term patternOrValue() {
        Location start = in.peek().at();
        Term term;
        if (in.accept("[")) {
            Term expression = expression();
            in.expect("]", "Close the expression, or put an operator between its operands.");
            term = new Term.Bracketed(expression, in.since(start));
        } else if (atNumeral()) {
            term = numeral();
        } else if (atPattern()) {
            term = pattern();
        } else {
            throw in.expected("a value or a pattern", "Anything but a literal goes in brackets, as in [$last].");
        }
        Token next = in.lookAhead();
        boolean isOperand = term instanceof Term.Name || term instanceof Term.Numeral || term instanceof Term.Bracketed;
        if (isOperand && (level(next) >= 0 || next.is(".") || next.is("["))) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    next.at(),
                    next.describe() + " belongs in an expression",
                    "Put the whole expression in brackets, as in [n + 1].");
        }
        return term;
    }

    Term expression() {
        operators = 0;
        return in.arithmetic(() -> infix(0));
    }

    /** A sign is part of a number only where an operand is due and nothing comes between them. */
    boolean atNumeral() {
        Token token = in.peek();
        if (token.is("-") || token.is("+")) {
            Token digits = in.after(token);
            return digits.kind() == Token.Kind.NUMBER
                    && digits.at().start() == token.at().end();
        }
        return in.at(Token.Kind.NUMBER) || in.at(Token.Kind.CHARACTER);
    }

    Term.Numeral numeral() {
        if (!atNumeral()) {
            throw in.expected("a number", "Write an integer, such as 4.");
        }
        Token first = in.take();
        if (first.kind() == Token.Kind.CHARACTER) {
            return Literals.character(first);
        }
        Token digits = first.kind() == Token.Kind.NUMBER ? first : in.take();
        return Literals.number(digits, first.is("-"), in.since(first.at()));
    }

    int numberIn(String what, int least, int most) {
        if (!atNumeral()) {
            throw in.expected(what, "Write a number from " + least + " to " + most + ".");
        }
        return inRange(numeral(), what, least, most);
    }

    static int inRange(Term.Numeral number, String what, int least, int most) {
        int value = number.value().intValue();
        if (number.value().bitLength() >= Integer.SIZE || value < least || value > most) {
            throw new GrammarException(
                    Problem.VALUE,
                    number.at(),
                    what + " cannot be " + number.value(),
                    "Write a number from " + least + " to " + most + ".");
        }
        return value;
    }

    private Term infix(int loosest) {
        Location start = in.peek().at();
        Term left = prefix();
        for (int level = level(in.peek()); level >= loosest; level = level(in.peek())) {
            String operator = operator();
            Term right = infix(level + 1);
            left = new Term.Infix(operator, left, right, in.since(start));
            if (!LEVELS.get(level).chains() && level(in.peek()) == level) {
                throw new GrammarException(
                        Problem.SYNTAX,
                        in.peek().at(),
                        in.peek().describe() + " cannot be chained to '" + operator + "'",
                        "Add parentheses, or join two comparisons with &&.");
            }
        }
        return left;
    }

    private static int level(Token token) {
        if (token.kind() == Token.Kind.SYMBOL) {
            for (int level = 0; level < LEVELS.size(); level++) {
                if ((" " + LEVELS.get(level).operators() + " ").contains(" " + token.text() + " ")) {
                    return level;
                }
            }
        }
        return -1;
    }

    private String operator() {
        operators++;
        Limit.OPERATORS.check(operators, in.peek().at());
        return in.take().text();
    }

    private Term prefix() {
        Location start = in.peek().at();
        if (in.at("!") || (in.at("-") && !atNumeral())) {
            String operator = operator();
            Term operand = operand();
            return new Term.Prefix(operator, operand, in.since(start));
        }
        return operand();
    }

    private Term operand() {
        Location start = in.peek().at();
        if (atNumeral()) {
            return numeral();
        } else if (in.accept("$last")) {
            return new Term.Last(start);
        } else if (in.accept("$offset")) {
            return new Term.Offset(start);
        } else if (in.accept("(")) {
            return enclosed(")");
        } else if (!in.at(Token.Kind.NAME)) {
            throw in.expected("an operand", operandRemedy());
        }
        Term.Name name = in.name("an operand");
        if (in.accept(".")) {
            in.expect("len", "The length of a buffer is " + name.text() + ".len.");
            return new Term.Length(name, in.since(start));
        } else if (in.at("[")) {
            operator();
            Term index = enclosed("]");
            return new Term.Index(name, index, in.since(start));
        }
        return name;
    }

    private Term enclosed(String closing) {
        Term inner = in.nested(() -> infix(0));
        in.expect(closing, "Close the expression, or put an operator between its operands.");
        return inner;
    }

    private String operandRemedy() {
        if (in.at("[")) {
            return "Group with parentheses here. A condition needs no brackets.";
        } else if (in.at("!") || in.at("-")) {
            return "Put parentheses between two prefix operators.";
        } else if (in.at(Token.Kind.STRING)) {
            return "A string is not an operand. Write one character in single quotes, or match text with 'case'.";
        }
        return "An operand is a literal, an output, x.len, x[i], $last, $offset or an expression in parentheses.";
    }
}
