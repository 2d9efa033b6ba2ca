package dev.lockstep.c.internal;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the C of messages from their text, and the applications that try it. */
final class MessageProgram {
    private MessageProgram() {}

    /** One of those among the resources. */
    static String sample(String name) {
        return resource("messages/" + name + ".lockstep");
    }

    static CFiles generate(String text, COptions.Builder options) {
        Layout layout = Messages.check(
                new Source("test", text), GrammarSettings.standalone().environment(), true);
        return CBackend.generate(layout, options.build());
    }

    static CFiles generate(String text, String name, Plan.Shape shape) {
        return generate(text, COptions.builder(name).shape(shape));
    }

    /**
     * An application for a {@link Target}, whose statements can use {@code message_transcript.h}.
     *
     * @param inputs the last arguments of {@code p_write}, each after a comma
     */
    static String application(String inputs, String declarations, String statements) {
        String codes = Stream.of(FaultKind.values())
                .map(kind -> '"' + kind.name() + '"')
                .collect(Collectors.joining(", "));
        return "#define INPUTS " + inputs + "\nstatic const char *const CODES[] = {\"OK\", " + codes + "};\n"
                + resource("message_transcript.h") + declarations
                + "static void run(void) {\n(void)feed;\np_start(&state, on_message, on_error, NULL);\n" + statements
                + "}\n";
    }

    /** An array's initialiser. */
    static String bytes(String hex) {
        return "{" + hex.replace(" ", "").replaceAll("..", "0x$0,") + "}";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(MessageProgram.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
