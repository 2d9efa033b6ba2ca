package dev.lockstep.compiler.internal.model;

import java.util.List;

/** How a variable is stored. */
public sealed interface Storage {
    /** The type that it has when read. */
    Type type();

    /** What is left of a value once it is stored. */
    long wrap(long value);

    /** An integer of 1, 2, 4 or 8 bytes. */
    record Int(int bytes, boolean signed) implements Storage {
        /** The narrowest unsigned integer that holds a count. */
        public static Int holding(long count) {
            return new Int(count <= 0xff ? 1 : count <= 0xffff ? 2 : count <= 0xffff_ffffL ? 4 : 8, false);
        }

        /** The greatest value, which for eight unsigned bytes is held as -1. */
        public long max() {
            return -1L >>> (64 - 8 * bytes + (signed ? 1 : 0));
        }

        @Override
        public Type type() {
            if (bytes == 8) {
                return signed ? Type.I64 : Type.U64;
            }
            return signed || bytes < 4 ? Type.I32 : Type.U32;
        }

        @Override
        public long wrap(long value) {
            int spare = 64 - 8 * bytes;
            return signed ? value << spare >> spare : value << spare >>> spare;
        }
    }

    /** An IEEE 754 number of 4 or 8 bytes. The machine only moves its bits, so no processor can alter a NaN. */
    record Real(int bytes) implements Storage {
        /** The integer that has the same bits. */
        public Int bits() {
            return new Int(bytes, false);
        }

        /** Its name in a grammar, in Java and in C. */
        public String keyword() {
            return bytes == Float.BYTES ? "float" : "double";
        }

        @Override
        public Type type() {
            return bits().type();
        }

        @Override
        public long wrap(long value) {
            return bits().wrap(value);
        }
    }

    record Bool() implements Storage {
        @Override
        public Type type() {
            return Type.BOOL;
        }

        @Override
        public long wrap(long value) {
            return value;
        }
    }

    /** One of several names, held as its position among them. */
    record Choice(List<String> values) implements Storage {
        @Override
        public Type type() {
            return Type.I32;
        }

        @Override
        public long wrap(long value) {
            return value;
        }
    }
}
