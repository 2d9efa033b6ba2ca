package dev.lockstep.workbench.value;

import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a message holds, in no target's terms. Two are equal if their Java values would be. */
public sealed interface Value {
    /** An integer, a boolean as 0 or 1, or the index of an enum constant. */
    record Whole(BigInteger number) implements Value {
        public static Whole of(long number) {
            return new Whole(BigInteger.valueOf(number));
        }

        /** What an item holds once it has been given the low bits of a number. */
        public static Whole stored(long bits, ItemType item) {
            if (item instanceof Scalar.Integral integral) {
                Interval range = Interval.of(integral.storage());
                BigInteger count = range.most().subtract(range.least()).add(BigInteger.ONE);
                return new Whole(BigInteger.valueOf(bits)
                        .subtract(range.least())
                        .mod(count)
                        .add(range.least()));
            }
            return of(bits);
        }

        @Override
        public String toString() {
            return number.toString();
        }
    }

    record Float32(float number) implements Value {
        @Override
        public String toString() {
            return number + "f/" + Integer.toHexString(Float.floatToRawIntBits(number));
        }
    }

    record Float64(double number) implements Value {
        @Override
        public String toString() {
            return number + "/" + Long.toHexString(Double.doubleToRawLongBits(number));
        }
    }

    record Decimal(BigDecimal number) implements Value {
        @Override
        public String toString() {
            return number.unscaledValue() + "e" + -number.scale();
        }
    }

    /** Text or binary data, one byte to a character. */
    record Data(String bytes) implements Value {
        @Override
        public String toString() {
            return Spelling.READABLE.of(bytes);
        }
    }

    record Items(List<Value> items) implements Value {
        @Override
        public String toString() {
            return items.toString();
        }
    }

    /** The fields that are present, by name. */
    record Fields(int struct, SortedMap<String, Value> fields) implements Value {
        public Fields(int struct) {
            this(struct, new TreeMap<>());
        }

        @Override
        public String toString() {
            return "#" + struct + fields;
        }
    }
}
