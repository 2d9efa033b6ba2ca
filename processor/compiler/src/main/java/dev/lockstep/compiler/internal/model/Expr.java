package dev.lockstep.compiler.internal.model;

import java.util.Optional;

/** A typed value with no side effects. Every conversion is explicit. {@link Exprs} builds and walks these. */
public sealed interface Expr {
    /** One for each record, as {@link Action.Kind} explains. */
    enum Kind {
        CONSTANT,
        LOAD,
        LENGTH,
        CAPACITY,
        BYTE_AT,
        LOOKUP,
        ELEMENT,
        POSITION,
        INPUT,
        AHEAD,
        AVAILABLE,
        SUM_STEP,
        CONVERT,
        BINARY,
        COMPARE,
        BOTH,
        EITHER,
        NOT
    }

    Kind kind();

    /** Lengths and bytes are {@code I32}; the other kinds say what they are. */
    default Type type() {
        return Type.I32;
    }

    /** The value is already wrapped to the type; a boolean is 0 or 1. */
    record Constant(Type type, long value) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CONSTANT;
        }
    }

    record Load(Variable variable) implements Expr {
        @Override
        public Kind kind() {
            return Kind.LOAD;
        }

        @Override
        public Type type() {
            return variable.storage().type();
        }
    }

    record Length(Buffer buffer) implements Expr {
        @Override
        public Kind kind() {
            return Kind.LENGTH;
        }
    }

    record Capacity(Buffer buffer) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CAPACITY;
        }
    }

    /** 0 to 255, and 0 outside the buffer's size. The index has any integer type. */
    record ByteAt(Buffer buffer, Expr index) implements Expr {
        @Override
        public Kind kind() {
            return Kind.BYTE_AT;
        }
    }

    /** The index is an {@code I32} that is known to be in range. */
    record Lookup(Table table, Expr index) implements Expr {
        @Override
        public Kind kind() {
            return Kind.LOOKUP;
        }

        @Override
        public Type type() {
            return table.element().type();
        }
    }

    /** The index is an {@code I32} that is known to be in range. */
    record Element(Slots slots, Expr index) implements Expr {
        @Override
        public Kind kind() {
            return Kind.ELEMENT;
        }

        @Override
        public Type type() {
            return slots.element().type();
        }
    }

    /** The count of bytes before the cursor since the start: whole as an {@code I64}, or its low bits as a {@code U32}. */
    record Position(Type type) implements Expr {
        @Override
        public Kind kind() {
            return Kind.POSITION;
        }
    }

    /** A byte of the input, 0 to 255. */
    enum Input implements Expr {
        /** {@code $last} as written. The machine has one of the others, or a constant, in its place. */
        LAST,
        /** The byte under the cursor. */
        CURRENT,
        /** The byte before the cursor, which may have come in an earlier chunk; 0 before the first. */
        PREVIOUS;

        @Override
        public Kind kind() {
            return Kind.INPUT;
        }
    }

    /** In a plan only: the unsigned number in 1, 2, 4 or 8 bytes at an offset from the cursor, which are in the chunk. */
    record Ahead(int offset, int bytes, boolean bigEndian) implements Expr {
        public static Ahead oneByte(int offset) {
            return new Ahead(offset, 1, false);
        }

        @Override
        public Kind kind() {
            return Kind.AHEAD;
        }

        @Override
        public Type type() {
            return new Storage.Int(bytes, false).type();
        }
    }

    /** In a plan only: whether the chunk has so many bytes from the cursor on. */
    record Available(int bytes) implements Condition {
        @Override
        public Kind kind() {
            return Kind.AVAILABLE;
        }
    }

    /**
     * A CRC or a Fletcher sum after one more byte. It is kept whole so that a target can choose among {@link SumSteps}.
     *
     * @param table a CRC's table for one byte
     * @param sum a {@code U32}, or for a CRC a {@code U64}
     */
    record SumStep(Checksum checksum, Optional<Table> table, Expr sum, Expr input) implements Expr {
        @Override
        public Kind kind() {
            return Kind.SUM_STEP;
        }

        @Override
        public Type type() {
            return sum.type();
        }

        public SumStep with(Expr otherSum, Expr otherInput) {
            return new SumStep(checksum, table, otherSum, otherInput);
        }
    }

    /** To another integer type as C does it, or from a boolean to 0 or 1. */
    record Convert(Type type, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CONVERT;
        }
    }

    /** The kinds that have two operands. */
    sealed interface Pair extends Expr {
        Expr left();

        Expr right();
    }

    /** Both sides have the same type, except that a shift's count has any integer type. */
    record Binary(Operator operator, Expr left, Expr right) implements Pair {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }

        @Override
        public Type type() {
            return left.type();
        }
    }

    /** The kinds whose value is a boolean. */
    sealed interface Condition extends Expr {
        @Override
        default Type type() {
            return Type.BOOL;
        }
    }

    /** Both sides have the same type. Booleans are compared only for equality. */
    record Compare(Relation relation, Expr left, Expr right) implements Pair, Condition {
        @Override
        public Kind kind() {
            return Kind.COMPARE;
        }
    }

    record Both(Expr left, Expr right) implements Pair, Condition {
        @Override
        public Kind kind() {
            return Kind.BOTH;
        }
    }

    record Either(Expr left, Expr right) implements Pair, Condition {
        @Override
        public Kind kind() {
            return Kind.EITHER;
        }
    }

    record Not(Expr operand) implements Condition {
        @Override
        public Kind kind() {
            return Kind.NOT;
        }
    }
}
