package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads the statements about a stretch of input: {@code take}, {@code read}, {@code within}, {@code span} and
 * {@code checksum}. Each word is a keyword only before a token that could not follow a name.
 */
final class FieldParser {
    private final Tokens in;
    private final TermParser terms;
    private final Supplier<List<Step>> block;

    FieldParser(Tokens in, TermParser terms, Supplier<List<Step>> block) {
        this.in = in;
        this.terms = terms;
        this.block = block;
    }

    /** The statement that begins with these two tokens, if it is one of these. */
    Optional<Step> statement(Token first, Token second) {
        boolean named = second.kind() == Token.Kind.NAME;
        return Optional.ofNullable(
                switch (first.text()) {
                    case "take" -> beginsCount(second) ? take(Optional.empty(), first.at()) : null;
                    case "within" -> beginsCount(second) ? within() : null;
                    case "span" -> named ? span() : null;
                    case "checksum" -> named ? checksum() : null;
                    default -> null;
                });
    }

    /** The rest of a statement after its '=' or '+=', if that is a {@code take} or a {@code read}. */
    Optional<Step> stored(Term.Name target, boolean appends) {
        boolean takes = in.at("take") && beginsCount(in.after(in.peek()));
        boolean reads = in.at("read") && in.after(in.peek()).kind() == Token.Kind.NAME;
        if (!takes && !reads) {
            return Optional.empty();
        } else if (takes != appends) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    in.peek().at(),
                    takes ? "'take' appends to a buffer" : "'read' sets a number",
                    takes ? "Write '+=', after a 'delete' if the buffer should start empty." : "Write '='.");
        }
        return Optional.of(takes ? take(Optional.of(target), target.at()) : read(target));
    }

    private static boolean beginsCount(Token token) {
        return switch (token.kind()) {
            case NAME, NUMBER, CHARACTER -> true;
            default -> token.is("[") || token.is("-") || token.is("+");
        };
    }

    private Step take(Optional<Term.Name> into, Location start) {
        in.take();
        Step step = new Step.Take(terms.patternOrValue(), into, in.since(start));
        in.semicolon();
        return step;
    }

    private Step read(Term.Name target) {
        in.take();
        Step step = new Step.Read(target, new FormatParser(in, terms).parse(), in.since(target.at()));
        in.semicolon();
        return step;
    }

    private Step within() {
        Location at = in.take().at();
        return new Step.Within(terms.patternOrValue(), block.get(), at);
    }

    private Step span() {
        Location at = in.take().at();
        Term.Name name = in.name("a span");
        if (in.at(";")) {
            throw in.expected(
                    "'{'", "Follow it with the block that it covers. A declaration stands outside every block.");
        }
        return new Step.Span(name, block.get(), at);
    }

    private Step checksum() {
        Location at = in.take().at();
        Term.Name target = in.name("an output");
        in.expect("=", "Name the output and then the algorithm, as in checksum x = xor { }.");
        return new Step.Summed(target, new ChecksumParser(in, terms).parse(), block.get(), at);
    }
}
