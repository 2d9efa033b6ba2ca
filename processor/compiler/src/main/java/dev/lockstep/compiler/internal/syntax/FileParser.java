package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the top level of a text: declarations, and either a parser block or bare statements. */
final class FileParser {
    private static final List<String> TYPES =
            List.of("bool", "int", "float", "double", "enum", "str", "unterminated", "raw");
    private static final List<String> KINDS = Arrays.stream(Declaration.Kind.values())
            .map(Declaration.Kind::keyword)
            .toList();

    private final Tokens in;
    private final TermParser terms;
    private final StepParser steps;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Set<String> exports = new LinkedHashSet<>();

    private final LayoutMacros macros;
    private final LayoutParser layouts;

    private FileParser(Tokens in, LayoutMacros macros) {
        this.in = in;
        this.macros = macros;
        this.layouts = new LayoutParser(in, macros);
        this.terms = new TermParser(in);
        this.steps = new StepParser(in, terms);
    }

    /** The bare statements of a layout's text become a message with no name. */
    static Tree parse(Source source, Tokens in, LayoutMacros macros, boolean isLayout) {
        try {
            FileParser parser = new FileParser(in, macros);
            return isLayout ? parser.layout(source) : parser.file(source);
        } catch (GrammarException refusal) {
            Diagnostic error = refusal.errors().get(0);
            throw new GrammarException(
                    in.runaway(error.at()).map(error::withNote).orElse(error));
        }
    }

    private Tree layout(Source source) {
        List<LayoutStep> body = new ArrayList<>();
        while (!in.at(Token.Kind.END)) {
            boolean declares =
                    (in.at("macro") || in.at("public")) && in.after(in.peek()).kind() == Token.Kind.NAME;
            if (!declares || !declaration()) {
                body.addAll(layouts.statement());
            }
        }
        Location at = body.isEmpty() ? new Location(source, 0, 0) : body.get(0).at();
        declarations.add(new Declaration.Message(new Term.Name("", at), List.copyOf(body)));
        return new Tree(List.copyOf(declarations), List.of(), exports, at);
    }

