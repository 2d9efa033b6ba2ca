package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words by which generated code and diagrams call a state: the field that is being read, the literal that is
 * expected, or else the innermost macro or rule. Only where there is none of these is it a statement and its line.
 */
final class StateNames {
    private static final int MAX_LITERAL = 24;
    private static final String PUNCTUATION = "\r\n\t ,:;=\"'/\\*$.-<>()[]{}&#?!%+";
    private static final List<String> PUNCTUATION_NAMES = List.of(("CR LF TAB SPACE COMMA COLON SEMICOLON EQUALS QUOTE"
                    + " APOSTROPHE SLASH BACKSLASH STAR DOLLAR DOT DASH LESS GREATER LPAREN RPAREN LBRACKET RBRACKET"
                    + " LBRACE RBRACE AMPERSAND HASH QUESTION BANG PERCENT PLUS")
            .split(" ", -1));

    /** What is being read, and the macro call in which that began. */
    private record Subject(String name, @Nullable Location call) {}

    private Optional<Subject> subject = Optional.empty();

    /** Lowers a statement, whose states are called after the field that it reads, if it reads one. */
    int lowering(Statement statement, IntSupplier lower) {
        Optional<String> field = field(statement);
        return field.isPresent() ? within(field.get(), statement.at(), lower) : lower.getAsInt();
    }

    int within(String name, Location at, IntSupplier lower) {
        Optional<Subject> outer = subject;
        subject = Optional.of(new Subject(name, at.expandedAt()));
        int entry = lower.getAsInt();
        subject = outer;
        return entry;
    }

    StateOrigin of(String statement, Location at) {
        Location call = at.expandedAt();
        Optional<String> macro =
                Optional.ofNullable(call).map(name -> name.text().split("\\W", 2)[0]);
        String name = subject.filter(inner -> Objects.equals(inner.call(), call))
                .map(Subject::name)
                .or(() -> macro)
                .orElse(statement + " " + at.line());
        return StateOrigin.named(name, at);
    }

    StateOrigin of(String statement, Dfa pattern, Location at) {
        return literal(pattern).map(words -> StateOrigin.named(words, at)).orElseGet(() -> of(statement, at));
    }

    /** Words for the text that a pattern begins with, if it begins with a literal. */
    static Optional<String> literal(Dfa pattern) {
        StringBuilder literal = new StringBuilder();
        Dfa.State state = pattern.state(0);
        while (literal.length() < MAX_LITERAL
                && !state.accepts()
                && state.onward().size() <= 2
                && !state.onward().hasEnd()) {
            literal.appendCodePoint(state.onward().first());
            state = pattern.state(state.edges().get(0).target());
        }
        String words = literal.toString().replaceAll("[^A-Za-z0-9]+", " ").trim();
        boolean isText = literal.chars().allMatch(c -> (c >= ' ' && c <= '~') || PUNCTUATION.indexOf(c) >= 0);
        if (!isText || words.isEmpty() || !Character.isLetter(words.charAt(0))) {
            words = literal.chars().limit(3).mapToObj(c -> word(c, isText)).collect(Collectors.joining(" "));
        }
        return Optional.of(words).filter(found -> !found.isEmpty());
    }

    private static String word(int c, boolean isText) {
        int index = PUNCTUATION.indexOf(c);
        return isText && index >= 0 ? PUNCTUATION_NAMES.get(index) : "x%02x".formatted(c);
    }

    private static Optional<String> field(Statement statement) {
        if (statement instanceof Statement.ReadNumber read) {
            return Optional.of(read.target().name());
        } else if (statement instanceof Statement.Span span) {
            return Optional.of(span.name());
        } else if (statement instanceof Statement.Foreach each) {
            return stored(each.actions());
        }
        return statement instanceof Statement.Case choice
                ? choice.clauses().stream().findFirst().flatMap(clause -> stored(clause.body()))
                : Optional.empty();
    }

    /** The output that a block begins by storing to. */
    private static Optional<String> stored(List<Statement> block) {
        Statement first = block.isEmpty() ? null : block.get(0);
        if (first instanceof Statement.Assign assign && !assign.target().hidden()) {
            return Optional.of(assign.target().name());
        }
        return first instanceof Statement.Append append
                ? Optional.of(append.target().name())
                : Optional.empty();
    }
}
