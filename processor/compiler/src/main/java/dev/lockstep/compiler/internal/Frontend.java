package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.check.Checker;
import dev.lockstep.compiler.internal.check.UnusedDeclarations;
import dev.lockstep.compiler.internal.model.Manifest;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.syntax.BackslashTrap;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Dump;
import dev.lockstep.compiler.internal.syntax.Parsed;
import dev.lockstep.compiler.internal.syntax.Tree;
import java.util.List;

/** From grammar text to a checked program. Each method throws {@link GrammarException} for a text that it refuses. */
public final class Frontend {
    private Frontend() {}

    public static Program check(Source source, GrammarSettings settings) {
        return DeepStack.call(() -> {
            List<Parsed> lenders = settings.lenders().stream()
                    .map(lender -> parse(lender.source(), lender.environment()))
                    .toList();
            Parsed own = parse(source, settings.environment());
            refuseMessages(own.tree());
            Program program = Checker.check(own, lenders, settings);
            return new UnusedDeclarations(own, lenders, settings.environment().warnings()).applyTo(program);
        });
    }

    /** Checks the syntax of a text that need only lend macros, and tells whether it also has statements to run. */
    public static boolean checkLibrary(Source source, GrammarSettings settings) {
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

    private static void refuseMessages(Tree tree) {
        List<Declaration.Message> messages = tree.all(Declaration.Message.class);
        if (tree.body().isEmpty() && !messages.isEmpty()) {
            throw new GrammarException(
                    Problem.SYNTAX,
                    messages.get(0).name().at(),
                    "this file holds a message, and no grammar",
                    "Use 'lockstep c', 'lockstep decode' or compileMessage. For Java, put its layout in a @Message.");
        }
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