    private Tree file(Source source) {
        List<Step> bare = new ArrayList<>();
        List<Step> body = List.of();
        Location parser = null;
        while (!in.at(Token.Kind.END)) {
            if (in.at("parser") && in.after(in.peek()).is("{")) {
                Location keyword = in.take().at();
                if (parser != null) {
                    throw new GrammarException(new Diagnostic(
                                    Problem.SYNTAX,
                                    keyword,
                                    "a grammar has only one parser block",
                                    "Join them, or make one a macro.")
                            .withNote(new Diagnostic.Note(parser, "the first is here")));
                }
                parser = keyword;
                body = steps.block();
            } else if (!declaration()) {
                bare.add(steps.step());
            }
        }
        if (parser == null) {
            Location at =
                    bare.isEmpty() ? new Location(source, 0, 0) : bare.get(0).at();
            return new Tree(List.copyOf(declarations), List.copyOf(bare), exports, at);
        } else if (!bare.isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX, bare.get(0).at(), "this statement is outside the parser block", "Move it inside.");
        }
        return new Tree(List.copyOf(declarations), body, exports, parser);
    }

    /** Reads a declaration, if one begins here. */
    private boolean declaration() {
        Token first = in.peek();
        if (first.kind() != Token.Kind.NAME) {
            return false;
        }
        Token second = in.after(first);
        if (first.is("stack") && (second.kind() == Token.Kind.NUMBER || second.kind() == Token.Kind.NAME)) {
            stack();
            return true;
        } else if (second.kind() != Token.Kind.NAME
                || (first.is("span") && in.after(second).is("{"))) {
            return false;
        }
        switch (first.text()) {
            case "out", "local", "in" -> declarations.add(output());
            case "public" -> export();
            case "macro" -> macro();
            case "message" -> message();
            case "rule" -> rule();
            case "hook", "pausable" -> hook();
            case "span" -> span();
            case "finishcode" -> codes(Declaration.FinishCode::new);
            case "yieldcode" -> codes(Declaration.YieldCode::new);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void export() {
        Location keyword = in.take().at();
        if (in.heading().header().isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    keyword,
                    "only a module has public names",
                    "Remove 'public', or begin the file with a line such as: %module name 1.0");
        } else if (in.at("macro")) {
            macro();
        } else if (in.at("rule")) {
            rule();
        } else {
            throw in.expected(
                    "'macro' or 'rule'", "A module exports only those. Pass anything else to a macro as an argument.");
        }
        exports.add(declarations.get(declarations.size() - 1).name().text());
    }

    private void hook() {
        boolean pausable = in.accept("pausable");
        in.expect("hook", "Only a hook can be pausable: pausable hook name;");
        declarations.add(new Declaration.Hook(in.name("the hook's name"), pausable));
        in.semicolon();
    }

    private void span() {
        in.take();
        declarations.add(new Declaration.Span(in.name("the span's name")));
        in.semicolon();
    }

    private void stack() {
        Term.Name keyword = in.name("'stack'");
        declarations.add(
                new Declaration.Stack(keyword, terms.numberIn("the depth of the stack", 1, Limit.STACK.most())));
        in.semicolon();
    }

    private void rule() {
        in.take();
        Term.Name name = in.name("the rule's name");
        if (in.at("(")) {
            throw in.expected("'{'", "A rule has no parameters: remove the parentheses, or make it a macro.");
        }
        Location open = in.open("A block of statements in braces goes here.");
        List<Declaration.Out> locals = new ArrayList<>();
        while (in.at("local") && in.after(in.peek()).kind() == Token.Kind.NAME) {
            locals.add(output());
        }
        declarations.add(new Declaration.Rule(name, List.copyOf(locals), steps.restOfBlock(open)));
    }

    private void codes(Function<Term.Name, Declaration> code) {
        in.take();
        declarations.addAll(in.commaSeparated(() -> code.apply(in.name("the name of a code"))));
        in.semicolon();
    }

    private void macro() {
        in.take();
        Term.Name name = in.name("the macro's name");
        in.expect("(", "A macro has parentheses even when it has no parameters.");
        List<Declaration.Parameter> parameters = in.at(")") ? List.of() : in.commaSeparated(this::parameter);
        in.expect(")", "Separate the parameters with commas, and close them with ')'.");
        Limit.PARAMETERS.check(parameters.size(), name.at());
        macros.declare(name, parameters, in.fork());
        declarations.add(new Declaration.Macro(name, parameters, macroBody()));
    }

    /** It may be meant for grammars or for layouts. If it suits neither, the error is of the reading that got further. */
    private List<Step> macroBody() {
        Tokens asLayout = in.fork();
        Location open = in.peek().at();
        try {
            return steps.blockOrEmpty();
        } catch (GrammarException ofGrammar) {
            try {
                LayoutParser.passOver(asLayout, macros);
            } catch (GrammarException ofLayout) {
                Location first = ofGrammar.errors().get(0).at();
                Location second = ofLayout.errors().get(0).at();
                throw first.source().equals(second.source()) && second.start() > first.end() ? ofLayout : ofGrammar;
            }
            in.moveTo(asLayout);
            return List.of(new Step.OfLayout(open));
        }
    }

    private void message() {
        in.take();
        declarations.add(new Declaration.Message(in.name("the message's name"), layouts.block()));
    }

    private Declaration.Parameter parameter() {
        String kind = in.oneOf("the kind of a parameter", KINDS);
        return new Declaration.Parameter(
                Declaration.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), in.name("the parameter's name"));
    }

    private Declaration.Out output() {
        Declaration.Role role = Declaration.Role.valueOf(in.take().text().toUpperCase(Locale.ROOT));
        Declaration.OutType type =
                switch (in.oneOf("the type of an output", TYPES)) {
                    case "bool" -> new Declaration.BoolType();
                    case "int" -> integer();
                    case "float" -> new Declaration.RealType(Float.BYTES);
                    case "double" -> new Declaration.RealType(Double.BYTES);
                    case "enum" -> choice();
                    case "raw" -> raw();
                    case "str" -> string(true);
                    default -> {
                        in.expect("str", "Only a string can be unterminated.");
                        yield string(false);
                    }
                };
        Term.Name name = in.name("the output's name");
        Optional<Term> initial = in.accept("=") ? Optional.of(terms.patternOrValue()) : Optional.empty();
        in.semicolon();
        return new Declaration.Out(name, role, type, initial);
    }

    private Declaration.OutType integer() {
        Optional<String> sign = Optional.empty();
        Optional<Term.Numeral> size = Optional.empty();
        if (in.accept("{")) {
            do {
                Location at = in.peek().at();
                String attribute = in.oneOf("an attribute", List.of("signed", "unsigned", "size"));
                boolean isSize = attribute.equals("size");
                if (isSize ? size.isPresent() : sign.isPresent()) {
                    throw new GrammarException(
                            Problem.DUPLICATE,
                            at,
                            "this integer already has a " + (isSize ? "size" : "signedness"),
                            "Keep one of the two.");
                } else if (isSize) {
                    size = Optional.of(terms.numeral());
                } else {
                    sign = Optional.of(attribute);
                }
            } while (in.accept(","));
            in.expect("}", "Write the attributes as in int{unsigned, size 2}.");
        }
        return new Declaration.IntType(sign.orElse("signed").equals("signed"), size);
    }

    private Declaration.OutType choice() {
        String remedy = "List two or more values, as in enum{A, B}.";
        Location open = in.open(remedy);
        List<Term.Name> values = in.commaSeparated(() -> in.name("the name of a value"));
        in.expect("}", remedy);
        Limit.ENUM_VALUES.check(values.size(), open);
        if (values.size() < 2) {
            throw new GrammarException(Problem.SYNTAX, in.since(open), "this enum has only one value", remedy);
        }
        return new Declaration.EnumType(values);
    }

    private Declaration.OutType raw() {
        String remedy = "Name a C type in one word, as in raw{uint32_t}.";
        in.expect("{", remedy);
        Term.Name type = in.name("a C type");
        in.expect("}", remedy);
        return new Declaration.RawType(type);
    }

    private Declaration.OutType string(boolean terminated) {
        String remedy = "Give the size in brackets, as in str[16].";
        in.expect("[", remedy);
        Term.Numeral size = terms.numeral();
        in.expect("]", remedy);
        return new Declaration.StrType(size, terminated);
    }
}
