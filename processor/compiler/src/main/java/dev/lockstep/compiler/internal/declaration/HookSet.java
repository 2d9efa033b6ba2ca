package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import java.util.List;
import java.util.Optional;

/**
 * The hooks and spans of a grammar, and how to call each.
 *
 * @param calls sorted by name
 */
public record HookSet(JavaClass type, List<Call> calls) {
    public enum Argument {
        PARSER,
        USER,
        PIECE
    }

    public record Call(JavaMethod method, List<Argument> arguments) {
        private static final String VERDICT = "dev.lockstep.Verdict";

        public boolean isSpan() {
            return arguments.contains(Argument.PIECE);
        }

        public boolean isPausable() {
            return method.returns().name().equals(VERDICT);
        }
    }

    public Call call(String name) {
        return calls.stream()
                .filter(call -> call.method().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The first hook that takes the user object. All that do agree on its type. */
    public Optional<Call> firstWithUser() {
        return calls.stream()
                .filter(call -> call.arguments().contains(Argument.USER))
                .findFirst();
    }
}
