package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.Map;
import java.util.stream.Collectors;

/** What the application sets in every run: each input that has no default. The others test their defaults. */
public final class Settings {
    /** Small in its low bits, which counts use, and with the sign bit of every width. */
    private static final long PATTERN = 0x8182_8384_8586_8783L;

    private Settings() {}

    public static Map<Variable, Long> of(Declarations declarations) {
        return declarations.inputVariables().stream()
                .filter(input -> input.initial().isEmpty())
                .collect(Collectors.toMap(
                        input -> input,
                        input -> input.storage() instanceof Storage.Int size ? size.wrap(PATTERN) : 1L));
    }
}
