package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a layout. Any word before a colon is a name, so none is reserved. */
final class LayoutParser {
    private static final List<String> KEYWORDS = List.of(
            "bits",
            "within",
            "if",
            "optional",
            "checksum",
            "stuffed",
            "trimmed",
            "pad",
            "align",
            "check",
            "salt",
            "in",
            "limit",
            "depth",
            "fill",
            "ignore");

    /**
     * The macro calls that lead here.
     *
     * @param statements how many the whole layout has by now
     */
    private record Expansion(List<LayoutMacros.Macro> open, AtomicLong statements) {}

    private final Tokens in;
    private final TermParser plainTerms;
    private final LayoutTerms terms;
    private final LayoutItemParser items;
    private final LayoutMacros macros;
    private final Expansion expansion;

    /** Present inside {@code bits}. */
    private Optional<BitOrder> order = Optional.empty();

    private LayoutParser(Tokens in, LayoutMacros macros, @Nullable Map<String, Term> arguments, Expansion expansion) {
        this.in = in;
        this.plainTerms = new TermParser(in);
        this.terms = new LayoutTerms(in, plainTerms, arguments);
        this.items = new LayoutItemParser(in, plainTerms, terms);
        this.macros = macros;
        this.expansion = expansion;
    }

    LayoutParser(Tokens in, LayoutMacros macros) {
        this(in, macros, Map.of(), new Expansion(List.of(), new AtomicLong()));
    }

    /** Checks the syntax of a macro's body, and goes past it. */
    static void passOver(Tokens in, LayoutMacros macros) {
        new LayoutParser(in, macros, null, new Expansion(List.of(), new AtomicLong())).block();
    }

    List<LayoutStep> block() {
        Location open = in.open("A block of statements in braces goes here.");
        List<LayoutStep> steps = new ArrayList<>();
        while (in.inside(open)) {
            steps.addAll(in.nested(this::statement));
        }
        return List.copyOf(steps);
    }

    /** A macro call and a {@code bits} block each give all that is in them. */
    List<LayoutStep> statement() {
        Token first = in.peek();
        Limit.STATEMENTS.check(expansion.statements().incrementAndGet(), first.at());
        if (first.kind() == Token.Kind.NAME) {
            Token second = in.after(first);
            if (second.is(":") || (first.is("out") && in.after(second).is(":"))) {
                return List.of(field());
            } else if (second.is("(") && !KEYWORDS.contains(first.text())) {
                return call();
            } else if (first.is("bits")) {
                return bits();
            } else if (KEYWORDS.contains(first.text())) {
                return List.of(keyword(in.take()));
            } else if (!terms.atString() && !(terms.isPassingOver() && second.is(";"))) {
                throw unknown(first, second);
            }
        } else if (!terms.atString()) {
            throw in.expected(
                    "a statement",
                    in.at(Token.Kind.REGEX)
                            ? "A writer needs the text of a pattern, so keep it in a field, as in name: /[a-z]+/;"
                            : "A statement is a string, a field such as 'x: u8;', or begins with a keyword.");
        }
        return List.of(ended(terms.literal("a constant")));
    }

    private LayoutStep keyword(Token keyword) {
        Location at = keyword.at();
        return switch (keyword.text()) {
            case "within" -> new LayoutStep.Within(terms.count("the size of the block"), block(), at);
            case "if" -> conditional(at);
            case "optional" -> new LayoutStep.Maybe(block(), at);
            case "checksum" -> checksum(at);
            case "stuffed" -> new LayoutStep.Stuffed(new StuffingParser(in, terms).parse(), block(), at);
            case "trimmed" ->
                new LayoutStep.Trimmed(
                        in.accept("to") ? terms.numberIn("the least size", 0, Limit.MESSAGE_SIZE.most()) : 0,
                        block(),
                        at);
            case "pad" ->
                ended(new LayoutStep.Pad(
                        in.at(";") ? Optional.empty() : Optional.of(terms.count("the size of the padding")),
                        order,
                        in.since(at)));
            case "align" -> ended(new LayoutStep.Align(at));
            case "check" -> ended(new LayoutStep.Check(terms.expression(), in.since(at)));
            case "salt" -> ended(new LayoutStep.Salt(terms.numberIn("a salt", 0, 0xff), in.since(at)));
            default -> ended(setting(keyword));
        };
    }

    private LayoutStep setting(Token keyword) {
        Location at = keyword.at();
        return switch (keyword.text()) {
            case "in" -> {
                boolean isBoolean =
                        in.oneOf("the type of an input", List.of("bool", "int")).equals("bool");
                yield new LayoutStep.Input(terms.name("the input's name"), isBoolean, in.since(at));
            }
            case "limit" -> new LayoutStep.SizeLimit(bounded("the greatest size", Limit.MESSAGE_SIZE), in.since(at));
            case "depth" -> new LayoutStep.Depth(bounded("the depth", Limit.MESSAGE_DEPTH), in.since(at));
            default ->
                new LayoutStep.Idle(
                        new Layout.Idle(
                                terms.literal("the bytes between messages").bytes(), keyword.is("fill")),
                        in.since(at));
        };
    }

    private LayoutStep ended(LayoutStep step) {
        in.semicolon();
        return step;
    }

    private LayoutStep field() {
        boolean isOut = !in.after(in.peek()).is(":") && in.accept("out");
        Term.Name name = terms.name("a field's name");
        in.take();
        Location optional = in.peek().at();
        boolean isOptional = in.accept("optional");
        LayoutItem item = items.item(order);
        if (in.at(";") || !items.hasJustReadTable()) {
            in.semicolon();
        }
        LayoutStep entry = new LayoutStep.Entry(name, isOut, item, name.at());
        return isOptional ? new LayoutStep.Maybe(List.of(entry), optional) : entry;
    }

