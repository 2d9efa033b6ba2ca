package dev.lockstep.processor.parser;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Storage;
import java.util.Locale;
import javax.lang.model.element.TypeElement;

/**
 * Refuses declarations that one class cannot hold, for which javac would say only "code too large" or "too many
 * constants", about a file that the user did not write. The machine's own code is cut into methods by the planner.
 */
public final class ClassFit {
    /** Each takes up to 14 of the constructor's 65,535 bytes. */
    private static final int MOST_BUFFERS = 4_500;

    /** Each takes 8 bytes of the static initialiser, which also makes the tables. */
    private static final int MOST_CONSTANTS = 7_000;

    /** Each takes three of the 65,535 entries of the constant pool, as does each constant. */
    private static final int MOST_MEMBERS = 10_000;

    private ClassFit() {}

    public static void check(TypeElement type, Declarations declared) {
        int enumValues = declared.variables().stream()
                .mapToInt(variable -> variable.storage() instanceof Storage.Choice choice
                                && !declared.locals().contains(variable.name())
                        ? choice.values().size()
                        : 0)
                .sum();
        int codes = declared.finishCodes().size() + declared.yieldCodes().size();
        int members = declared.outputs().size()
                + declared.hooks().size()
                + declared.spans().size();
        require(type, declared.buffers().size(), MOST_BUFFERS, "string outputs and locals");
        require(type, enumValues + codes, MOST_CONSTANTS, "codes and values of enum outputs");
        require(type, members, MOST_MEMBERS, "outputs, locals, hooks and spans");
    }

    private static void require(TypeElement type, int count, int most, String counted) {
        if (count > most) {
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.LIMIT,
                    String.format(Locale.ROOT, "one Java class holds %,d %s, and this has %,d", most, counted, count),
                    "Use fewer, or split the grammar into several parsers.");
        }
    }
}
