package dev.lockstep.differential.targets;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the interface that a user would write for a grammar file's declarations. */
final class Interfaces {
    private Interfaces() {}

    static String declare(String name, Subject subject) {
        Declarations declarations = subject.program().declarations();
        Set<String> locals = subject.locals();
        StringBuilder members = new StringBuilder();
        for (Output output : declarations.outputs()) {
            if (!locals.contains(output.name())) {
                members.append(output instanceof Buffer buffer ? getter(buffer) : getter((Variable) output));
            }
        }
        for (Variable input : declarations.inputVariables()) {
            boolean unsigned = input.storage() instanceof Storage.Int size && !size.signed();
            members.append("%svoid %s(%s value);\n"
                    .formatted(unsigned ? "@Unsigned " : "", Declarations.setter(input.name()), type(input)));
        }
        if (hasHooks(declarations)) {
            members.append("@Hooks interface Events<U> {\n");
            for (String hook : declarations.hooks()) {
                String result = declarations.pausable().contains(hook) ? "dev.lockstep.Verdict" : "void";
                members.append("    %s %s(%s parser, U user);\n".formatted(result, hook, name));
            }
            for (String span : declarations.spans()) {
                members.append("    void %s(dev.lockstep.Piece piece, U user);\n".formatted(span));
            }
            members.append("}\n");
        }
        if (!declarations.finishCodes().isEmpty()) {
            members.append("@FinishCodes ").append(enumeration("Finish", declarations.finishCodes()));
        }
        if (!declarations.yieldCodes().isEmpty()) {
            members.append("@YieldCodes ").append(enumeration("Token", declarations.yieldCodes()));
        }
        return "import dev.lockstep.annotations.*;\n\n@Grammar(file = \"%1$s.nmfu\")\npublic interface %1$s {\n%2$s}\n"
                .formatted(name, members.toString().indent(4));
    }

    private static boolean hasHooks(Declarations declarations) {
        return !declarations.hooks().isEmpty() || !declarations.spans().isEmpty();
    }

    private static String getter(Buffer buffer) {
        return "@Capacity(%d) dev.lockstep.Bytes %s();\n"
                .formatted(buffer.capacity().orElseThrow(), buffer.name());
    }

    private static String getter(Variable variable) {
        String getter = type(variable) + " " + variable.name() + "();\n";
        if (variable.storage() instanceof Storage.Choice choice) {
            return enumeration(type(variable), choice.values()) + getter;
        }
        return variable.storage() instanceof Storage.Int size && !size.signed() ? "@Unsigned " + getter : getter;
    }

    private static String type(Variable variable) {
        if (variable.storage() instanceof Storage.Int size) {
            return Map.of(1, "byte", 2, "short", 4, "int", 8, "long").get(size.bytes());
        } else if (variable.storage() instanceof Storage.Real real) {
            return real.keyword();
        }
        return variable.storage() instanceof Storage.Choice ? "Of_" + variable.name() : "boolean";
    }

    private static String enumeration(String name, List<String> values) {
        return "enum " + name + " { " + String.join(", ", values) + " }\n";
    }
}
