package dev.lockstep.compiler.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Compiles the body of a parser that has a few outputs of each kind, and runs it. */
public final class Grammars {
    public static final Options OPTIONS = Options.jvm(Options.ALL);

    private static final String DECLARATIONS =
            "out int n; out int m; out str[4] s; hook h; hook g; finishcode F; yieldcode Y;\n";

    private Grammars() {}

    public static Program check(String body) {
        Source source = new Source("test", DECLARATIONS + "parser { " + body + " }");
        return Frontend.check(source, GrammarSettings.standalone());
    }

    public static Plan plan(String body) {
        return Compiler.plan(check(body), OPTIONS);
    }

    /** Events as {@code name@offset}, then the outputs that are not zero. Optimising must not change them. */
    static String trace(String body, String input) {
        byte[] bytes = input.getBytes(StandardCharsets.ISO_8859_1);
        String trace = show(new Interpreter(Compiler.reference(check(body), OPTIONS)).run(bytes));
        assertThat(show(new Interpreter(Compiler.optimised(check(body), OPTIONS)).run(bytes)))
                .isEqualTo(trace);
        return trace;
    }

    private static String show(List<Event> events) {
        List<String> words = new ArrayList<>();
        for (Event event : events) {
            words.add((event.name().isEmpty() ? "done" : event.name()) + "@" + event.offset());
        }
        events.get(events.size() - 1).outputs().forEach((name, value) -> {
            if (!value.isEmpty() && !value.equals("0")) {
                words.add(name + "=" + value);
            }
        });
        return String.join(" ", words);
    }
}
