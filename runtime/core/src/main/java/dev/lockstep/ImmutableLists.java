package dev.lockstep;

import dev.lockstep.generated.UnboxedList;
import java.io.Serializable;

/** Lists of primitives. Each takes its array over, and shares none with whoever wrote a stream that it is read from. */
final class ImmutableLists {
    private ImmutableLists() {}

    static final class Ints extends UnboxedList<Integer> implements IntList, Serializable {
        private static final long serialVersionUID = 1;

        private final int[] items;

        Ints(int[] items) {
            this.items = items;
        }

        @Override
        public int size() {
            return items.length;
        }

        @Override
        public Integer get(int index) {
            return items[index];
        }

        @Override
        public int getInt(int index) {
            return items[index];
        }

        @Override
        protected long bits(int index) {
            return items[index];
        }

        private Object readResolve() {
            return IntList.of(items);
        }
    }

    static final class Longs extends UnboxedList<Long> implements LongList, Serializable {
        private static final long serialVersionUID = 1;

        private final long[] items;

        Longs(long[] items) {
            this.items = items;
        }

        @Override
        public int size() {
            return items.length;
        }

        @Override
        public Long get(int index) {
            return items[index];
        }

        @Override
        public long getLong(int index) {
            return items[index];
        }

        @Override
        protected long bits(int index) {
            return items[index];
        }

        private Object readResolve() {
            return LongList.of(items);
        }
    }

    static final class Floats extends UnboxedList<Float> implements FloatList, Serializable {
        private static final long serialVersionUID = 1;

        private final float[] items;

        Floats(float[] items) {
            this.items = items;
        }

        @Override
        public int size() {
            return items.length;
        }

        @Override
        public Float get(int index) {
            return items[index];
        }

        @Override
        public float getFloat(int index) {
            return items[index];
        }

        @Override
        protected long bits(int index) {
            return Float.floatToRawIntBits(items[index]);
        }

        private Object readResolve() {
            return FloatList.of(items);
        }
    }

    static final class Doubles extends UnboxedList<Double> implements DoubleList, Serializable {
        private static final long serialVersionUID = 1;

        private final double[] items;

        Doubles(double[] items) {
            this.items = items;
        }

        @Override
        public int size() {
            return items.length;
        }

        @Override
        public Double get(int index) {
            return items[index];
        }

        @Override
        public double getDouble(int index) {
            return items[index];
        }

        @Override
        protected long bits(int index) {
            return Double.doubleToRawLongBits(items[index]);
        }

        private Object readResolve() {
            return DoubleList.of(items);
        }
    }
}
