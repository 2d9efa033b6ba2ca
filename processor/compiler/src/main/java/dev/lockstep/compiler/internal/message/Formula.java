package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A size, a count, a tag or a condition. It is computed in 64 signed bits, as {@link Operator} defines. A test gives 0 or
 * 1, and any number but 0 is true. No divisor can be below 1, and no shift can be outside 0 to 63.
 */
public sealed interface Formula {
    Interval range();

    record Literal(long value) implements Formula {
        @Override
        public Interval range() {
            return Interval.of(value, value);
        }
    }

    /** The variable of an index. */
    record Named(int variable, String name, Interval range) implements Formula {}

    record Arithmetic(Operator operator, Formula left, Formula right, Interval range) implements Formula {}

    sealed interface Test extends Formula {
        @Override
        default Interval range() {
            return Interval.BIT;
        }
    }

    record Comparison(Relation relation, Formula left, Formula right) implements Test {}

    /** {@code &&} or {@code ||}. {@code !x} is written as {@code x == 0}. */
    record Logical(boolean isAnd, Formula left, Formula right) implements Test {}

    /**
     * A formula where it governs something.
     *
     * <p>For a size, a count or a tag, a writer finds the unknown by undoing the operators around it, outermost first. It
     * does so once it has gone through what is governed. So {@code [words * 4 - 20]} before 8 bytes gives (8 + 20) / 4.
     *
     * <p>For a condition it sets the unknown before it goes through the branch, to the first of these that makes the
     * condition right: the value that it has; that with the bits of {@code M}, for {@code x & M}; and otherwise K, K + 1
     * and K - 1, for a comparison with K, as far as the variable can hold them. A bare {@code x} is {@code x != 0}.
     *
     * @param unknown the derived variable that a writer solves for here, if any
     * @param text as it was written, for messages
     */
    record Use(Formula formula, OptionalInt unknown, String text) {
        /** That of the first name, which stands in the path of a fault that has no field of its own. */
        public String firstName() {
            return formula.names().findFirst().map(Named::name).orElse("");
        }
    }

    /** From left to right. */
    default Stream<Named> names() {
        if (this instanceof Arithmetic arithmetic) {
            return Stream.concat(arithmetic.left().names(), arithmetic.right().names());
        } else if (this instanceof Comparison comparison) {
            return Stream.concat(comparison.left().names(), comparison.right().names());
        } else if (this instanceof Logical logical) {
            return Stream.concat(logical.left().names(), logical.right().names());
        }
        return this instanceof Named named ? Stream.of(named) : Stream.empty();
    }

    default boolean mentions(int variable) {
        return names().anyMatch(named -> named.variable() == variable);
    }
}
