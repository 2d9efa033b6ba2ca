package dev.lockstep.compiler.internal.codec;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;

/** An expression of a routine. Only a {@link Call} can have an effect, and then it is all of its instruction's operand. */
public sealed interface Operand extends Argument {
    enum Kind {
        LITERAL,
        LOCAL,
        REGISTER,
        MEMO,
        LOAD,
        LOOKUP,
        BINARY,
        COMPARE,
        LOGICAL,
        NOT,
        SELECT,
        CONVERT,
        CALL,
        INTRINSIC,
        INSPECT
    }

    Kind kind();

    Sort sort();

    /** A boolean is 0 or 1. Whether it is hexadecimal matters only to a reader of the code. */
    record Literal(Sort sort, long value, boolean isHex) implements Operand {
        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }
    }

    /** Its name is in snake case, and unique in its routine. It may be a keyword of the target. */
    record Local(String name, Sort sort) implements Operand {
        @Override
        public Kind kind() {
            return Kind.LOCAL;
        }
    }

    /** What a reader keeps between routines. */
    enum Register implements Operand {
        /** Whether no byte follows those that the outermost routine was given. */
        ENDED(Sort.BOOLEAN),
        /** A second result of a routine. */
        NUMBER(Sort.LONG),
        /** A third. */
        SCALE(Sort.INT),
        /** The next entry of the memo. */
        MARK(Sort.INT),
        /** How much of the memo is in use. */
        MARKS(Sort.INT);

        private final Sort sort;

        Register(Sort sort) {
            this.sort = sort;
        }

        @Override
        public Kind kind() {
            return Kind.REGISTER;
        }

        @Override
        public Sort sort() {
            return sort;
        }
    }

    /** One of the INTs that a reader keeps between calls of its skim, by an INT. */
    record Memo(Operand index) implements Operand {
        @Override
        public Kind kind() {
            return Kind.MEMO;
        }

        @Override
        public Sort sort() {
            return Sort.INT;
        }
    }

    /** 1 to 8 bytes at any alignment, extended to an INT or a LONG that is at least as wide. */
    record Load(Local array, Operand at, int bytes, boolean bigEndian, boolean signed, Sort sort) implements Operand {
        @Override
        public Kind kind() {
            return Kind.LOAD;
        }
    }

    /** Constants of 1, 2, 4 or 8 bytes each. Its name is in snake case, and unique in its codec. */
    record Table(String name, int bytes, List<Long> entries) {}

    /** An entry, by an INT. One of 1 or 2 bytes has no sign. */
    record Lookup(Table table, Operand index) implements Operand {
        @Override
        public Kind kind() {
            return Kind.LOOKUP;
        }

        @Override
        public Sort sort() {
            return table.bytes() == Long.BYTES ? Sort.LONG : Sort.INT;
        }
    }

    /**
     * The operands have one sort, but that the count of a shift is an INT, from 0 to below the width. No divisor is below 1.
     *
     * @param unsigned for a division, a remainder or a shift to the right
     */
    record Binary(Operator operator, boolean unsigned, Operand left, Operand right) implements Operand {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }

        @Override
        public Sort sort() {
            return left.sort();
        }
    }

    sealed interface Test extends Operand {
        @Override
        default Sort sort() {
            return Sort.BOOLEAN;
        }
    }

    /** Of two numbers of one sort. */
    record Compare(Relation relation, boolean unsigned, Operand left, Operand right) implements Test {
        @Override
        public Kind kind() {
            return Kind.COMPARE;
        }
    }

    /** {@code &&} or {@code ||}. */
    record Logical(boolean isAnd, Operand left, Operand right) implements Test {
        @Override
        public Kind kind() {
            return Kind.LOGICAL;
        }
    }

    record Not(Operand operand) implements Test {
        @Override
        public Kind kind() {
            return Kind.NOT;
        }
    }

    record Select(Operand condition, Operand yes, Operand no) implements Operand {
        @Override
        public Kind kind() {
            return Kind.SELECT;
        }

        @Override
        public Sort sort() {
            return yes.sort();
        }
    }

    /** Among INT, LONG and INDEX. It extends the sign, or keeps the low bits. What becomes an INDEX fits one. */
    record Convert(Sort sort, Operand operand) implements Operand {
        @Override
        public Kind kind() {
            return Kind.CONVERT;
        }
    }

    record Call(String routine, Sort sort, List<Argument> arguments) implements Operand {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** What each target has by hand. A float or a double is passed as its bits. */
    enum Function {
        /** {@code (BYTES, INDEX from, INDEX to)}: whether they are well-formed UTF-8. */
        IS_UTF8(Sort.BOOLEAN),
        /** {@code (LONG, LONG)}: the one as a double, divided by the other as a double. */
        QUOTIENT(Sort.LONG),
        /**
         * {@code (LONG double, LONG factor)}: their product as a double, plus a half with its sign, cut to an integer. It is
         * 0 unless the product is between plus and minus 2 to the power 52.
         */
        ROUNDED_PRODUCT(Sort.LONG),
        /** {@code (INT float)}: the double of the same value. Any NaN gives 0x7ff8000000000000. */
        WIDEN(Sort.LONG),
        /** {@code (LONG double)}: the nearest float, or an infinity if it is too large. Any NaN gives 0x7fc00000. */
        NARROW(Sort.INT);

        private final Sort result;

        Function(Sort result) {
            this.result = result;
        }
    }

    record Intrinsic(Function function, List<Operand> arguments) implements Operand {
        @Override
        public Kind kind() {
            return Kind.INTRINSIC;
        }

        @Override
        public Sort sort() {
            return function.result;
        }
    }

    /** What a writer can ask of a value. It asks nothing else of an item before it has found that it is not INVALID. */
    enum Query {
        /** Of an optional member. One that is null is absent. */
        PRESENT,
        /**
         * Whether the language has let something through that is no value: a null, an enum or a kind that is out of range,
         * or a subtype that is not bound. A target that has no such thing for the type takes it as false.
         */
        INVALID,
        /** Whether a string is not Unicode. Its LENGTH has been found to be within its capacity. */
        MALFORMED,
        /**
         * An integer, extended as its storage says, as an INT if that has at most 4 bytes; a boolean, as an INT; the index of
         * an enum constant; the bits of a float or a double.
         */
        NUMBER,
        /** The digits of an exact decimal, or the least LONG if they do not fit. */
        UNSCALED,
        SCALE,
        /** The bytes of text or binary data, or the items of a list, as an INT that stops at its greatest. */
        LENGTH,
        /** The index of a choice's alternative. */
        ALTERNATIVE
    }

    record Inspect(Query query, Place place) implements Operand {
        @Override
        public Kind kind() {
            return Kind.INSPECT;
        }

        @Override
        public Sort sort() {
            return switch (query) {
                case PRESENT, INVALID, MALFORMED -> Sort.BOOLEAN;
                case NUMBER -> sortOf(place.item());
                case UNSCALED -> Sort.LONG;
                case SCALE, LENGTH, ALTERNATIVE -> Sort.INT;
            };
        }
    }

    /** That in which a number of some type is passed. */
    static Sort sortOf(ItemType number) {
        boolean isWide = number == Scalar.Plain.DOUBLE
                || (number instanceof Scalar.Integral integral
                        && integral.storage().bytes() == Long.BYTES);
        return isWide ? Sort.LONG : Sort.INT;
    }
}
