package dev.lockstep.c.internal.text;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A C expression.
 *
 * @param operator its outermost binary operator, or empty if it binds at least as tightly as a cast
 */
public record Code(String text, String operator) {
    private static final Set<String> CHAINING = Set.of("+", "-", "*", "&", "|", "^", "&&", "||");
    private static final Set<String> ADDITIVE = Set.of("+", "-");
    private static final Set<String> RELATIONS = Set.of("==", "!=", "<", "<=", ">", ">=");

    public static Code of(String text) {
        return new Code(text, "");
    }

    public static Code call(String function, Code... arguments) {
        return of(Stream.of(arguments).map(Code::text).collect(Collectors.joining(", ", function + "(", ")")));
    }

    public Code cast(String type) {
        return of("(" + type + ")" + operand());
    }

    /** Keeps every parenthesis that a compiler would suggest. */
    public Code then(String next, Code right) {
        boolean chains = (next.equals(operator) && CHAINING.contains(next))
                || (ADDITIVE.contains(next) && ADDITIVE.contains(operator));
        return new Code((chains ? text : under(next)) + " " + next + " " + right.under(next), next);
    }

    public String operand() {
        return operator.isEmpty() ? text : "(" + text + ")";
    }

    private String under(String outer) {
        return RELATIONS.contains(operator) && (outer.equals("&&") || outer.equals("||")) ? text : operand();
    }
}
