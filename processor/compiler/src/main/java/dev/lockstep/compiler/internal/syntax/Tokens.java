package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parsers' shared place in the text. */
final class Tokens {

    private final Modules modules;
    private final Consumer<Token> listener;
    private Lexer.Slash slash = Lexer.Slash.OPENS_REGEX;
    private Cursor cursor;
    private Location previous;
    private @Nullable Token next;
    private @Nullable Token lastMultiline;

    private int depth;
    private int braces;
    private boolean afterMatch;
    private boolean parameterU;

    Tokens(Source source, Environment environment, Modules modules, Consumer<Token> listener) {
        this.cursor = new Cursor(source, environment, modules);
        this.modules = modules;
        this.listener = listener;
        this.previous = new Location(source, 0, 0);
    }

    private Tokens(Tokens other) {
        this.modules = other.modules;
        this.listener = modules::count;
        this.cursor = other.cursor;
        this.previous = other.previous;
        moveTo(other);
    }

    /** The same place, from which to read the tokens a second time. */
    Tokens fork() {
        return new Tokens(this);
    }

    void moveTo(Tokens other) {
        slash = other.slash;
        cursor = other.cursor;
        previous = other.previous;
        next = other.next;
        depth = other.depth;
        braces = other.braces;
        afterMatch = other.afterMatch;
        parameterU = other.parameterU;
    }

    Token peek() {
        if (next == null) {
            next = cursor.next(parameterU && slash == Lexer.Slash.OPENS_REGEX ? Lexer.Slash.OPENS_BYTE_REGEX : slash);
        }
        return next;
    }

    /** Looks further ahead, to tell a keyword from a name. A regex shows only as its opening slash. */
    Token after(Token token) {
        return token.rest().next(Lexer.Slash.DIVIDES);
    }

    /** The next token, as {@link #after} would see it. */
    Token lookAhead() {
        return cursor.next(Lexer.Slash.DIVIDES);
    }

    /** What the directives before the next token have said of modules. */
    Heading heading() {
        return peek().rest().heading();
    }

    Token take() {
        Token token = peek();

        if (token.text().indexOf('\n') >= 0) {
            lastMultiline = token;
        }
        listener.accept(token);
        watchForParameterU(token);
        previous = token.at();
        cursor = token.rest();
        next = null;
        return token;
    }

    /** From {@code match u} to the end of that macro, the letter is the parameter and opens no regex. */
    private void watchForParameterU(Token token) {
        if (token.is("{")) {
            braces++;
        } else if (token.is("}")) {
            braces--;
            parameterU &= braces > 0;
        }
        parameterU |= afterMatch && token.is("u") && braces == 0;
        afterMatch = token.is("match");
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String spelling, String remedy) {
        if (!accept(spelling)) {
            throw expected("'" + spelling + "'", remedy);
        }
    }

    /** A missing semicolon is shown where it belongs, which is often a line before the token that gives it away. */
    void semicolon() {
        if (!accept(";")) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    new Location(previous.source(), previous.end(), previous.end()),
                    "expected ';' but found " + peek().describe(),
                    at(Token.Kind.STRING) || at(Token.Kind.REGEX)
                            ? "End the statement with ';'. Patterns side by side need parentheses around them."
                            : "End the statement with ';'.");
        }
    }

    Term.Name name(String what) {
        if (!at(Token.Kind.NAME)) {
            throw expected(what, "A name is a letter or underscore, then letters, digits and underscores.");
        }
        Token token = take();
        Limit.NAME.check(token.text().length(), token.at());
        return new Term.Name(token.text(), token.at());
    }

    /** Takes one of a few words. */
    String oneOf(String what, List<String> words) {
        if (!words.contains(peek().text())) {
            throw expected(
                    what, Suggestions.remedy(peek().text(), words, "Write one of: " + String.join(", ", words) + "."));
        }
        return take().text();
    }

    <T> List<T> commaSeparated(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return List.copyOf(items);
    }

    /** Whether the braces opened at a place go on; if not, takes the closing one. */
    boolean inside(Location open) {
        if (at(Token.Kind.END)) {
            throw new GrammarException(Problem.SYNTAX, open, "this '{' is never closed", "Add the missing '}'.");
        }
        return !accept("}");
    }

    Location open(String remedy) {
        expect("{", remedy);
        return previous;
    }

    /** From a place to the end of the last token taken. */
    Location since(Location start) {
        return start.to(previous);
    }

    /** Parses one level deeper. Every recursion of the parsers goes through here. */
    <T> T nested(Supplier<T> part) {
        depth++;
        Limit.NESTING.check(depth, previous);
        T result = part.get();
        depth--;
        return result;
    }

    /** Parses with a slash meaning division. */
    <T> T arithmetic(Supplier<T> part) {
        slash = Lexer.Slash.DIVIDES;
        next = null;
        T result = part.get();
        slash = Lexer.Slash.OPENS_REGEX;
        next = null;
        return result;
    }

    GrammarException expected(String what, String remedy) {
        boolean directive = at("%") && after(peek()).kind() == Token.Kind.NAME && slash != Lexer.Slash.DIVIDES;
        return new GrammarException(
                Problem.SYNTAX,
                peek().at(),
                "expected " + what + " but found " + peek().describe(),
                directive ? "A directive has a line of its own, and no space after the %." : remedy);
    }

    /** A string or regex that ran over a line end and on to this line, as one does that lacks its closing mark. */
    Optional<Diagnostic.Note> runaway(Location error) {
        return Optional.ofNullable(lastMultiline)
                .filter(token -> token.at().source().equals(error.source()))
                .filter(token -> error.source().lineAt(token.at().end()) == error.line())
                .map(token -> new Diagnostic.Note(
                        token.at(), token.describe() + " begins here and spans lines; is it closed where you meant?"));
    }
}
