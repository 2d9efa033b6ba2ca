package dev.lockstep.compiler.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;

/** Runs the front end on fragments, after declarations that they share. */
public final class Grammars {
    private static final String DECLARATIONS = """
            out int n; out int m; out bool b; out str[4] s; out enum{LOW, HIGH} e; out raw{uint16_t} r;
            out int{unsigned} u; out int{size 8} wide; out int{unsigned, size 8} uwide; out int{unsigned, size 1} small;
            hook h; finishcode F; yieldcode Y;
            """;

    private Grammars() {}

    public static Program accepted(String fragment) {
        return Frontend.check(new Source("g", DECLARATIONS + fragment), GrammarSettings.standalone());
    }

    /** The only error in a fragment. */
    public static Diagnostic refusal(String fragment) {
        List<Diagnostic> errors = errors(DECLARATIONS + fragment, GrammarSettings.standalone());
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    public static List<Diagnostic> errors(String text, GrammarSettings settings) {
        Throwable thrown = catchThrowable(() -> Frontend.check(new Source("g", text), settings));
        assertThat(thrown).isInstanceOf(GrammarException.class);
        return ((GrammarException) thrown).errors();
    }
}
