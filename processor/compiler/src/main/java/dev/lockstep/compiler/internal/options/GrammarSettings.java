package dev.lockstep.compiler.internal.options;

import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import java.util.Optional;

/**
 * What surrounds a grammar.
 *
 * @param declared what an interface declares, if the grammar belongs to one
 * @param lenders texts whose macros the grammar may call, farthest first; a nearer macro hides one of its name
 * @param javaString whether the text was a Java string, where javac has had the first go at each backslash
 * @param environment what the text's directives start from; by default no file can be included
 */
public record GrammarSettings(
        boolean end,
        boolean yields,
        boolean hooksCallable,
        Optional<Declarations> declared,
        List<Lender> lenders,
        boolean javaString,
        Environment environment) {
    /** A text that lends its macros. Its directives are its own affair, and do not reach the borrower. */
    public record Lender(Source source, Environment environment) {}

    /** The text declares its own outputs, and may use the whole language. */
    public static GrammarSettings standalone() {
        return new GrammarSettings(true, true, true, Optional.empty(), List.of(), false, Environment.EMPTY);
    }

    public GrammarSettings withEnd(boolean allowed) {
        return new GrammarSettings(allowed, yields, hooksCallable, declared, lenders, javaString, environment);
    }

    public GrammarSettings withYields(boolean allowed) {
        return new GrammarSettings(end, allowed, hooksCallable, declared, lenders, javaString, environment);
    }

    public GrammarSettings withHooksCallable(boolean allowed) {
        return new GrammarSettings(end, yields, allowed, declared, lenders, javaString, environment);
    }

    public GrammarSettings declaredBy(Declarations declarations) {
        return new GrammarSettings(
                end, yields, hooksCallable, Optional.of(declarations), lenders, javaString, environment);
    }

    public GrammarSettings withEnvironment(Environment given) {
        return new GrammarSettings(end, yields, hooksCallable, declared, lenders, javaString, given);
    }

    public GrammarSettings lentBy(List<Lender> texts) {
        return new GrammarSettings(end, yields, hooksCallable, declared, List.copyOf(texts), javaString, environment);
    }

    public GrammarSettings inJavaString(boolean inside) {
        return new GrammarSettings(end, yields, hooksCallable, declared, lenders, inside, environment);
    }
}
