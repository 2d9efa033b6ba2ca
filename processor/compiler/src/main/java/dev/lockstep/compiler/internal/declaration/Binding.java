package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import dev.lockstep.compiler.internal.model.Declarations;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An interface that meets the rules: what it declares to the grammar, and the Java behind each declaration.
 *
 * @param declarations outputs and hooks are sorted by name; enum values and codes are in their enums' order
 * @param getters one for each output that is not an input, and for any input, in the same order
 * @param setters by the names of their inputs
 */
public record Binding(
        JavaClass type,
        Declarations declarations,
        List<JavaMethod> getters,
        Map<String, JavaMethod> setters,
        Optional<HookSet> hooks,
        Optional<JavaClass> finishCodes,
        Optional<JavaClass> yieldCodes) {

    /** The getter of a parser that has finish codes. */
    public static final String FINISH_CODE = "finishCode";

    /** The getter of a parser that has yield codes. */
    public static final String YIELD_CODE = "yieldCode";

    /** Checks an interface, and throws a {@link FaultException} with every rule that it breaks. */
    public static Binding of(JavaClass type) {
        return new InterfaceRules(type).check();
    }

    /** Throws {@link Unresolved} if the parser of an interface would depend on a type that does not exist yet. */
    public static void requireResolved(JavaClass type) {
        new InterfaceRules(type).requireResolved();
    }
}
