package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.check.Checker;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Manifest;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.syntax.BackslashTrap;
import dev.lockstep.compiler.internal.syntax.Dump;
import dev.lockstep.compiler.internal.syntax.Parsed;
import java.util.List;
import java.util.Optional;

/** From grammar text to a checked program. Each method throws {@link GrammarException} for a text that it refuses. */
public final class Frontend {
    private Frontend() {}

    /** A text that lends its macros. Its directives are its own affair, and do not reach the borrower. */
    public record Lender(Source source, Environment environment) {}

    /**
     * What surrounds a grammar.
     *
     * @param declared what an interface declares, if the grammar belongs to one
     * @param lenders texts whose macros the grammar may call, farthest first; a nearer macro hides one of its name
     * @param javaString whether the text was a Java string, where javac has had the first go at each backslash
     * @param environment what the text's directives start from; by default no file can be included
     */
    public record Settings(
            boolean end,
            boolean yields,
            boolean hooksCallable,
            Optional<Declarations> declared,
            List<Lender> lenders,
            boolean javaString,
            Environment environment) {

        /** The text declares its own outputs, and may use the whole language. */
        public static Settings standalone() {
            return new Settings(true, true, true, Optional.empty(), List.of(), false, Environment.EMPTY);
        }

        public Settings withEnd(boolean allowed) {
            return new Settings(allowed, yields, hooksCallable, declared, lenders, javaString, environment);
        }

        public Settings withYields(boolean allowed) {
            return new Settings(end, allowed, hooksCallable, declared, lenders, javaString, environment);
        }

        public Settings withHooksCallable(boolean allowed) {
            return new Settings(end, yields, allowed, declared, lenders, javaString, environment);
        }

        public Settings declaredBy(Declarations declarations) {
            return new Settings(
                    end, yields, hooksCallable, Optional.of(declarations), lenders, javaString, environment);
        }

        public Settings withEnvironment(Environment given) {
            return new Settings(end, yields, hooksCallable, declared, lenders, javaString, given);
        }

        /** For lenders that include nothing. */
        public Settings lending(List<Source> sources) {
            return lentBy(sources.stream()
                    .map(source -> new Lender(source, Environment.EMPTY))
                    .toList());
        }

        public Settings lentBy(List<Lender> texts) {
            return new Settings(end, yields, hooksCallable, declared, List.copyOf(texts), javaString, environment);
        }

        public Settings inJavaString(boolean inside) {
            return new Settings(end, yields, hooksCallable, declared, lenders, inside, environment);
        }
    }

    public static Program check(Source source, Settings settings) {
        return DeepStack.call(() -> {
            List<Parsed> lenders = settings.lenders().stream()
                    .map(lender -> parse(lender.source(), lender.environment()))
                    .toList();
            Parsed own = parse(source, settings.environment());
            Program program = Checker.check(own, lenders, settings);
            return new Advice(own, lenders, settings.environment().warnings()).applyTo(program);
        });
    }

    /** Checks the syntax of a text that need only lend macros, and tells whether it also has statements to run. */
    public static boolean checkLibrary(Source source, Settings settings) {
        return DeepStack.call(
                () -> !parse(source, settings.environment()).tree().body().isEmpty());
    }

    /** What a text reads, whether or not its names and types are right. */
    public static Manifest manifest(Source source, Environment environment) {
        return DeepStack.call(() -> parse(source, environment).manifest(List.of()));
    }

    /** The syntax tree, one node to a line, indented. */
    public static String syntaxTree(Source source, Environment environment) {
        return DeepStack.call(() -> Dump.tree(parse(source, environment).tree()));
    }

    /** The tokens that the directives leave, one to a line, each with its place and kind. */
    public static String tokens(Source source, Environment environment) {
        return DeepStack.call(() -> Dump.tokens(source, environment));
    }

    private static Parsed parse(Source source, Environment environment) {
        try {
            return new Parsed(source, environment);
        } catch (GrammarException refusal) {
            throw new GrammarException(
                    refusal.errors().stream().map(BackslashTrap::explain).toList());
        }
    }
}
