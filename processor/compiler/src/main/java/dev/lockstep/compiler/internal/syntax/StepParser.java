package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads statements. A word is a keyword only where the token after it rules out a name. */
final class StepParser {
    private static final List<String> KEYWORDS = List.of(
            "break",
            "case",
            "delete",
            "finish",
            "foreach",
            "greedy",
            "if",
            "loop",
            "optional",
            "try",
            "wait",
            "yield",
            "elif",
            "else",
            "catch",
            "do",
            "out",
            "hook",
            "macro",
            "finishcode",
            "yieldcode",
            "parser",
            "take",
            "within",
            "span",
            "checksum",
            "raise",
            "rule",
            "stack",
            "local",
            "pausable");

    private final Tokens in;
    private final TermParser terms;
    private final CaseParser cases;
    private final FieldParser fields;

    StepParser(Tokens in, TermParser terms) {
        this.in = in;
        this.terms = terms;
        this.cases = new CaseParser(in, terms, this::blockOrEmpty);
        this.fields = new FieldParser(in, terms, this::blockOrEmpty);
    }

    List<Step> block() {
        Location start = in.peek().at();
        List<Step> steps = blockOrEmpty();
        if (steps.isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    in.since(start),
                    "this block needs a statement",
                    "Put one in it, or remove the block.");
        }
        return steps;
    }

    List<Step> blockOrEmpty() {
        return restOfBlock(in.open(in.at("=") ? "Compare with ==." : "A block of statements in braces goes here."));
    }

    /** The statements up to the brace that closes an open one. */
    List<Step> restOfBlock(Location open) {
        List<Step> steps = new ArrayList<>();
        while (in.inside(open)) {
            steps.add(in.nested(this::step));
        }
        return List.copyOf(steps);
    }

    Step step() {
        Token first = in.peek();
        if (first.kind() != Token.Kind.NAME) {
            if (!terms.atPattern()) {
                throw in.expected("a statement", strayRemedy());
            }
            return match();
        }
        Token second = in.after(first);
        if (second.is("=") || second.is("+=")) {
            return assignment();
        }
        Optional<Step> keyword =
                compound(first, second).or(() -> simple(first, second)).or(() -> fields.statement(first, second));
        if (keyword.isPresent()) {
            return keyword.get();
        } else if (second.is("(")) {
            return call();
        } else if (second.is(";") || (first.is("end") && !second.is("{"))) {
            return match();
        }
        throw unknown(first, second);
    }

    private String strayRemedy() {
        if (in.at(";") || in.at("}")) {
            return "Remove it.";
        }
        return in.at(Token.Kind.CHARACTER)
                ? "A pattern takes double quotes."
                : "A statement begins with a pattern, a keyword, or the name of an output, hook or macro.";
    }

    private Optional<Step> compound(Token first, Token second) {
        boolean opens = second.is("{");
        boolean named = second.kind() == Token.Kind.NAME;
        return Optional.ofNullable(
                switch (first.text()) {
                    case "loop" -> opens || named ? loop() : null;
                    case "optional" -> opens ? maybe() : null;
                    case "try" -> opens ? attempt() : null;
                    case "foreach" -> opens ? foreach() : null;
                    case "case" -> opens ? cases.parse() : null;
                    case "greedy" -> second.is("case") ? cases.parse() : null;
                    case "if" -> beginsCondition(second) ? conditional() : null;
                    default -> null;
                });
    }

    private Optional<Step> simple(Token first, Token second) {
        boolean named = second.kind() == Token.Kind.NAME;
        boolean isKeyword =
                switch (first.text()) {
                    case "delete", "yield", "raise" -> named;
                    case "finish", "break" -> !second.is("(");
                    case "wait" ->
                        !second.is(";") && !(second.is("(") && in.after(second).is(")"));
                    default -> false;
                };
        if (!isKeyword) {
            return Optional.empty();
        }
        Location start = in.take().at();
        Step step =
                switch (first.text()) {
                    case "delete" -> new Step.Delete(in.name("a buffer"), in.since(start));
                    case "yield" -> new Step.Yield(in.name("a yield code"), in.since(start));
                    case "raise" ->
                        new Step.Raise(
                                fault(),
                                in.at(";") || !terms.atPattern() ? Optional.empty() : Optional.of(terms.pattern()),
                                in.since(start));
                    case "finish" -> new Step.Finish(optionalName(), in.since(start));
                    case "break" -> new Step.Break(optionalName(), in.since(start));
                    default -> new Step.Wait(terms.pattern(), in.since(start));
                };
        in.semicolon();
        return Optional.of(step);
    }

    /** Tells {@code if (a) ...} from the use of something that is called {@code if}. */
    private boolean beginsCondition(Token second) {
        if (!second.is("(")) {
            return !second.is(";") && !second.is("=") && !second.is("+=");
        }
        int depth = 0;
        for (Token token = second; token.kind() != Token.Kind.END && !token.is("{"); token = in.after(token)) {
            if (token.is(",") || (token.is("(") && in.after(token).is("/"))) {
                return false;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0) {
                return !in.after(token).is(";");
            }
        }
        return true;
    }

    private Step match() {
        Term pattern = terms.pattern();
        in.semicolon();
        return new Step.Match(pattern, pattern.at());
    }

    private Step assignment() {
        Term.Name target = in.name("an output");
        boolean appends = in.take().is("+=");
        Optional<Step> field = fields.stored(target, appends);
        if (field.isPresent()) {
            return field.get();
        }
        Term value = terms.patternOrValue();
        Location at = in.since(target.at());
        in.semicolon();
        return appends ? new Step.Append(target, value, at) : new Step.Assign(target, value, at);
    }

    private Step call() {
        Term.Name callee = in.name("a macro or a hook");
        in.take();
        List<Term> arguments = in.at(")") ? List.of() : in.commaSeparated(terms::patternOrValue);
        in.expect(")", "Separate the arguments with commas, and close them with ')'.");
        Location at = in.since(callee.at());
        in.semicolon();
        return new Step.Call(callee, arguments, at);
    }

    private Optional<Term.Name> optionalName() {
        return in.at(Token.Kind.NAME) ? Optional.of(in.name("a name")) : Optional.empty();
    }

    private Step loop() {
        Location at = in.take().at();
        return new Step.Loop(optionalName(), block(), at);
    }

    private Step maybe() {
        Location at = in.take().at();
        return new Step.Maybe(block(), at);
    }

    private Step attempt() {
        Location at = in.take().at();
        List<Step> body = block();
        in.expect("catch", "Follow the block of 'try' with 'catch { }'.");
        List<ErrorKind> caught = ErrorKind.CATCHABLE;
        if (in.accept("(")) {
            List<ErrorKind> named = in.commaSeparated(this::fault);
            in.expect(")", "Separate the errors with commas, and close them with ')'.");
            caught = caught.stream().filter(named::contains).toList();
        }
        return new Step.Try(body, caught, blockOrEmpty(), at);
    }

    private ErrorKind fault() {
        List<String> known =
                ErrorKind.CATCHABLE.stream().map(ErrorKind::keyword).toList();
        return ErrorKind.CATCHABLE.get(known.indexOf(in.oneOf("the name of an error", known)));
    }

    private Step foreach() {
        Location at = in.take().at();
        List<Step> body = block();
        in.expect("do", "Follow the block of 'foreach' with 'do { actions }'.");
        return new Step.Foreach(body, block(), at);
    }

    private Step conditional() {
        List<Step.Branch> branches = new ArrayList<>();
        do {
            Location at = in.take().at();
            branches.add(new Step.Branch(terms.expression(), block(), at));
        } while (in.at("elif") && beginsCondition(in.after(in.peek())));
        List<Step> otherwise = List.of();
        if (in.at("else") && in.after(in.peek()).is("{")) {
            in.take();
            otherwise = block();
        }
        return new Step.If(List.copyOf(branches), otherwise, branches.get(0).at());
    }

    private GrammarException unknown(Token first, Token second) {
        String remedy =
                switch (first.text()) {
                    case "out",
                            "hook",
                            "macro",
                            "finishcode",
                            "yieldcode",
                            "parser",
                            "rule",
                            "stack",
                            "in",
                            "pausable" ->
                        "A declaration stands outside every block, as in 'hook name;'. Is a '}' missing above?";
                    case "local" -> "A local stands outside every block, or in a rule before its first statement.";
                    case "else", "elif" -> "Write if c { } elif c { } else { }.";
                    case "while", "for" -> "Write loop { }, and leave it with 'break', as in if n == 3 { break; }.";
                    case "switch" -> "Choose by the input with case { }, or by a value with 'if' and 'elif'.";
                    case "catch" -> "Write try { } catch { }.";
                    case "do", "foreach" -> "Write foreach { } do { }.";
                    case "loop", "optional", "try", "case" -> "Follow it with a block in braces.";
                    case "greedy" -> "Write greedy case { }.";
                    case "delete", "yield", "span" -> "Follow it with a name.";
                    case "take", "within" -> "Follow it with a number or an [expression].";
                    case "read" -> "Store the number, as in n = read u8; or skip bytes with 'take'.";
                    case "checksum" -> "Write checksum x = xor { }.";
                    default ->
                        second.is(":")
                                ? "A field with a colon belongs in a layout: put it in @Message, or in message Name { }."
                                : Suggestions.remedy(
                                        first.text(), KEYWORDS, "After a name comes '=', '+=', '(' or ';'.");
                };
        return new GrammarException(
                Problem.SYNTAX,
                first.at(),
                first.describe() + " followed by " + second.describe() + " is not a statement",
                remedy);
    }
}
