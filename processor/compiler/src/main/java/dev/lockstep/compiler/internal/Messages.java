package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.lower.CodecLowering;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.check.JavaMessages;
import dev.lockstep.compiler.internal.message.check.LayoutChecker;
import dev.lockstep.compiler.internal.message.check.TextMessages;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.syntax.BackslashTrap;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Parsed;
import dev.lockstep.compiler.internal.syntax.Tree;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.List;
import java.util.function.Function;

/**
 * From the text of a message to its layout, and on to its routines. Each check throws {@link GrammarException}, with a
 * place in the text of any type that the message holds, or {@link FaultException} for a fault in a Java declaration.
 */
public final class Messages {
    public record Text(Source source, Environment environment) {}

    /** The structs of the two are parallel. */
    public record Declared(Layout layout, ValueModel values) {}

    private Messages() {}

    /** The function is asked only for types that have {@code @Message}. For C, everything must have a capacity. */
    public static Declared check(JavaClass type, Function<JavaClass, Text> texts, boolean forC) {
        return DeepStack.call(() -> {
            JavaMessages types = new JavaMessages(held -> parse(texts.apply(held)), type.packageName());
            Layout layout = LayoutChecker.check(types.of(type), true, forC);
            return new Declared(layout, types.values(layout));
        });
    }

    /**
     * False for a type that is refused only as an outermost message, and may be right as part of another: it ends in the
     * middle of a byte, say, or keeps its tag.
     */
    public static boolean isOutermost(JavaClass type, Function<JavaClass, Text> texts) {
        try {
            check(type, texts, false);
            return true;
        } catch (GrammarException refusal) {
            Problem problem = refusal.errors().get(0).problem();
            return problem != Problem.ALIGNMENT && problem != Problem.OUTERMOST;
        }
    }

    /** The types with a layout that one holds directly. */
    public static List<JavaClass> heldBy(JavaClass type) {
        return JavaMessages.heldBy(type);
    }

    /** Whether a grammar file has messages, and no statements of a grammar. */
    public static boolean areIn(Source source, Environment environment) {
        return DeepStack.call(() -> {
            Tree tree = new Parsed(source, environment).tree();
            return tree.body().isEmpty() && !tree.all(Declaration.Message.class).isEmpty();
        });
    }

    /** The first message of a grammar file. */
    public static Layout check(Source source, Environment environment, boolean forC) {
        return DeepStack.call(() -> {
            Tree tree = new Parsed(source, environment).tree();
            List<Declaration.Message> messages = tree.all(Declaration.Message.class);
            if (messages.isEmpty()) {
                throw new GrammarException(
                        Problem.SYNTAX,
                        tree.at(),
                        "this text has no message",
                        "Declare one, as in: message Ping { id: u8; }");
            }
            return LayoutChecker.check(TextMessages.outermost(messages), false, forC);
        });
    }

    public static Codec lower(Layout layout, Codec.Shape shape) {
        return DeepStack.call(() -> CodecLowering.lower(layout, shape));
    }

    private static Declaration.Message parse(Text text) {
        try {
            return Parsed.ofLayout(text.source(), text.environment())
                    .tree()
                    .all(Declaration.Message.class)
                    .get(0);
        } catch (GrammarException refusal) {
            throw new GrammarException(
                    refusal.errors().stream().map(BackslashTrap::explain).toList());
        }
    }
}