    private List<LayoutStep> bits() {
        in.take();
        Optional<BitOrder> outer = order;
        boolean lowestFirst = !in.at("{")
                && in.oneOf("'{' or a bit order", List.of("lsb", "msb")).equals("lsb");
        order = Optional.of(lowestFirst ? BitOrder.LOWEST_FIRST : BitOrder.HIGHEST_FIRST);
        List<LayoutStep> body = block();
        order = outer;
        return body;
    }

    private LayoutStep conditional(Location at) {
        Term condition = terms.expression();
        List<LayoutStep> then = block();
        List<LayoutStep> otherwise = List.of();
        if ((in.at("elif") || in.at("else")) && !in.after(in.peek()).is(":")) {
            Token keyword = in.take();
            boolean chains = keyword.is("elif") || in.accept("if");
            otherwise = chains ? List.of(in.nested(() -> conditional(keyword.at()))) : block();
        }
        return new LayoutStep.If(condition, then, otherwise, at);
    }

    private LayoutStep checksum(Location at) {
        Optional<Term.Name> holder = Optional.empty();
        List<LayoutStep> trailer = new ArrayList<>();
        if (in.accept("[")) {
            holder = Optional.of(terms.name("the name of the checksum's field"));
            in.expect("]", "Only a name goes here.");
        } else {
            if (terms.atString()) {
                trailer.add(terms.literal("a constant"));
            }
            LayoutItem format = items.format(Optional.empty());
            trailer.add(new LayoutStep.Entry(new Term.Name("checksum", at), false, format, at));
        }
        in.expect("=", "Write as in checksum u8 = xor { }.");
        Digest.Finish finish = in.accept("negated")
                ? Digest.Finish.NEGATED
                : in.accept("inverted") ? Digest.Finish.INVERTED : Digest.Finish.NONE;
        Optional<Checksum> algorithm =
                in.accept("internet") ? Optional.empty() : Optional.of(new ChecksumParser(in, plainTerms).parse());
        return new LayoutStep.Summed(algorithm, finish, holder, block(), List.copyOf(trailer), at);
    }

    private List<LayoutStep> call() {
        Term.Name callee = in.name("a macro");
        in.take();
        List<Term> given = in.at(")") ? List.of() : in.commaSeparated(terms::argument);
        in.expect(")", "Separate the arguments with commas, and close them with ')'.");
        Location at = in.since(callee.at());
        Heading heading = in.heading();
        in.semicolon();
        return terms.isPassingOver() ? List.of() : expand(macros.find(callee, heading), given, at);
    }

    private List<LayoutStep> expand(LayoutMacros.Macro macro, List<Term> given, Location at) {
        String name = "the macro '" + macro.name().text() + "'";
        if (given.size() != macro.parameters().size()) {
            throw new GrammarException(
                    Problem.MACRO,
                    at,
                    name + " has " + macro.parameters().size() + " parameters, and is given " + given.size(),
                    "Give one argument for each.");
        } else if (expansion.open().contains(macro)) {
            throw new GrammarException(
                    Problem.MACRO, at, name + " calls itself", "A macro is copied in place. Nest with 'message'.");
        }
        Limit.NESTING.check(expansion.open().size() + 1L, at);
        Map<String, Term> arguments = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            Limit.OPERATORS.check(operators(given.get(i)), at);
            arguments.put(macro.parameters().get(i).name().text(), given.get(i));
        }
        List<LayoutMacros.Macro> open = new ArrayList<>(expansion.open());
        open.add(macro);
        LayoutParser body = new LayoutParser(
                macro.body().fork(), macro.home(), arguments, new Expansion(open, expansion.statements()));
        body.order = order;
        try {
            return body.block();
        } catch (GrammarException refusal) {
            Diagnostic error = refusal.errors().get(0);
            throw error.notes().isEmpty()
                    ? new GrammarException(error.withNote(new Diagnostic.Note(at, "a layout calls " + name + " here")))
                    : refusal;
        }
    }

    private static long operators(Term term) {
        if (term instanceof Term.Infix infix) {
            return 1 + operators(infix.left()) + operators(infix.right());
        }
        return term instanceof Term.Prefix prefix ? 1 + operators(prefix.operand()) : 0;
    }

    private static GrammarException unknown(Token first, Token second) {
        String remedy =
                switch (first.text()) {
                    case "loop", "foreach", "repeat" -> "A list is a field, as in items: repeat [count] u8;";
                    case "case", "switch", "choice" -> "A choice is a field, as in body: choice u8;";
                    case "take" -> "Keep bytes with 'x: bytes [n];', or pass over them with 'pad [n];'.";
                    case "wait", "try" -> "A reader finds the next message by itself. Remove this.";
                    case "else", "elif" -> "Write if c { } elif c { } else { }.";
                    default ->
                        second.is("=") || second.is("+=")
                                ? "A layout has no assignments. Write a field, as in " + first.text() + ": u8;"
                                : Suggestions.remedy(
                                        first.text(), KEYWORDS, "A field has a colon after its name, as in x: u8;");
                };
        return new GrammarException(
                Problem.SYNTAX,
                first.at(),
                first.describe() + " followed by " + second.describe() + " is not a statement of a layout",
                remedy);
    }

    /** Where the application has lowered the limit, the refusal says so. */
    private int bounded(String what, Limit limit) {
        Location at = in.peek().at();
        int number = terms.numberIn(what, 1, limit.isLowered() ? Integer.MAX_VALUE : limit.most());
        limit.check(number, at);
        return number;
    }
}
