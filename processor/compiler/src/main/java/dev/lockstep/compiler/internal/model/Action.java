package dev.lockstep.compiler.internal.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** An effect of the running machine. None can fail or jump: the machine tests for room before it appends. */
public sealed interface Action {
    /** One for each record. A pass switches on it with no default, so that a kind which it forgets does not compile. */
    enum Kind {
        ASSIGN,
        APPEND,
        FILL,
        DELETE,
        CALL,
        STORE,
        DELIVER,
        DELIVER_HELD,
        WHEN
    }

    Kind kind();

    /** The value is a boolean for a boolean target; otherwise it has any integer type, and its low bits are kept. */
    record Assign(Variable target, Expr value) implements Action {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    /** Appends the low byte of an integer, then the terminator if the buffer has one. */
    record Append(Buffer target, Expr value) implements Action {
        @Override
        public Kind kind() {
            return Kind.APPEND;
        }
    }

    /** Sets the contents, one byte to a character, then the terminator if the buffer has one. */
    record Fill(Buffer target, String bytes) implements Action {
        @Override
        public Kind kind() {
            return Kind.FILL;
        }
    }

    /** Sets the length to 0, and writes the terminator if the buffer has one. */
    record Delete(Buffer target) implements Action {
        @Override
        public Kind kind() {
            return Kind.DELETE;
        }
    }

    /**
     * Calls a hook. A pausable one leaves its answer in {@link Verdict#LATEST}.
     *
     * @param last the byte that a C hook receives
     * @param consumed whether the offset that a JVM hook sees includes the byte under the cursor
     */
    record Call(String hook, Expr last, boolean consumed) implements Action {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** Stores the low bits of an integer at an {@code I32} index that is known to be in range. */
    record Store(Slots target, Expr index, Expr value) implements Action {
        @Override
        public Kind kind() {
            return Kind.STORE;
        }
    }

    /**
     * Hands the application a piece of a span: the bytes that end at the cursor, all of them in the current chunk.
     *
     * @param count a {@code U32}; 0 wherever there is no input to see
     * @param consumed whether the piece ends after the byte under the cursor, and not before it
     * @param first a boolean
     */
    record Deliver(String span, Expr count, boolean consumed, Expr first, boolean last) implements Action {
        @Override
        public Kind kind() {
            return Kind.DELIVER;
        }
    }

    /** Hands the application a piece of one byte that a lookahead took, perhaps from an earlier chunk. */
    record DeliverHeld(String span, Expr value, Expr first, boolean last) implements Action {
        @Override
        public Kind kind() {
            return Kind.DELIVER_HELD;
        }
    }

    /** An {@code if} that needs no jump: it holds only assignments, deliveries and others like it. */
    record When(Expr condition, List<Action> then, List<Action> otherwise) implements Action {
        @Override
        public Kind kind() {
            return Kind.WHEN;
        }

        public When map(UnaryOperator<Expr> onCondition, UnaryOperator<Action> onAction) {
            return new When(
                    onCondition.apply(condition),
                    then.stream().map(onAction).toList(),
                    otherwise.stream().map(onAction).toList());
        }
    }
}
